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
	// These are the weights of that node's two neighbours in a quadratic B-spline, and their derivatives.
	weight, slope [2]float64
}

// Farthest is the coordinate beyond which nodes could not be counted, far outside the world's edge.
const Farthest = 1e12

// Find sets a to a coordinate's place.
func (l Lattice) Find(a *Axis, metres float64) {
	if !(math.Abs(metres) <= Farthest) {
		metres = math.Copysign(Farthest, metres)
	}
	per := 1 / l.Step
	u := float64(metres * per)
	nearest := math.Floor(u + 0.5)
	t := u - nearest
	a.Tile = FloorDiv(int64(nearest), int64(l.Nodes))
	a.Node = int(int64(nearest) - l.First(a.Tile))
	a.weight = [2]float64{float64((0.5 - t) * (0.5 - t) / 2), float64((0.5 + t) * (0.5 + t) / 2)}
	a.slope = [2]float64{float64((t - 0.5) * per), float64((t + 0.5) * per)}
}

// Spline reads one point of values that have side nodes to a row. They make a surface with a continuous gradient.
func Spline[T uint8 | float32](values []T, side int, x, z *Axis) exact.Dual {
	first := (z.Node-1)*side + x.Node - 1
	north, middle, south := values[first:][:3], values[first+side:][:3], values[first+2*side:][:3]
	if level := [3]T{middle[1], middle[1], middle[1]}; [3]T(north) == level && [3]T(middle) == level && [3]T(south) == level {
		return exact.Dual{V: float64(middle[1])} // as it is over most of a mask
	}
	column := func(i int) (value, tilt float64) {
		here := float64(middle[i])
		up, down := float64(north[i])-here, float64(south[i])-here
		return here + float64(up*z.weight[0]) + float64(down*z.weight[1]), float64(up*z.slope[0]) + float64(down*z.slope[1])
	}
	west, westTilt := column(0)
	value, tilt := column(1)
	east, eastTilt := column(2)
	west, east, westTilt, eastTilt = west-value, east-value, westTilt-tilt, eastTilt-tilt
	return exact.Dual{
		V:  value + float64(west*x.weight[0]) + float64(east*x.weight[1]),
		DX: float64(west*x.slope[0]) + float64(east*x.slope[1]),
		DZ: tilt + float64(westTilt*x.weight[0]) + float64(eastTilt*x.weight[1]),
	}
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

// SharesCell reports whether two places have the same nearest node.
func (a *Axis) SharesCell(b *Axis) bool { return a.Node == b.Node && a.Tile == b.Tile }
