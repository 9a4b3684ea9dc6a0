package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// A roadOrder asks for a sheet. It may visit the worker several times, while its districts are worked out.
type roadOrder struct {
	level     int
	middle    exact.Vec2
	radius    float64 // within which it needs the districts
	districts []*district.District
	next      int64 // among the districts of its square
	texels    []byte
	worn      wornBlocks
	isOpen    bool
}

func (o *roadOrder) open(level int, middle exact.Vec2, radius float64) {
	*o = roadOrder{level: level, middle: middle, radius: radius, districts: o.districts[:0], isOpen: true}
}

// roadBuilder carries out orders. Each goroutine needs its own.
type roadBuilder struct {
	world Land
	// waiting is called between the short steps of a district, and pause between those of the painting.
	waiting, pause func()
	hasWaited      bool
}

func newRoadBuilder(w Land, waiting, pause func()) *roadBuilder {
	b := &roadBuilder{world: w, pause: pause}
	b.waiting = func() {
		b.hasWaited = true
		waiting()
	}
	return b
}

// advance gathers an order's districts, and then paints and closes it. It stops early once it has
// worked out a few, so that a far sheet never keeps a near one waiting long.
func (b *roadBuilder) advance(o *roadOrder) {
	const mostWorkedOut = 4
	west, north := district.Number(o.middle.X-o.radius), district.Number(o.middle.Z-o.radius)
	cols, rows := district.Number(o.middle.X+o.radius)-west+1, district.Number(o.middle.Z+o.radius)-north+1
	for workedOut := 0; o.next < cols*rows; o.next++ {
		if workedOut == mostWorkedOut {
			return
		}
		x, z := west+o.next%cols, north+o.next/cols
		outside := func(n int64, from float64) float64 {
			return max(math.Abs((float64(n)+0.5)*district.Side-from)-district.Side/2, 0)
		}
		if math.Hypot(outside(x, o.middle.X), outside(z, o.middle.Z)) < o.radius {
			b.hasWaited = false
			if o.districts = append(o.districts, b.world.District(x, z, b.waiting)); b.hasWaited {
				workedOut++
			}
		}
	}
	painter := newRoadPainter(o.texels, o.level, o.middle)
	for _, d := range o.districts {
		painter.district(d)
		b.pause()
	}
	o.worn.find(o.texels, b.pause)
	clear(o.districts) // The world may now forget them.
	o.isOpen = false
}
