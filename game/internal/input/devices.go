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
	ID int
	At Point
}

// Devices is the state of every device in one frame. A key or button that was
// pressed and released between two frames is down in the second.
type Devices struct {
	Screen        Point // its size
	PixelsPerUnit float64
	Focused       bool

	Keys   [ebiten.KeyMax + 1]bool
	Struck []ebiten.Key // went down in this frame, even if they were down in the last too
	Text   Text

	Cursor            Point
	Turned            Point // the mouse's movement, while that looks around
	Captured          bool  // the cursor is hidden
	CaptureLost       bool  // the browser has just taken it back, which is all that a page sees of Esc
	AwaitsCapture     bool  // a click would capture it
	Click, RightClick bool
	Scrolled          float64 // rows; positive is down

	// All pads count as one.
	LeftStick, RightStick Point
	Pad                   [ebiten.StandardGamepadButtonMax + 1]bool

	Fingers   []Finger
	Cancelled bool // the system has taken a finger away, as for an edge swipe

	keys []ebiten.Key
	pads []ebiten.GamepadID
	platform
}

// Needs is what the game asks of the devices in a frame.
type Needs struct {
	Screen        Point   // its size
	UnitsPerPixel float64 // of the 3D view, in which the engine reports the cursor
	PixelsPerUnit float64 // of the screen
	Capture       bool    // the mouse is to look around
	Rumble        float64 // from 0 to 1: how hard the pads are to shake
	Field         Field
}

// Field is a menu's row of text. Its size is zero if none is in view.
type Field struct {
	Label, Text string
	Focused     bool
	At, Size    Point
}

// MaxTyped is the most characters that a row of text takes.
const MaxTyped = 64

// Text is a frame's typing.
type Text struct {
	Typed     string // or pasted
	Composing string // what an input method has not yet settled on
	SelectAll bool
	// Whole is set where the platform has a field of its own. Grabbed says that it has just been clicked.
	Whole   *string
	Grabbed bool
}

// Poll reads the devices.
func (d *Devices) Poll(needs *Needs) {
	cursorWas, screenWas := d.Cursor, d.Screen
	d.Screen, d.PixelsPerUnit, d.Focused = needs.Screen, needs.PixelsPerUnit, ebiten.IsFocused()

	clear(d.Keys[:])
	d.Struck = inpututil.AppendJustPressedKeys(d.Struck[:0])
	d.keys = append(inpututil.AppendPressedKeys(d.keys[:0]), d.Struck...)
	for _, key := range d.keys {
		d.Keys[key] = true
	}
	d.Text = Text{Composing: d.Text.Composing}
	d.pollText(needs)

	x, y := ebiten.CursorPositionF()
	d.Cursor = Point{x, y}.times(needs.UnitsPerPixel)
	d.Click, d.RightClick = mouseDown(ebiten.MouseButtonLeft), mouseDown(ebiten.MouseButtonRight)

	d.pollPads()
	d.rumble(needs.Rumble)

	d.Fingers = d.Fingers[:0]
	d.pollPointers(needs, cursorWas, screenWas)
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
