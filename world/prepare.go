package world

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// isAskable reports whether a point is a number, and not so far outside the world that tiles could not be counted.
func isAskable(x, z float64) bool {
	return math.Abs(x) <= tiles.Farthest && math.Abs(z) <= tiles.Farthest
}

// eachTile visits the tiles of hills within a radius of a point, until visit returns false.
func (c *continent) eachTile(x, z, radius float64, visit func(tiles.Key) bool) bool {
	near := &c.drainage.Near
	side := near.Metres(int64(near.Nodes))
	radius = exact.Clamp(radius, 0, maxPrepared) + near.Step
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

// maxPrepared is the radius whose tiles the caches are sure to hold, in metres.
const maxPrepared = 8000

// Prepare works out the rivers and hills within a radius of a point, up to 8 km, so that queries
// there do not have to. It changes no result. Pause, if not nil, is called every fraction of a
// millisecond, so that a program with one thread can spread the work over its frames.
// A world of layers alone has nothing to prepare.
func (w *World) Prepare(x, z, radius float64, pause func()) {
	if c := w.continent; c != nil && isAskable(x+radius, z) {
		c.eachTile(x, z, radius, func(k tiles.Key) bool {
			near := &c.drainage.Near
			near.Tiles.Get(k, pause)
			// The regions' tiles were read for the hills, but may have been dropped since.
			var col, row tiles.Axis
			for corner := range int64(4) {
				outline.Lattice.Find(&col, near.Metres(near.First(k.X+corner&1)))
				outline.Lattice.Find(&row, near.Metres(near.First(k.Z+corner>>1)))
				c.outline.Tiles().Get(tiles.Key{X: col.Tile, Z: row.Tile}, pause)
			}
			return true
		})
	}
}

// IsPrepared reports whether [World.Prepare] has nothing left to do within a radius of a point.
func (w *World) IsPrepared(x, z, radius float64) bool {
	c := w.continent
	return c == nil || !isAskable(x+radius, z) || c.eachTile(x, z, radius, c.drainage.Near.Tiles.Has)
}
