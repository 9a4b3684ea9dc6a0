package game

import (
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// isRiddenFor lets the bot ride, behind the screen's back, until something holds.
func (p *player) isRiddenFor(until func(*sim.State) bool) {
	for rider := bot.New(p.Ride().Sim, bot.Full); !until(p.state()) && !p.Ride().IsOver(); {
		p.Ride().Step(rider.Command())
	}
}

func TestARunShowsItsMapUntilThePlayerRidesOffButNotUnderRules1(t *testing.T) {
	for rules, waits := range map[int]bool{1: false, 2: true} {
		p := newPlayer(t, t.TempDir(), Options{Seed: "7", Mode: "run", Rules: rules})
		if p.waits(2); (p.state().Tick == 0) != waits {
			t.Errorf("rules %d: tick %d before any key", rules, p.state().Tick)
		}
		p.holds(ebiten.KeyW, 0.5)
		if p.waits(1); p.state().Tick < 80 {
			t.Errorf("rules %d: tick %d after riding off", rules, p.state().Tick)
		}
	}
}

func TestKeysChooseAGiftAndRideOn(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{Seed: "7", Mode: "run"})
	p.isRiddenFor(func(s *sim.State) bool { return s.Run.Visit.IsUnderWay() })
	offer := p.state().Run.Visit.Offer
	p.devices.Keys[ebiten.KeyW] = true // A key that was held on the way in does not ride off.
	if p.waits(5); !strings.Contains(p.Hint(), "gift") {
		t.Errorf("the hint is %q", p.Hint())
	}
	p.holds(ebiten.KeyD, 0.2)
	if gifts := p.state().Run.Gifts; gifts.Has(offer[0]) || !gifts.Has(offer[1]) {
		t.Errorf("the gifts are %b, of %v", gifts, offer)
	}
	if p.presses(ebiten.KeyEscape); !strings.HasSuffix(p.page().Note, "1 of 5 teahouses. Gifts: "+offer[1].String()) {
		t.Errorf("the pause says %q", p.page().Note)
	}
}

func TestTheResultsLookBackWithSplitsAgainstTheGhost(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{Seed: "7", Mode: "run", Difficulty: "easy"})
	for try := range 2 {
		p.isRiddenFor(func(*sim.State) bool { return false })
		p.waits(4)
		p.chooses("Look back")
		if p.waits(4); p.view().Free == nil || p.view().Free.Pos.Y < p.state().Horse.Pos.Y+100 {
			t.Errorf("the camera is %+v", p.view().Free)
		}
		splits, sum := p.Ride().Splits(), 0
		for _, split := range splits { // The bot rides alike each time.
			if lead := split.Ghost - try*split.Ticks; lead < -6 || lead > 6 || len(splits) != 5 {
				t.Errorf("try %d: %v", try, splits)
			}
		}
		for _, points := range p.state().Points {
			sum += points
		}
		if sum != p.state().Result.Score {
			t.Errorf("%v do not make %d", p.state().Points, p.state().Result.Score)
		}
		p.presses(ebiten.KeyEscape, ebiten.KeyR)
	}
}

func TestAHitHoldsThePictureAndRumblesAPadLessWithLessMotion(t *testing.T) {
	var ticks []int
	var rumbles []float64
	for _, isCalm := range []bool{false, true} {
		p := newPlayer(t, t.TempDir(), Options{Seed: "7", Mode: "run"})
		p.Settings.LessMotion, p.Controls.Device = isCalm, input.Pad
		p.isRiddenFor(func(s *sim.State) bool { return len(s.Raiders) > 0 })
		p.waits(15)
		ticks, rumbles = append(ticks, p.state().Tick), append(rumbles, p.TakeRumble())
	}
	if ticks[0] >= ticks[1] || !slices.Equal(rumbles, []float64{1, 0.5}) {
		t.Errorf("usually and with less motion: ticks %v, rumbles %v", ticks, rumbles)
	}
}
