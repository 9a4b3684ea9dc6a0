package world

import (
	"regexp"
	"runtime"
	"testing"
)

func BenchmarkFill(b *testing.B) {
	for _, c := range []struct {
		name, world string
		grid        Grid
	}{
		{"rolling", "rolling", Grid{Step: 8, Cols: 1024, Rows: 1024}},
		{"highlands", "highlands", Grid{Step: 8, Cols: 1024, Rows: 1024, Cover: true}},
		{"chunk", "highlands", Grid{Step: 2, Cols: 17, Rows: 17, Smooth: true, Cover: true}},
	} {
		b.Run(c.name, func(b *testing.B) {
			w := mustOpen(b, c.world, "")
			w.Fill(&c.grid)
			for b.Loop() {
				w.Fill(&c.grid)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(c.grid.Height)), "ns/sample")
		})
	}
}

func BenchmarkAt(b *testing.B) {
	w := mustOpen(b, "", "")
	for i := 0; b.Loop(); i++ {
		w.At(float64(i%1024*8), float64(i/1024%1024*64))
	}
}

func BenchmarkProp(b *testing.B) {
	w := mustOpen(b, "", "")
	for i := int64(0); b.Loop(); i++ {
		w.Prop(i%1024, i/1024%1024*8)
	}
}

func BenchmarkOpen(b *testing.B) {
	for _, name := range []string{"highlands", "atlas"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				mustOpen(b, name, "")
			}
		})
	}
}

// Each of these has a twin on highlands, to compare with in the same run.

func besideHighlands(b *testing.B, run func(b *testing.B, w *World)) {
	continent := mustOpen(b, "continent", "").Source()
	roadless := continent
	roadless.Recipe = regexp.MustCompile(`(?s)\[roads\].*\[climate\]`).ReplaceAllString(continent.Recipe, "[climate]")
	for i, source := range []Source{mustOpen(b, "highlands", "").Source(), roadless, continent} {
		b.Run([]string{"highlands", "roadless", "continent"}[i], func(b *testing.B) {
			w, err := Parse("mine.toml", source.Recipe, "", nil)
			if err != nil {
				b.Fatal(err)
			}
			run(b, w)
		})
	}
}

func BenchmarkWarmGrid(b *testing.B) {
	besideHighlands(b, func(b *testing.B, w *World) {
		g := Grid{Step: 4, Cols: 1025, Rows: 1025}
		w.Fill(&g)
		for b.Loop() {
			w.Fill(&g)
		}
	})
}

func BenchmarkWarmGridWithCover(b *testing.B) {
	besideHighlands(b, func(b *testing.B, w *World) {
		g := Grid{X: -4096, Z: 3000, Step: 8, Cols: 1025, Rows: 1025, Cover: true}
		w.Fill(&g)
		for b.Loop() {
			w.Fill(&g)
		}
	})
}

func BenchmarkWarmPoint(b *testing.B) {
	besideHighlands(b, func(b *testing.B, w *World) {
		w.Prepare(4096, 4096, 6000, nil)
		for i := 0; b.Loop(); i++ {
			w.At(float64(i%1024*8), float64(i/1024*67%1024*8))
		}
	})
}

// The twin of this is BenchmarkWarmGrid/highlands.
func BenchmarkFirstPoint(b *testing.B) {
	w := mustOpen(b, "continent", "")
	for i := 1; b.Loop(); i++ {
		w.At(float64(i)*301_007, float64(i)*-517_001)
	}
}

// This fills every cache, near and far, and reports what the world then holds.
func BenchmarkFullCaches(b *testing.B) {
	liveMB := func() float64 {
		var memory runtime.MemStats
		runtime.GC()
		runtime.GC() // The second empties the pools.
		runtime.ReadMemStats(&memory)
		return float64(memory.HeapAlloc) / 1e6
	}
	for b.Loop() {
		before, w := liveMB(), mustOpen(b, "continent", "")
		w.Fill(&Grid{Step: 400, Cols: 600, Rows: 600, Smooth: true})
		w.Fill(&Grid{Step: 400, Cols: 130, Rows: 130})
		b.ReportMetric(liveMB()-before, "MB")
		runtime.KeepAlive(w)
	}
}

func BenchmarkDistrict(b *testing.B) {
	const side = 12
	w := mustOpen(b, "continent", "1")
	for i := int64(0); b.Loop(); i++ {
		w.District(i%side, i/side, nil)
	}
}
