package sim

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// propReach is the farthest that a prop's edge lies from its middle, plus a horse's
// girth. It is under half a cell, so at most four cells matter to a point.
const propReach = world.PropCell/2 - 0.01

// propCache remembers the trees, boulders and logs near things that move.
type propCache struct {
	world *world.World
	slots [propCacheSide][propCacheSide]propSlot
	found [4]*world.Prop
}

// propCacheSide is in cells, and a power of two.
const propCacheSide = 64

type propSlot struct {
	cellX, cellZ  int64
	filled, there bool
	prop          world.Prop
}

func newPropCache(w *world.World) *propCache { return &propCache{world: w} }

func (c *propCache) slot(x, z int64) *propSlot {
	return &c.slots[z&(propCacheSide-1)][x&(propCacheSide-1)]
}

// near returns the props that could touch a horse at p. The next call reuses the slice.
func (c *propCache) near(p exact.Vec2) []*world.Prop {
	found := c.found[:0]
	west, east := route.Cell(p.X-propReach, world.PropCell), route.Cell(p.X+propReach, world.PropCell)
	north, south := route.Cell(p.Z-propReach, world.PropCell), route.Cell(p.Z+propReach, world.PropCell)
	for z := north; z <= south; z++ {
		for x := west; x <= east; x++ {
			slot := c.slot(x, z)
			if !slot.filled || slot.cellX != x || slot.cellZ != z {
				slot.prop, slot.there = c.world.Prop(x, z)
				slot.cellX, slot.cellZ, slot.filled = x, z, true
			}
			if slot.there && slot.prop.Kind != world.Shrub {
				found = append(found, &slot.prop)
			}
		}
	}
	return found
}

// clearance returns the distance from p to the nearest trunk or boulder, negative inside one.
func (c *propCache) clearance(p exact.Vec2) float64 {
	room := float64(propReach)
	for _, prop := range c.near(p) {
		if prop.Kind != world.Log {
			room = min(room, p.Dist(propPos(prop))-prop.Radius)
		}
	}
	return room
}

// logAt reports whether a fallen log lies under a horse at p.
func (c *propCache) logAt(p exact.Vec2) bool {
	for _, prop := range c.near(p) {
		if prop.Kind != world.Log {
			continue
		}
		middle, half := propPos(prop), exact.Forward(prop.Turn).Scale(prop.Size/2)
		if p.Dist(p.Nearest(middle.Sub(half), middle.Add(half))) < prop.Radius+girth/2 {
			return true
		}
	}
	return false
}

// stops reports whether a trunk or a boulder is in the way of a teapot's short move.
func (c *propCache) stops(from, to exact.Vec3) bool {
	for _, prop := range c.near(to.Flat()) {
		if prop.Kind != world.Log && touches(from, to, propPos(prop).At(prop.Y), prop.Radius, prop.Size) {
			return true
		}
	}
	return false
}

func propPos(prop *world.Prop) exact.Vec2 { return exact.Vec2{X: prop.X, Z: prop.Z} }
