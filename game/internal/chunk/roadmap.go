package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

const (
	// RoadLevels is how many sheets a [RoadMap] has. The texels of level n are 2ⁿ metres apart.
	RoadLevels = 6
	// RoadSide is the texels along a sheet's side.
	RoadSide = 512
	// RoadReach is how many texels from the eye a sheet is read.
	RoadReach = 192

	// A sheet serves until the viewer is this many texels or metres from its middle, and is painted anew halfway there.
	slackTexels, slackMetres = RoadSide/2 - RoadReach - 2, 500
)

// RoadMap says how far the land round the viewer is from roads, yards and fields. The shaders paint them by it.
type RoadMap struct {
	Sheets [RoadLevels]RoadSheet
	// Finest and Coarsest bound the levels that serve where the viewer is. None does if Finest is the greater.
	Finest, Coarsest int

	distance float64 // of the view
	orders   [RoadLevels]roadOrder
	spare    []byte
	isBusy   bool // the worker has an order, and the spare
}

// RoadSheet is one level of a [RoadMap]. It wraps around: a point of the world always has the same texel.
type RoadSheet struct {
	Texels  []byte // as roadpainter.go describes
	Version int    // changes whenever they do, and is 0 before there are any
	middle  exact.Vec2
}

func newRoadMap(w Land, layout Layout) *RoadMap {
	if !w.HasRoads() {
		return nil
	}
	const bytes = 4 * RoadSide * RoadSide
	m := &RoadMap{distance: layout.Distance, spare: make([]byte, bytes)}
	for level := range m.Sheets {
		across := RoadSide<<level/district.Side + 2
		m.Sheets[level].Texels, m.orders[level].districts = make([]byte, bytes), make([]*district.District, 0, across*across)
	}
	return m
}

func texelOf(level int) float64 { return float64(int(1) << level) }
func slackOf(level int) float64 { return min(slackTexels*texelOf(level), slackMetres) }

// drift is how far the viewer is from a sheet's middle, as a share of its slack.
func (m *RoadMap) drift(level int, viewer exact.Vec2) float64 {
	if m.Sheets[level].Version == 0 {
		return math.Inf(1)
	}
	return viewer.Dist(m.Sheets[level].middle) / slackOf(level)
}

// refresh takes what the worker has painted, and asks for the finest sheet that is going stale.
func (m *RoadMap) refresh(w *worker, viewer exact.Vec2) {
	if m.isBusy && len(w.roadsDone) > 0 {
		m.take(w.nextRoads())
	}
	for level := 0; level < RoadLevels && !m.isBusy; level++ {
		if m.drift(level, viewer) > 0.5 {
			w.addRoads(m.order(level, viewer))
		}
	}
	for m.Finest = 0; m.Finest < RoadLevels && m.drift(m.Finest, viewer) > 1; {
		m.Finest++
	}
	for m.Coarsest = m.Finest - 1; m.Coarsest+1 < RoadLevels && m.drift(m.Coarsest+1, viewer) <= 1; {
		m.Coarsest++
	}
}

// order returns a level's order, which it begins afresh unless one that will still serve is open.
func (m *RoadMap) order(level int, viewer exact.Vec2) *roadOrder {
	o := &m.orders[level]
	if !o.isOpen || viewer.Dist(o.middle) > slackOf(level) {
		*o = roadOrder{level: level, middle: viewer, radius: m.radius(level), districts: o.districts[:0], isOpen: true}
	}
	o.texels, m.isBusy = m.spare, true
	return o
}

func (m *RoadMap) radius(level int) float64 {
	return min(RoadReach*texelOf(level), m.distance) + slackOf(level) + RoadRange(level)
}

func (m *RoadMap) take(o *roadOrder) {
	if m.isBusy = false; !o.isOpen {
		s := &m.Sheets[o.level]
		s.Texels, m.spare, s.middle = o.texels, s.Texels, o.middle
		s.Version++
	}
}

// finishRoads paints every sheet that does not serve the viewer.
func (c *Cache) finishRoads() {
	if m := c.selection.Roads; m != nil {
		if m.isBusy {
			m.take(c.worker.nextRoads())
		}
		for level := range RoadLevels {
			c.paintRoadsNow(level)
		}
	}
}

// paintNearRoads paints the finest sheets, if that needs no waiting.
func (c *Cache) paintNearRoads() {
	const levels = 3
	m := c.selection.Roads
	if m != nil && m.isBusy && len(c.worker.roadsDone) > 0 {
		m.take(c.worker.nextRoads())
	}
	for level := 0; m != nil && !m.isBusy && level < levels && c.builder.world.IsPrepared(c.held.x, c.held.z, m.radius(level)); level++ {
		c.paintRoadsNow(level)
	}
}

func (c *Cache) paintRoadsNow(level int) {
	if m, viewer := c.selection.Roads, (exact.Vec2{X: c.held.x, Z: c.held.z}); m.drift(level, viewer) > 1 {
		m.orders[level].isOpen = false
		o := m.order(level, viewer)
		for o.isOpen {
			c.roads.advance(o)
		}
		m.take(o)
	}
}
