package render

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/go-gl/mathgl/mgl64"
)

func TestALatticeYieldsEachPointInThePictureOnce(t *testing.T) {
	dice, seen, yielded := rand.New(rand.NewPCG(3, 4)), 0, 0
	for view := range 300 {
		camera := Camera{Pos: mgl64.Vec3{dice.NormFloat64() * 1e6, 3, dice.NormFloat64() * 1e6}, Heading: dice.Float64() * 7, Pitch: -1.5 * math.Pow(dice.Float64(), 3), FOV: 0.5 + dice.Float64()}
		if view%4 == 0 {
			camera.Heading = float64(view/4) * math.Pi / 4
		}
		l, points := camera.Lens(1280, 720), lattice{0.5, 20, view%2 == 0}
		counts := map[[2]int64]int{}
		for p := range points.inView(&l) {
			counts[[2]int64{p.col, p.row}]++
			if x, _, z := l.offset(mgl64.Vec3{float64(p.col) / 2, 0, float64(p.row) / 2}); hypot(x-p.x, z-p.z) > 1e-3 || hypot(x, z) > 10.01 {
				t.Fatalf("%+v is at %g, %g", p, x, z)
			}
			yielded++
		}
		for n := range int64(45 * 45) {
			col, row := int64(2*camera.Pos[0])+n%45-22, int64(2*camera.Pos[2])+n/45-22
			x, y, z := l.offset(mgl64.Vec3{float64(col) / 2, 0, float64(row) / 2})
			right, up, depth := l.view(x, y, z)
			if count := counts[[2]int64{col, row}]; !points.isLast && (col|row)&1 == 0 {
				if count > 0 {
					t.Fatalf("view %d yields %d, %d of the next level", view, col, row)
				}
			} else if hypot(x, z) < 9.99 && l.sees(right, up, depth, 0) {
				if seen++; count != 1 {
					t.Fatalf("view %d yields %d, %d %d times", view, col, row, count)
				}
			}
		}
	}
	if seen == 0 || yielded > 6*seen {
		t.Errorf("it yielded %d points for %d in the picture", yielded, seen)
	}
}
