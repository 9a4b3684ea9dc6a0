package scene

import (
	"strconv"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// seesAPlace reports whether the land leaves a roof, or the thick lower half of some smoke, in sight of an eye. Trees do not count.
func seesAPlace(w *world.World, eye exact.Vec3) bool {
	const reach, steps = 0.88 * placeReach, 80 // Beyond that it fades.
	for d := range route.DistrictsNear(w, eye.Flat(), reach) {
		for _, place := range d.Places {
			top := exact.Vec3(place.Pieces[0].Point)
			top.Y += place.Pieces[0].Height + plumes[place.Type].height/2
			isClear := top.Dist(eye) < reach && (plumes[place.Type].height > 0 || top.Dist(eye) < 40*place.Pieces[0].Height)
			for i := 1.0; i < steps && isClear; i++ {
				p := eye.Lerp(top, i/steps)
				isClear = w.Height(p.X, p.Z) < p.Y
			}
			if isClear {
				return true
			}
		}
	}
	return false
}

func TestAPlaceOrItsSmokeIsInSightFromNineTenthsOfTheRoads(t *testing.T) {
	for seed := range 3 {
		w, err := world.Open("continent", strconv.Itoa(seed))
		if err != nil {
			t.Fatal(err)
		}
		var points, seeing float64
		for n := range int64(64) {
			for _, r := range w.District(n%8-4, n/8-4, nil).Roads {
				for i := 0; i < len(r.Points) && !r.IsPath; i += 20 {
					points++
					if seesAPlace(w, exact.Vec3(r.Points[i].Point).Add(exact.Vec3{Y: pivotHeight + 1})) {
						seeing++
					}
				}
			}
		}
		if t.Logf("seed %d: %.0f of %.0f", seed, seeing, points); seeing < 0.9*points || points < 200 {
			t.Errorf("on seed %d, one is in sight from only %.0f of %.0f points", seed, seeing, points)
		}
	}
}
