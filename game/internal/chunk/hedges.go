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
		uphill := ground.ToHedgeRow(at.Height, at.Slope())
		if at.Slope() < ground.HedgesFrom || math.Abs(uphill) > HedgePiece/2.0 {
			return
		}
		onRow := middle.Add(exact.Vec2{X: at.DHDX, Z: at.DHDZ}.Scale(uphill / at.Slope()))
		if p, ok := b.world.Plant(floorDiv(onRow.X, world.PlantCell), floorDiv(onRow.Z, world.PlantCell)); ok && isHedge(&p) {
			if prop := c.add(p, b.layout.reach(lastHedgeLevel)); prop != nil {
				prop.IsFarHedge = true
			}
		}
	})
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
