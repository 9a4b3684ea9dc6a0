package outline

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
)

// widestCoast is the distance from the sea beyond which shoreOf's guess is good enough, in metres.
const widestCoast = 3000

// inSightOfSea corrects shoreOf for the regions. Low land can seem near a sea that never comes, so this looks round for one.
func (o *Outline) inSightOfSea(x, z, shore float64) float64 {
	if shore <= 0 || shore > o.coastWidth+shoreBlend || !o.recipe.Sea.Given {
		return shore
	}
	nearest := shore
	for _, d := range [...]exact.Vec2{{X: 1}, {X: -1}, {X: 0.5, Z: 0.87}, {X: -0.5, Z: 0.87}, {X: 0.5, Z: -0.87}, {X: -0.5, Z: -0.87}} {
		away := d.Scale(0.8 * o.coastWidth)
		nearest = min(nearest, o.shoreOf(0, x+away.X, z+away.Z))
	}
	return shore + float64(12*max(nearest+40, 0)*exact.Ramp(shore, 0, 60))
}

// shoreBlend is how far to either side of a limit on the shore two regions mix, in metres.
const shoreBlend = 100

// share gives each region in turn what its limits allow of what the earlier ones have left.
func (o *Outline) share(p *Point, x, z, height, shore float64) {
	var warmth, wetness float64
	if len(o.regions) > 1 {
		warmth, wetness = Rank(value(o.warmth, x, z), climateDeviation), Rank(value(o.wetness, x, z), climateDeviation)
	}
	climateBlend := 150 / o.recipe.Climate.Size.Value
	left := float64(Whole)
	for i := 0; i < len(o.regions) && left > 0; i++ {
		r := &o.regions[i]
		taken := math.Round(left * within(&r.Height, height, 8+float64(0.08*math.Abs(height-o.Sea)), -recipe.MaxHeight, recipe.MaxHeight) *
			within(&r.Shore, shore, shoreBlend, 0, recipe.MaxHeight) *
			within(&r.Warmth, warmth, climateBlend, 0, 1) * within(&r.Wetness, wetness, climateBlend, 0, 1))
		p.Shares[i], left = uint8(taken), left-taken
		share := taken / Whole
		p.Lift += float64(share * r.Lift.Value)
		p.Slope += float64(share * r.Slope.Value)
		p.Rain += float64(share * r.Rain.Value)
		p.Lakes += float64(share * r.Lakes.Value)
		p.Falls += float64(share * r.Falls.Value)
	}
}

// within is 1 between two limits and 0 outside them, with a blend to either side. A limit at least or most is none.
func within(limits *recipe.Key[recipe.Pair], v, blend, least, most float64) float64 {
	inside := 1.0
	if low := limits.Value[0]; limits.Given && low > least {
		inside = exact.Ease(v, low-blend, low+blend)
	}
	if high := limits.Value[1]; limits.Given && high < most {
		inside *= exact.Ease(v, high+blend, high-blend)
	}
	return inside
}
