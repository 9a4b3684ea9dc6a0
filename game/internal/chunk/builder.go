package chunk

import (
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// builder fills in chunks. Each goroutine needs its own.
type builder struct {
	world  *world.World
	layout Layout
	pause  func() // is called between the short steps of a chunk

	// Scratch space, kept so that building allocates nothing.
	grid, around world.Grid
	patches      noise.Grid
	line         []float32
	parent       []Vertex
}

// lushness is the patches of greener and drier ground, from 140 m down to 4 m.
var lushness, _ = noise.New(noise.Options{Seed: 7, Frequency: 1.0 / 140, Octaves: 6, Persistence: 0.72})

func newBuilder(w *world.World, layout Layout) *builder {
	side := layout.Cells/2 + 1
	return &builder{world: w, layout: layout, pause: func() {}, parent: make([]Vertex, side*side)}
}

func (b *builder) build(c *Chunk) {
	b.sample(c, 1, c.Fine)
	b.sample(c, 2, b.parent)
	c.setCoarse(b.parent)
	c.bound()
	b.placeProps(c)
}

// sample asks the world about every stride-th vertex of a chunk, as the level
// with that spacing sees it.
func (b *builder) sample(c *Chunk, stride int, into []Vertex) {
	g := &b.grid
	g.X, g.Z = c.Corner()
	g.Step, g.Cols, g.Rows = c.Step()*float64(stride), c.Cells/stride+1, c.Cells/stride+1
	g.Smooth, g.Cover = g.Step > 1, true
	b.world.Fill(g)
	b.pause()

	p := &b.patches
	p.X, p.Z, p.Step, p.Cols, p.Rows, p.Smooth = g.X, g.Z, g.Step, g.Cols, g.Rows, true
	lushness.Fill(p)

	for i := range into {
		into[i] = Vertex{Height: g.Height[i], DHDX: g.DHDX[i], DHDZ: g.DHDZ[i], Forest: g.Forest[i], Lush: 2.8 * p.Value[i]}
		if g.Smooth {
			into[i].Omitted = g.Omitted[i]
		}
	}
	b.findSkylines(g, into)
	b.findHollows(g, into)
}

// setCoarse spreads the next level's vertices over this one's. A vertex between
// two of them lies halfway along that level's edge or diagonal.
func (c *Chunk) setCoarse(parent []Vertex) {
	side, parentSide := c.Cells+1, c.Cells/2+1
	for row := range side {
		for col := range side {
			before, after := &parent[row/2*parentSide+col/2], &parent[(row+1)/2*parentSide+(col+1)/2]
			c.Coarse[row*side+col] = before.Toward(after, 0.5)
		}
	}
}

func (c *Chunk) bound() {
	side, half := c.Cells+1, c.Cells/2
	for q := range c.Quarters {
		col, row := Patch{Chunk: c, Quarter: q}.First()
		low, high := c.Fine[row*side+col].Height, c.Fine[row*side+col].Height
		for j := row; j <= row+half; j++ {
			for i := j*side + col; i <= j*side+col+half; i++ {
				low, high = min(low, c.Fine[i].Height, c.Coarse[i].Height), max(high, c.Fine[i].Height, c.Coarse[i].Height)
			}
		}
		c.Quarters[q].Low, c.Quarters[q].High = low, high
	}
}
