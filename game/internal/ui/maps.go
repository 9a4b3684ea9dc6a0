package ui

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	nearReach  = 420.0  // metres from the rider to the small map's rim
	nearChart  = 1400.0 // metres across its chart, which leaves room to ride while the next is painted
	freeChart  = 4600.0 // metres across the large map of a free ride
	nearPixels = 224
	farPixels  = 512
)

// projection lays the land on the screen, with the direction up at the top.
type projection struct {
	centre, up exact.Vec2
	x, y       float64
	scale      float64 // layout units a metre
}

func (p *projection) place(at exact.Vec2) (x, y float64) {
	offset := at.Sub(p.centre)
	return p.x + offset.Dot(p.up.Right())*p.scale, p.y - offset.Dot(p.up)*p.scale
}

// chartVertex adds the corner of a map that shows a point of the land.
func (c *Canvas) chartVertex(ch *chart, p *projection, at exact.Vec2) {
	x, y := p.place(at)
	u, v := ch.texel(at)
	c.vertex(x*c.Unit, y*c.Unit, u, v, white)
}

// paintCharts keeps the maps up with the rider, at a small cost in each frame.
func (h *HUD) paintCharts(r *Ride) {
	at := r.State.Horse.Pos.Flat()
	arrived := h.near.world != r.World
	if !arrived && !h.near.shown.fillsNearMap(at) && h.near.kept.fillsNearMap(at) { // a restart
		h.near.restore()
	}
	if arrived || at.Dist(h.near.wanted.centre) > (nearChart/2-nearReach)/2 {
		h.near.want(r.World, square{at, nearChart})
	}
	switch {
	case r.State.Mode.Traits().Timed:
		if h.route.side == 0 {
			h.route = around(r.State.Run.Road)
		}
		h.far.want(r.World, h.route)
	case h.far.world != r.World || h.far.wanted.side != freeChart || at.Dist(h.far.wanted.centre) > freeChart/6:
		h.far.want(r.World, square{at, freeChart})
	}
	switch {
	case arrived: // new land, whose first frame waits for much else
		h.near.paint(nearPixels)
		h.near.keep()
	case !h.near.shown.fillsNearMap(at): // another start on the same land: hurry, but do not hold up a frame
		h.near.paint(chartBand)
	case h.near.row < nearPixels:
		h.near.paint(3)
	default:
		h.far.paint(2)
	}
}

// fillsNearMap reports whether a chart of the square fills the small map about a place.
func (s square) fillsNearMap(at exact.Vec2) bool { return at.Dist(s.centre) < s.side/2-nearReach }

// around returns a square that holds a path, with a margin.
func around(path []exact.Vec2) square {
	low, high := path[0], path[0]
	for _, p := range path {
		low, high = exact.Vec2{X: min(low.X, p.X), Z: min(low.Z, p.Z)}, exact.Vec2{X: max(high.X, p.X), Z: max(high.Z, p.Z)}
	}
	return square{low.Lerp(high, 0.5), 1.25*max(high.X-low.X, high.Z-low.Z) + 200}
}

// rim is the directions of the small map's corners.
var rim = func() (directions [33]exact.Vec2) {
	for i := range directions {
		directions[i] = exact.Forward(float64(i) * math.Pi / 16)
	}
	return directions
}()

// drawNearMap draws the round map, which turns so that the view is up.
func (h *HUD) drawNearMap(c *Canvas, r *Ride, x, y, radius float64) {
	s := r.State
	p := projection{s.Horse.Pos.Flat(), exact.Forward(r.Heading), x, y, radius / nearReach}
	c.icon(disc, x, y+1.5, 2*radius+10, shade.faded(0.22))
	c.icon(disc, x, y, 2*radius+10, paper)
	if h.near.shown.fillsNearMap(p.centre) {
		c.use(h.near.image)
		for _, reach := range [...]float64{0, nearReach} {
			for _, direction := range rim {
				c.chartVertex(&h.near, &p, p.centre.Add(direction.Scale(reach)))
			}
		}
		c.join(uint32(len(rim)), 2)
		c.use(c.atlas.image)
	}
	c.dots(&p, s.Run.Road, 5, radius-2)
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

// drawFarMap draws the whole route, or the country around a free ride, with north up.
func (h *HUD) drawFarMap(c *Canvas, r *Ride, b box) {
	h.far.paint(32) // faster, now that somebody is waiting
	area := h.far.wanted
	if area.side == 0 {
		return
	}
	p := projection{area.centre, exact.Forward(0), b.midX(), b.midY(), b.w / area.side}
	if h.far.shown == area {
		c.use(h.far.image)
		for _, corner := range [...]exact.Vec2{{X: -1, Z: -1}, {X: 1, Z: -1}, {X: -1, Z: 1}, {X: 1, Z: 1}} {
			c.chartVertex(&h.far, &p, area.centre.Add(corner.Scale(area.side/2)))
		}
		c.join(2, 2)
		c.use(c.atlas.image)
	}
	c.frame(b, 1, cobalt)
	c.dots(&p, r.State.Run.Road, 5, b.w)

	inside := b.inset(8)
	if len(r.Path) > 0 {
		x0, y0 := p.place(r.Path[0])
		for _, at := range r.Path {
			if x, y := p.place(at); math.Abs(x-x0)+math.Abs(y-y0) > 2 {
				if inside.has(x, y) && inside.has(x0, y0) {
					c.line(x0, y0, x, y, 2, terracotta)
				}
				x0, y0 = x, y
			}
		}
	}
	for i := range r.Marks {
		if x, y := p.place(r.Marks[i].Pos.Flat()); inside.has(x, y) {
			c.mark(&r.Marks[i], x, y, 17)
		}
	}
	x, y := p.place(r.State.Horse.Pos.Flat())
	c.rider(exact.Clamp(x, inside.x, inside.right()), exact.Clamp(y, inside.y, inside.bottom()), r.State.Horse.Heading)

	const yardstick = 500 // metres
	c.rect(box{inside.x, inside.bottom() - 2, yardstick * p.scale, 2}, ink)
	c.number("", yardstick, " m", inside.x, inside.bottom()-11, left, small, ink)
}

// dots marks a road with a dot every gap layout units, out to reach from the middle.
func (c *Canvas) dots(p *projection, road []exact.Vec2, gap, reach float64) {
	gap, reach = gap/p.scale, reach/p.scale
	dot, next := c.drawingSprite(disc, 2.4*c.Unit), 0.0
	for i := 1; i < len(road); i++ {
		length := road[i].Dist(road[i-1])
		for ; next < length; next += gap {
			if at := road[i-1].Lerp(road[i], next/length); at.Dist(p.centre) < reach {
				x, y := p.place(at)
				c.blit(dot, x*c.Unit-float64(dot.area.Dx())/2, y*c.Unit-float64(dot.area.Dy())/2, cobalt)
			}
		}
		next -= length
	}
}

func (c *Canvas) rider(x, y, angle float64) {
	c.turned(arrow, x, y, 18, angle, paper)
	c.turned(arrow, x, y, 12, angle, ink)
}

// The sizes of a mark on the small map, over the land and on the compass.
const nearMark, worldMark, compassMark = 16, 18, 20

// paintMarks draws every kind of mark unseen, so that none is painted in mid-ride.
func (c *Canvas) paintMarks() {
	c.opacity = 0
	for _, size := range [...]float64{nearMark, worldMark, compassMark} {
		for _, m := range [...]Mark{{}, {Goal: true}, {Summit: true}, {Summit: true, Goal: true}, {Reached: true}} {
			c.mark(&m, 0, 0, size)
		}
	}
	c.opacity = 1
}

// mark draws a place: filled in if it is the goal, ticked off once reached.
func (c *Canvas) mark(m *Mark, x, y, size float64) {
	d := teahouse
	if m.Summit {
		d = summit
	}
	switch {
	case m.Reached:
		c.badge(tick, x, y, size*0.8, dilute, paper)
	case m.Goal:
		c.badge(d, x, y, size, paper, cobalt)
	default:
		c.badge(d, x, y, size*0.9, cobalt, paper)
	}
}
