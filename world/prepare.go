package world

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// isAskable reports whether a point is a number, and not so far outside the world that tiles could not be counted.
func isAskable(x, z float64) bool {
	return math.Abs(x) <= tiles.Farthest && math.Abs(z) <= tiles.Farthest
}

// eachSquare visits the squares of some side that lie within a radius of a point, until visit returns false.
func eachSquare(x, z, radius, side float64, visit func(tiles.Key) bool) bool {
	for row := tiles.Cell(z-radius, side); row <= tiles.Cell(z+radius, side); row++ {
		for col := tiles.Cell(x-radius, side); col <= tiles.Cell(x+radius, side); col++ {
			west, north := float64(float64(col)*side), float64(float64(row)*side)
			nearest := exact.Vec2{X: exact.Clamp(x, west, west+side), Z: exact.Clamp(z, north, north+side)}
			if nearest.Dist(exact.Vec2{X: x, Z: z}) <= radius && !visit(tiles.Key{X: col, Z: row}) {
				return false
			}
		}
	}
	return true
}

// eachTile visits those of a lattice that the points within a radius read.
func eachTile(x, z, radius float64, l tiles.Lattice, visit func(tiles.Key) bool) bool {
	return eachSquare(x+float64(l.Step/2), z+float64(l.Step/2), radius, l.Metres(int64(l.Nodes)), visit)
}

// maxPrepared is the radius whose tiles the caches are sure to hold, in metres.
const maxPrepared = 8000

// Prepare works out the rivers, hills and roads within a radius of a point, up to 8 km, so that queries
// there do not have to. It changes no result. Pause, if not nil, is called every fraction of a
// millisecond, so that a program with one thread can spread the work over its frames.
// A world of layers alone has nothing to prepare.
func (w *World) Prepare(x, z, radius float64, pause func()) {
	c := w.continent
	if c == nil || !isAskable(x+radius, z) {
		return
	}
	radius = exact.Clamp(radius, 0, maxPrepared)
	eachTile(x, z, radius, c.drainage.Near.Lattice, func(k tiles.Key) bool { return c.drainage.Near.Tiles.Get(k, pause) != nil })
	eachTile(x, z, radius, outline.Lattice, func(k tiles.Key) bool { return c.outline.Tiles().Get(k, pause) != nil })
	if c.country != nil {
		eachSquare(x, z, radius, district.Side, func(k tiles.Key) bool { return c.country.Tiles.Get(k, pause) != nil })
	}
}

// IsPrepared reports whether [World.Prepare] has nothing left to do within a radius of a point.
func (w *World) IsPrepared(x, z, radius float64) bool {
	c := w.continent
	if c == nil || !isAskable(x+radius, z) {
		return true
	}
	radius = exact.Clamp(radius, 0, maxPrepared)
	return eachTile(x, z, radius, c.drainage.Near.Lattice, c.drainage.Near.Tiles.Has) && eachTile(x, z, radius, outline.Lattice, c.outline.Tiles().Has) &&
		(c.country == nil || eachSquare(x, z, radius, district.Side, c.country.Tiles.Has))
}
