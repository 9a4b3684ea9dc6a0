package sim

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func placeOf(p world.RiverPoint) exact.Vec2 { return exact.Vec2{X: p.X, Z: p.Z} }

// eachStretch gives visit up to so many places on the continent's rivers that suit, each with the points from there on.
func eachStretch(t *testing.T, most int, suits func(w *world.World, points []world.RiverPoint) bool, visit func(s *Sim, points []world.RiverPoint)) {
	t.Helper()
	const length = 8 // points
	found := 0
	for seed := 0; seed < 6 && found < most; seed++ {
		w := openWorld(t, "continent", fmt.Sprint(seed))
		for _, river := range w.Rivers(world.Rect{West: -7000, North: -7000, East: 7000, South: 7000}, nil) {
			for i := 0; i+length < len(river.Points) && found < most; i++ {
				if points := river.Points[i:][:length]; suits(w, points) {
					at := placeOf(points[0])
					visit(start(t, w, Options{Mode: Free, At: &at, Heading: new(placeOf(points[1]).Sub(at).Heading())}), points)
					found++
					break
				}
			}
		}
	}
	if found < most {
		t.Fatalf("only %d places suit", found)
	}
}

func isDeep(depth float64) func(*world.World, []world.RiverPoint) bool {
	return func(w *world.World, points []world.RiverPoint) bool {
		p := points[0]
		water := w.WaterAt(p.X, p.Z)
		return p.Level > 5 && p.Level-points[7].Level < 1 && math.Hypot(water.FlowX, water.FlowZ) > 0.3 && math.Abs(p.Level-w.Height(p.X, p.Z)-depth) < 0.25
	}
}

func TestTheCurrentCarriesASwimmerAndNotAHorseInAFord(t *testing.T) {
	eachStretch(t, 4, isDeep(2.4), func(s *Sim, points []world.RiverPoint) {
		h, water := &s.state.Horse, s.world.WaterAt(points[0].X, points[0].Z)
		s.hold(Command{}, 1)
		carried := h.Pos.Flat().Sub(placeOf(points[0]))
		if !h.Swimming || carried.Dist(exact.Vec2{X: water.FlowX, Z: water.FlowZ}) > 0.2*math.Hypot(water.FlowX, water.FlowZ) || h.Travelled != 0 {
			t.Errorf("water of %+v carried it %v: %+v", water, carried, *h)
		}
		near(t, "the swimmer's depth", points[0].Level-h.Pos.Y, SwimDepth, 0.05)
	})
	eachStretch(t, 4, isDeep(0.5), func(s *Sim, points []world.RiverPoint) {
		if s.hold(Command{}, 1); s.state.Horse.Pos.Flat() != placeOf(points[0]) || s.state.Horse.Swimming {
			t.Errorf("in a ford it is %+v", s.state.Horse)
		}
	})
}

func TestAHorseGetsOutOfAnyRiverByEitherBank(t *testing.T) {
	anywhere := func(_ *world.World, points []world.RiverPoint) bool {
		return points[0].Width > 5 && points[0].Level-points[7].Level > 3
	}
	for _, side := range []float64{-1, 1} {
		eachStretch(t, 15, anywhere, func(s *Sim, points []world.RiverPoint) {
			h := &s.state.Horse
			way := h.Heading + side*math.Pi/2
			for range 90 * TickRate {
				if s.Step(Command{Urge: Full, Turn: AxisOf(h.turnToward(way))}); h.Depth == 0 {
					return
				}
			}
			t.Errorf("from %+v it is still in the water: %+v", points[0], *h)
		})
	}
}

func TestAHorseGoesDownAWaterfallAndCannotSwimUpIt(t *testing.T) {
	falls := func(_ *world.World, p []world.RiverPoint) bool {
		return p[0].Width > 7 && p[0].Level-p[2].Level < 2 && p[2].Level-p[3].Level > 14 && p[3].Level-p[5].Level < 2
	}
	eachStretch(t, 3, falls, func(s *Sim, points []world.RiverPoint) {
		h := &s.state.Horse
		rideTo := func(goal exact.Vec2) {
			for tick := 0; tick < 20*TickRate && h.Pos.Flat().Dist(goal) > 2; tick++ {
				s.Step(Command{Urge: Full / 2, Turn: AxisOf(h.turnToward(goal.Sub(h.Pos.Flat()).Heading()))})
			}
		}
		for _, p := range points[1:6] {
			rideTo(placeOf(p))
		}
		if h.Pos.Y > points[3].Level+1 {
			t.Fatalf("it has not come down from %+v: %+v", points[2], *h)
		}
		rideTo(placeOf(points[3]))
		if rideTo(placeOf(points[2])); h.Pos.Y > points[3].Level+6 {
			t.Errorf("it has climbed to %+v: %+v", points[2], *h)
		}
	})
}

func TestATeapotSplashesAtItsRiversOwnLevel(t *testing.T) {
	eachStretch(t, 3, isDeep(2.4), func(s *Sim, points []world.RiverPoint) {
		above := placeOf(points[2]).At(points[2].Level + 4)
		s.state.Teapots = append(s.state.Teapots, Teapot{ID: s.newID(), Pos: above})
		near(t, "the splash's height", s.hold(Command{}, 2).one(t, TeapotSplashed).Pos.Y, points[2].Level, 0.02)
	})
}

func TestHerdsKeepOutOfRivers(t *testing.T) {
	seen := 0
	eachStretch(t, 6, isDeep(2.4), func(s *Sim, _ []world.RiverPoint) {
		m := monkey{dice: 5}
		for range 40 * TickRate {
			s.Step(m.command())
			for i := range s.state.Herd {
				if seen++; s.state.Herd[i].Depth > 0.25 {
					t.Fatalf("a wild horse is in the water: %+v", s.state.Herd[i])
				}
			}
		}
	})
	if seen == 0 {
		t.Error("there was no herd")
	}
}

func TestTenSeedsStartInManyRegionsOnARoadThatLeadsToAPlace(t *testing.T) {
	regions := map[int]bool{}
	for seed := range 10 {
		s := start(t, openWorld(t, "continent", fmt.Sprint(seed)), Options{Mode: Free})
		h := &s.state.Horse
		regions[s.world.RegionAt(h.Pos.X, h.Pos.Z)] = true
		if h.Depth > 0 || h.footing.steep {
			t.Errorf("seed %d starts at %+v", seed, *h)
		}
		for _, metres := range []float64{0, 10, 20} {
			if p := h.Pos.Flat().Add(exact.Forward(h.Heading).Scale(metres)); s.world.RoadAt(p.X, p.Z) < 0.9 {
				t.Errorf("seed %d has no road %v m ahead", seed, metres)
			}
		}
		if !slices.ContainsFunc(s.Places(nil, h.Pos.Flat(), 350), func(p Place) bool {
			return p.Key.Kind != SummitPlace && p.Pos.Sub(h.Pos).Flat().Unit().Dot(exact.Forward(h.Heading)) > 0.9
		}) {
			t.Errorf("seed %d has no place ahead", seed)
		}
	}
	if len(regions) < 5 {
		t.Errorf("they start in %d", len(regions))
	}
}
