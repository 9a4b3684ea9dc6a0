// Package input turns keys, mouse, pads and fingers into what the player means:
// a [sim.Command] for each tick, a direction to look in, and steps through menus.
//
// Only [Devices.Poll] asks the engine, so all the rest is tested with no window.
package input

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
)

// Point is a place on the screen in layout units, or a stick's tilt. Y runs down.
type Point struct{ X, Y float64 }

func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) times(k float64) Point { return Point{p.X * k, p.Y * k} }
func (p Point) length() float64       { return math.Hypot(p.X, p.Y) }

// Finger is one touch. It keeps its ID until it lifts.
type Finger struct {
	ID ebiten.TouchID
	At Point
}

// Devices is the state of every device in one frame. A key or button that was
// pressed and released between two frames is down in the second.
type Devices struct {
	Screen  Point // its size
	Focused bool

	Keys   [ebiten.KeyMax + 1]bool
	Struck []ebiten.Key // went down in this frame, even if they were down in the last too
	Typed  []rune

	Cursor            Point
	Captured          bool // the cursor is hidden, and its movement looks around
	Click, RightClick bool
	Wheel             float64 // positive is up

	// All pads count as one.
	LeftStick, RightStick Point
	Pad                   [ebiten.StandardGamepadButtonMax + 1]bool

	Fingers []Finger

	keys    []ebiten.Key
	pads    []ebiten.GamepadID
	touches []ebiten.TouchID
}

// Poll reads the engine's devices. Scale is layout units for one of the engine's.
func (d *Devices) Poll(screen Point, scale float64) {
	d.Screen, d.Focused = screen, ebiten.IsFocused()

	clear(d.Keys[:])
	d.Struck = inpututil.AppendJustPressedKeys(d.Struck[:0])
	d.keys = append(inpututil.AppendPressedKeys(d.keys[:0]), d.Struck...)
	for _, key := range d.keys {
		d.Keys[key] = true
	}
	d.Typed = ebiten.AppendInputChars(d.Typed[:0])

	x, y := ebiten.CursorPositionF()
	d.Cursor = Point{x, y}.times(scale)
	d.Captured = ebiten.CursorMode() == ebiten.CursorModeCaptured
	d.Click, d.RightClick = mouseDown(ebiten.MouseButtonLeft), mouseDown(ebiten.MouseButtonRight)
	_, d.Wheel = ebiten.Wheel()

	d.pollPads()

	d.Fingers = d.Fingers[:0]
	d.touches = ebiten.AppendTouchIDs(d.touches[:0])
	for _, id := range d.touches {
		x, y := ebiten.TouchPositionF(id)
		d.Fingers = append(d.Fingers, Finger{id, Point{x, y}.times(scale)})
	}
}

func mouseDown(button ebiten.MouseButton) bool {
	return ebiten.IsMouseButtonPressed(button) || inpututil.IsMouseButtonJustPressed(button)
}

func (d *Devices) pollPads() {
	d.LeftStick, d.RightStick = Point{}, Point{}
	clear(d.Pad[:])
	d.pads = ebiten.AppendGamepadIDs(d.pads[:0])
	for _, id := range d.pads {
		if !ebiten.IsStandardGamepadLayoutAvailable(id) {
			continue
		}
		readStick(&d.LeftStick, id, ebiten.StandardGamepadAxisLeftStickHorizontal, ebiten.StandardGamepadAxisLeftStickVertical)
		readStick(&d.RightStick, id, ebiten.StandardGamepadAxisRightStickHorizontal, ebiten.StandardGamepadAxisRightStickVertical)
		for button := range d.Pad {
			d.Pad[button] = d.Pad[button] || ebiten.IsStandardGamepadButtonPressed(id, ebiten.StandardGamepadButton(button))
		}
	}
}

// readStick keeps whichever pad's stick is pushed the farthest.
func readStick(stick *Point, id ebiten.GamepadID, across, down ebiten.StandardGamepadAxis) {
	tilt := Point{ebiten.StandardGamepadAxisValue(id, across), ebiten.StandardGamepadAxisValue(id, down)}
	if tilt.length() > stick.length() {
		*stick = tilt
	}
}

// deadZone is the tilt that counts as none. Worn sticks rest as far out as 0.15.
const deadZone = 0.2

// pastDeadZone rescales a tilt so that it grows from zero at the dead zone's rim.
func pastDeadZone(tilt Point) Point {
	length := tilt.length()
	if !(length > deadZone) {
		return Point{}
	}
	return tilt.times((min(length, 1) - deadZone) / (1 - deadZone) / length)
}
