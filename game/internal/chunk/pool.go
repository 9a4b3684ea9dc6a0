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

// pool is the chunks' memory. It is taken at the start, so that riding allocates nothing, except on first meeting land that is unusually full.
type pool struct {
	layout    Layout
	hasRivers bool
	regions   int
	between   [][2]uint16
	spare     [maxLevels][]*Chunk
	taken     int
	stores    *stores
}

func newPool(w Land, layout Layout) pool {
	p := pool{layout: layout, hasRivers: w.HasRivers(), regions: len(w.Regions()), between: parentsFor(layout.Cells), stores: &stores{}}
	var chunks, props, crags int
	for level := layout.Finest; level <= layout.topLevel(); level++ {
		count := layout.poolSize(level)
		p.grow(level, count)
		chunks, props, crags = chunks+count, props+4*count*layout.propsInQuarter(level, p.regions), crags+count*layout.cragsInChunk(level)
	}
	// These shares of the most that they could hold are enough for nearly every ride.
	p.stores.props.reserve(props/3, 4*chunks)
	p.stores.crags.reserve(crags/4, chunks)
	if vertices := chunks * (layout.Cells + 1) * (layout.Cells + 1); p.hasRivers {
		p.stores.currents.reserve(2*vertices/5, chunks)
		p.stores.rises.reserve(vertices, chunks)
	}
	return p
}

func (p *pool) grow(level, count int) {
	side, parentSide := p.layout.Cells+1, p.layout.Cells/2+1
	chunks, vertices := make([]Chunk, count), make([]Vertex, count*(side*side+parentSide*parentSide))
	for i := range chunks {
		c := &chunks[i]
		c.Cells, c.between, c.stores = p.layout.Cells, p.between, p.stores
		c.Fine, c.parent = takeSlice(&vertices, side*side), takeSlice(&vertices, parentSide*parentSide)
		if p.hasRivers {
			c.Waterfalls = make([]Waterfall, 0, mostSprays)
		}
		if level == p.layout.topLevel() {
			c.shares = make([]byte, 0, 4*planesFor(p.regions)*side*side)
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
	c.giveLists()
	p.spare[c.Level] = append(p.spare[c.Level], c)
	p.taken--
}
