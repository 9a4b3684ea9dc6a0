package sim

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestJumpHasTheHeightAndTimeOfTheRules(t *testing.T) {
	s := paddock(t, plain)
	h := &s.state.Horse
	held := Command{Urge: Full, Buttons: Jump}
	top, ticks := 0.0, 0
	for s.Step(held); h.Airborne; ticks++ {
		top = max(top, h.Pos.Y-plainHeight)
		s.Step(held)
	}
	near(t, "height", top, s.rules.Ride.JumpHeight, 0.01)
	near(t, "time", Seconds(ticks), s.rules.Ride.JumpTime, 2*dt)
	if len(s.hold(held, 2).of(Jumped)) > 0 {
		t.Error("holding the button jumped again")
	}
}

func TestJumpPressedJustBeforeLandingCounts(t *testing.T) {
	s := paddock(t, plain)
	s.tap(canter, Jump)
	s.hold(canter, s.rules.Ride.JumpTime-0.12)
	append(s.tap(canter, Jump), s.hold(canter, 0.2)...).one(t, Jumped)
}

// approach canters to a z, jumps there if asked, and goes on for three seconds.
// It returns the lowest speed after that z.
func (s *Sim) approach(z float64, jump bool) (j journal, slowest float64) {
	for s.state.Horse.Pos.Z > z {
		s.Step(canter)
	}
	if jump {
		j = s.tap(canter, Jump)
	}
	slowest = math.Inf(1)
	for range 3 * TickRate {
		j = append(j, s.Step(canter)...)
		slowest = min(slowest, s.state.Horse.Speed)
	}
	return j, slowest
}

func TestLogsHurdlesAndDitchesCostSpeedUnlessJumped(t *testing.T) {
	for name, build := range map[string]func() *Sim{
		"log": func() *Sim {
			s := paddock(t, plain)
			s.plant(world.Prop{Kind: world.Log, X: 2, Z: -30, Size: 6, Radius: 0.3, Turn: math.Pi / 2})
			return s
		},
		"hurdle": func() *Sim {
			s := paddock(t, plain)
			s.setHurdles(exact.Vec2{X: 2, Z: -30}, 0, 1)
			return s
		},
		"ditch": func() *Sim {
			return paddock(t, func(_, z float64) float64 { return plainHeight - 1.1*exact.Ramp(math.Abs(z+30), 2, 0) })
		},
	} {
		if _, slowest := build().approach(-27, false); slowest > 6 {
			t.Errorf("riding through a %s kept %v m/s", name, slowest)
		}
		if j, slowest := build().approach(-27, true); slowest < 6.8 || len(j.of(Stumbled)) > 0 {
			t.Errorf("jumping a %s slowed it to %v m/s", name, slowest)
		}
	}
}

func TestClearedHurdleScoresAndRefreshesOnce(t *testing.T) {
	s := paddock(t, plain)
	s.setHurdles(exact.Vec2{Z: -30}, 0, 1)
	s.rules.Mount.RestTime, s.state.Rider.Stamina = 1e9, 0.1
	j, _ := s.approach(-27, true)
	j.one(t, HurdleJumped)
	s.state.Horse.Pos.Z = 0
	s.approach(-27, true)
	near(t, "stamina", s.state.Rider.Stamina, 0.1+s.rules.Ride.HurdleStamina, 1e-6)
	if got := s.state.Result.Score; got != s.rules.Score.Hurdle {
		t.Errorf("score %d after jumping one hurdle twice", got)
	}
}

func TestHurdleBreaksOnlyWhenRiddenInto(t *testing.T) {
	s := paddock(t, plain)
	s.setHurdles(exact.Vec2{X: 2, Z: -30}, 0, 2) // Their middles are at x = -1 and 5.
	j, _ := s.approach(-27, false)
	near(t, "x of the broken one", j.one(t, HurdleBroken).Pos.X, -1, 1e-9)
	if len(s.state.Hurdles) != 1 {
		t.Errorf("%d hurdles stand", len(s.state.Hurdles))
	}
}
