// Package route finds things in the land: a fine place to start, level ground
// for a teahouse, a summit, and a road that joins teahouses.
//
// It asks the world only exact questions, so every CPU finds the same. Replays
// rely on that: a change to what is found needs a new version of the rules.
package route

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/seed"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Limits say what ground a horse can cross.
type Limits struct {
	Climb float64 // the steepest, as rise over run
	Swim  float64 // the depth of water in which the slope no longer matters
}

// ground is a world as a horse finds it.
type ground struct {
	world *world.World
	Limits
}

// passable checks the straight way from a to b at every spacing metres.
func (g ground) passable(a, b exact.Vec2, spacing float64) bool {
	steps := math.Ceil(a.Dist(b) / spacing)
	for i := 1.0; i <= steps; i++ {
		at := a.Lerp(b, i/steps)
		if s := g.world.At(at.X, at.Z); s.Height > g.world.Water()-g.Swim && s.Slope() > g.Climb {
			return false
		}
	}
	return true
}

// Dice returns random numbers that follow the world's seed, a stream for each purpose.
func Dice(w *world.World, purpose string) exact.Dice {
	return exact.Dice(0).WithText(seed.Plain(w.Source().Seed)).WithText(purpose)
}

// Cell returns the number of the cell of a given size that holds a coordinate.
func Cell(coordinate, size float64) int64 { return int64(math.Floor(coordinate / size)) }

// clearOfProps reports whether no tree, boulder or log stands within radius of p.
func clearOfProps(w *world.World, p exact.Vec2, radius float64) bool {
	for z := Cell(p.Z-radius, world.PropCell); z <= Cell(p.Z+radius, world.PropCell); z++ {
		for x := Cell(p.X-radius, world.PropCell); x <= Cell(p.X+radius, world.PropCell); x++ {
			if prop, ok := w.Prop(x, z); ok && p.Dist(exact.Vec2{X: prop.X, Z: prop.Z}) < radius {
				return false
			}
		}
	}
	return true
}

// compass holds the eight directions, clockwise from north.
var compass = [8]struct{ x, z int }{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}

// toward returns the point x steps east and z steps south of p.
func toward(p exact.Vec2, x, z int, step float64) exact.Vec2 {
	return p.Add(exact.Vec2{X: float64(x), Z: float64(z)}.Scale(step))
}

// rating adds up the weighted merits of a choice.
type rating float64

func (r *rating) add(weight, merit float64) { *r += rating(float64(weight * merit)) }

// hump is 0 up to low, 1 at best, and 0 again from high.
func hump(x, low, best, high float64) float64 {
	return min(exact.Ramp(x, low, best), exact.Ramp(x, high, best))
}
