package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Cranes stand in water of these depths, in metres, that runs no faster than this many a second.
const (
	shallowestWade, deepestWade = 0.15, 0.6
	fastestWade                 = 1.6
)

func settleWaders(w *Wildlife, g *group, count int) {
	const tries, apart = 4, 4.5
	for try := 0; try < tries && g.count == 0; try++ {
		home, spot, ok := w.shallowsNear(g, g.anywhere())
		if !ok {
			continue
		}
		shore := gradient(spot).Unit().Right()
		for i := range count {
			along := float64((i+1)/2*(i%2*2-1)) + g.dice.Between(-0.25, 0.25)
			if p, spot, ok := w.shallowsNear(g, home.Add(shore.Scale(apart*along))); ok && g.hasRoomAt(p, 1.5) && !w.isByProp(p, 0.5) {
				g.add(p.At(spot.Height), g.anyHeading(), exact.Vec2{})
			}
		}
	}
}

// shallowsNear follows the slope from a point to water that a crane can stand in, without straying from the group's cell.
func (w *Wildlife) shallowsNear(g *group, p exact.Vec2) (exact.Vec2, sim.Spot, bool) {
	const steps, longestStep, wanted = 9, 14, 0.45
	middle, reach := g.corner.Add(exact.Vec2{X: 0.5, Z: 0.5}.Scale(g.habit.cell)), g.habit.cell/2+g.habit.roams
	for step := range steps {
		if max(math.Abs(p.X-middle.X), math.Abs(p.Z-middle.Z)) > reach {
			break
		}
		spot := w.surfaces.Land(p)
		if depth := spot.Depth(); depth > shallowestWade && depth < deepestWade {
			return p, spot, spot.Slope() <= g.kind.Steepest && spot.Current.Len() <= fastestWade
		}
		limit := longestStep * (1 - float64(step)/steps)
		p = p.Add(gradient(spot).Unit().Scale(exact.Clamp((spot.Depth()-wanted)/max(spot.Slope(), 0.01), -limit, limit)))
	}
	return p, sim.Spot{}, false
}

func (g *group) hasRoomAt(p exact.Vec2, room float64) bool {
	for i := range g.members() {
		if g.animals[i].now.pos.Flat().Dist(p) < room {
			return false
		}
	}
	return true
}
