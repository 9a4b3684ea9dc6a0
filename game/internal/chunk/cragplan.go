package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// cragPlan is the ground that a crag stands on. It depends on the world alone.
type cragPlan struct {
	key cragKey
	// The outline has no corners if the cell has no crag.
	outline
	heights          [MostCragCorners]float64
	low, high, water float64
	uphill           exact.Vec2
	variant          uint32
	region           uint8
	lastLevel        int
	hasFoot          bool
	bush             flora.ID
}

// cragKey names a cell. Its zero value names none.
type cragKey struct {
	cell float64
	i, j int64
}

// cragSite returns the point that a cell of a tier's lattice gives the Voronoi diagram. Some give none, so that their neighbours are wider.
func cragSite(tier int, i, j int64) (site exact.Vec2, dice exact.Dice, ok bool) {
	dice = exact.Dice(5 + tier).With(i).With(j)
	site = exact.Vec2{X: float64(i) + dice.Between(0.1, 0.9), Z: float64(j) + dice.Between(0.1, 0.9)}.Scale(cragTiers[tier].cell)
	return site, dice, (i+j)&1 == 0 || dice.Float() < 0.55
}

// cragPlan returns the plan of a cell, which is valid until the next call for that tier. The latest are remembered, because smaller crags and props ask for them often.
func (b *builder) cragPlan(tier int, i, j int64) *cragPlan {
	plan, key := &b.cragPlans[tier][i&15][j&15], cragKey{cragTiers[tier].cell, i, j}
	if plan.key != key {
		b.pause()
		if *plan = (cragPlan{key: key}); !b.planCrag(plan, tier, i, j) {
			plan.count = 0
		}
	}
	return plan
}

func (b *builder) planCrag(plan *cragPlan, tier int, i, j int64) (ok bool) {
	site, dice, _ := cragSite(tier, i, j)
	size := cragTiers[tier]
	heart, under, ok := b.findWall(site, size.cell)
	if !ok || b.isUnderCrag(heart, tier) {
		return false
	}
	plan.uphill = exact.Vec2{X: under.DHDX, Z: under.DHDZ}.Unit()
	isLarge := tier < len(cragTiers)/2
	if (isLarge || under.Slope() < CragsEverywhere) && !b.wallContinues(heart, plan.uphill.Right().Scale(0.7*size.cell+6)) {
		return false
	}
	plan.outline = voronoiCell(tier, i, j)
	foot, rim := b.wallEnds(heart, plan.uphill.Scale(-1), size.cell), b.wallEnds(heart, plan.uphill, size.cell)
	plan.hasFoot = foot < 0.8*size.cell
	plan.grow(1.16) // Neighbours overlap, or their tapering sides would leave gaps.
	plan.keepBehind(heart.Sub(plan.uphill.Scale(foot)), plan.uphill.Scale(-1))
	plan.keepBehind(heart.Add(plan.uphill.Scale(rim)), plan.uphill)
	plan.simplify(0.2 * size.cell)
	if plan.count < 3 {
		return false
	}
	plan.breakFront(plan.uphill, &dice)
	heart = plan.middle()
	if !b.isWall(heart) {
		return false
	}
	plan.low, plan.high, plan.water = math.Inf(1), math.Inf(-1), float64(b.sea)
	for n, p := range plan.corners[:plan.count] {
		plan.corners[n] = b.lastOnWall(heart, p)
		ground, water := b.world.GroundAndWater(plan.corners[n].X, plan.corners[n].Z)
		if water.Level > ground.Height {
			plan.water = max(plan.water, water.Level)
		}
		plan.heights[n] = max(ground.Height, water.Level)
		plan.low, plan.high = min(plan.low, plan.heights[n]), max(plan.high, plan.heights[n])
	}
	plan.variant, plan.region = uint32(dice.Bits()), uint8(b.world.RegionAt(site.X, site.Z))
	var dress cliffDress
	if len(b.regions) > 0 {
		dress = cliffDresses[b.regions[plan.region].Cliff.Name]
		if !dress.isBare && plan.high < b.regions[plan.region].TreeLine {
			plan.bush = dress.bush
		}
	}
	plan.lastLevel = b.lastCragLevel(tier, plan.slope() > sheerWall && !dress.formsPeaks)
	return plan.suitsCell(size.cell, dice.Between(size.lowWall, size.highWall)) && b.isAllSteep(&plan.outline) && !b.hidesFall(plan)
}

// hidesFall reports whether water runs down a plan's ground, or close beside it.
func (b *builder) hidesFall(plan *cragPlan) bool {
	const step, beside = 0.8, 1.5 // metres
	for n := 0; n < plan.count && b.world.HasRivers(); n++ {
		from, to := plan.edge(n)
		way, length := to.Sub(from).Unit(), from.Dist(to)
		out := way.Right().Scale(-beside)
		for along := -beside; along < length+beside; along += step {
			p := from.Add(way.Scale(along)).Add(out)
			if ground, water := b.world.GroundAndWater(p.X, p.Z); water.Level > max(ground.Height, plan.low+0.5) {
				return true
			}
		}
	}
	return false
}

// slope is the mean of the land under it.
func (p *cragPlan) slope() float64 {
	foot, rim := p.extentAlong(p.uphill)
	return (p.high - p.low) / (rim - foot)
}

// suitsCell reports whether it has a good shape for its cell, and a wall of some height. A broad one needs less.
func (p *cragPlan) suitsCell(cell, wall float64) bool {
	left, right := p.extentAlong(p.uphill.Right())
	filled, tall := p.area()/(cell*cell), p.high-p.low
	isSliver := right-left < 0.6*cell || filled < 0.12
	return !isSliver && p.slope() > cragFoot && tall > wall*exact.Lerp(1, 0.5, exact.Ramp(filled, 0.5, 0.9))
}

// isAllSteep reports whether an outline has no road or level shelf in it.
func (b *builder) isAllSteep(o *outline) bool {
	const step, level = 2.5, 0.4 // metres, and a slope
	west, east := o.extentAlong(exact.Vec2{X: 1})
	north, south := o.extentAlong(exact.Vec2{Z: 1})
	for z := north + step/2; z < south; z += step {
		for x := west + step/2; x < east; x += step {
			if o.holds(exact.Vec2{X: x, Z: z}) && (b.world.At(x, z).Slope() < level || b.world.RoadAt(x, z) > 0) {
				return false
			}
		}
	}
	return true
}

// outcrops is above 0 where rock comes through the slopes.
var outcrops, _ = noise.New(noise.Options{Seed: 11, Frequency: 1, Octaves: 1})

// leastSlope is that which has crags at a point. It comes and goes in bands along a hillside, so that crags lie in masses with clean slopes between.
func (b *builder) leastSlope(p exact.Vec2, height float64) float64 {
	least := cragsFrom
	if len(b.regions) > 0 {
		region := &b.regions[b.world.RegionAt(p.X, p.Z)]
		if cliffDresses[region.Cliff.Name].isBare && region.Bare < 1 {
			return bareCragsFrom
		}
		least = exact.Clamp(region.Bare+0.55, cragsFrom, CragsEverywhere) // Sand and deep soil hold on to steeper ones.
	}
	band, _, _ := outcrops.At((p.X+0.6*p.Z)/260, height/55+p.Z/330)
	return exact.Lerp(CragsEverywhere, least, exact.Ramp(band, -0.18, -0.06))
}

// findWall looks for dry land that is steep enough, at a site and round it.
func (b *builder) findWall(site exact.Vec2, cell float64) (at exact.Vec2, under world.Sample, ok bool) {
	const aside = 0.33
	for _, step := range [...]exact.Vec2{{}, {X: aside}, {X: -aside}, {Z: aside}, {Z: -aside}} {
		at = site.Add(step.Scale(cell))
		if under = b.world.At(at.X, at.Z); under.Slope() > bareCragsFrom && under.Slope() > b.leastSlope(at, under.Height) {
			_, water := b.world.GroundAndWater(at.X, at.Z)
			return at, under, water.Level < under.Height
		}
	}
	return at, under, false
}

// wallContinues reports whether there is wall to both sides of a point. A crag on its own would look stuck on its hill, and a large one would make a tor a box.
func (b *builder) wallContinues(p, aside exact.Vec2) bool {
	// A thin wall may bend away, so it is looked for above and below too.
	isNearWall := func(q exact.Vec2) bool {
		across := aside.Right().Scale(0.2)
		return b.isWall(q) || max(b.slopeAt(q.Add(across)), b.slopeAt(q.Sub(across))) > sheerWall
	}
	return isNearWall(p.Sub(aside)) && isNearWall(p.Add(aside))
}

func (b *builder) slopeAt(p exact.Vec2) float64 { return b.world.At(p.X, p.Z).Slope() }
func (b *builder) isWall(p exact.Vec2) bool     { return b.slopeAt(p) > cragFoot }

// wallEnds returns how far a wall goes on from a point in some direction, up to a limit.
func (b *builder) wallEnds(from, way exact.Vec2, limit float64) float64 {
	const steps = 8
	// A large crag bridges a narrow shelf.
	isWall := func(metres float64) bool { return b.isWall(from.Add(way.Scale(metres))) }
	for n := range steps {
		if next := limit * float64(n+1) / steps; !isWall(next) && !isWall(next+limit/steps) {
			return next
		}
	}
	return limit
}

// lastOnWall draws a point toward another that is on a wall, until it is on that too.
func (b *builder) lastOnWall(on, p exact.Vec2) exact.Vec2 {
	if b.isWall(p) {
		return p
	}
	for range 4 {
		if between := on.Lerp(p, 0.5); b.isWall(between) {
			on = between
		} else {
			p = between
		}
	}
	return on
}

// isUnderCrag reports whether one of the first few tiers covers a point.
func (b *builder) isUnderCrag(p exact.Vec2, tiers int) bool {
	for tier := range tiers {
		col, row := floorDiv(p.X, cragTiers[tier].cell), floorDiv(p.Z, cragTiers[tier].cell)
		var i, j int64
		nearest := math.Inf(1)
		for n := range int64(9) {
			if site, _, ok := cragSite(tier, col+n%3-1, row+n/3-1); ok && site.Dist(p) < nearest {
				i, j, nearest = col+n%3-1, row+n/3-1, site.Dist(p)
			}
		}
		if b.cragPlan(tier, i, j).holds(p) {
			return true
		}
	}
	return false
}

// voronoiCell is the ground that is nearer to a cell's site than to any other.
func voronoiCell(tier int, i, j int64) (cell outline) {
	site, _, _ := cragSite(tier, i, j)
	half := 1.2 * cragTiers[tier].cell
	for _, corner := range [...]exact.Vec2{{X: -1, Z: -1}, {X: 1, Z: -1}, {X: 1, Z: 1}, {X: -1, Z: 1}} {
		cell.add(site.Add(corner.Scale(half)))
	}
	for n := range int64(25) {
		if other, _, ok := cragSite(tier, i+n%5-2, j+n/5-2); ok && other != site {
			cell.keepBehind(site.Lerp(other, 0.5), other.Sub(site))
		}
	}
	return cell
}
