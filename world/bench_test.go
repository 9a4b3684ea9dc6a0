package world

import "testing"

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
