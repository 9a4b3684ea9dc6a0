package sim

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestUrgingCantersAtOnceAndLettingGoStops(t *testing.T) {
	s := paddock(t, plain)
	h := &s.state.Horse
	s.hold(canter, 1)
	near(t, "speed after a second", h.Speed, s.rules.Ride.Canter, 1e-9)
	near(t, "x", h.Pos.X, 0, 1e-9)
	near(t, "metres north", -h.Pos.Z, h.Travelled, 1e-9)
	s.hold(stand, 2)
	near(t, "speed after letting go", h.Speed, 0, 0)
	before := h.Travelled
	s.hold(Command{Urge: -Full}, 1)
	near(t, "speed when reined", h.Speed, -s.rules.Ride.Back, 1e-9)
	if h.Travelled >= before {
		t.Error("stepping back must wind the gait back")
	}
}

func TestTurningRightGoesEastAndIsWiderAtAGallop(t *testing.T) {
	s := paddock(t, plain)
	h := &s.state.Horse
	s.hold(Command{Urge: Full, Turn: Full}, 1)
	if h.Heading <= 0 || h.Pos.X <= 0 {
		t.Errorf("heading %v at x = %v after turning right from north", h.Heading, h.Pos.X)
	}
	cantering := h.TurnRate
	s.hold(Command{Turn: Full, Buttons: Gallop}, 3)
	near(t, "galloping turn", h.TurnRate, s.rules.Ride.TurnGalloping*math.Pi/180, 1e-9)
	if h.TurnRate >= cantering {
		t.Errorf("it turns at %v galloping and %v cantering", h.TurnRate, cantering)
	}
}

func TestGallopingSpendsStaminaAndRestBringsItBack(t *testing.T) {
	s := paddock(t, plain)
	ride, rider, h := &s.rules.Ride, &s.state.Rider, &s.state.Horse
	s.until(t, gallop, Winded)
	near(t, "seconds of gallop", Seconds(s.state.Tick), ride.GallopTime, 2*dt)
	near(t, "top speed", h.Speed, ride.Gallop, 1e-9)
	s.hold(gallop, ride.Breather+ride.SecondWind*ride.RestTime-0.1)
	near(t, "winded speed", h.Speed, ride.Canter, 1e-9)
	if s.hold(gallop, 0.5); rider.Winded || h.Speed <= ride.Canter {
		t.Errorf("no second wind: %+v at %v m/s", rider, h.Speed)
	}
	s.hold(stand, ride.Breather+ride.RestTime)
	near(t, "rested stamina", rider.Stamina, 1, 0)
}

func TestSlopeTiltsTheHorseAndSlowsItUphill(t *testing.T) {
	const grade = 0.25 // rising to the north
	for _, c := range []struct{ heading, pitch, roll, speed float64 }{
		{0, math.Atan(grade), 0, 7.5 / (1 + 1.3*grade)},
		{math.Pi, -math.Atan(grade), 0, 7.5 * 1.4},
		{math.Pi / 2, 0, math.Atan(grade), 7.5}, // Facing east, its right side is the low one.
	} {
		s := paddock(t, func(_, z float64) float64 { return 80 - grade*z })
		h := &s.state.Horse
		h.Heading = c.heading
		s.hold(canter, 3)
		near(t, "pitch", h.Pitch, c.pitch, 1e-6)
		near(t, "roll", h.Roll, c.roll, 1e-6)
		near(t, "speed", h.Speed, c.speed, 1e-6)
	}
}

func TestGroundChangesTheSpeed(t *testing.T) {
	ride := RulesFor(NewestRules, Normal).Ride
	for bands, share := range map[string]float64{
		"sand = 20": ride.Sand,
		"sand = 0\ngrass = 1\nforest = 2\nrock = 20": ride.Rock,
		"sand = 0\ngrass = 1\nforest = 2\nrock = 3":  ride.Snow,
	} {
		s := paddockOn(t, shapedWith(t, bands, plain))
		s.hold(canter, 2)
		near(t, "speed with "+bands, s.state.Horse.Speed, share*ride.Canter, 1e-9)
	}
}

func TestHorseWadesThenSwims(t *testing.T) {
	s := paddock(t, lake)
	h := &s.state.Horse
	s.until(t, canter, EnteredWater)
	near(t, "z of the shore", h.Pos.Z, -30, 0.2)
	for h.Depth < SwimDepth-0.1 {
		if s.Step(canter); h.Swimming || h.Pos.Y != s.world.Height(h.Pos.X, h.Pos.Z) {
			t.Fatalf("in %v m of water it must stand on the bed: %+v", h.Depth, h)
		}
	}
	if j := s.hold(gallop, 6); !h.Swimming || len(j) > 0 {
		t.Fatalf("it must swim quietly: %+v, %v", h, j)
	}
	near(t, "swimming height", h.Pos.Y, -SwimDepth, 0)
	near(t, "swimming speed", h.Speed, s.rules.Ride.Swim, 1e-9)
	near(t, "swimming pitch", h.Pitch, 0, 0)
	if len(s.tap(canter, Jump)) > 0 {
		t.Error("a swimming horse jumped")
	}
}

// wall returns a plain with a 63° slope from z = -20, up or down by 30 m.
func wall(sign float64) func(x, z float64) float64 {
	return func(_, z float64) float64 { return 50 + sign*30*exact.Ramp(z, -20, -35) }
}

func TestHorseRefusesCliffsUpAndDown(t *testing.T) {
	for _, sign := range []float64{1, -1} {
		s := paddock(t, wall(sign))
		h := &s.state.Horse
		s.hold(gallop, 8).one(t, Refused)
		near(t, "z", h.Pos.Z, -20, 0.5)
		near(t, "speed", h.Speed, 0, 0.2)
	}
}

func TestACliffIsNamedOnceItHasBeenInTheWayForASecond(t *testing.T) {
	s := paddock(t, wall(1))
	s.hold(gallop, 8)
	s.hold(Command{}, 1)
	if early := s.hold(canter, 0.8).of(Balked); len(early) > 0 {
		t.Errorf("%+v", early)
	}
	s.hold(canter, 3).one(t, Balked)
}

func TestHorseCannotHopUpACliff(t *testing.T) {
	s := paddock(t, wall(1))
	for range 600 {
		s.tap(canter, Jump)
	}
	if h := s.state.Horse; h.Pos.Z < -22 {
		t.Errorf("it got to %+v", h.Pos)
	}
}

func TestHorseSkirtsACliffThatItMeetsAtAnAngle(t *testing.T) {
	s := paddock(t, wall(1))
	s.state.Horse.Heading = math.Pi / 4
	s.hold(canter, 14)
	if p := s.state.Horse.Pos; p.X < 40 || p.Z < -20.5 {
		t.Errorf("it got to %+v; want well along the cliff's foot", p)
	}
}

func TestHorseScramblesOutOfAPitOnlyAfterTryingEverySide(t *testing.T) {
	s := paddock(t, func(x, z float64) float64 { return 20 + 20*exact.Ramp(math.Hypot(x, z), 12, 22) })
	h := &s.state.Horse
	for side := range 4 {
		if h.Pos.Flat().Len() > 13 {
			t.Fatalf("it left after trying %d sides", side)
		}
		h.Heading = exact.Wrap(float64(side) * math.Pi / 2)
		s.hold(canter, 6)
	}
	s.hold(canter, 15)
	near(t, "height", h.Pos.Y, 40, 0.01)
}

func TestHorseSlidesRoundWhatIsSolid(t *testing.T) {
	trunk := func(x, z float64) world.Prop {
		return world.Prop{Kind: world.Conifer, X: x, Z: z, Size: 12, Radius: 0.4}
	}
	for name, props := range map[string][]world.Prop{
		"a trunk dead ahead": {trunk(0, -20)},
		"a boulder":          {{Kind: world.Boulder, X: 0.3, Z: -20, Size: 2, Radius: 1.6}},
		"a gap too narrow":   {trunk(-1, -20), trunk(1, -20)},
	} {
		for _, c := range []Command{canter, gallop} {
			s := paddock(t, plain)
			for _, p := range props {
				s.plant(p)
			}
			h := &s.state.Horse
			for range 6 * TickRate {
				s.Step(c)
				for _, p := range props {
					if gap := math.Hypot(h.Pos.X-p.X, h.Pos.Z-p.Z) - p.Radius; gap < girth-1e-9 {
						t.Fatalf("%s: it came within %v m", name, gap)
					}
				}
			}
			if h.Pos.Z > -28 {
				t.Errorf("%s: it stuck at %+v", name, h.Pos)
			}
		}
	}
}

func TestHorseSlidesRoundATeahouse(t *testing.T) {
	s := paddock(t, plain)
	s.addTeahouse(route.Site{Pos: exact.Vec3{Y: plainHeight, Z: -20}}, PlaceKey{}, false)
	h := &s.state.Horse
	for range 8 * TickRate {
		if s.Step(canter); max(math.Abs(h.Pos.X), math.Abs(h.Pos.Z+20)) < TeahouseWidth/2+0.5 {
			t.Fatalf("it rode into the teahouse at %+v", h.Pos)
		}
	}
	if h.Pos.Z > -30 {
		t.Errorf("it stuck at %+v", h.Pos)
	}
}

func TestHorsePutDownInsideATrunkWalksOut(t *testing.T) {
	s := paddock(t, plain)
	s.plant(world.Prop{Kind: world.Broadleaf, Z: -0.1, Size: 10, Radius: 0.5})
	if s.hold(canter, 4); s.state.Horse.Pos.Z > -10 {
		t.Errorf("it stuck at %+v", s.state.Horse.Pos)
	}
}

func TestHorseStopsAtTheEdgeOfTheWorld(t *testing.T) {
	s := start(t, shaped(t, plain), Options{Mode: Free, At: &exact.Vec2{Z: 20 - Edge}})
	s.hold(gallop, 8)
	near(t, "metres from the edge", s.state.Horse.Pos.Z+Edge, 0.2, 0.2)
}

func TestHeightAndTiltMatchTheWorldOverTwentyKilometres(t *testing.T) {
	w := openWorld(t, "highlands", "20 km")
	s := start(t, w, Options{Mode: Free})
	h, dice := &s.state.Horse, exact.Dice(1)
	wanted := h.Heading
	for s.state.Result.Metres < 20_000 {
		if s.state.Tick%(20*TickRate) == 0 || h.Speed < 1 && s.state.Tick%TickRate == 0 {
			wanted += dice.Between(-2, 2)
		}
		if s.Step(Command{Urge: Full, Turn: AxisOf(h.turnToward(wanted)), Buttons: Gallop}); s.state.Tick > 2*3600*TickRate {
			t.Fatalf("only %v m in two hours", s.state.Result.Metres)
		}
		// The tilt is checked against heights alone, a centimetre to each side.
		rise := func(heading float64) float64 {
			x, z := 0.01*math.Sin(heading), -0.01*math.Cos(heading)
			return math.Atan((w.Height(h.Pos.X+x, h.Pos.Z+z) - w.Height(h.Pos.X-x, h.Pos.Z-z)) / 0.02)
		}
		if ground := w.Height(h.Pos.X, h.Pos.Z); h.Airborne {
			near(t, "depth under the ground", max(0, ground-h.Pos.Y), 0, 0)
		} else if ground < w.Water()-SwimDepth {
			near(t, "swimming height", h.Pos.Y, w.Water()-SwimDepth, 0)
		} else if near(t, "height", h.Pos.Y, ground, 0); s.state.Tick%10 == 0 {
			near(t, "pitch", h.Pitch, rise(h.Heading), 0.02)
			near(t, "roll", h.Roll, -rise(h.Heading+math.Pi/2), 0.02)
		}
		if t.Failed() {
			t.Fatalf("at tick %d: %+v", s.state.Tick, h)
		}
	}
}
