package input

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
)

// Menu is what the player does to a menu in one frame, on any device.
type Menu struct {
	Across, Down int // a step: -1, 0 or 1; it repeats while held
	Accept, Back bool
	Scroll       float64 // rows; positive is down
	Zoom         int     // a step of the map, by key, pad or pinch: 1 is out and -1 in

	Pointer                 Point // the mouse, or the first finger
	Moved                   bool
	Held, Pressed, Released bool
	Pinching                bool // a second finger is down
	Text                    Text
	Edit                    Edit
	KeyPressed              bool
	Key                     ebiten.Key // the one pressed, if KeyPressed
}

// Edit is a key that changes a text or moves its caret. It repeats while held.
type Edit uint8

// The edits.
const (
	NoEdit Edit = iota
	Backspace
	Delete
	CaretLeft
	CaretRight
	Home
	End
)

var editKeys = [...]ebiten.Key{
	Backspace: ebiten.KeyBackspace, Delete: ebiten.KeyDelete, CaretLeft: ebiten.KeyArrowLeft, CaretRight: ebiten.KeyArrowRight,
	Home: ebiten.KeyHome, End: ebiten.KeyEnd,
}

// isMenuKey reports whether a key works a menu, whatever it is bound to.
func isMenuKey(key ebiten.Key) bool {
	return key == ebiten.KeyEnter || key == ebiten.KeyNumpadEnter || key == ebiten.KeySpace || slices.Contains(arrows[:], key)
}

// A held step repeats after repeatDelay seconds, then every repeatEvery.
const repeatDelay, repeatEvery = 0.4, 0.09

type step struct {
	across, down int
	edit         Edit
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
	edit := NoEdit
	for e := Backspace; e <= End && c.activity == Typing; e++ {
		if now.Keys[editKeys[e]] {
			edit = e
		}
	}
	s := c.repeat.next(step{
		across: int(axis(held(Left) || tilt.X < -0.6, held(Right) || tilt.X > 0.6)),
		down:   int(axis(held(Urge) || tilt.Y < -0.6, held(Rein) || tilt.Y > 0.6)),
		edit:   edit,
	}, seconds)

	last := c.Menu
	m := Menu{Across: s.across, Down: s.down, Edit: s.edit, Text: now.Text, Scroll: now.Scrolled, Pointer: last.Pointer}
	m.Accept = key(ebiten.KeyEnter) || key(ebiten.KeyNumpadEnter) || pad(ebiten.StandardGamepadButtonRightBottom)
	m.Accept = m.Accept || key(ebiten.KeySpace) && c.activity != Typing || key(ebiten.KeyTab) && c.activity == Typing
	m.Back = key(ebiten.KeyEscape) || pad(ebiten.StandardGamepadButtonRightRight) || pad(ebiten.StandardGamepadButtonCenterRight)
	m.Zoom = c.pinch.step(now.Fingers) + int(axis(
		key(ebiten.KeyEqual) || key(ebiten.KeyNumpadAdd) || key(ebiten.KeyPageUp) || pad(ebiten.StandardGamepadButtonFrontTopRight),
		key(ebiten.KeyMinus) || key(ebiten.KeyNumpadSubtract) || key(ebiten.KeyPageDown) || pad(ebiten.StandardGamepadButtonFrontTopLeft)))
	for k := range ebiten.KeyAlt { // from there on, a key stands for a left and a right one
		if key(k) {
			m.Key, m.KeyPressed = k, true
		}
	}

	switch {
	case len(now.Fingers) > 0:
		m.Pointer, m.Held = now.Fingers[0].At, true
	case now.Click || c.MouseMoved() && !now.Captured && !before.Captured:
		m.Pointer, m.Held = now.Cursor, now.Click
	}
	m.Pinching = len(now.Fingers) > 1
	m.Moved = m.Pointer != last.Pointer
	m.Pressed, m.Released = m.Held && !last.Held, last.Held && !m.Held && !now.Cancelled
	c.Menu = m
}
