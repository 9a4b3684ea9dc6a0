package ui

import "github.com/mountandteapot/mount-and-teapot/game/internal/input"

var (
	rideButtons  = map[input.Action]drawing{input.Throw: teapot, input.Jump: leap, input.Gallop: horseshoe, input.Pause: bars}
	photoButtons = map[input.Action]drawing{input.Throw: camera, input.Jump: sun, input.Gallop: eye, input.Pause: bars}
	// photoCaptions name the buttons, which do other things there than in a ride.
	photoCaptions = map[input.Action]string{input.Throw: "Photo", input.Jump: "Hour", input.Gallop: "Style"}
)

// Thumbs draws the stick and buttons of a touch screen, for riding or for photo mode.
func (c *Canvas) Thumbs(controls *input.Controls, photo bool) {
	t := &controls.Touch
	c.icon(disc, t.Stick.X, t.Stick.Y, 2*input.StickReach+16, paper.faded(0.22))
	c.icon(ring, t.Stick.X, t.Stick.Y, 2*input.StickReach+16, paper.faded(0.8))
	c.turned(disc, t.Knob.X, t.Knob.Y, 48, 0, paper.faded(0.85))
	c.turned(ring, t.Knob.X, t.Knob.Y, 41, 0, cobalt)

	faces := rideButtons
	if photo {
		faces = photoButtons
	}
	for _, b := range t.Buttons {
		front, back := cobalt, paper.faded(0.82)
		if b.Down || b.Action == input.Gallop && !photo && controls.Galloping() {
			front, back = paper, cobalt.faded(0.9)
		}
		c.icon(disc, b.At.X, b.At.Y, 2*b.Radius, back)
		c.icon(ring, b.At.X, b.At.Y, 2*b.Radius-7, front)
		c.icon(faces[b.Action], b.At.X, b.At.Y, b.Radius*1.02, front)
		if name := photoCaptions[b.Action]; photo && name != "" {
			tag := centred(b.At.X, b.At.Y+b.Radius+2, c.measure(name, small)+14, 16)
			c.plate(tag)
			c.write(name, tag.midX(), tag.midY(), middle, small, ink)
		}
	}
}
