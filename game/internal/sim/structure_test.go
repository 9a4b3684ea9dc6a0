package sim

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// gorge is a plain 4 m above the water, cut by a river from z = -30 to z = -50.
func gorge(_, z float64) float64 { return exact.Lerp(-3, 4, exact.Ramp(math.Abs(z+40), 8, 12)) }

// bridged is a paddock with a level bridge due north over the gorge, on one pier.
func bridged(t *testing.T) *Sim {
	s := paddock(t, gorge)
	s.state.Structures = append(s.state.Structures,
		Structure{Pos: exact.Vec3{Y: 4.4, Z: -40}, Width: 4, Length: 30, Bottom: -0.5, Walkable: true},
		Structure{Pos: exact.Vec3{Y: -3, Z: -35}, Width: 4, Length: 2, Top: 6.6, Walkable: true})
	s.plant(world.Prop{Kind: world.Boulder, Z: -44, Radius: 1, Size: 1.5})
	return s
}

func (s *Sim) putPlayer(at exact.Vec3, heading float64) {
	h := &s.state.Horse
	h.Heading = heading
	s.settle(h, at.Flat(), s.surfaces.Under(at))
}

func TestAHorseCrossesABridgeDryAndAtFullSpeed(t *testing.T) {
	s := bridged(t)
	for s.hold(canter, 2); s.state.Horse.Pos.Z > -70 && s.state.Tick < 900; {
		s.Step(canter)
		if h := &s.state.Horse; h.Pos.Y < 3.9 || h.Depth > 0 || h.Pos.X != 0 || h.Speed < 7.4 {
			t.Fatalf("the horse is %+v", h)
		}
	}
}

func TestAHorseSwimsUnderABridgeAndRoundItsPier(t *testing.T) {
	for z, blocked := range map[float64]bool{-40: false, -35.2: true} {
		s := bridged(t)
		s.putPlayer(exact.Vec3{X: -15, Z: z}, math.Pi/2)
		s.hold(canter, 7)
		if h := &s.state.Horse; h.Pos.X < 10 || h.Pos.Y > 0 || (math.Abs(h.Pos.Z-z) > 0.5) != blocked {
			t.Errorf("from z = %v it came to %+v", z, h.Pos)
		}
	}
}

func TestAHorseLeavesADeckOnlyByJumping(t *testing.T) {
	s := bridged(t)
	s.putPlayer(exact.Vec3{Y: 4.4, Z: -40}, math.Pi/2)
	s.hold(canter, 2)
	near(t, "its height at the edge", s.state.Horse.Pos.Y, 4.4, 0)
	s.putPlayer(exact.Vec3{X: -1.5, Y: 4.4, Z: -40}, math.Pi/2)
	s.hold(canter, 0.6)
	s.tap(canter, Jump)
	if s.hold(canter, 3); !s.state.Horse.Swimming {
		t.Errorf("after a jump it is at %+v", s.state.Horse.Pos)
	}
}

func TestARampIsClimbedAtItsGrade(t *testing.T) {
	s := paddock(t, plain)
	s.state.Structures = append(s.state.Structures, Structure{Pos: exact.Vec3{Y: plainHeight + 4, Z: -25}, Width: 4, Length: 40, Bottom: -1, Grade: 0.2, Walkable: true})
	s.hold(canter, 4)
	h := &s.state.Horse
	near(t, "its height", h.Pos.Y, plainHeight+0.2*(-h.Pos.Z-5), 1e-9)
	near(t, "its pitch", h.Pitch, math.Atan(0.2), 1e-9)
}

func TestATeapotBurstsOnADeckAndFliesUnderOne(t *testing.T) {
	for y, want := range map[float64]EventKind{6: TeapotBurst, 2: TeapotSplashed} {
		s := bridged(t)
		s.state.Teapots = append(s.state.Teapots, Teapot{Pos: exact.Vec3{X: -4, Y: y, Z: -40}, Vel: exact.Vec3{X: 20 - 2.3*y}})
		s.hold(stand, 1).one(t, want)
	}
}

func TestWaterCountsAtItsOwnLevel(t *testing.T) {
	s := paddock(t, func(x, z float64) float64 { return lake(x, z) + 100 })
	s.surfaces.land = func(x, z float64) (world.Sample, world.WaterSample) {
		return s.world.At(x, z), world.WaterSample{Level: 100}
	}
	s.until(t, canter, EnteredWater)
	s.hold(canter, 4)
	near(t, "a swimmer's hooves", s.state.Horse.Pos.Y, 100-SwimDepth, 0)
	s.tap(stand, Throw)
	near(t, "a splash's height", s.until(t, stand, TeapotSplashed).one(t, TeapotSplashed).Pos.Y, 100, 0)
}

func TestThePlayersHorseChangesNeitherRoadNorPar(t *testing.T) {
	w, rules := openWorld(t, "classic", ""), RulesFor(NewestRules, Normal)
	rules.Mount = rules.Ride
	rules.Mount.Canter, rules.Mount.Climb = 2*rules.Ride.Canter, 0.5
	usual, quick := start(t, w, Options{}), start(t, w, Options{Rules: &rules})
	if usual.Hash() != quick.Hash() || usual.state.Run.Par != quick.state.Run.Par {
		t.Error("the run starts otherwise")
	}
	usual.hold(canter, 3)
	if quick.hold(canter, 3); quick.state.Horse.Speed < 1.5*usual.state.Horse.Speed {
		t.Errorf("it canters at %v, and the standard horse at %v", quick.state.Horse.Speed, usual.state.Horse.Speed)
	}
}

func TestRulesNeedOnlyTheRaidersThatTheirBandsHave(t *testing.T) {
	rules := RulesFor(1, Normal)
	rules.Raiders[Guard] = RaiderRules{}
	if err := rules.Validate(); err == nil || !strings.Contains(err.Error(), "rules.guard is missing") {
		t.Errorf("with guards in its bands: %v", err)
	}
	rules.Run.Legs = [][]Band{{{Rammer: 2, Hurdles: 3}}}
	text, _ := json.Marshal(rules)
	if err := rules.Validate(); err != nil || strings.Contains(string(text), "guard") || !strings.Contains(string(text), `[[{"rammers":2,"hurdles":3}]]`) {
		t.Errorf("%v, and %s", err, text)
	}
}
