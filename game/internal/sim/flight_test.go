package sim

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// brow is level land that falls away at a grade north of z = -60.
func brow(grade float64) func(x, z float64) float64 {
	return func(_, z float64) float64 { return 120 + grade*min(z+60, 0) }
}

// gallopTo rides north to a z.
func (s *Sim) gallopTo(z float64) (j journal) {
	for s.state.Horse.Pos.Z > z {
		j = append(j, s.Step(gallop)...)
	}
	return j
}

func TestDownhillAGallopIsFasterAndFree(t *testing.T) {
	s := paddock(t, func(_, z float64) float64 { return 100 + z/4 })
	s.hold(gallop, 11)
	near(t, "speed", s.state.Horse.Speed, 1.4*s.rules.Ride.Gallop, 1e-9)
	near(t, "stamina", s.state.Rider.Stamina, 1, 0)
}

func TestTappingTheGallopDoesNotKeepItUp(t *testing.T) {
	s := paddock(t, plain)
	var j journal
	for range 14 {
		j = slices.Concat(j, s.hold(gallop, 0.7), s.hold(canter, 0.7))
	}
	j.one(t, Winded)
}

func TestACrestLaunchesOnlyAFastHorse(t *testing.T) {
	if j := paddock(t, brow(0.4)).hold(canter, 9); len(j.of(Launched)) > 0 {
		t.Error("a canter left the ground")
	}
	s := paddock(t, brow(0.4))
	near(t, "z of the launch", s.until(t, gallop, Launched).one(t, Launched).Pos.Z, -60, 2.5)
	s.hold(gallop, 0.3)
	if h := &s.state.Horse; h.Pos.Y < s.world.Height(h.Pos.X, h.Pos.Z)+0.3 {
		t.Errorf("it is not flying: %+v", h)
	}
}

func TestALandingSurgesOnADownslopeAndNotOnTheLevel(t *testing.T) {
	for takeOff, surges := range map[float64]int{-30: 0, -49: 1} {
		s := paddock(t, brow(0.2))
		s.gallopTo(takeOff)
		s.tap(gallop, Jump)
		j := s.until(t, gallop, Landed)
		if len(j.of(Surged)) != surges || len(j.of(LandedHard)) > 0 {
			t.Errorf("from %v: %v", takeOff, j)
		}
		near(t, "speed", s.state.Horse.Speed, s.rules.Ride.Gallop+float64(surges)*s.rules.Ride.Surge, 1e-9)
	}
}

func TestAFlatLandingFromAHeightCostsSpeedAndTea(t *testing.T) {
	s := arena(t, func(_, z float64) float64 { return plainHeight + 6*exact.Ramp(z, -44, -40) })
	s.gallopTo(-37)
	s.tap(gallop, Jump)
	j := s.until(t, gallop, LandedHard)
	if run := &s.state.Run; len(j.of(Sloshed)) != 1 || run.Pot >= 5 || run.Cups != 5 || s.state.Horse.Speed > 0.85*s.rules.Ride.Gallop {
		t.Errorf("%v cups at %v m/s", run.Pot, s.state.Horse.Speed)
	}
}

func TestJumpLandingForetellsTheJump(t *testing.T) {
	s := paddock(t, brow(0.2))
	s.gallopTo(-49)
	landing, at := s.JumpLanding()
	s.tap(gallop, Jump)
	if e := s.until(t, gallop, Surged).one(t, Surged); !landing.IsSoft || e.Pos.Dist(at) > 1 {
		t.Errorf("it foretold %+v at %v; the horse landed at %v", landing, at, e.Pos)
	}
}

func TestAWellTimedJumpBeatsALateOne(t *testing.T) {
	speedPast := func(takeOff float64) float64 {
		s := paddock(t, plain)
		s.setHurdles(exact.Vec2{Z: -60}, 0, 1)
		s.gallopTo(takeOff)
		s.tap(gallop, Jump)
		s.until(t, gallop, HurdleJumped)
		return s.state.Horse.Speed
	}
	if timed, late, usual := speedPast(-54), speedPast(-58.8), normalRules().Ride.Gallop; timed <= usual || late >= usual {
		t.Errorf("in time it has %v m/s, and late %v", timed, late)
	}
}

func TestAHorseSlidesDownSnowButNotGrass(t *testing.T) {
	tilted := func(x, _ float64) float64 { return 100 - 0.3*x }
	grass, snow := paddock(t, tilted), paddockOn(t, shapedWith(t, allSnow, tilted))
	grass.hold(canter, 5)
	snow.hold(canter, 5)
	if near(t, "drift on grass", grass.state.Horse.Pos.X, 0, 1e-9); snow.state.Horse.Pos.X < 4 {
		t.Errorf("on snow it slid to %+v", snow.state.Horse.Pos)
	}
}

func TestARoadIsQuickWhateverItCrosses(t *testing.T) {
	ride := normalRules().Ride
	if road, grass := ride.shareOn(going{biome: world.Snow, road: 1}), ride.shareOn(going{biome: world.Grass}); road <= grass {
		t.Errorf("a road through snow gives %v, and grass %v", road, grass)
	}
}

func TestATrunkHurtsAtAGallopOnly(t *testing.T) {
	for c, crashes := range map[Command]int{canter: 0, gallop: 1} {
		s := arena(t, plain)
		s.plant(world.Prop{Kind: world.Broadleaf, Z: -50, Size: 9, Radius: 0.5})
		if j := s.hold(c, 8); len(j.of(Crashed)) != crashes || len(j.of(Sloshed)) != crashes || s.state.Horse.Pos.Z > -50 {
			t.Errorf("%+v: %v", c, j)
		}
	}
}

func TestAShortCutHasHurdlesAndScoresOnce(t *testing.T) {
	s := arena(t, plain)
	cut := route.Cut{From: 1, To: 11, Middle: 6}
	for i := range 13 {
		share := float64(i) / 12
		cut.Way = append(cut.Way, exact.Vec2{X: -25 * math.Sin(share*math.Pi), Z: -10 - 100*share})
	}
	s.course.Cuts = []route.Cut{cut}
	s.Restart()
	if j := s.hold(canter, 10); len(j) > 0 || len(s.state.Hurdles) != 1 {
		t.Fatalf("by the road: %v, with %d hurdles", j, len(s.state.Hurdles))
	}
	s.putPlayer(cut.Way[6].At(plainHeight), 0)
	near(t, "points", float64(s.hold(stand, 1).one(t, CutTaken).Points), float64(s.rules.Score.ShortCut), 0)
}
