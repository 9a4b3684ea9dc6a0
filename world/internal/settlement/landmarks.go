package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
)

// A site is where a landmark would stand, and the node at which its path would end.
type site struct {
	plot
	node node
}

// landmarkKinds are those that have a footpath, in the order in which they are tried.
var landmarkKinds = [...]struct {
	district.PlaceType
	chance func(c *Country) float64
	find   func(s *scout, y *yard) (site, bool)
}{
	{district.Monastery, func(c *Country) float64 { return c.places.Monasteries.Value }, (*scout).bySource},
	{district.Pagoda, func(c *Country) float64 { return c.places.Pagodas.Value }, (*scout).onCrag},
	{district.Mill, func(c *Country) float64 { return c.places.Mills.Value }, (*scout).onBank},
	{district.Spring, func(c *Country) float64 { return c.places.Springs.Value }, (*scout).offRoad},
	{district.Kiln, func(c *Country) float64 { return c.places.Kilns.Value }, (*scout).offRoad},
}

// A scout looks for sites among the nodes that a footpath can reach.
type scout struct {
	*builder
	paths *ways
	dice  exact.Dice
}

// isApart reports whether a point is far enough from every place to be one of its own.
func (b *builder) isApart(p exact.Vec2) bool {
	const apart = 130 // metres
	for _, place := range b.built {
		if b.corner.Add(p).Dist(exact.Vec2{X: place.X, Z: place.Z}) < apart {
			return false
		}
	}
	return true
}

func (s *scout) canUse(at *site) bool {
	return at.node != none && s.paths.reaches(at.node) && !s.isOnRoad(at.node) && s.isApart(at.middle) && s.isFree(&at.plot) && s.isPathClear(s.paths, at.node)
}

// best returns the site at the node of most merit, if any has some. Its plot may need some metres of earthwork.
func (s *scout) best(y *yard, tolerance float64, merit func(n node) float64) (best site, ok bool) {
	var most float64
	eachNode(4, func(n node) {
		if !s.paths.reaches(n) {
			return
		}
		at := site{plot{y, place(n), exact.Vec2{Z: 1}, float64(s.paths.level[n])}, n}
		if m := merit(n); m > most && s.canUse(&at) && s.earthwork(&at.plot) < tolerance {
			best, most, ok = at, m, true
		}
	})
	return best, ok
}

func (s *scout) onCrag(y *yard) (site, bool) {
	const leastRise = 5 // metres
	return s.best(y, 6, func(n node) float64 { return s.land.prominence(n) - leastRise })
}

func (s *scout) bySource(y *yard) (site, bool) {
	const farthest = 180 // metres
	var sources []exact.Vec2
	s.eachCourse(func(c *drainage.Course) {
		if p := c.Points[0].Sub(s.corner); c.IsFirst && nodeNear(p) != none {
			sources = append(sources, p)
		}
	})
	if len(sources) == 0 {
		return site{}, false
	}
	source := sources[s.dice.Below(len(sources))]
	return s.best(y, 7, func(n node) float64 { return farthest - place(n).Dist(source) - float64(2*float64(s.land.steep[n])) })
}

// offRoad finds gentle ground a short walk from a road.
func (s *scout) offRoad(y *yard) (site, bool) {
	const walk = 170 // metres of good ground
	return s.best(y, 3.5, func(n node) float64 {
		return 60 - float64(math.Abs(float64(s.paths.cost[n])-walk)/4) - float64(s.land.steep[n]) + float64(40*s.dice.Float())
	})
}

// onBank finds where a mill's wheel would reach a stream, as near a road as it can.
func (s *scout) onBank(y *yard) (best site, ok bool) {
	const setBack, bank, door = 3.6, 0.8, 17 // metres from the water to its middle, up to its floor, and on to its path
	least := float32(math.Inf(1))
	s.eachCalmPoint(func(p *drainage.Point, middle, right exact.Vec2) {
		for _, out := range [...]exact.Vec2{right, right.Scale(-1)} {
			at := site{plot: plot{y, middle.Add(out.Scale(float64(p.HalfWidth) + setBack)), out, p.Level + bank}}
			at.node = nodeNear(at.middle.Add(out.Scale(door)))
			if at.node == none || p.HalfWidth < 1.5 || p.Level < s.Sea+aboveSurf || s.paths.cost[at.node] >= least ||
				math.Abs(float64(s.paths.level[at.node])-at.level) > 2.5 || !s.canUse(&at) {
				continue
			}
			// Its back wall must follow the water's edge.
			isOnEdge := func(side float64) bool {
				corner := s.spotAt(at.middle.Sub(out.Scale(2.5)).Add(out.Right().Scale(3 * side)))
				return corner.Inland > 0.75 && corner.Inland < 1.6 && math.Abs(corner.Level-p.Level) < 0.12
			}
			if isOnEdge(1) && isOnEdge(-1) {
				best, least, ok = at, s.paths.cost[at.node], true
			}
		}
	})
	return best, ok
}

// addCairn marks the highest pass of the roads, if they have one.
func (b *builder) addCairn(dice *exact.Dice) {
	const reach, leastClimb = 40, 16 // points each way; metres
	top, most := none, float64(leastClimb)
	for _, l := range b.lines {
		climbFrom := func(points []int, level float64) (climb float64) {
			for _, other := range points {
				if b.points[other].level > level {
					return 0
				}
				climb = max(climb, level-b.points[other].level)
			}
			return climb
		}
		for i, p := range l.points {
			level := b.points[p].level
			if climb := min(climbFrom(l.points[max(i-reach, 0):i], level), climbFrom(l.points[i:min(i+reach, len(l.points))], level)); climb > most {
				top, most = p, climb
			}
		}
	}
	if top == none || !b.isApart(b.points[top].Vec2) {
		return
	}
	if p, ok := b.bestBeside(&landmarkYards[district.Cairn], b.pointsNear(top, 3*pointStep)); ok {
		b.found(district.Cairn, b.nameOf(district.Cairn), &b.points[top])
		b.build(&p, dice)
	}
}
