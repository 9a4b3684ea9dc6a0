package tiles

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Lattice is a square lattice that is cut into tiles. A tile holds one more node on each side
// than it owns, so that a spline never reads two tiles.
type Lattice struct {
	Step  float64 // metres between nodes; a power of two, so that no distance from the origin rounds
	Nodes int     // that a tile owns along a side
}

// Side is how many nodes a tile holds along a side.
func (l Lattice) Side() int { return l.Nodes + 2 }

// First returns the number of the first node that a tile holds, along one axis.
func (l Lattice) First(tile int64) int64 { return tile*int64(l.Nodes) - 1 }

// Metres returns where a node lies along one axis.
func (l Lattice) Metres(node int64) float64 { return float64(float64(node) * l.Step) }

// Axis is where a coordinate lies on a lattice.
type Axis struct {
	Tile int64
	Node int // the nearest, among those that the tile holds
	// These are the weights of that node and its two neighbours in a quadratic B-spline, and their derivatives.
	weight, slope [3]float64
}

// Find sets a to a coordinate's place.
func (l Lattice) Find(a *Axis, metres float64) {
	per := 1 / l.Step
	u := float64(metres * per)
	nearest := math.Floor(u + 0.5)
	t := u - nearest
	a.Tile = FloorDiv(int64(nearest), int64(l.Nodes))
	a.Node = int(int64(nearest) - l.First(a.Tile))
	a.weight = [3]float64{float64((0.5 - t) * (0.5 - t) / 2), 0.75 - float64(t*t), float64((0.5 + t) * (0.5 + t) / 2)}
	a.slope = [3]float64{float64((t - 0.5) * per), float64(-2 * t * per), float64((t + 0.5) * per)}
}

// Spline reads values, which have side nodes to a row, as a surface with a continuous gradient.
func Spline[T uint8 | float32](values []T, side int, x, z *Axis) exact.Dual {
	first := (z.Node-1)*side + x.Node - 1
	var sum exact.Dual
	for row := range 3 {
		three := values[first+row*side:][:3]
		a, b, c := float64(three[0]), float64(three[1]), float64(three[2])
		value := float64(a*x.weight[0]) + float64(b*x.weight[1]) + float64(c*x.weight[2])
		slope := float64((a-b)*x.slope[0]) + float64((c-b)*x.slope[2])
		sum.V += float64(value * z.weight[row])
		sum.DX += float64(slope * z.weight[row])
		sum.DZ += float64(value * z.slope[row])
	}
	return sum
}

// FloorDiv divides, and rounds down. B must be positive.
func FloorDiv(a, b int64) int64 {
	if a < 0 {
		a -= b - 1
	}
	return a / b
}

// Cell returns the number of the cell of some size that holds a coordinate.
func Cell(metres, size float64) int64 { return int64(math.Floor(metres / size)) }
