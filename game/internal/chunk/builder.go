package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// builder fills in chunks. Each goroutine needs its own.
type builder struct {
	world   Land
	sea     float32
	layout  Layout
	regions []world.Region
	pause   func() // is called between the short steps of a chunk

	// Scratch space, kept so that building allocates nothing.
	grid, around           world.Grid
	patches                noise.Grid
	line                   []float32
	fineRises, parentRises []float32
	currents               []Current
	props                  [4][]Prop
	crags                  []Crag
	cragPlans              [len(cragTiers)][16][16]cragPlan
}

// setPause has the builder, and the world's tiles, call pause between their short steps.
func (b *builder) setPause(pause func()) { b.pause, b.grid.Pause, b.around.Pause = pause, pause, pause }

// lushness is the patches of greener and drier ground, from 140 m down to 4 m.
var lushness, _ = noise.New(noise.Options{Seed: 7, Frequency: 1.0 / 140, Octaves: 6, Persistence: 0.72})

func newBuilder(w Land, layout Layout) *builder {
	b := &builder{world: w, sea: float32(w.Water()), layout: layout, regions: w.Regions(), pause: func() {}}
	var props, crags int
	for level := range maxLevels {
		props, crags = max(props, layout.propsInQuarter(level, len(b.regions))), max(crags, layout.cragsInChunk(level))
	}
	for q := range b.props {
		b.props[q] = make([]Prop, props)
	}
	b.crags = make([]Crag, crags)
	return b
}

func (b *builder) build(c *Chunk) {
	c.giveLists()
	b.grid.Paint = c.Level == b.layout.topLevel()
	b.sample(c, 1, c.Fine)
	c.shares, c.currents = b.appendShares(c.shares[:0]), b.findCurrents(c)
	b.findWaterfalls(c)
	b.grid.Paint = false
	b.fineRises = b.appendRises(b.fineRises[:0])
	b.sample(c, 2, c.parent)
	b.parentRises = b.appendRises(b.parentRises[:0])
	c.parentCurrents = b.findCurrents(c)
	c.setRises(b.fineRises, b.parentRises)
	c.bound(b.sea)
	b.placeProps(c)
	b.placeCrags(c)
}

// sample asks the world about every stride-th vertex of a chunk, as the level
// with that spacing sees it.
func (b *builder) sample(c *Chunk, stride int, into []Vertex) {
	g := &b.grid
	g.X, g.Z = c.Corner()
	g.Step, g.Cols, g.Rows = c.Step()*float64(stride), c.Cells/stride+1, c.Cells/stride+1
	g.Smooth, g.Cover, g.Water = g.Step > 1, true, true
	g.Near = !b.layout.isFar(c.Level + stride - 1)
	b.world.Fill(g)
	b.pause()

	lush, gain := g.Lush, float32(1)
	if len(lush) == 0 { // The world has none of its own.
		p := &b.patches
		p.X, p.Z, p.Step, p.Cols, p.Rows, p.Smooth = g.X, g.Z, g.Step, g.Cols, g.Rows, true
		lushness.Fill(p)
		lush, gain = p.Value, 2.8
	}

	for i := range into {
		into[i] = Vertex{Height: g.Height[i], DHDX: g.DHDX[i], DHDZ: g.DHDZ[i], Forest: g.Forest[i], Lush: gain * lush[i]}
		if len(g.Across) > 0 {
			into[i].Across = g.Across[i]
		}
		if g.Smooth {
			into[i].Omitted = g.Omitted[i]
		}
	}
	b.findSkylines(g, into)
	b.findHollows(g, into)
}

func (c *Chunk) bound(sea float32) {
	side, half := c.Cells+1, c.Cells/2
	for n := range c.Quarters {
		q := &c.Quarters[n]
		col, row := Patch{Chunk: c, Quarter: n}.First()
		low, high := c.Fine[row*side+col].Height, c.Fine[row*side+col].Height
		var steepest float32 // squared
		q.Rise, q.WetRise = 0, 0
		for j := row; j <= row+half; j++ {
			for i := j*side + col; i <= j*side+col+half; i++ {
				fine, coarse := &c.Fine[i], &c.parent[c.between[i][0]] // The coarse surface lies between such vertices.
				low, high = min(low, fine.Height, coarse.Height), max(high, fine.Height, coarse.Height)
				steepest = max(steepest, fine.slopeSquared(), coarse.slopeSquared())
				if !c.HasLakes() {
					continue
				}
				q.Rise = max(q.Rise, c.fineRise[i], c.parentRise[c.between[i][0]])
				if c.Fine[i].Height < sea+c.fineRise[i] {
					q.WetRise = max(q.WetRise, c.fineRise[i])
				}
			}
		}
		q.Low, q.High, q.Steepest = low, high, float32(math.Sqrt(float64(steepest)))
	}
}
