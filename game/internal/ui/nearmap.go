package ui

import (
	"math"
	"time"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	nearReach  = 420.0  // metres from the rider to the small map's rim
	nearChart  = 1400.0 // metres across its chart, which leaves room to ride while the next is painted
	nearPixels = 224
)

// nearMap is the small round map, which is always in view.
type nearMap struct {
	chart
	painter painter
	world   *world.World
	wanted  square

	first       square // the first picture of this world, to come back to at a restart
	firstPixels []byte
}

// advance keeps the map up with the rider, at a small cost in each frame.
func (n *nearMap) advance(r *Ride) {
	at, isNewLand := r.State.Horse.Pos.Flat(), n.world != r.World
	switch {
	case isNewLand:
		n.world, n.shown, n.first = r.World, square{}, square{}
	case !n.shown.fillsNearMap(at) && n.first.fillsNearMap(at):
		n.painter.abandon()
		n.show(n.first, n.firstPixels)
		n.wanted = n.first
	}
	// Where frames are slow, a picture that will still do is finished rather than begun again.
	isStale := at.Dist(n.wanted.centre) > (nearChart/2-nearReach)/2 && !n.painter.isBusy()
	if isNewLand || isStale || !n.wanted.fillsNearMap(at) {
		n.wanted = square{at, nearChart}
		n.reserve(nearPixels)
		n.painter.begin(order{world: r.World, area: n.wanted, size: nearPixels})
	}

	budget := idleBudget
	switch {
	case isNewLand && !r.World.HasRivers() && r.World.IsPrepared(at.X, at.Z, nearChart):
		budget = time.Second // all of it: this is quick, and a ride's first frame waits for much else
	case !n.shown.fillsNearMap(at):
		budget = hurriedBudget
	}
	if n.painter.work(budget) {
		n.show(n.wanted, n.painter.pixels)
		if n.first.side == 0 {
			n.first, n.firstPixels = n.shown, append(n.firstPixels[:0], n.painter.pixels...)
		}
	}
}

// fillsNearMap reports whether a chart of the square fills the small map about a place.
func (s square) fillsNearMap(at exact.Vec2) bool { return at.Dist(s.centre) < s.side/2-nearReach }

// rim is the directions of the small map's corners.
var rim = func() (directions [33]exact.Vec2) {
	for i := range directions {
		directions[i] = exact.Forward(float64(i) * math.Pi / 16)
	}
	return directions
}()

// draw draws the round map, which turns so that the view is up.
func (n *nearMap) draw(c *Canvas, r *Ride, x, y, radius float64) {
	s := r.State
	p := projection{s.Horse.Pos.Flat(), exact.Forward(r.Heading), x, y, radius / nearReach}
	c.icon(disc, x, y+1.5, 2*radius+10, shade.faded(0.22))
	c.icon(disc, x, y, 2*radius+10, paper)
	if n.shown.fillsNearMap(p.centre) {
		c.use(n.image)
		for _, reach := range [...]float64{0, nearReach} {
			for _, direction := range rim {
				c.chartVertex(&n.chart, &p, p.centre.Add(direction.Scale(reach)))
			}
		}
		c.join(uint32(len(rim)), 2)
		c.use(c.atlas.image)
	}
	c.dots(&p, s.Run.Road, 5, radius-2, c.screen())
	c.cuts(&p, &s.Run, radius-2, c.screen())
	c.icon(ring, x, y, 2*radius+3, cobalt)

	northX, northY := p.place(p.centre.Add(exact.Vec2{Z: -nearReach}))
	c.turned(disc, northX, northY, 14, 0, cobalt)
	c.write("N", northX, northY, middle, style{plain, 10, 0}, paper)

	for i := range s.Raiders {
		if at := s.Raiders[i].Pos.Flat(); at.Dist(p.centre) < nearReach-20 {
			x, y := p.place(at)
			c.turned(diamond, x, y, 7.5, 0, terracotta)
		}
	}
	for i := range r.Marks {
		m := &r.Marks[i]
		offset := m.Pos.Flat().Sub(p.centre)
		if distance := offset.Len(); m.Goal || distance < nearReach {
			x, y := p.place(p.centre.Add(offset.Scale(min(1, (nearReach-40)/distance))))
			c.mark(m, x, y, nearMark)
		}
	}
	if r.Ghost != nil && r.Ghost.Pos.Flat().Dist(p.centre) < nearReach-20 {
		x, y := p.place(r.Ghost.Pos.Flat())
		c.turned(arrow, x, y, 9, r.Ghost.Heading-r.Heading, dilute)
	}
	c.rider(x, y, s.Horse.Heading-r.Heading)
}
