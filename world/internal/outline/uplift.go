package outline

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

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
