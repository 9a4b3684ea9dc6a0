package chunk

import "math"

// poolSize is enough chunks of a level for the viewer, for a home elsewhere, and for some that are being built.
// The widest levels share most of theirs with home, until a ride has gone farther than any run.
func (l Layout) poolSize(level int) int {
	const spare, longestRun = 14, 4000
	radius := l.built(level) / l.size(level)
	wanted := math.Pi*radius*radius + 4*radius + 1 // the mean number of squares that a circle touches
	return int(wanted+min(wanted, (2*radius+1)*longestRun/l.size(level))) + spare
}

// pool is the chunks' memory. It is all taken at the start, so that riding allocates nothing.
type pool struct {
	layout    Layout
	hasRivers bool
	regions   int
	between   [][2]uint16
	spare     [maxLevels][]*Chunk
	taken     int
}

func newPool(w Land, layout Layout) pool {
	p := pool{layout: layout, hasRivers: w.HasRivers(), regions: len(w.Regions()), between: parentsFor(layout.Cells)}
	for level := layout.Finest; level <= layout.topLevel(); level++ {
		p.grow(level, layout.poolSize(level))
	}
	return p
}

func (p *pool) grow(level, count int) {
	side, parentSide, room := p.layout.Cells+1, p.layout.Cells/2+1, p.layout.propsInQuarter(level, p.regions)
	chunks, vertices, props := make([]Chunk, count), make([]Vertex, count*(side*side+parentSide*parentSide)), make([]Prop, count*4*room)
	for i := range chunks {
		c := &chunks[i]
		c.Cells, c.between = p.layout.Cells, p.between
		c.Fine, c.parent = takeSlice(&vertices, side*side), takeSlice(&vertices, parentSide*parentSide)
		if p.hasRivers {
			c.fineRise, c.parentRise = make([]float32, 0, side*side), make([]float32, 0, parentSide*parentSide)
			c.currents, c.parentCurrents = make([]Current, 0, side*side), make([]Current, 0, parentSide*parentSide)
			c.Waterfalls = make([]Waterfall, 0, mostSprays)
		}
		if level == p.layout.topLevel() {
			c.shares = make([]byte, 0, 4*planesFor(p.regions)*side*side)
		}
		c.crags = make([]Crag, 0, p.layout.cragsInChunk(level))
		for q := range c.Quarters {
			c.Quarters[q].Props = takeSlice(&props, room)
		}
		p.spare[level] = append(p.spare[level], c)
	}
}

func takeSlice[T any](from *[]T, n int) []T {
	piece := (*from)[:n:n]
	*from = (*from)[n:]
	return piece
}

// take returns a chunk that has its key, and is yet to be built.
func (p *pool) take(k Key) *Chunk {
	if len(p.spare[k.Level]) == 0 {
		p.grow(k.Level, 1)
	}
	spare := p.spare[k.Level]
	c := spare[len(spare)-1]
	c.Key, p.spare[k.Level] = k, spare[:len(spare)-1]
	p.taken++
	return c
}

func (p *pool) give(c *Chunk) {
	p.spare[c.Level] = append(p.spare[c.Level], c)
	p.taken--
}
