package world

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/noise"
)

// A Grid is a window of evenly spaced samples, and room for their results.
// Each goroutine needs its own. It holds about 1 MB of working space, so keep one
// and fill it again, which allocates nothing unless it grows.
type Grid struct {
	X, Z       float64 // of the first sample, the north-west corner
	Step       float64 // between samples, along both axes
	Cols, Rows int     // rows run south

	Smooth bool // fade out octaves too fine for Step, as [noise.Grid] does, and fill Omitted
	Cover  bool // fill Forest
	Water  bool // fill Level, FlowX and FlowZ

	// The results, row after row. Fill sizes them, and empties those not asked for.
	Height, DHDX, DHDZ  []float32
	Omitted             []float32 // the root-mean-square slope of the relief that Smooth left out
	Forest              []float32 // tree cover, 0 to 1; from a half up, the biome is Forest
	Level, FlowX, FlowZ []float32 // as in [WaterSample]

	tile *tile
}

// A tile is the part of a grid that is being worked on.
type tile struct {
	noise  noise.Grid
	size   int
	height *plane
	shares []plane // one for each layer, and one for the groves
}

// tileCols is the widest that a tile gets: one sweep of the noise.
const tileCols = 256

// Fill computes the samples of g. Without Smooth, the built-in worlds' heights
// are within 5 mm of [World.At]. A sample's bits depend on where it is, and not
// on the window, so neighbouring grids share their edge.
func (w *World) Fill(g *Grid) {
	size := max(g.Cols, 0) * max(g.Rows, 0)
	g.Height, g.DHDX, g.DHDZ = resize(g.Height, size), resize(g.DHDX, size), resize(g.DHDZ, size)
	g.Omitted, g.Forest = g.Omitted[:0], g.Forest[:0]
	if g.Smooth {
		g.Omitted = resize(g.Omitted, size)
	}
	if g.Cover {
		g.Forest = resize(g.Forest, size)
	}
	g.Level, g.FlowX, g.FlowZ = g.Level[:0], g.FlowX[:0], g.FlowZ[:0]
	if g.Water {
		w.fillWater(g, size)
	}
	if g.tile == nil {
		g.tile = &tile{height: new(plane)}
	}
	t := g.tile
	t.shares = resize(t.shares, len(w.layers)+1)
	for left := 0; left < g.Cols; left += tileCols {
		cols := min(tileCols, g.Cols-left)
		for top := 0; top < g.Rows; top += tileSamples / cols {
			t.noise.X, t.noise.Z = g.X+float64(g.Step*float64(left)), g.Z+float64(g.Step*float64(top))
			t.noise.Step, t.noise.Smooth = g.Step, g.Smooth
			t.noise.Cols, t.noise.Rows = cols, min(tileSamples/cols, g.Rows-top)
			t.size = cols * t.noise.Rows
			w.fillTile(t)
			w.deliver(g, top*g.Cols+left)
		}
	}
}

func resize[T any](s []T, size int) []T { return slices.Grow(s[:0], size)[:size] }

// fillTile is At for a tile.
func (w *World) fillTile(t *tile) {
	if w.image != nil {
		w.image.fill(t.height, &t.noise)
	} else {
		setAll(t.height, 0, t.size)
	}
	for i := range w.layers {
		l, share := &w.layers[i], &t.shares[i]
		l.fillShare(share, t)
		switch l.blend {
		case blendAdd:
			addAll(t.height, share, float32(l.scale), float32(l.offset), t.size)
		case blendMultiply:
			multiplyAll(t.height, share, float32(l.scale), float32(l.offset), t.size)
		}
	}
}

// fillNoise puts the tile's samples of n into p, and returns their omitted slope.
func (t *tile) fillNoise(n *noise.Noise, p *plane) float64 {
	t.noise.Value, t.noise.DX, t.noise.DZ = p.v[:], p.dx[:], p.dz[:]
	n.Fill(&t.noise)
	return t.noise.Omitted
}

// deliver copies the finished tile into g, from the given sample on.
func (w *World) deliver(g *Grid, first int) {
	t := g.tile
	place := func(to, from []float32) {
		for row, cols := 0, t.noise.Cols; row < t.noise.Rows; row++ {
			copy(to[first+row*g.Cols:], from[row*cols:][:cols])
		}
	}
	place(g.Height, t.height.v[:])
	place(g.DHDX, t.height.dx[:])
	place(g.DHDZ, t.height.dz[:])
	if g.Smooth {
		rootOmitted(t.height, t.size)
		place(g.Omitted, t.height.omitted[:])
	}
	if g.Cover {
		groves := &t.shares[len(w.layers)]
		t.fillNoise(w.groves, groves)
		w.woods.fill(groves, t.height, t.size)
		place(g.Forest, groves.v[:])
	}
}
