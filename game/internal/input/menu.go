package input

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"
)

// Menu is what the player does to a menu in one frame, on any device.
type Menu struct {
	Across, Down int // a step: -1, 0 or 1; it repeats while held
	Accept, Back bool
	Scroll       int // rows; positive is down

	Pointer                  Point // the mouse, or the first finger
	Moved                    bool
	Held, Pressed, Released  bool
	Finger                   bool // the pointer is a finger
	Typed                    []rune
	Erase, Enter, KeyPressed bool
	Key                      ebiten.Key // the one pressed, if KeyPressed
}

// A held step repeats after repeatDelay seconds, then every repeatEvery.
const repeatDelay, repeatEvery = 0.4, 0.09

type step struct {
	across, down int
	erase        bool
}

type repeater struct {
	held step
	wait float64
}

func (r *repeater) next(held step, seconds float64) step {
	r.wait -= min(seconds, repeatEvery) // one slow frame is not a long press
	switch {
	case held != r.held:
		r.held, r.wait = held, repeatDelay
	case r.wait <= 0:
		r.wait = repeatEvery
	default:
		return step{}
	}
	return held
}

func (c *Controls) readMenu(seconds float64) {
	now, before := &c.now, &c.before
	key := func(k ebiten.Key) bool { return now.Keys[k] && !before.Keys[k] }
	pad := func(b ebiten.StandardGamepadButton) bool { return now.Pad[b] && !before.Pad[b] }
	held := func(a Action) bool { return c.down[a] || now.Keys[arrows[a]] }

	if len(now.Struck) > 0 && !math.IsInf(c.repeat.wait, 1) {
		c.repeat.held = step{}
	}
	tilt := pastDeadZone(now.LeftStick)
	s := c.repeat.next(step{
		across: int(axis(held(Left) || tilt.X < -0.6, held(Right) || tilt.X > 0.6)),
		down:   int(axis(held(Urge) || tilt.Y < -0.6, held(Rein) || tilt.Y > 0.6)),
		erase:  now.Keys[ebiten.KeyBackspace],
	}, seconds)

	last := c.Menu
	m := Menu{Across: s.across, Down: s.down, Erase: s.erase, Typed: now.Typed, Pointer: last.Pointer, Finger: last.Finger}
	m.Enter = key(ebiten.KeyEnter) || key(ebiten.KeyNumpadEnter) || pad(ebiten.StandardGamepadButtonRightBottom)
	m.Accept = m.Enter || key(ebiten.KeySpace)
	m.Back = key(ebiten.KeyEscape) || pad(ebiten.StandardGamepadButtonRightRight) || pad(ebiten.StandardGamepadButtonCenterRight)
	if now.Wheel != 0 {
		m.Scroll = -int(math.Copysign(1, now.Wheel))
	}
	for k := range ebiten.KeyAlt { // from there on, a key stands for a left and a right one
		if key(k) {
			m.Key, m.KeyPressed = k, true
		}
	}

	switch {
	case len(now.Fingers) > 0:
		m.Pointer, m.Finger, m.Held = now.Fingers[0].At, true, true
	case now.Click || now.Cursor.minus(before.Cursor).length() > 0.5 && !now.Captured && !before.Captured:
		m.Pointer, m.Finger, m.Held = now.Cursor, false, now.Click
	}
	m.Moved = m.Pointer != last.Pointer
	m.Pressed, m.Released = m.Held && !last.Held, last.Held && !m.Held
	c.Menu = m
}
