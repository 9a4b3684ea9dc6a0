package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// findPasture returns the one of some points of a herd's cell at which it would be seen best.
// It reports whether any will do.
func (l *land) findPasture(g *group, steepest float64) (best exact.Vec2, found bool) {
	const (
		tries    = 12
		aloof    = 30 // metres from anything built
		roadside = 16 // metres from a road, at which a herd is both seen and left in peace
	)
	middle, most := g.corner.Add(exact.Vec2{X: 0.5, Z: 0.5}.Scale(g.habit.cell)), math.Inf(-1)
	road, hasRoad := l.roadNear(middle, g.habit.cell)
	for range tries {
		p := g.anywhere()
		spot, ok := l.standing(p, steepest, bodyRoom)
		if !ok {
			continue
		}
		score := 3*exact.Ramp(l.prominence(p, spot.Height), -1.5, 1.5) - 0.6*float64(l.thingsRound(p)) - 2*spot.Slope()/steepest
		if hasRoad {
			score += 5 * exact.Ramp(math.Abs(p.Dist(road)-roadside), 30, 0)
		}
		if score > most && !l.isAmongHedges(p) && !l.isBuiltOn(p, aloof) {
			best, most, found = p, score, true
		}
	}
	return best, found
}

// prominence is how many metres a height at a point is above the ground round it.
func (l *land) prominence(p exact.Vec2, height float64) float64 {
	const reach = 14 // metres
	for _, step := range [...]exact.Vec2{{X: reach}, {X: -reach}, {Z: reach}, {Z: -reach}} {
		height -= l.world.Height(p.X+step.X, p.Z+step.Z) / 4
	}
	return height
}

// thingsRound counts the trees, shrubs and rocks in the nine cells round a point.
func (l *land) thingsRound(p exact.Vec2) (count int) {
	x, z := route.Cell(p.X, world.PropCell), route.Cell(p.Z, world.PropCell)
	for i := range int64(9) {
		if _, ok := l.world.Prop(x+i%3-1, z+i/3-1); ok {
			count++
		}
	}
	return count
}

// isAmongHedges reports whether a row runs within a few metres of a point.
func (l *land) isAmongHedges(p exact.Vec2) bool {
	x, z := route.Cell(p.X, 1), route.Cell(p.Z, 1)
	for step := int64(-4); step <= 4; step++ {
		for _, at := range [...]cell{{x + step, z}, {x, z + step}} {
			if plant, ok := l.world.Plant(at.x, at.z); ok && flora.Table[plant.Species].Form == flora.Hedge {
				return true
			}
		}
	}
	return false
}

// roadNear returns the nearest point of the roads of a point's district, if it is within some metres.
func (l *land) roadNear(p exact.Vec2, reach float64) (nearest exact.Vec2, found bool) {
	least := reach * reach
	for _, road := range l.districtAt(p).Roads {
		for i := range road.Points {
			at := exact.Vec2{X: road.Points[i].X, Z: road.Points[i].Z}
			if away := at.Sub(p); away.Dot(away) < least {
				nearest, least, found = at, away.Dot(away), true
			}
		}
	}
	return nearest, found
}
