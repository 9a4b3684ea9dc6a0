package ui

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
)

// wheelRest is the seconds after a step in which the wheel is ignored, because one flick of a touchpad is many rows.
const wheelRest = 0.25

// zooming is what a menu's input does to its map.
type zooming struct {
	step      int     // in this frame
	turned    float64 // rows of the wheel, toward the next step
	restUntil float64 // the menu's age
}

// Zoomed returns the steps by which the last Update asked for the map to zoom out; negative is in.
func (m *Menu) Zoomed() int { return m.zoom.step }

// takeZoom reports whether a frame's input is for the map, and so not for the rows.
func (m *Menu) takeZoom(in *input.Menu) bool {
	z, l, at := &m.zoom, &m.layout, in.Pointer
	out, closer := zoomButtons(zoomBar(l.chart))
	const slack = -8 // A thumb hides what it aims at.
	switch isPressed := in.Pressed && l.chart.h > 0; {
	case in.Zoom != 0 || in.Pinching:
		z.step = in.Zoom
	case isPressed && out.inset(slack).has(at.X, at.Y):
		z.step = 1
	case isPressed && closer.inset(slack).has(at.X, at.Y):
		z.step = -1
	case in.Scroll != 0 && (l.rows == len(m.page.Items) || !l.list.has(at.X, at.Y)):
		if m.age >= z.restUntil {
			z.turned += in.Scroll
		}
		if math.Abs(z.turned) >= 1 {
			*z = zooming{step: int(math.Copysign(1, z.turned)), restUntil: m.age + wheelRest}
		}
	default:
		return false
	}
	m.grip = grip{} // Lifting the finger chooses nothing.
	return true
}

// zoomBar is the corner of a map that has a button at each end, and a dot for each step between them.
func zoomBar(chart box) box { return box{chart.right() - 101, chart.bottom() - 29, 96, 24} }

func zoomButtons(bar box) (out, closer box) {
	const width = 26
	return box{bar.x, bar.y, width, bar.h}, box{bar.right() - width, bar.y, width, bar.h}
}

// drawZoomBar shows the step of zoom. Its dot is hollow while that step is being painted.
func (f *farMap) drawZoomBar(c *Canvas, bar box, device input.Device) {
	const last = len(zoomSides) - 1
	c.rounded(bar, 4, chip)
	out, closer := zoomButtons(bar)
	for i, b := range [...]box{out, closer} {
		back := cobalt
		if f.zoom == [...]int{last, 0}[i] {
			back = dilute.faded(0.45)
		}
		c.rounded(b.inset(2.5), 4, back)
		if device == input.Pad {
			c.write([...]string{"LB", "RB"}[i], b.midX(), b.midY(), middle, small, paper)
			continue
		}
		c.rect(centred(b.midX(), b.midY(), 10, 2), paper)
		if b == closer {
			c.rect(centred(b.midX(), b.midY(), 2, 10), paper)
		}
	}
	for zoom := range zoomSides {
		x := bar.midX() + 10*(float64(last)/2-float64(zoom))
		if zoom != f.zoom {
			c.icon(disc, x, bar.midY(), 4, dilute.faded(0.6))
			continue
		}
		c.icon(disc, x, bar.midY(), 8, cobalt)
		if f.isAwaited {
			c.icon(disc, x, bar.midY(), 4, paper)
		}
	}
}
