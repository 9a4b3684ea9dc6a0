package noise

import "testing"

// The job is six octaves on a grid of side², the first with cells of 128 samples.
const side = 1024

var benchmarks = []struct {
	name string
	Options
}{
	{"perlin", Options{Frequency: 1.0 / 128, Octaves: 6}},
	{"simplex", Options{Frequency: 1.0 / 128, Octaves: 6, Basis: Simplex}},
	{"ridged", Options{Frequency: 1.0 / 128, Octaves: 6, Fractal: Ridged}},
	{"eroded", Options{Frequency: 1.0 / 128, Octaves: 6, Fractal: Eroded}},
}

func BenchmarkFill(b *testing.B) {
	for _, c := range benchmarks {
		b.Run(c.name, func(b *testing.B) {
			n, g := must(b, c.Options), Grid{Step: 1, Cols: side, Rows: side}
			n.Fill(&g)
			for b.Loop() {
				n.Fill(&g)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/(side*side), "ns/sample")
		})
	}
}

func BenchmarkAt(b *testing.B) {
	for _, c := range benchmarks {
		b.Run(c.name, func(b *testing.B) {
			n := must(b, c.Options)
			for i := 0; b.Loop(); i++ {
				n.At(float64(i%side), float64(i/side%side))
			}
		})
	}
}
