package bot

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// A line is the middle of the road ahead, in two or more points. The horse is beside its first stretch.
type line []exact.Vec2

const hairpin = 100 * exact.Degree // the sharpest bend that it looks round

// cornering is a way to take bends.
type cornering struct {
	speed   float64 // m/s through a bend of a radian
	slowing float64 // m/s² that it counts on before one
}

var careful, bold = cornering{5.5, 4}, cornering{6.5, 8}

// bend returns the angle by which the line turns at one of its inner points.
func (l line) bend(i int) float64 {
	return math.Abs(exact.Wrap(l[i+1].Sub(l[i]).Heading() - l[i].Sub(l[i-1]).Heading()))
}

// isPast reports whether a horse at p has done with the first stretch.
func (l line) isPast(p exact.Vec2) bool {
	const near = 1.2 // metres
	return p.Dist(l[1]) < near || p.Sub(l[1]).Dot(l[1].Sub(l[0])) > 0 ||
		len(l) > 2 && l.bend(1) < hairpin && p.Dist(p.Nearest(l[1], l[2])) < p.Dist(p.Nearest(l[0], l[1]))
}

// heading returns the way to a point of the line about half a second on.
func (l line) heading(h *sim.Horse) float64 {
	here := h.Pos.Flat()
	at := here.Nearest(l[0], l[1])
	left := max(3, float64(0.55*h.Speed)) + float64(here.Dist(at)/2)
	for i := 1; i < len(l); i++ {
		if left < at.Dist(l[i]) {
			at = at.Add(l[i].Sub(at).Unit().Scale(left))
			break
		}
		left, at = left-at.Dist(l[i]), l[i]
		if i+1 < len(l) && l.bend(i) >= hairpin {
			break
		}
	}
	return at.Sub(here).Heading()
}

// speedLimit returns the speed from which a horse at p can still slow down for each bend, in m/s.
func (l line) speedLimit(p exact.Vec2, style cornering) float64 {
	const (
		farthest = 35 // metres
		slowest  = 2
	)
	limit, metres := math.Inf(1), p.Dist(l[1])
	for i := 1; i+1 < len(l) && metres < farthest; i++ {
		speed := max(style.speed/max(l.bend(i), 0.1), slowest)
		limit = min(limit, math.Sqrt(float64(speed*speed)+float64(2*style.slowing*max(metres-2, 0))))
		metres += l[i].Dist(l[i+1])
	}
	return limit
}

// keepBelow changes a command so that the horse goes no faster than some m/s.
func keepBelow(c *sim.Command, h *sim.Horse, ride *sim.RideRules, limit float64) {
	const slack = 1.5 // m/s
	if limit < max(h.Speed, ride.Canter)+float64(slack/2) {
		c.Buttons &^= sim.Gallop
	}
	switch {
	case h.Speed > limit+slack:
		c.Urge = -sim.Full
	case limit < ride.Canter:
		c.Urge = min(c.Urge, sim.AxisOf(limit/ride.Canter))
	}
}

// turningLimit returns the speed at which a horse can come round to a heading within a road's width, in m/s.
func turningLimit(h *sim.Horse, heading float64) float64 {
	const slowest = 1
	off := math.Abs(exact.Wrap(heading - h.Heading))
	return max(2.5/max(float64(off*off), 0.01), slowest)
}
