package chunk

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// fullForestLevel is the coarsest level that holds every prop. Each level above
// it keeps one in four of the level below, so every chunk holds about as many.
const fullForestLevel = 3

// plantLevel is the coarsest level that has plants. In a world with regions they thin out as far trees do.
func plantLevel(regions int) int { return 2 * min(regions, 1) }

// propsInQuarter is the most props that a quarter of a chunk can hold.
func (l Layout) propsInQuarter(level, regions int) int {
	if level > l.PropLevel {
		return 0
	}
	half := l.Cells / 2
	side := half << min(level, fullForestLevel) / world.PropCell
	if level <= plantLevel(regions) {
		hedges := half<<level/HedgePiece + 1
		return (side+2)*(side+2) + half*half + min(regions, 1)*hedges*hedges*2
	}
	return (side+1)*(side+1) + min(regions, 1)*half*half // for cliffs and thickets
}

func (b *builder) placeProps(c *Chunk) {
	if c.Level > b.layout.PropLevel {
		return
	}
	for q := range c.Quarters {
		c.Quarters[q].Props = b.props[q][:0:b.layout.propsInQuarter(c.Level, len(b.regions))]
	}
	b.eachKeptCell(c, world.PropCell, max(c.Level-fullForestLevel, 0), func(i, j int64) {
		p, ok := b.world.Prop(i, j)
		if !ok {
			return
		}
		if prop := c.add(p, b.layout.reach(min(fullForestLevel+thinningsKept(i, j, b.layout.PropLevel-fullForestLevel), b.layout.PropLevel))); prop != nil {
			prop.IsInCrag = b.isInCrag(c, &p)
		}
	})
	if last := plantLevel(len(b.regions)); c.Level <= last {
		b.eachKeptCell(c, world.PlantCell, c.Level, func(i, j int64) {
			switch p, ok := b.world.Plant(i, j); {
			case ok && !isHedge(&p):
				c.add(p, b.layout.reach(thinningsKept(i, j, last)))
			case ok && c.Level == 0:
				c.add(p, b.layout.reach(0))
			}
		})
	}
	b.dressCliffs(c)
	b.placeFarHedges(c)
	for q := range c.Quarters {
		c.Quarters[q].Props = c.stores.props.clone(c.Quarters[q].Props)
	}
}

// isInCrag reports whether one would hide a prop that stands on the chunk.
func (b *builder) isInCrag(c *Chunk, p *world.Prop) bool {
	col, row, isInside := c.cellOf(p.X, p.Z)
	return isInside && c.mayHaveWall(col, row, 0) && b.isUnderCrag(exact.Vec2{X: p.X, Z: p.Z}, len(cragTiers))
}

// eachKeptCell visits the cells, some metres wide, that are left over the chunk after some thinnings.
func (b *builder) eachKeptCell(c *Chunk, cell float64, thinnings int, visit func(i, j int64)) {
	width := cell * float64(int64(1)<<thinnings)
	x, z := c.Corner()
	size := b.layout.size(c.Level)
	for j := floorDiv(z, width); float64(j)*width < z+size; j++ {
		b.pause()
		for i := floorDiv(x, width); float64(i)*width < x+size; i++ {
			col, row := i, j
			for level := thinnings; level > 0; level-- {
				col, row = keptCell(level, col, row)
			}
			visit(col, row)
		}
	}
}

// keptCell picks which of the four squares within a square keeps its prop. It
// picks at random, or far trees would stand in rows.
func keptCell(thinning int, i, j int64) (int64, int64) {
	h := uint64(i)*0x9E3779B97F4A7C15 + uint64(j)*0xC2B2AE3D27D4EB4F + uint64(thinning)
	h = (h ^ h>>32) * 0xD6E8FEB86659FD93
	return 2*i + int64(h>>63), 2*j + int64(h>>62&1)
}

// thinningsKept returns through how many thinnings, up to a limit, a cell keeps its prop.
func thinningsKept(i, j int64, most int) (count int) {
	for ; count < most; count++ {
		if si, sj := keptCell(count+1, i>>1, j>>1); si != i || sj != j {
			break
		}
		i, j = i>>1, j>>1
	}
	return count
}

// cellOf returns the place of a point in the chunk's cells.
func (c *Chunk) cellOf(x, z float64) (col, row float64, isInside bool) {
	west, north := c.Corner()
	col, row = (x-west)/c.Step(), (z-north)/c.Step()
	return col, row, min(col, row) >= 0 && max(col, row) < float64(c.Cells)
}

// quarterAt is the number of the quarter that holds a place in cells.
func (c *Chunk) quarterAt(col, row float64) int {
	return int(2*col/float64(c.Cells)) + 2*int(2*row/float64(c.Cells))
}

func (c *Chunk) nearestVertex(col, row float64) int { return int(row+0.5)*(c.Cells+1) + int(col+0.5) }

// add sets a prop on the chunk's surfaces, or on the water if it floats. It returns nil if that stands outside, or there is no room.
func (c *Chunk) add(p world.Prop, reach float64) *Prop {
	col, row, isInside := c.cellOf(p.X, p.Z)
	if !isInside {
		return nil
	}
	x, z := c.Corner()
	quarter := &c.Quarters[c.quarterAt(col, row)]
	if len(quarter.Props) == cap(quarter.Props) { // Only the dress of cliffs and far hedges, which come last, can find it full.
		return nil
	}
	fineY, coarseY := c.fineHeight(float32(col), float32(row)), c.coarseHeight(float32(col), float32(row))
	if flora.Table[p.Species].Form == flora.Afloat {
		fineY, coarseY = float32(p.Y), float32(p.Y)
	}
	quarter.Props = append(quarter.Props, Prop{
		Kind: p.Kind, Species: p.Species, Region: p.Region, X: float32(p.X - x), Z: float32(p.Z - z),
		FineY: fineY, CoarseY: coarseY,
		Size: float32(p.Size), Radius: float32(p.Radius), Turn: float32(p.Turn),
		Variant: p.Variant, Reach: float32(reach),
		Vertex: int32(c.nearestVertex(col, row)),
	})
	return &quarter.Props[len(quarter.Props)-1]
}
