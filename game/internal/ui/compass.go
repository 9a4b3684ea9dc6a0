package ui

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// compassSweep is the angle from the compass's middle to either end.
const compassSweep = 100 * exact.Degree

// drawCompass shows the bearings around the view, and the way to the goal.
func drawCompass(c *Canvas, r *Ride, b box) {
	c.plate(b)
	reach := b.w/2 - 12
	for i := range 24 {
		share := exact.Wrap(float64(i)*15*exact.Degree-r.Heading) / compassSweep
		if math.Abs(share) > 1 {
			continue
		}
		x, fade := b.midX()+share*reach, min(1, 5*(1-math.Abs(share)))
		if i%6 == 0 {
			c.write("NESW"[i/6:i/6+1], x, b.midY(), middle, style{plain, 13, 0}, ink.faded(fade))
		} else {
			c.line(x, b.midY()-2.5, x, b.midY()+2.5, 1, dilute.faded(0.8*fade))
		}
	}
	c.turned(diamond, b.midX(), b.y, 8, 0, cobalt)
	drawRoad(c, r, b, reach)
	drawNearPlaces(c, r, b, reach)

	for i := range r.Marks {
		if goal := &r.Marks[i]; goal.Goal {
			offset := goal.Pos.Flat().Sub(r.State.Horse.Pos.Flat())
			share := exact.Wrap(offset.Heading()-r.Heading) / compassSweep
			x := b.midX() + exact.Clamp(share, -1, 1)*(reach-8)
			c.mark(goal, x, b.midY(), compassMark)
			if math.Abs(share) > 1 {
				side := math.Copysign(1, share)
				c.turned(chevron, x+side*15, b.midY(), 10, side*math.Pi/2, cobalt)
			}
			drawGoal(c, goal.Name, offset.Len(), b)
		}
	}
}

// drawNearPlaces marks those that a roaming ride has yet to reach. They fade in as they come near.
func drawNearPlaces(c *Canvas, r *Ride, compass box, reach float64) {
	const farthest, fade = 900, 150 // metres
	for i := range r.Marks {
		m := &r.Marks[i]
		offset := m.Pos.Flat().Sub(r.State.Horse.Pos.Flat())
		if m.Goal || m.Reached || offset.Len() > farthest || !r.State.Mode.Traits().Roaming {
			continue
		}
		if share := exact.Wrap(offset.Heading()-r.Heading) / compassSweep; math.Abs(share) < 1 {
			before := c.opacity
			c.opacity *= min(exact.Ramp(offset.Len(), farthest, farthest-fade), 5*(1-math.Abs(share)))
			c.mark(m, compass.midX()+share*(reach-8), compass.midY(), nearMark)
			c.opacity = before
		}
	}
}

func drawGoal(c *Canvas, name string, metres float64, compass box) {
	c.text = AppendDistance(c.text[:0], metres)
	b := centred(compass.midX(), compass.bottom()+13, c.measure(name, caption)+66, 19)
	c.plate(b)
	c.write(name, b.x+9, b.midY(), left, caption, cobalt)
	c.write(string(c.text), b.right()-9, b.midY(), right, small, ink)
}

// drawRoad dots the bearings of the road ahead along the compass's foot, as the maps
// dot the road. The straight way to a teahouse is often a lake or a cliff.
func drawRoad(c *Canvas, r *Ride, compass box, reach float64) {
	run := &r.State.Run
	for i, size := range [...]float64{5, 4, 3} {
		if ahead := run.Along + 3*(i+1); ahead < len(run.Road) {
			bearing := run.Road[ahead].Sub(r.State.Horse.Pos.Flat()).Heading()
			share := exact.Clamp(exact.Wrap(bearing-r.Heading)/compassSweep, -1, 1)
			c.turned(disc, compass.midX()+share*(reach-8), compass.bottom()-4, size, 0, cobalt)
		}
	}
}
