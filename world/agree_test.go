package world

import (
	"math"
	"testing"
)

func TestGridAgreesWithPoints(t *testing.T) {
	w, err := Open("", "")
	if err != nil {
		t.Fatal(err)
	}
	g := Grid{X: 1e9 - 1e4, Z: -3000, Step: 31, Cols: 131, Rows: 70, Cover: true}
	w.Fill(&g)
	for i, h := range g.Height {
		want := w.At(g.X+g.Step*float64(i%g.Cols), g.Z+g.Step*float64(i/g.Cols))
		if math.Abs(float64(h)-want.Height) > 0.005 || math.Abs(float64(g.DHDX[i])-want.DHDX) > 0.005 {
			t.Fatalf("sample %d is %v, %v; by point it is %v", i, h, g.DHDX[i], want)
		}
	}
}
