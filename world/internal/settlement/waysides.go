package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// addWaysides sets something small beside the roads at intervals, and a cairn on some hilltops. It comes last, since all else outranks it.
func (b *builder) addWaysides() {
	dice := b.diceFor("waysides")
	for _, l := range b.lines {
		for i, due := 1, float64(dice.Between(0, 0.5)*b.places.Waysides.Value); i < len(l.points) && !l.isPath; i++ {
			if due -= b.points[l.points[i]].Dist(b.points[l.points[i-1]].Vec2); due < 0 && l.spanAt(i) == nil {
				p := b.beside(&waysideYards[dice.Below(len(waysideYards))], l.points[i], dice.Sign())
				if b.tryWayside(&p, &dice) {
					due = float64(dice.Between(0.7, 1.3) * b.places.Waysides.Value)
				}
			}
		}
	}
	b.pause.Now()
	const blocks, block = 3, (side - 8) / 3 // along a side; nodes
	for i := range node(blocks * blocks) {
		top, most := node(none), 2.5
		for k := range node(block * block) {
			n := (4+i/blocks*block+k/block)*side + 4 + i%blocks*block + k%block
			if rise := b.land.prominence(n); rise > most && b.land.toll[n] != 0 {
				top, most = n, rise
			}
		}
		if top != none && dice.Float() < b.places.Hilltops.Value {
			b.tryWayside(&plot{&hilltopYard, place(top), exact.Forward(dice.Between(-math.Pi, math.Pi)), float64(b.land.height[top])}, &dice)
		}
	}
}

func (b *builder) tryWayside(p *plot, dice *exact.Dice) bool {
	const tolerance = 3 // metres of earthwork
	if !b.isApart(p.middle) || !b.isFree(p) || b.earthwork(p) > tolerance {
		return false
	}
	b.waysides = append(b.waysides, b.newPlace(district.Cairn, "", p.middle, p.level))
	b.plots = append(b.plots, *p)
	b.furnish(&b.waysides[len(b.waysides)-1], p, dice)
	return true
}
