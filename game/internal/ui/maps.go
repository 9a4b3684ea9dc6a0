package ui

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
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

// dots marks a road with a dot every gap layout units, inside a box and out to reach from the middle.
func (c *Canvas) dots(p *projection, road []exact.Vec2, gap, reach float64, inside box) {
	gap, reach = gap/p.scale, reach/p.scale
	dot, next := c.drawingSprite(disc, 2.4*c.Unit), 0.0
	for i := 1; i < len(road); i++ {
		length := road[i].Dist(road[i-1])
		for ; next < length; next += gap {
			at := road[i-1].Lerp(road[i], next/length)
			if x, y := p.place(at); at.Dist(p.centre) < reach && inside.has(x, y) {
				c.blit(dot, x*c.Unit-float64(dot.area.Dx())/2, y*c.Unit-float64(dot.area.Dy())/2, cobalt)
			}
		}
		next -= length
	}
}

// cuts marks the short cuts of a run, inside a box and out to reach from the middle.
func (c *Canvas) cuts(p *projection, run *sim.Progress, reach float64, inside box) {
	for _, cut := range run.Cuts {
		for i, to := range cut.Way[1:] {
			x0, y0 := p.place(cut.Way[i])
			if x, y := p.place(to); to.Dist(p.centre) < reach/p.scale && inside.has(x, y) {
				c.line(x0, y0, x, y, 2, signal)
			}
		}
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
		for kind := range sim.PlaceKindCount {
			c.mark(&Mark{Kind: kind}, 0, 0, size)
			c.mark(&Mark{Kind: kind, Goal: true}, 0, 0, size)
		}
		c.mark(&Mark{Reached: true}, 0, 0, size)
	}
	c.opacity = 1
}

var placeDrawings = [sim.PlaceKindCount]drawing{
	sim.TeahousePlace: teahouse, sim.SummitPlace: summit, sim.VillagePlace: village, sim.PagodaPlace: pagoda, sim.MonasteryPlace: bell,
	sim.CairnPlace: cairn, sim.MillPlace: wheel, sim.SpringPlace: steam, sim.KilnPlace: kiln,
}

// mark draws a place: filled in if it is the goal, ticked off once reached.
func (c *Canvas) mark(m *Mark, x, y, size float64) {
	d := placeDrawings[m.Kind]
	switch {
	case m.Reached:
		c.badge(tick, x, y, size*0.8, dilute, paper)
	case m.Goal:
		c.badge(d, x, y, size, paper, cobalt)
	default:
		c.badge(d, x, y, size*0.9, cobalt, paper)
	}
}
