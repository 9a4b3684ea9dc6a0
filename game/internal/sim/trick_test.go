package sim

import (
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// throwLow throws some degrees under the resting aim, and waits for what comes of it.
func (s *Sim) throwLow(degrees float64) journal {
	aim := Command{AimPitch: AngleOf(-exact.Radians(degrees))}
	return append(s.tap(aim, Throw), s.hold(aim, 6)...)
}

// dummy puts a raider at a point, where it stays and never attacks.
func (s *Sim) dummy(x, z float64) {
	s.raider(Slinger, x, z).Perched = true
	s.state.Rider.SinceHit = -longAgo
}

func wantTrick(t *testing.T, j journal, want Trick) {
	t.Helper()
	if j.one(t, RaiderBurst); j.one(t, TrickDone).Trick != want {
		t.Errorf("the trick is %q; want %q", j.one(t, TrickDone).Trick, want)
	}
}

func TestALowThrowRollsDownTheGradient(t *testing.T) {
	tilted := func(x, _ float64) float64 { return 100 - 0.3*x }
	plain, low := paddock(t, tilted).throwLow(0), paddock(t, tilted).throwLow(20)
	if len(plain.of(TeapotRolled)) > 0 || low.one(t, TeapotBurst).Pos.X < low.one(t, TeapotRolled).Pos.X+3 {
		t.Errorf("a plain throw gives %v, and a low one %v", plain, low)
	}
}

func TestARolledTeapotScoresATrick(t *testing.T) {
	s := arena(t, plain)
	s.dummy(0, -25)
	wantTrick(t, s.throwLow(20), Roll)
}

func TestAFlatThrowSkipsOnWaterAndALobSinks(t *testing.T) {
	for degrees, skips := range map[float64]bool{10: true, -25: false} {
		s := paddock(t, lake)
		s.putPlayer(exact.Vec3{Z: -29, Y: 0.2}, 0)
		if j := s.throwLow(degrees); (len(j.of(TeapotSkipped)) > 0) != skips || len(j.of(TeapotSplashed)) != 1 {
			t.Errorf("%v° low: %v", degrees, j)
		}
	}
}

func TestABlastOnSteepSnowStartsASlideThatFollowsTheSlope(t *testing.T) {
	steep := func(x, _ float64) float64 { return 100 - 0.38*x }
	for name, c := range map[string]struct {
		land   *world.World
		slides bool
	}{"steep snow": {shapedWith(t, allSnow, steep), true}, "level snow": {shapedWith(t, allSnow, plain), false}, "steep grass": {shaped(t, steep), false}} {
		s := arenaOn(t, c.land)
		s.dummy(25, -60)
		s.blast(&Teapot{Pos: exact.Vec3{Y: c.land.Height(0, -60), Z: -60}})
		if j := s.hold(stand, 8); c.slides {
			wantTrick(t, j, Landslide)
		} else if len(j.of(RaiderBurst)) > 0 {
			t.Errorf("%s slid", name)
		}
	}
}

// charge sets a rammer going south from a z, at a player who has stepped aside.
func (s *Sim) charge(z float64) {
	r := s.raider(Rammer, 0, z)
	r.Speed, r.Phase, r.Progress = s.rules.Raiders[Rammer].Charge, Striking, lastSteering
}

func TestAChargingRammerShattersOnATrunk(t *testing.T) {
	s := arena(t, plain)
	s.plant(world.Prop{Kind: world.Broadleaf, Z: -50, Size: 9, Radius: 0.5})
	s.charge(-60)
	wantTrick(t, s.hold(stand, 1), Collision)
}

func TestAChargingRammerShattersOverALedge(t *testing.T) {
	s := arena(t, func(_, z float64) float64 { return plainHeight + 12*exact.Ramp(z, -46, -50) })
	s.charge(-60)
	wantTrick(t, s.hold(stand, 4), Plunge)
}

func TestAStartledHerdTramplesWhatIsInItsWay(t *testing.T) {
	s := arena(t, plain)
	s.graze(exact.Vec2{X: -3, Z: -40}, exact.Vec2{Z: -40}, exact.Vec2{X: 3, Z: -40})
	s.dummy(0, -55)
	wantTrick(t, s.hold(canter, 6), Stampede)
}

func TestTricksThatFollowCloselyScoreMoreEach(t *testing.T) {
	s := arena(t, plain)
	var got []int
	for _, wait := range []float64{0, 4, 4, s.rules.Tricks.Chain + 1} {
		s.hold(stand, wait)
		before := s.state.Points[FromTricks]
		s.scoreTrick(&Raider{}, Roll)
		got = append(got, (s.state.Points[FromTricks]-before)/s.rules.Score.Trick)
	}
	if !slices.Equal(got, []int{1, 2, 3, 1}) {
		t.Errorf("they are worth %v", got)
	}
}

func TestHelpedThrowsScatterAndAimedOnesDoNot(t *testing.T) {
	for buttons, ways := range map[Buttons]int{0: 1, AimHelp: 4} {
		s, seen := arena(t, plain), map[exact.Vec3]bool{}
		s.dummy(0, -30)
		s.state.Raiders[0].HitsLeft = 10
		for range 4 {
			seen[s.tap(Command{Buttons: buttons}, Throw).one(t, Thrown).Vel] = true
			s.hold(stand, 1)
		}
		if len(seen) != ways {
			t.Errorf("with buttons %b, four throws go %d ways", buttons, len(seen))
		}
	}
}

func TestADrummersRingIsJumpedAndNotDodged(t *testing.T) {
	for jumps, spills := range map[bool]int{false: 1, true: 0} {
		s := arena(t, plain)
		r := s.raider(Drummer, 0, -70)
		j, swerve := s.until(t, canter, RaiderStruck), Command{Urge: Full, Turn: Full / 4}
		for r.Pos.Dist(s.state.Horse.Pos) > r.Quake+8 {
			j = append(j, s.Step(swerve)...)
		}
		if jumps {
			s.tap(swerve, Jump)
		}
		if j = append(j, s.hold(swerve, 1.2)...); len(j.of(CupBroken)) != spills {
			t.Errorf("with a jump %v: %v", jumps, j)
		}
	}
}

func TestACatcherTakesALobButNotARollAndCanBeRiddenDown(t *testing.T) {
	meet := func() *Sim {
		s := arena(t, plain)
		s.state.Rider.SinceHit = -longAgo
		s.raider(Catcher, 0, -15).Heading = 0
		return s
	}
	if j := meet().throwLow(3); len(j.of(TeapotCaught)) != 1 || len(j.of(RaiderBurst)) > 0 {
		t.Errorf("a lob: %v", j)
	}
	meet().throwLow(30).one(t, RaiderBurst)
	wantTrick(t, meet().hold(gallop, 6), RiddenDown)
}

func TestABandLiesInWaitOnARiversFarBank(t *testing.T) {
	s := arena(t, plain, Band{Guard: 1})
	s.course.FarBanks = []int{7}
	s.until(t, canter, AmbushSprung)
	near(t, "the guard's z", s.state.Raiders[0].Pos.Z, -70-raiderKinds[Guard].behind, 1)
}

func TestASlingerTakesALedgeAndStaysThere(t *testing.T) {
	s := arena(t, func(x, _ float64) float64 { return plainHeight + 8*exact.Ramp(x, 14, 16) })
	s.placeBandAt(Band{Slinger: 1}, exact.Vec2{Z: -30}, 0)
	s.until(t, canter, RaiderStruck)
	if r := &s.state.Raiders[0]; !r.Perched || r.Pos.Y < plainHeight+7 {
		t.Errorf("%+v", r)
	}
}
