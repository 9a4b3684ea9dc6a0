package ui

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// draw shows the name at the foot of the view. It fades in and out, and gives way to the goal's marker.
func (a *arrivals) draw(c *Canvas, r *Ride) {
	if a.shown == (world.Name{}) {
		return
	}
	const pad, fade = 26, 0.7 // layout units; seconds
	s, words := style{smallCaps, 17, 1.2}, [...]string{a.shown.Adjective, a.shown.Noun, a.shown.Title}
	space := c.measure(" ", s)
	width := 2*pad - space
	for _, word := range words {
		width += c.measure(word, s) + space
	}
	b := centred(c.Width/2, c.Height-margin-15, width, 28)
	const thumbs = 178 // layout units that they take of a corner
	if r.Device == input.Touch && b.x < thumbs {
		b.y -= thumbs - margin
	}
	age := a.clock - a.shownAt
	c.opacity = exact.Ease(min(age, arrivalLife-age), 0, fade) * c.clearOfGoal(r, b)
	c.plate(b)
	c.icon(diamond, b.x+pad/2, b.midY(), 6, cobalt)
	c.icon(diamond, b.right()-pad/2, b.midY(), 6, cobalt)
	x := b.x + pad
	for _, word := range words {
		x = c.write(word, x, b.midY(), left, s, cobalt) + space
	}
	c.opacity = 1
}

// clearOfGoal is 1 where a box is well away from the goal's marker, and 0 where it would touch it.
func (c *Canvas) clearOfGoal(r *Ride, b box) float64 {
	for i := range r.Marks {
		if m := &r.Marks[i]; m.Goal {
			if x, y, seen := c.locate(r, m.Pos, goalMarkHeight); seen {
				return exact.Ramp(max(b.x-x, x-b.right(), b.y-y, y-b.bottom()), 26, 50)
			}
		}
	}
	return 1
}
