package outline

import (
	"math/bits"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Lattice is where the outline is sampled. Its spline blends two regions over some 300 m.
var Lattice = tiles.Lattice{Step: 128, Nodes: nodes}

const (
	nodes = 32
	side  = nodes + 2
)

// Tile is the outline at the nodes of a square of 4 km.
type Tile struct {
	height, layers, lift, slope [side * side]float32
	shares                      []uint8 // a square for each region
	// present has a bit for each region with a share at the node or at a neighbour.
	present [side * side]uint16
}

func (o *Outline) buildTile(k tiles.Key, pause tiles.Pause) (*Tile, int) {
	t := &Tile{shares: make([]uint8, len(o.regions)*side*side)}
	for row := range side {
		pause.Now()
		for col := range side {
			p, n := o.At(Lattice.Metres(Lattice.First(k.X)+int64(col)), Lattice.Metres(Lattice.First(k.Z)+int64(row))), row*side+col
			t.height[n], t.layers[n], t.lift[n], t.slope[n] = float32(p.Height), float32(p.Layers), float32(p.Lift), float32(p.Slope)
			for region, share := range p.Shares[:len(o.regions)] {
				if share > 0 {
					t.shares[region*side*side+n] = share
					t.markPresent(region, col, row)
				}
			}
		}
	}
	return t, side * side * (18 + len(o.regions))
}

func (t *Tile) markPresent(region, col, row int) {
	for j := max(row-1, 0); j <= min(row+1, side-1); j++ {
		for i := max(col-1, 0); i <= min(col+1, side-1); i++ {
			t.present[j*side+i] |= 1 << region
		}
	}
}

// Tiles returns the cache of the outline's tiles.
func (o *Outline) Tiles() *tiles.Cache[Tile] { return o.tiles }

// Present returns a bit for each region that may have a share of a point.
func (t *Tile) Present(x, z *tiles.Axis) uint16 { return t.present[z.Node*side+x.Node] }

// ReadShareRow is Share for a row of a grid, given the tile of each column.
func ReadShareRow(r *tiles.Rows, out tiles.Row, region int, of []*Tile, cols []tiles.Axis, z *tiles.Axis) {
	tiles.ReadRow(r, out, cols, z, side, 1.0/Whole, func(col int) []uint8 { return of[col].shares[region*side*side:] })
}

// Share returns a present region's share of a point.
func (t *Tile) Share(region int, x, z *tiles.Axis) exact.Dual {
	if bits.OnesCount16(t.Present(x, z)) == 1 {
		return exact.Dual{V: 1}
	}
	return tiles.Spline(t.shares[region*side*side:], side, x, z).Scale(1.0 / Whole)
}

// Shape returns the fields of a [Point] that shape the hills, smoothed.
func (t *Tile) Shape(x, z *tiles.Axis) (height, layers, lift, slope float64) {
	n := z.Node*side + x.Node
	if t.layers[n] != 0 {
		layers = tiles.Spline(t.layers[:], side, x, z).V
	}
	lift, slope = float64(t.lift[n]), float64(t.slope[n])
	if t.layers[n] != 0 || bits.OnesCount16(t.present[n]) > 1 {
		lift, slope = tiles.Spline(t.lift[:], side, x, z).V, tiles.Spline(t.slope[:], side, x, z).V
	}
	return tiles.Spline(t.height[:], side, x, z).V, layers, lift, slope
}
