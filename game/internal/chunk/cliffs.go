package chunk

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// The world places its props by level ground, of which a wall has little. So the picture adds plants and boulders of its own to steep ground.

// cliffDress is what one kind of rock has.
type cliffDress struct {
	boulder flora.ID
	// Bushes cling to a wall, and thickets of them cover banks. Trees join those on slopes that no horse climbs.
	bush, tree        flora.ID
	clinging, thicket float64 // the chance of each try
	// isBare rock has no bushes on its crags. Where soil is thin too, they stand on gentler slopes.
	isBare bool
	// formsPeaks is for rock whose walls are only parts of a mountainside.
	formsPeaks bool
}

// cliffDresses are by the name of a region's cliff. Others are bare.
var cliffDresses = map[string]cliffDress{
	"limestone": {boulder: flora.Named("mossy-boulder"), bush: flora.Named("hazel"), clinging: 1, thicket: 0.8},
	"rock":      {boulder: flora.Named("granite"), bush: flora.Named("hazel"), thicket: 0.8},
	"sandstone": {bush: flora.Named("juniper"), thicket: 0.3, isBare: true},
	"slate":     {boulder: flora.Named("granite"), bush: flora.Named("juniper"), tree: flora.Named("fir"), thicket: 0.9, formsPeaks: true},
}

const (
	// cliffCellLevel is the level whose step is the finest cell of their lattice. Each coarser one keeps one in four.
	cliffCellLevel = 1
	// Blocks lie on the gentler rock, between these slopes.
	blocksFrom, blocksTo = 0.95, 1.3
	// Thickets grow from this slope up.
	thicketsFrom = 0.55
	// Bushes grow at the rim and the foot of a wall, between these. On a sheer face they would look stuck on.
	bushesFrom, bushesTo = 0.9, 2.2
)

func (b *builder) dressCliffs(c *Chunk) {
	isSteep := func(q Quarter) bool { return q.Steepest > thicketsFrom }
	if len(b.regions) == 0 || !slices.ContainsFunc(c.Quarters[:], isSteep) {
		return
	}
	b.eachKeptCell(c, 1<<cliffCellLevel, max(c.Level-cliffCellLevel, 0), func(i, j int64) {
		kept := thinningsKept(i, j, b.layout.PropLevel-cliffCellLevel)
		add := func(p world.Prop, ok bool) {
			if !ok || b.isInCrag(c, &p) {
				return
			}
			if prop := c.add(p, b.layout.reach(cliffCellLevel+kept)); prop != nil {
				prop.Clings = true
			}
		}
		if spot, ok := b.cliffSpot(c, i, j, -1, blocksFrom); ok {
			p, ok := spot.block(kept)
			add(p, ok && b.fitOnSlope(&p, spot.Sample))
		}
		if spot, ok := b.cliffSpot(c, i, j, 0, bushesFrom); ok {
			add(spot.bush(kept))
		}
		if kept == 0 {
			return
		}
		if spot, ok := b.cliffSpot(c, i, j, 1, thicketsFrom); ok {
			if p, ok := spot.thicket(kept); ok && !b.isInCrag(c, &p) && b.isOnBank(&p, spot.Sample) {
				c.add(p, b.layout.reach(cliffCellLevel+kept))
			}
		}
	})
}

// cliffSpot is a random place in a cell, as the world itself has it. So every level finds the same there.
type cliffSpot struct {
	world.Sample
	prop   world.Prop // has its place and region
	region *world.Region
	dice   exact.Dice
}

// cliffSpot reports false if the chunk shows that the place is under water, or far from some slope.
func (b *builder) cliffSpot(c *Chunk, i, j int64, try int, slope float64) (s cliffSpot, ok bool) {
	const cell = 1 << cliffCellLevel
	s.dice = exact.Dice(try).With(i).With(j)
	x, z := (float64(i)+s.dice.Float())*cell, (float64(j)+s.dice.Float())*cell
	col, row, isInside := c.cellOf(x, z)
	if !isInside {
		return s, false
	}
	vertex := c.nearestVertex(col, row)
	v, water := &c.Fine[vertex], b.sea
	if c.HasLakes() {
		water += c.fineRise[vertex]
	}
	if float64(v.slopeSquared()) < 0.4*slope*slope || v.Height < water+2 {
		return s, false
	}
	index := b.world.RegionAt(x, z)
	s.Sample, s.region = b.world.At(x, z), &b.regions[index]
	s.prop = world.Prop{X: x, Z: z, Region: uint8(index), Turn: s.dice.Between(0, 2*math.Pi), Variant: uint32(s.dice.Bits())}
	return s, true
}

// company is from 0 to 1, and the same for a clump of spots. Those that are kept through more thinnings have more.
func (s *cliffSpot) company(kept int) float64 {
	const clump = 13 // metres
	dice := exact.Dice(floorDiv(s.Height, clump)).With(floorDiv(s.prop.X, clump)).With(floorDiv(s.prop.Z, clump))
	return exact.Ramp(dice.Float()+0.2*float64(kept), 0.35, 1)
}

// bush returns the spot's, if it has one. Those that are kept through more thinnings are larger.
func (s *cliffSpot) bush(kept int) (world.Prop, bool) {
	p, dress := s.prop, cliffDresses[s.region.Cliff.Name]
	p.Kind, p.Species, p.Size = world.Shrub, world.Species(dress.bush), s.dice.Between(1.3, 2.3)*math.Pow(1.5, float64(kept))
	chance := dress.clinging * exact.Ramp(s.Slope(), bushesFrom, bushesFrom+0.3) * s.company(kept)
	return p, s.Height < s.region.TreeLine && s.Slope() < bushesTo && s.dice.Float() < chance
}

// thicket returns the spot's bush or tree, if it lies in one.
func (s *cliffSpot) thicket(kept int) (world.Prop, bool) {
	p, dress, slope := s.prop, cliffDresses[s.region.Cliff.Name], s.Slope()
	p.Kind, p.Species, p.Size = world.Shrub, world.Species(dress.bush), s.dice.Between(2.1, 3.1)*math.Pow(1.22, float64(min(kept, 3)))
	if dress.tree != 0 && slope > blocksFrom && s.Height < s.region.TreeLine+s.dice.Between(-30, 30) {
		p.Kind, p.Species, p.Size = world.Conifer, world.Species(dress.tree), 2.2*p.Size
	}
	dense, _, _ := outcrops.At(p.X/32, p.Z/32)
	chance := dress.thicket * exact.Ramp(slope, thicketsFrom, thicketsFrom+0.15) * exact.Ramp(dense+0.25*(slope-1), -0.04, 0.08)
	return p, slope < CragsEverywhere && s.Height < s.region.SnowLine-30 && s.region.Hedges.A == 0 && s.region.Open.Name != "dune" && s.dice.Float() < chance
}

// isOnBank reports whether the slope goes on above and below a plant, and has no road. The rules know nothing of it.
func (b *builder) isOnBank(plant *world.Prop, under world.Sample) bool {
	above, below := aboveAndBelow(plant, under, 2.5)
	isSloping := min(b.slopeAt(above), b.slopeAt(below)) >= 0.8*thicketsFrom
	return isSloping && b.world.RoadAt(plant.X, plant.Z) <= 0 && b.world.RoadAt(above.X, above.Z) <= 0 && b.world.RoadAt(below.X, below.Z) <= 0
}

// aboveAndBelow returns the points that lie some metres uphill and downhill of a prop, on the level.
func aboveAndBelow(p *world.Prop, under world.Sample, metres float64) (above, below exact.Vec2) {
	at, step := exact.Vec2{X: p.X, Z: p.Z}, exact.Vec2{X: under.DHDX, Z: under.DHDZ}.Scale(metres/under.Slope())
	return at.Add(step), at.Sub(step)
}

// block is like bush. Few are small, or a slope would look strewn with gravel.
func (s *cliffSpot) block(kept int) (world.Prop, bool) {
	p, slope, rank := s.prop, s.Slope(), float64(min(kept, 3))
	p.Kind, p.Species, p.Size = world.Boulder, world.Species(cliffDresses[s.region.Cliff.Name].boulder), s.dice.Between(1.5, 2.2)*math.Pow(1.5, rank)
	p.Radius = flora.Table[p.Species].Girth * p.Size
	isRock := slope > max(blocksFrom, s.region.Bare+ground.CliffOver) && slope < blocksTo && s.Height < s.region.SnowLine
	return p, p.Species != 0 && isRock && s.dice.Float() < (0.04+0.3*rank)*s.company(kept)
}

// fitOnSlope makes a block smaller if it must be, and reports whether it then fits.
func (b *builder) fitOnSlope(block *world.Prop, under world.Sample) bool {
	if b.isAllSloping(block, under) {
		return true
	}
	block.Size, block.Radius = 0.55*block.Size, 0.55*block.Radius
	return b.isAllSloping(block, under)
}

// isAllSloping reports whether the slope goes on above and below a block. The rules know nothing of it, so it must keep off roads and meadows.
func (b *builder) isAllSloping(block *world.Prop, under world.Sample) bool {
	const least = 0.8
	above, below := aboveAndBelow(block, under, 1.1*block.Size)
	return b.slopeAt(above) > least && b.slopeAt(below) > least
}
