package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// The world's hedges are a bush to each metre, and thinning those would leave dots. So from afar a row is longer pieces, on a lattice of their own.

const (
	// HedgePiece is the length of one, in metres.
	HedgePiece = 3
	// lastHedgeLevel is the coarsest that holds them.
	lastHedgeLevel = 2
)

func isHedge(p *world.Prop) bool { return flora.Table[p.Species].Form == flora.Hedge }

// placeFarHedges adds a piece for each cell that a row crosses.
func (b *builder) placeFarHedges(c *Chunk) {
	if c.Level > lastHedgeLevel || !b.hasHedgesNear(c) {
		return
	}
	b.eachKeptCell(c, HedgePiece, 0, func(i, j int64) {
		middle := exact.Vec2{X: float64(i) + 0.5, Z: float64(j) + 0.5}.Scale(HedgePiece)
		at := b.world.At(middle.X, middle.Z)
		slope := at.Slope()
		if slope < ground.HedgesFrom {
			return
		}
		// On a steep slope two rows may cross it.
		nearest, apart := ground.ToHedgeRow(at.Height, slope), ground.HedgeRise/slope
		for _, uphill := range [...]float64{nearest, nearest - math.Copysign(apart, nearest)} {
			if math.Abs(uphill) <= HedgePiece/2.0 {
				b.placeFarHedge(c, middle, exact.Vec2{X: at.DHDX, Z: at.DHDZ}.Scale(1/slope), uphill)
			}
		}
	})
}

// placeFarHedge adds the piece of a row that lies some metres up from a point. A row may only graze a plant's cell, so it tries two more along it.
func (b *builder) placeFarHedge(c *Chunk, from, up exact.Vec2, metres float64) {
	for _, along := range [...]float64{0, 0.7, -0.7} {
		onRow := from.Add(up.Scale(metres)).Add(up.Right().Scale(along))
		if p, ok := b.world.Plant(floorDiv(onRow.X, world.PlantCell), floorDiv(onRow.Z, world.PlantCell)); ok && isHedge(&p) {
			if prop := c.add(p, b.layout.reach(lastHedgeLevel)); prop != nil {
				prop.IsFarHedge = true
			}
			return
		}
	}
}

// hasHedgesNear reports whether the region at any of a chunk's corners has them.
func (b *builder) hasHedgesNear(c *Chunk) bool {
	x, z := c.Corner()
	size := b.layout.size(c.Level)
	for corner := 0; corner < 4 && len(b.regions) > 0; corner++ {
		if b.regions[b.world.RegionAt(x+size*float64(corner&1), z+size*float64(corner>>1))].Hedges.A > 0 {
			return true
		}
	}
	return false
}
