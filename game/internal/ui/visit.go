package ui

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
)

// drawVisit shows the pour at a teahouse, and the keeper's two gifts.
func drawVisit(c *Canvas, r *Ride) {
	const height, gap = 68, 8
	run := &r.State.Run
	visit := &run.Visit
	width := min(190, (c.Width-2*margin-gap)/2)
	middleX, top := c.Width-margin-width-gap/2, c.Height-margin-height // clear of the keeper
	if r.Device == input.Touch || c.Height > c.Width {                 // and of the thumbs
		middleX = c.Width / 2
	}
	if c.Height > c.Width {
		top = 0.6 * c.Height
	}
	c.opacity = min(1, float64(visit.Ticks)/12)
	head := centred(middleX, top-gap-21, 2*width+gap, 42)
	c.plate(head)
	c.writeWithin(r.State.Teahouses[run.Next-1].Name, head.x+12, head.y+15, head.w-116, left, style{smallCaps, 16, 0.5}, cobalt)
	c.number("", int(math.Round(visit.Progress*float64(visit.Points))), " points", head.right()-12, head.y+15, right, body, ink)
	c.bar(box{head.x + 12, head.y + 29, head.w - 24, 5}, visit.Progress, terracotta)
	for i, gift := range visit.Offer {
		b := box{head.x + float64(i)*(width+gap), top, width, height}
		front, lesser := ink, dilute
		if c.plate(b); i == visit.Chosen {
			front, lesser = paper, wash
			c.rounded(b.inset(-2), 10, paper)
			c.rounded(b, 8, cobalt)
			c.icon(tick, b.right()-15, b.y+16, 13, paper)
		}
		c.write(gift.String(), b.midX(), b.y+17, middle, style{smallCaps, 15, 0.5}, front)
		c.paragraph(gift.Effect(), b.midX(), b.y+29, b.w-20, small, lesser)
	}
	c.opacity = 1
}
