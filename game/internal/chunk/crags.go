package chunk

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
)

// A height field makes a wall one smooth sheet. So the picture covers walls with crags: blocks of rock that stand side by side,
// each on one cell of a Voronoi diagram. They come in tiers of size. A tall wall has the largest, and smaller ones fill what those leave.

const (
	// cragsFrom is the least slope that may have crags.
	cragsFrom = 1.2
	// bareCragsFrom is that on bare sandstone, whose slopes nothing else would cover.
	bareCragsFrom = 0.98
	// CragsEverywhere is the slope from which they no longer keep to bands.
	CragsEverywhere = 1.75
	// cragFoot is the least slope at a crag's corners. No horse climbs it, so the rules need not know of them.
	cragFoot = 0.9
	// sheerWall is the slope from which they are drawn far off.
	sheerWall = 1.8
	// MostCragCorners is how many corners a crag's outline may have.
	MostCragCorners = 7
)

// cragTier is one size of crag.
type cragTier struct {
	cell  float64 // of its lattice, in metres
	level int     // the coarsest that holds it
	// Each crag needs a wall of some height between these, in metres.
	lowWall, highWall float64
}

var cragTiers = [...]cragTier{
	{cell: 42, level: 6, lowWall: 70, highWall: 130},
	{cell: 20, level: 5, lowWall: 24, highWall: 44},
	{cell: 9, level: 3, lowWall: 5, highWall: 11},
	{cell: 4, level: 2, lowWall: 1.5, highWall: 2},
}

// Crag is a block of rock on a wall. It is the same in every chunk that holds it.
type Crag struct {
	X, Z        float32 // its middle, in metres from the chunk's corner
	Low         float32 // the height of the land at its lowest corner
	Tall        float32 // metres from there to the highest
	Radius      float32 // to its farthest corner
	Water       float32 // the level of any that it stands in, and otherwise the sea's
	UpX, UpZ    float32 // the way uphill, a unit long
	Reach       float32 // as in Prop
	Variant     uint32
	Region      uint8
	CornerCount uint8
	HasFoot     bool     // It is the lowest on its wall.
	Bush        flora.ID // what grows on it and at its foot, if anything does
	quarter     uint8
	corners     [MostCragCorners][3]int16 // in cragUnits from X, Low and Z
	skylines    [2][2]float32             // on the fine surface and on the coarse one
}

// cragUnit is in metres.
const cragUnit = 1.0 / 32

// Corner returns the land at one of its corners, in metres from X, Low and Z. They run clockwise, seen from above.
func (c *Crag) Corner(n int) (x, y, z float32) {
	p := &c.corners[n]
	return float32(p[0]) * cragUnit, float32(p[1]) * cragUnit, float32(p[2]) * cragUnit
}

// Skyline is that of a Vertex at its middle, on one side and at some share of the morph.
func (c *Crag) Skyline(side int, morph float32) float32 {
	return lerp(c.skylines[0][side&1], c.skylines[1][side&1], morph)
}

// lastCragLevel is the coarsest level that holds a crag. From afar, those on a mountainside would look like warts, so only those of sheer walls go on.
// A world without regions has such slopes all over.
func (b *builder) lastCragLevel(tier int, isSheer bool) int {
	last := min(cragTiers[tier].level, b.layout.PropLevel+1)
	switch hasRegions := len(b.regions) > 0; {
	case isSheer && hasRegions:
		return last
	case isSheer || hasRegions:
		return min(last, 4)
	}
	return min(last, 3)
}

// cragsInChunk is the room for them, which is well over what the walls of a canyon need. Where a chunk has more, some of its smallest tier are left out.
func (l Layout) cragsInChunk(level int) int {
	perCell := [...]float64{0.08, 0.14, 0.36, 0.36, 0.2, 0.3, 0.12}
	if level >= len(perCell) {
		return 0
	}
	return int(perCell[level] * float64(l.Cells*l.Cells))
}

func (b *builder) placeCrags(c *Chunk) {
	c.crags = b.crags[:0:b.layout.cragsInChunk(c.Level)]
	for q := range c.Quarters {
		c.Quarters[q].CragMargin, c.Quarters[q].CragHigh = 0, c.Quarters[q].High
	}
	for tier, each := range cragTiers {
		if c.Level > b.lastCragLevel(tier, true) {
			break
		}
		b.eachKeptCell(c, each.cell, 0, func(i, j int64) {
			site, _, ok := cragSite(tier, i, j)
			if col, row, isInside := c.cellOf(site.X, site.Z); ok && isInside && c.mayHaveWall(col, row, each.cell) {
				if plan := b.cragPlan(tier, i, j); plan.count > 0 && c.Level <= plan.lastLevel && len(c.crags) < cap(c.crags) {
					c.addCrag(plan, col, row, b.layout.reach(plan.lastLevel))
				}
			}
		})
	}
	slices.SortStableFunc(c.crags, func(a, b Crag) int { return int(a.quarter) - int(b.quarter) })
	c.crags = c.stores.crags.clone(c.crags)
	rest := c.crags
	for q := range c.Quarters {
		count := 0
		for count < len(rest) && int(rest[count].quarter) == q {
			count++
		}
		c.Quarters[q].Crags, rest = rest[:count], rest[count:]
	}
}

// mayHaveWall reports whether the chunk is at all steep within some metres of a place in cells. It spares asking the world about most of the land.
func (c *Chunk) mayHaveWall(col, row, metres float64) bool {
	const gentle = 0.6
	reach := 0.6 * metres / c.Step()
	if reach > 1 && (min(col, row) < reach || max(col, row) > float64(c.Cells)-reach) { // Too much of that lies outside it.
		return true
	}
	for j := max(int(row-reach), 0); j <= min(int(row+reach)+1, c.Cells); j++ {
		for i := max(int(col-reach), 0); i <= min(int(col+reach)+1, c.Cells); i++ {
			if c.Fine[j*(c.Cells+1)+i].slopeSquared() > gentle*gentle {
				return true
			}
		}
	}
	return false
}

// addCrag adds one whose site is at a place in cells.
func (c *Chunk) addCrag(plan *cragPlan, col, row, reach float64) {
	west, north := c.Corner()
	middle := plan.middle()
	crag := Crag{
		X: float32(middle.X - west), Z: float32(middle.Z - north), Low: float32(plan.low), Tall: float32(plan.high - plan.low), Water: float32(plan.water),
		UpX: float32(plan.uphill.X), UpZ: float32(plan.uphill.Z), Reach: float32(reach), Variant: plan.variant, Region: plan.region,
		HasFoot: plan.hasFoot, Bush: plan.bush, CornerCount: uint8(plan.count), quarter: uint8(c.quarterAt(col, row)),
	}
	for n, p := range plan.corners[:plan.count] {
		p = p.Sub(middle)
		crag.corners[n] = [3]int16{int16(p.X / cragUnit), int16(min((plan.heights[n]-plan.low)/cragUnit, math.MaxInt16)), int16(p.Z / cragUnit)}
		crag.Radius = max(crag.Radius, float32(p.Len()))
	}
	fine, coarse := triangleAt(c.Cells, float32(col), float32(row)), triangleAt(c.Cells/2, float32(col/2), float32(row/2))
	for side := range 2 {
		crag.skylines[0][side] = fine.blend(c.Fine[fine.first].Skyline[side], c.Fine[fine.square].Skyline[side], c.Fine[fine.last].Skyline[side])
		crag.skylines[1][side] = coarse.blend(c.parent[coarse.first].Skyline[side], c.parent[coarse.square].Skyline[side], c.parent[coarse.last].Skyline[side])
	}
	q, site := &c.Quarters[crag.quarter], exact.Vec2{X: west + col*c.Step(), Z: north + row*c.Step()}
	q.CragMargin, q.CragHigh = max(q.CragMargin, crag.Radius+float32(site.Dist(middle))), max(q.CragHigh, float32(plan.high))
	c.crags = append(c.crags, crag)
}
