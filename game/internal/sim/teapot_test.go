package sim

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestTeapotFliesAParabolaWithTheHorsesSpeedAdded(t *testing.T) {
	for _, c := range []Command{stand, canter, {Urge: Full, AimYaw: 900, AimPitch: 200}} {
		s := paddock(t, plain)
		s.hold(c, 2)
		from := s.tap(c, Throw).one(t, Thrown).Pos
		near(t, "height of the hand", from.Y-plainHeight, 2.5, 1e-9)
		if from.X <= 0 {
			t.Errorf("it left from x = %v, not the right hand", from.X)
		}
		pitch, yaw := (s.rules.Throw.Loft+float64(c.AimPitch)/10)*math.Pi/180, float64(c.AimYaw)/10*math.Pi/180
		up, level := s.rules.Throw.Speed*math.Sin(pitch), s.rules.Throw.Speed*math.Cos(pitch)
		flight := (up + math.Sqrt(up*up+2*9.81*2.5)) / 9.81

		burst := s.until(t, c, TeapotBurst).one(t, TeapotBurst).Pos
		near(t, "metres east", burst.X-from.X, level*math.Sin(yaw)*flight, 0.05)
		near(t, "metres north", from.Z-burst.Z, (level*math.Cos(yaw)+s.state.Horse.Speed)*flight, 0.05)
		near(t, "height", burst.Y, plainHeight, 1e-9)
	}
}

func TestHoldingShowsTheArcThatTheTeapotThenFlies(t *testing.T) {
	s := paddock(t, func(x, z float64) float64 { return 20 + 3*math.Sin(z/7) + 0.1*x })
	aimed := Command{AimYaw: -150, AimPitch: 120}
	held := aimed
	held.Buttons = Throw
	if j := s.hold(held, 3); len(j) > 0 {
		t.Fatalf("holding must not throw: %v", j)
	}
	near(t, "time held", s.state.Rider.Holding, 3, 1e-9)
	path, landing := s.Arc(nil)
	j := s.until(t, aimed, TeapotBurst)
	near(t, "the arc's start from the hand", path[0].Dist(j.one(t, Thrown).Pos), 0, 0.01)
	near(t, "the ring from the burst", landing.Dist(j.one(t, TeapotBurst).Pos), 0, 0.01)
	near(t, "the ring's height", landing.Y, s.world.Height(landing.X, landing.Z), 0)
}

func TestQuickTapsWaitForTheArm(t *testing.T) {
	s := paddock(t, plain)
	s.tap(stand, Throw).one(t, Thrown)
	if len(s.tap(stand, Throw).of(Thrown)) > 0 {
		t.Fatal("it threw again at once")
	}
	s.hold(stand, 3).one(t, Thrown)
}

func TestTeapotsAreFewInARunAndEndlessInAFreeRide(t *testing.T) {
	run := arena(t, plain)
	for s, want := range map[*Sim]int{run: run.rules.Run.Teapots, paddock(t, plain): 40} {
		var j journal
		for range 40 {
			j = append(append(j, s.tap(stand, Throw)...), s.hold(stand, 0.5)...)
		}
		if thrown, empty := len(j.of(Thrown)), len(j.of(OutOfTeapots)); thrown != want || empty != 40-want {
			t.Errorf("%v: %d thrown and %d refused; want %d thrown", s.state.Mode, thrown, empty, want)
		}
	}
}

func TestTeapotInWaterSplashesAndSinks(t *testing.T) {
	s := paddock(t, lake)
	s.tap(Command{AimPitch: 200}, Throw)
	near(t, "height of the splash", s.until(t, stand, TeapotSplashed).one(t, TeapotSplashed).Pos.Y, 0, 0)
	s.hold(stand, 1)
	if pot := s.state.Teapots[0]; !pot.Sinking || pot.Pos.Y > -0.3 {
		t.Errorf("after a second: %+v", pot)
	}
	if j := s.hold(stand, 5); len(j) > 0 || len(s.state.Teapots) > 0 {
		t.Errorf("it must go quietly: %v, %v", j, s.state.Teapots)
	}
}

func TestFastTeapotPassesThroughNothing(t *testing.T) {
	ridge := func(_, z float64) float64 { return plainHeight + 4*exact.Ramp(math.Abs(z+30), 2, 0) }
	for name, build := range map[string]func() *Sim{
		"ridge": func() *Sim { return paddock(t, ridge) },
		"trunk": func() *Sim {
			s := paddock(t, plain)
			s.plant(world.Prop{Kind: world.Conifer, X: handReach, Z: -30, Size: 10, Radius: 0.1})
			return s
		},
		"horse": func() *Sim {
			s := paddock(t, plain)
			s.graze(exact.Vec2{Z: -30})
			return s
		},
		"teahouse": func() *Sim {
			s := paddock(t, plain)
			s.addTeahouse(route.Site{Pos: exact.Vec3{Y: plainHeight, Z: -33}}, PlaceKey{}, false)
			return s
		},
	} {
		for speed := 160.0; speed <= 200; speed += 7 { // Some 3 m a tick, so each lands its ticks elsewhere.
			s := build()
			s.rules.Throw.Speed, s.rules.Throw.Loft = speed, 0
			s.tap(stand, Throw)
			near(t, "z of the burst on a "+name, s.until(t, stand, TeapotBurst).one(t, TeapotBurst).Pos.Z, -29.2, 0.8)
		}
	}
}

// graze puts a herd of still horses at some points.
func (s *Sim) graze(points ...exact.Vec2) {
	h := herd{id: s.newID(), home: points[0], middle: points[0]}
	s.herds = append(s.herds, h)
	for _, p := range points {
		horse := s.newHorse(&s.rules.Ride, p, 0)
		horse.herd, horse.pastime.left = h.id, longAgo
		s.state.Herd = append(s.state.Herd, horse)
	}
}

// explode bursts a teapot on the ground, as if thrown from the origin.
func (s *Sim) explode(x, z float64) journal {
	s.events = nil
	s.blast(&Teapot{Pos: exact.Vec3{X: x, Y: plainHeight, Z: z}})
	return s.events
}

func TestBlastBurstsOnlyWhatIsWithinItsRadius(t *testing.T) {
	s := paddock(t, plain)
	radius := s.rules.Throw.Blast
	s.graze(exact.Vec2{X: radius - 0.3, Z: -30}, exact.Vec2{X: -radius - 0.1, Z: -30})
	s.setHurdles(exact.Vec2{Z: -32}, 0, 1)
	j := s.explode(0, -30)
	near(t, "x of the burst horse", j.one(t, HorseBurst).Pos.X, radius-0.3, 0)
	j.one(t, HurdleBroken)
	j.one(t, HerdStartled)
	if r := s.state.Result; len(s.state.Herd) != 1 || r.Hits != 1 || r.Score != s.rules.Score.WildHorse {
		t.Errorf("%d horses left, and %+v", len(s.state.Herd), r)
	}
}

func TestSeveralAtOnceAndLongThrowsScoreMore(t *testing.T) {
	score := RulesFor(NewestRules, Normal).Score
	for _, c := range []struct {
		raiders int
		far     float64
		want    int
	}{
		{0, 60, 0},
		{1, 20, score.Hit},
		{3, 20, 9 * score.Hit},
		{1, score.LongFrom + 1, score.Hit + score.LongThrow},
	} {
		s := arena(t, plain)
		for i := range c.raiders {
			s.raider(Rammer, float64(i), -c.far)
		}
		if got := s.explode(0, -c.far).one(t, TeapotBurst).Count; got != c.raiders || s.state.Result.Score != c.want {
			t.Errorf("%+v: hit %d for %d points", c, got, s.state.Result.Score)
		}
	}
}

func TestAimHelpTakesWhatIsNearTheAim(t *testing.T) {
	for _, c := range []struct {
		name   string
		x, z   float64
		aim    Command
		wanted bool
	}{
		{"ahead", 8, -30, Command{Buttons: AimHelp}, true},
		{"help off", 8, -30, Command{}, false},
		{"off the aim", 25, -20, Command{Buttons: AimHelp}, false},
		{"aimed at", 25, -20, Command{AimYaw: 450, Buttons: AimHelp}, true},
		{"too far", 0, -60, Command{Buttons: AimHelp}, false},
		{"close behind, keys alone", 3, 15, Command{Buttons: AimHelp}, true},
		{"close behind, aiming elsewhere", 3, 15, Command{AimYaw: 50, Buttons: AimHelp}, false},
	} {
		s := arena(t, plain)
		s.rules.Ride.Accelerate, s.rules.Throw.Blast = 1e-9, 2.5 // The raider stands still.
		s.rules.Raiders[Slinger].Range = 1
		id := s.raider(Slinger, c.x, c.z).ID
		s.tap(c.aim, Throw)
		marked := s.state.Rider.Target == id
		if hit := len(s.hold(stand, 3).of(RaiderBurst)) == 1; hit != c.wanted || marked != c.wanted {
			t.Errorf("%s: marked %v, hit %v", c.name, marked, hit)
		}
	}
}

func TestAimAtLeadsAMovingTargetFromAGallop(t *testing.T) {
	s := paddock(t, plain)
	s.hold(gallop, 3)
	pos, vel := s.state.Horse.Pos.Add(exact.Vec3{X: -20, Z: -30}), exact.Vec2{X: 9, Z: -4}
	s.state.Rider.AimYaw, s.state.Rider.AimPitch = s.AimAt(pos, vel)
	pot, closest := s.teapotInHand(0, 0), math.Inf(1)
	for s.fly(&pot, false) == flying {
		pos = pos.Add(vel.Scale(dt).At(0))
		closest = min(closest, pot.Pos.Dist(pos))
	}
	near(t, "the closest pass", closest, 0.5, 0.25)
}
