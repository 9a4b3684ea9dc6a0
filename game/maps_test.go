package game

import (
	"slices"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
)

func TestKeysZoomTheLargeMapInEveryModeAndWorld(t *testing.T) {
	for _, o := range []Options{{World: "continent", Mode: "free"}, {World: "classic", Mode: "free"}, {Seed: "7", Mode: "run"}} {
		p := newPlayer(t, t.TempDir(), o)
		p.presses(ebiten.KeyMinus, ebiten.KeyM) // While riding, it does nothing.
		usual := p.Display.HUD().MapSide()
		var sides []float64
		for _, key := range []ebiten.Key{ebiten.KeyMinus, ebiten.KeyPageDown, ebiten.KeyMinus, ebiten.KeyEqual, ebiten.KeyPageUp, ebiten.KeyNumpadAdd, ebiten.KeyEqual} {
			p.presses(key)
			sides = append(sides, p.Display.HUD().MapSide())
		}
		closest := min(1500, usual/2)
		if want := []float64{15000, 50000, 50000, 15000, usual, closest, closest}; !slices.Equal(sides, want) || o.Mode == "free" && usual != 4600 {
			t.Errorf("with %+v the map spans %v, then %v", o, usual, sides)
		}
	}
}

func TestTheWheelThePadAndAPinchZoomToo(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic", Mode: "free"})
	p.presses(ebiten.KeyM)
	d := &p.devices
	pinch := func(gap float64) func() {
		return func() {
			d.Fingers = []input.Finger{{ID: 1, At: input.Point{X: 200, Y: 200}}, {ID: 2, At: input.Point{X: 200 + gap, Y: 200}}}
		}
	}
	for i, step := range []struct {
		do   func()
		want float64
	}{
		{func() { d.Scrolled = 2.5 }, 15000},
		{func() {}, 15000}, // The same flick goes on.
		{func() { d.Scrolled, d.Pad[ebiten.StandardGamepadButtonFrontTopLeft] = 0, true }, 50000},
		{func() { d.Pad[ebiten.StandardGamepadButtonFrontTopRight] = true }, 15000},
		{pinch(50), 15000},
		{pinch(100), 4600},
		{pinch(110), 4600},
		{pinch(40), 15000},
		{func() { d.Fingers = nil }, 15000},
	} {
		step.do()
		if p.frame(time.Second / 50); p.Display.HUD().MapSide() != step.want || p.page().Title != "Paused" {
			t.Fatalf("after step %d the page is %q, and its map spans %v", i, p.page().Title, p.Display.HUD().MapSide())
		}
	}
}

func TestARideOnTheContinentSaysWhereItIsButNotWhilePaused(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "continent", Mode: "free"})
	p.presses(ebiten.KeyEscape)
	if p.waits(4); p.Display.HUD().Arrival().String() != "" {
		t.Errorf("%s is shown behind the pause", p.Display.HUD().Arrival())
	}
	p.presses(ebiten.KeyEscape)
	p.waits(4)
	at := p.state().Horse.Pos
	if got, names := p.Display.HUD().Arrival().String(), p.world().NamesAt(at.X, at.Z); got == "" || got != names.Region && got != names.River {
		t.Errorf("%q is shown in %+v", got, names)
	}
}
