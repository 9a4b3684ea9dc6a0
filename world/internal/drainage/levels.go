package drainage

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	// A valley that drains one node climbs at this share of its region's slope, and larger ones at ever less.
	headwaterGrade = 1.1
	// No node stands higher above a neighbour than this share of the slope allows, or there would be a wall between them.
	neighbourGrade = 0.66
	// leastFall is the share of its height above the sea that a river loses in each link, at least.
	leastFall = 0.025
)

// setLevels lets each valley climb from its root, but never above the outline. Where that
// holds a node down, all below it are lowered too, which cuts a gorge.
func (n *network) setLevels() {
	sea := n.land.outline.Sea
	// ceiling is a height above the sea. Rivers have cut through all of a region's lift, and dry valleys through part of it.
	ceiling := func(i int32) float64 {
		g := &n.ground[i]
		cut := exact.Lerp(0.35, 1, exact.Ramp(g.area, 1, 9))
		return max(g.height-sea-float64(cut*g.lift)-2, float64(0.1*(g.height-sea-2)), 0)
	}
	rises := n.costsFromRoots(ceiling)
	n.spread(rises, func(from, to int32, rise, length float64) float64 {
		g := &n.ground[to]
		grade := float64(neighbourGrade * g.slope)
		if n.nodes[to].down == from {
			grade = 0.001 + min(grade, headwaterGrade*g.slope/math.Sqrt(g.area)/math.Sqrt(math.Sqrt(max(g.area/30, 1))))
			if n.nodes[from].isSea { // An estuary, so that no bank runs out into the sea.
				grade = 0
			}
		}
		return min(rise+float64(length*grade), ceiling(to))
	}, func(int32, int32) {})

	for _, i := range slices.Backward(n.order) {
		here := &n.nodes[i]
		here.level = sea + float64(rises[i])
		if here.down != none {
			rises[here.down] = min(rises[here.down], float32((1-leastFall)*float64(rises[i])))
		}
	}
}
