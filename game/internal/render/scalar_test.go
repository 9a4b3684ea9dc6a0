package render

import (
	"math"
	"testing"
)

func TestLog2IsCloseToTheTrueOne(t *testing.T) {
	for x := float32(0.01); x < 1e5; x *= 1.003 {
		if got, want := log2(x), math.Log2(float64(x)); math.Abs(float64(got)-want) > 0.001 {
			t.Fatalf("log2(%g) = %g, want %g", x, got, want)
		}
	}
}
