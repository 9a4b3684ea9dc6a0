package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Surfaces answers what lies under a point: the land, the water on it, or a structure above both.
type Surfaces struct {
	land       func(x, z float64) (world.Sample, world.WaterSample)
	structures *[]Structure
}

// NewSurfaces returns those of a world, and of the structures that a state has at any time.
func NewSurfaces(w *world.World, state *State) Surfaces {
	return Surfaces{w.GroundAndWater, &state.Structures}
}

// Spot is what lies under a point.
type Spot struct {
	world.Sample            // the ground, the bed under water, or a structure's top
	Water        float64    // the level of the water here, or of the nearest
	Current      exact.Vec2 // of that water, in metres a second
	Built        bool       // the sample is a structure's
}

// Depth returns that of the water, which is negative where the spot is dry.
func (s Spot) Depth() float64 { return s.Water - s.Height }

// Top returns the height of the ground or the water, whichever is higher.
func (s Spot) Top() float64 { return max(s.Height, s.Water) }

// isInRiver reports whether moving water covers the spot.
func (s Spot) isInRiver() bool { return s.Current != (exact.Vec2{}) && s.Depth() > 0 }

func (s Spot) gradient() exact.Vec2 { return exact.Vec2{X: s.DHDX, Z: s.DHDZ} }

// Land returns the land and water at p, whatever is built over them.
func (f *Surfaces) Land(p exact.Vec2) Spot {
	ground, water := f.land(p.X, p.Z)
	return Spot{Sample: ground, Water: water.Level, Current: exact.Vec2{X: water.FlowX, Z: water.FlowZ}}
}

// Under returns what a hoof at p comes down on: the highest surface that is no more than a step above it.
func (f *Surfaces) Under(p exact.Vec3) Spot {
	spot := f.Land(p.Flat())
	for i := range *f.structures {
		t := &(*f.structures)[i]
		if !t.Walkable || t.distance(p.Flat()) > 0 {
			continue
		}
		if _, top := t.heightsAt(p.Flat()); top > spot.Height && top <= p.Y+stepHeight {
			slope := exact.Forward(t.Heading).Scale(t.Grade)
			spot.Sample, spot.Built = world.Sample{Height: top, DHDX: slope.X, DHDZ: slope.Z}, true
		}
	}
	return spot
}

// Topmost returns the highest surface at p.
func (f *Surfaces) Topmost(p exact.Vec2) Spot { return f.Under(p.At(math.Inf(1))) }

// FromWalls returns how far p is from the nearest building, negative inside one. Anything over a few metres may read as infinite.
func (f *Surfaces) FromWalls(p exact.Vec3) float64 {
	least := math.Inf(1)
	for i := range *f.structures {
		if t := &(*f.structures)[i]; !t.Walkable && !t.IsLow {
			least = min(least, max(t.distance(p.Flat()), p.Y-t.Pos.Y-t.Top))
		}
	}
	return least
}
