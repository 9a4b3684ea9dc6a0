package route

import (
	"fmt"
	"math"
	"reflect"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

var (
	horse = Rules{Climb: 0.75, Swim: 1.25}
	run   = Spec{Legs: 5, Leg: 640}
)

func open(t testing.TB, name string, seed any) *world.World {
	t.Helper()
	w, err := world.Open(name, fmt.Sprint(seed))
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// plan returns the route from the first lookout that has one.
func plan(t testing.TB, w *world.World) Route {
	t.Helper()
	for _, start := range NewFinder(w, horse).Lookouts(exact.Vec2{}) {
		if r, ok := NewFinder(w, horse).Plan(start, run); ok {
			return r
		}
	}
	t.Fatal("no route")
	return Route{}
}

// steepness is the slope by central differences, and 0 where a horse swims.
func steepness(w *world.World, p exact.Vec2) float64 {
	if w.Height(p.X, p.Z) < w.Water()-horse.Swim {
		return 0
	}
	return math.Hypot(w.Height(p.X+0.01, p.Z)-w.Height(p.X-0.01, p.Z), w.Height(p.X, p.Z+0.01)-w.Height(p.X, p.Z-0.01)) / 0.02
}

func checkSite(t *testing.T, w *world.World, site Site) {
	t.Helper()
	for i := range 25 {
		p := toward(site.Pos.Flat(), i%5-2, i/5-2, HouseWidth/6)
		if h := w.Height(p.X, p.Z); h < w.Water() || math.Abs(h-site.Pos.Y) > 2*levelDrop {
			t.Fatalf("%+v stands on ground at %v", site, h)
		}
		if prop, ok := w.Prop(Cell(p.X, world.PropCell), Cell(p.Z, world.PropCell)); ok && math.Hypot(prop.X-site.Pos.X, prop.Z-site.Pos.Z) < HouseWidth {
			t.Fatalf("%+v has %+v in it", site, prop)
		}
	}
}

func TestEveryBuiltInWorldHasARideableRoute(t *testing.T) {
	for _, builtin := range world.Builtins() {
		t.Run(builtin.Name, func(t *testing.T) {
			w := open(t, builtin.Name, 1)
			r := plan(t, w)
			length := 0.0
			for i, to := range r.Road[1:] {
				length += r.Road[i].Dist(to)
				for share := 0.0; share < 1; share += 0.02 { // finer than the planner looks
					p := r.Road[i].Lerp(to, share)
					if slope := steepness(w, p); slope > horse.Climb/0.9 {
						t.Fatalf("the road crosses a slope of %v at %+v", slope, p)
					}
					for _, stop := range r.Stops {
						if p.Dist(stop.Pos.Flat()) < HouseWidth/math.Sqrt2+1 {
							t.Fatalf("the road runs into %+v", stop)
						}
					}
				}
			}
			if len(r.Stops) != run.Legs || length < 2000 || length > 3700 {
				t.Fatalf("%d stops in %v m", len(r.Stops), length)
			}
			names := map[string]bool{}
			for _, stop := range r.Stops {
				checkSite(t, w, stop.Site)
				door := stop.Pos.Flat().Add(exact.Forward(stop.Heading).Scale(doorstep))
				if door.Dist(r.Road[stop.Index]) > 1e-6 || names[stop.Name] {
					t.Errorf("%+v must face the road and have a name of its own", stop)
				}
				names[stop.Name] = true
			}
		})
	}
}

// isInPiece reports whether p lies within a metre of a solid piece of its district.
func isInPiece(w *world.World, p exact.Vec2) bool {
	for _, place := range w.District(district.Number(p.X), district.Number(p.Z), nil).Places {
		for _, piece := range place.Pieces {
			away, forward := p.Sub(Flat(piece.Point)), exact.Forward(piece.Heading)
			if piece.Kind.IsSolid() && math.Abs(away.Dot(forward)) < piece.Depth/2+1 && math.Abs(away.Dot(forward.Right())) < piece.Width/2+1 {
				return true
			}
		}
	}
	return false
}

func TestARouteOnRoadsKeepsToThemAndStopsAtTheirTeahouses(t *testing.T) {
	for seed := range 3 {
		w := open(t, "continent", seed)
		f := NewFinder(w, horse)
		r, start, ok := f.PlanOnRoads(f.Homes(), run)
		if !ok || len(r.Stops) != run.Legs || r.Road[0] != start.Pos || r.Road[1].Sub(r.Road[0]).Unit().Dot(exact.Forward(start.Heading)) < 0.95 {
			t.Fatalf("seed %d has %+v from %+v", seed, r, start)
		}
		length, flagged := 0.0, 0
		for i, to := range r.Road[1:] {
			if length += r.Road[i].Dist(to); r.AtFork[i] {
				flagged++
			}
			if p := r.Road[i].Lerp(to, 0.5); w.RoadAt(p.X, p.Z) < 1 || isInPiece(w, p) {
				t.Fatalf("seed %d leaves the road at %v", seed, p)
			}
		}
		if length < 2300 || length > 3700 || flagged == 0 || flagged > len(r.Road)/3 {
			t.Errorf("seed %d: %.0f m, with %d of %d points at forks", seed, length, flagged, len(r.Road))
		}
		inPlaces := 0
		for _, stop := range r.Stops {
			p := stop.Pos.Flat()
			if p.Dist(r.Road[stop.Index]) > 15 || w.RoadAt(p.X, p.Z) > 0 || isInPiece(w, p) != stop.IsInPlace {
				t.Errorf("seed %d: %+v is not beside the road at %v", seed, stop, r.Road[stop.Index])
			}
			if stop.IsInPlace {
				inPlaces++
			} else {
				checkSite(t, w, stop.Site)
			}
		}
		if inPlaces < 2 {
			t.Errorf("seed %d stops at %d places", seed, inPlaces)
		}
	}
}

func TestARouteAcrossCountryGoesRoundBuildings(t *testing.T) {
	w, villages := open(t, "continent", 3), 0
	f := NewFinder(w, horse)
	for d := range DistrictsNear(w, f.Homes()[0], 3000) {
		if len(d.Places) == 0 || d.Places[0].Type != district.Village || villages == 4 {
			continue
		}
		// It sets out from the street, straight at the teahouse.
		house := d.Places[0].Pieces[0]
		r, ok := f.Plan(Lookout{Flat(house.Point).Add(exact.Forward(house.Heading).Scale(14)), house.Heading + math.Pi}, Spec{Legs: 1, Leg: 300})
		if !ok {
			continue
		}
		villages++
		for i, to := range r.Road[1:] {
			for share := 0.0; share < 1; share += 0.05 {
				if p := r.Road[i].Lerp(to, share); isInPiece(w, p) {
					t.Fatalf("the route runs into a building at %v", p)
				}
			}
		}
	}
	if villages < 2 {
		t.Errorf("routes leave only %d villages", villages)
	}
}

func TestRouteFollowsTheSeed(t *testing.T) {
	seven := plan(t, open(t, "highlands", 7))
	if !reflect.DeepEqual(seven, plan(t, open(t, "highlands", "007"))) || reflect.DeepEqual(seven, plan(t, open(t, "highlands", 8))) {
		t.Error("7 and 007 must give the same route, and 8 another")
	}
}

func TestHighlandsStartFacesWaterWithAMountainBehind(t *testing.T) {
	for _, seed := range []string{"", "1", "2", "3"} {
		w := open(t, "highlands", seed)
		l := NewFinder(w, horse).Lookouts(exact.Vec2{})[0]
		eye := w.Height(l.Pos.X, l.Pos.Z) + eyeHeight
		water, skyline := false, 0.0
		for far := 20.0; far < 4000; far += 20 {
			p := l.Pos.Add(exact.Forward(l.Heading).Scale(far))
			h := w.Height(p.X, p.Z)
			water = water || h < w.Water() && far < 800
			if water {
				skyline = max(skyline, (h-eye)/far)
			}
		}
		if skyline < 0.08 || steepness(w, l.Pos) > gentleSlope+0.01 || w.Biome(l.Pos.X, l.Pos.Z) != world.Grass {
			t.Errorf("seed %q: %+v sees water (%v) under a skyline of %v", seed, l, water, skyline)
		}
	}
}

func TestLandmarksStandWhereAHorseCanReachThem(t *testing.T) {
	w := open(t, "highlands", "landmarks")
	marks := NewFinder(w, horse).Landmarks()
	houses, summits := 0, 0
	for i := range int64(64) {
		if site, ok := marks.Teahouse(i%8-4, i/8-4); ok {
			houses++
			checkSite(t, w, site)
		}
		if site, ok := marks.Summit(i%8-4, i/8-4); ok {
			if summits++; summits <= 6 && flood(w, site.Pos) < 20 {
				t.Errorf("%+v is walled in", site)
			}
		}
	}
	if houses < 16 || summits < 4 {
		t.Errorf("%d teahouses and %d summits in 64 km²", houses, summits)
	}
}

// flood returns how far below a top a plain flood fill over gentle ground gets.
func flood(w *world.World, top exact.Vec3) (drop float64) {
	const side = 401
	g := &world.Grid{X: top.X - side + 1, Z: top.Z - side + 1, Step: 2, Cols: side, Rows: side}
	w.Fill(g)
	seen := make([]bool, side*side)
	for open := []int{side * side / 2}; len(open) > 0; open = open[1:] {
		i := open[0]
		if seen[i] || min(i%side, i/side) == 0 || max(i%side, i/side) == side-1 ||
			math.Hypot(float64(g.DHDX[i]), float64(g.DHDZ[i])) > horse.Climb/0.9 {
			continue
		}
		seen[i], drop = true, max(drop, top.Y-float64(g.Height[i]))
		open = append(open, i-1, i+1, i-side, i+side)
	}
	return drop
}

func BenchmarkLookouts(b *testing.B) {
	w := open(b, "highlands", "")
	for b.Loop() {
		NewFinder(w, horse).Lookouts(exact.Vec2{})
	}
}

func BenchmarkPlan(b *testing.B) {
	w := open(b, "highlands", "")
	start := NewFinder(w, horse).Lookouts(exact.Vec2{})[0]
	for b.Loop() {
		NewFinder(w, horse).Plan(start, run)
	}
}
