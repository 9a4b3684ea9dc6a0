package settlement

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// deepCut is how far over or under the land a road may lie before it looks for another way, in metres.
const deepCut = 10

// swerve is how much of a sideways step each point in a row takes.
var swerve = [...]float64{0.15, 0.5, 0.85, 1, 0.85, 0.5, 0.15}

// avoidOutcrops bends a line round any rock or pit that lies between the survey's nodes, where the search could not see it.
func (w *network) avoidOutcrops(l *line) {
	const half = len(swerve) / 2
	for i := 1; i+1 < len(l.points); i++ {
		p := &w.points[l.points[i]]
		least := math.Abs(p.land.V - p.level)
		if least < deepCut || p.hold == 1 || w.isByWater(p) {
			continue
		}
		first, end := max(i-half, 1), min(i+half+1, len(l.points)-1)
		right := w.points[l.points[i+1]].Sub(w.points[l.points[i-1]].Vec2).Unit().Right()
		var best []point
		for _, metres := range [...]float64{4, -4, 8, -8, 12, -12} {
			moved, worst := w.swerved(l.points[first:end], swerve[first-i+half:], right.Scale(metres))
			if worst < least-1 {
				best, least = moved, worst
			}
		}
		for k := range best {
			w.points[l.points[first+k]] = best[k]
		}
	}
}

// swerved returns some points moved by their shares of a step, and the most that they then lie over or under the land.
func (w *network) swerved(points []int, shares []float64, step exact.Vec2) (moved []point, worst float64) {
	const rim = 1.5 * nodeStep
	for k, i := range points {
		p := w.points[i]
		if isFork := slices.ContainsFunc(w.lines, func(l line) bool { return l.points[0] == i }); p.hold < 1 && !isFork {
			p.Vec2 = p.Add(step.Scale(shares[k]))
			p.land = w.spotAt(p.Vec2)
			if min(p.X, p.Z) < rim || max(p.X, p.Z) > district.Side-rim || p.land.Inland < bankClearance || p.land.V < w.Sea+aboveSurf {
				return nil, math.Inf(1)
			}
			worst = max(worst, math.Abs(p.land.V-p.level))
		} else if shares[k] > 0.6 {
			return nil, math.Inf(1)
		}
		moved = append(moved, p)
	}
	return moved, worst
}
