package input

import (
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
)

// platform is what a browser remembers between polls. The page's scripts keep the rest.
type platform struct{ fieldShown bool }

func (d *Devices) onScreen(object js.Value, x, y string) Point {
	return Point{object.Get(x).Float() * d.Screen.X, object.Get(y).Float() * d.Screen.Y}
}

// pollPointers reads the mouse and the fingers from the page.
func (d *Devices) pollPointers(needs *Needs, _, _ Point) {
	mouse := host.Script("teapotMouse").Call("poll", needs.Capture)
	d.Captured, d.CaptureLost = mouse.Get("locked").Bool(), mouse.Get("lost").Bool()
	d.AwaitsCapture = needs.Capture && !d.Captured && mouse.Get("canLock").Bool()
	d.Turned, d.Scrolled = d.onScreen(mouse, "turnX", "turnY"), mouse.Get("scrolled").Float()

	touch := host.Script("teapotTouch").Call("poll")
	fingers := touch.Get("fingers")
	for i := range fingers.Length() {
		d.Fingers = append(d.Fingers, Finger{fingers.Index(i).Get("serial").Int(), d.onScreen(fingers.Index(i), "x", "y")})
	}
	d.Cancelled = touch.Get("cancelled").Bool()
}

// pollText lays the page's own text field over the menu's, and reads that.
func (d *Devices) pollText(needs *Needs) {
	field, wasShown := &needs.Field, d.fieldShown
	if d.fieldShown = field.Size != (Point{}); !d.fieldShown {
		if wasShown {
			host.Script("teapotField").Call("hide")
		}
		return
	}
	state := host.Script("teapotField").Call("show", map[string]any{
		"label": field.Label, "text": field.Text, "most": MaxTyped, "focused": field.Focused,
		"x": field.At.X / d.Screen.X, "y": field.At.Y / d.Screen.Y, "width": field.Size.X / d.Screen.X, "height": field.Size.Y / d.Screen.Y,
	})
	d.Text.Whole, d.Text.Grabbed = new(state.Get("text").String()), state.Get("grabbed").Bool()
}

// printedOn returns what the keyboard's layout has on a key, or "". The engine's own KeyName
// waits for a promise, which inside one of the page's handlers would be for ever.
func printedOn(key ebiten.Key) string {
	code := key.String()
	if len(code) == 1 {
		code = "Key" + code
	}
	return host.Script("teapotKeys").Call("printedOn", code).String()
}
