// Package outline is the land before valleys are cut: where the sea lies, how high the land
// has been pushed, and which regions have it. Each point is worked out from noise alone.
package outline

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Outline is that of one world. It is safe for concurrent use.
type Outline struct {
	Sea     float64 // its level
	recipe  *recipe.Recipe
	regions []recipe.Region
	layers  func(x, z float64) exact.Dual

	coast, belts, ranges, warmth, wetness *noise.Noise
	seaLevel                              float64 // of the coast's noise
	coastWidth                            float64 // the greatest distance from the sea that a region names
	tiles                                 *tiles.Cache[Tile]
}

// Point is the outline at one point.
type Point struct {
	Height float64                  // with the regions' lift
	Layers float64                  // the part of it that the recipe's layers and image give
	Shares [recipe.MaxRegions]uint8 // of each region; they add up to Whole

	// These are the regions' keys, mixed by their shares.
	Lift, Slope, Rain, Lakes, Falls float64
}

// Whole is a region's share where it has a point to itself.
const Whole = 255

// New returns the outline of a recipe. It needs at least one region. Layers gives the height of its layers and image.
func New(r *recipe.Recipe, regions []recipe.Region, layers func(x, z float64) exact.Dual, dice exact.Dice, budget *tiles.Budget) *Outline {
	o := &Outline{Sea: r.Water.Value, recipe: r, regions: regions, layers: layers, seaLevel: Quantile(r.Sea.Share.Value, coastDeviation)}
	o.coast = Fractal(dice.WithText("coast"), noise.FBM, r.Sea.Island.Or(r.Sea.Size.Value), 9, 0.57)
	o.belts = Fractal(dice.WithText("belts"), noise.FBM, r.Uplift.Size.Value, 4, 0.42)
	o.ranges = Fractal(dice.WithText("ranges"), noise.FBM, 1.3*r.Uplift.Size.Value, 3, 0.5)
	o.warmth = Fractal(dice.WithText("warmth"), noise.FBM, r.Climate.Size.Value, 4, 0.36)
	o.wetness = Fractal(dice.WithText("wetness"), noise.FBM, r.Climate.Size.Value, 4, 0.36)
	for i := range regions {
		for _, limit := range regions[i].Shore.Value {
			if limit < widestCoast {
				o.coastWidth = max(o.coastWidth, limit)
			}
		}
	}
	o.tiles = tiles.NewCache(budget, 6<<20, o.buildTile)
	return o
}

// The standard deviations of those noises, which turn their values into shares of the land.
const coastDeviation, rangeDeviation, climateDeviation = 0.172, 0.22, 0.24

func value(n *noise.Noise, x, z float64) float64 {
	v, _, _ := n.At(x, z)
	return v
}

// At returns the outline at a point.
func (o *Outline) At(x, z float64) (p Point) {
	layers := o.layers(x, z)
	height, shore := layers.V, o.shoreOf(layers.V, x, z)
	if o.recipe.Sea.Given {
		height += o.Sea + o.plain(shore)
	}
	height += float64(o.recipe.Uplift.Height.Value * o.uplift(x, z, shore))
	o.share(&p, x, z, height, o.inSightOfSea(x, z, shore))
	p.Layers, p.Height = layers.V, height+float64(p.Lift*exact.Ease(shore, 0, 400))
	// Or valleys would shave off what the layers have made steep.
	p.Slope = max(p.Slope, float64(1.3*exact.Vec2{X: layers.DX, Z: layers.DZ}.Len()))
	return p
}

// IsSea reports whether a point is under the sea. It is quicker than At.
func (o *Outline) IsSea(x, z float64) bool {
	height := o.layers(x, z).V
	if o.recipe.Sea.Given {
		height += o.Sea + o.plain(o.shoreOf(height, x, z))
	}
	return height < o.Sea
}

// shoreOf returns about how far a point is from the sea, in metres. It is negative at sea.
func (o *Outline) shoreOf(layers, x, z float64) float64 {
	sea := &o.recipe.Sea
	if !sea.Given { // Then the layers' height is the only guide.
		const metresPerRise = 30
		return float64((layers - o.Sea) * metresPerRise)
	}
	if radius := sea.Island.Value; sea.Island.Given {
		return float64(radius*(1+value(o.coast, x, z))) - exact.Vec2{X: x, Z: z}.Len()
	}
	return float64((value(o.coast, x, z) - o.seaLevel) * sea.Size.Value * 0.5)
}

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

// plain returns the height over the sea's level at a distance from the shore.
func (o *Outline) plain(shore float64) float64 {
	const beach, beachWidth, plainWidth, shelfWidth = 7, 170, 6000, 900 // metres
	if shore < 0 {
		return o.recipe.Sea.Depth.Value * shore / (shelfWidth - shore)
	}
	return beach*shore/(shore+beachWidth) + o.recipe.Sea.Rise.Value*shore/(shore+plainWidth)
}

// uplift is from 0 to 1. Ranges lie along the lines where one noise is zero, and a second noise breaks those into chains.
func (o *Outline) uplift(x, z, shore float64) float64 {
	share := o.recipe.Uplift.Share.Value
	if !o.recipe.Uplift.Given || shore <= 0 || share == 0 {
		return 0
	}
	belt := exact.Ease(math.Abs(value(o.belts, x, z)), 0.23+float64(0.5*share*share), 0)
	if belt == 0 {
		return 0
	}
	edge := 1.15 - float64(2*share)
	chain := exact.Ease(Rank(value(o.ranges, x, z), rangeDeviation), edge-0.3, edge+0.35)
	inland := exact.Ease(shore, 0, min(3000, 0.6*o.recipe.Sea.Island.Or(5000)))
	lifted := float64(belt * chain * inland)
	// Foothills come first, and the range stands on them.
	return float64(0.2*exact.Ease(lifted, 0, 0.4)) + float64(0.8*exact.Ease(lifted, 0.3, 1.15))
}

// RangeAt reports whether a point is in a range, and names that by the cell of 1 km at its highest part.
func (o *Outline) RangeAt(x, z float64) (col, row int64, ok bool) {
	const side, foothills, longest = 1024, 0.15, 40 // metres; of the full uplift; steps
	at := func(x, z float64) float64 { return o.uplift(x, z, o.shoreOf(o.layers(x, z).V, x, z)) }
	if at(x, z) < foothills {
		return 0, 0, false
	}
	col, row = tiles.Cell(x+side/2, side), tiles.Cell(z+side/2, side)
	highest := 0.0
	for range longest {
		fromCol, fromRow := col, row
		// Looking two cells away steps over the passes within one range.
		for i := range int64(25) {
			c, r := fromCol+i%5-2, fromRow+i/5-2
			if uplift := at(float64(side*c), float64(side*r)); uplift > highest {
				highest, col, row = uplift, c, r
			}
		}
		if col == fromCol && row == fromRow {
			break
		}
	}
	return col, row, true
}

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
