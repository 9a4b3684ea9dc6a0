package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// An itinerary is one way along the world's roads from a start.
type itinerary struct {
	points []waypoint
	ends   []legEnd
	rating rating
}

// A waypoint is a point on the middle of a road.
type waypoint struct {
	exact.Vec3
	effort float64 // from the start, in metres of level meadow that take as long
	isFork bool
}

// A legEnd is where a leg should end: at a place's teahouse, or about where a new one is wanted.
type legEnd struct {
	effort float64
	house  Site
}

// A leg on roads may be this share of the spec's, at least and at most, so that it can end at a place.
const shortestLeg, longestLeg = 0.62, 1.45

// PlanOnRoads returns the best route that keeps to the world's roads from one of some starts, which must be on them.
func (f Finder) PlanOnRoads(starts []Lookout, spec Spec) (Route, Lookout, bool) {
	const tries = 40
	type choice struct {
		itinerary
		start Lookout
	}
	var choices []choice
	for rank, start := range starts {
		stand, ok := NearestRoad(f.world, start.Pos, 1)
		if !ok {
			continue
		}
		stand = stand.Facing(start.Heading)
		if stand.At(stand.Index+1) == start.Pos {
			stand.Index++
		}
		f.explore([]waypoint{{Vec3: stand.Point(stand.Index)}}, stand, spec, func(points []waypoint) {
			if it, ok := f.divide(points, spec); ok {
				it.rating.add(-0.3, float64(rank)) // The first have the finest views.
				choices = append(choices, choice{it, start})
			}
		})
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(b.rating, a.rating) })
	for _, c := range choices[:min(tries, len(choices))] {
		if r, ok := f.buildStops(&c.itinerary, spec); ok {
			return r, c.start, true
		}
	}
	return Route{}, Lookout{}, false
}

// explore gives visit each way on from a stand that meets no point twice, once it is long enough for a run or can go no farther.
func (f Finder) explore(points []waypoint, from Stand, spec Spec, visit func([]waypoint)) {
	end := from.Point(from.Last())
	if f.isBeyondEdge(end.Flat()) || slices.ContainsFunc(points[:len(points)-1], func(p waypoint) bool { return p.Vec3 == end }) {
		visit(points)
		return
	}
	for i := from.Index + 1; i <= from.Last(); i++ {
		before, p := points[len(points)-1], from.Point(i)
		points = append(points, waypoint{Vec3: p, effort: before.effort + p.Flat().Dist(before.Flat()) + float64(climbEffort*max(0, p.Y-before.Y))})
	}
	onward, last := from.Onward(f.world, nil), &points[len(points)-1]
	last.isFork = len(onward) > 1
	onward = slices.DeleteFunc(onward, func(t Track) bool { return t.Road.IsPath })
	if len(onward) == 0 || last.effort > spec.Leg*(float64(spec.Legs)+0.6) {
		visit(points)
		return
	}
	for _, t := range onward {
		f.explore(slices.Clip(points), Stand{Track: t}, spec, visit)
	}
}

// divide cuts a way into legs, which end at the teahouses that it passes wherever they can, and rates the result.
func (f Finder) divide(points []waypoint, spec Spec) (it itinerary, ok bool) {
	it.points = points
	var reached float64
	for _, end := range f.teahousesBeside(points) {
		gap := end.effort - reached
		if len(it.ends) >= spec.Legs {
			break
		}
		if gap < shortestLeg*spec.Leg {
			it.rating -= 2 // It is odd to ride past one.
			continue
		}
		legs := max(math.Round(gap/spec.Leg), math.Ceil(gap/(longestLeg*spec.Leg)))
		for leg := 1.0; leg < legs; leg++ {
			it.ends = append(it.ends, legEnd{effort: exact.Lerp(reached, end.effort, leg/legs)})
		}
		it.ends, reached = append(it.ends, end), end.effort
	}
	for len(it.ends) < spec.Legs {
		reached += spec.Leg
		it.ends = append(it.ends, legEnd{effort: reached})
	}
	it.ends = it.ends[:spec.Legs]
	whole := it.ends[spec.Legs-1].effort
	it.rate(spec)
	return it, whole <= points[len(points)-1].effort && !doublesBack(points[:it.indexAt(whole)+1])
}

// doublesBack reports whether a way turns by over a right angle at one point, as at a fork that it meets from the wrong side.
func doublesBack(points []waypoint) bool {
	for i := 2; i < len(points); i++ {
		if a, b, c := points[i-2].Flat(), points[i-1].Flat(), points[i].Flat(); b.Sub(a).Dot(c.Sub(b)) < 0 {
			return true
		}
	}
	return false
}

func (it *itinerary) rate(spec Spec) {
	var before float64
	for _, end := range it.ends {
		it.rating.add(-2, math.Abs((end.effort-before)/spec.Leg-1))
		if before = end.effort; end.house.IsInPlace {
			it.rating += 1.5
		}
	}
	it.rating.add(-12, math.Abs(before/(spec.Leg*float64(spec.Legs))-1))
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range it.points[:it.indexAt(before)+1] {
		low, high = min(low, p.Y), max(high, p.Y)
	}
	it.rating.add(1.5, exact.Ramp(high-low, 0, 0.25*spec.Leg))
}

// indexAt returns that of the first point at an effort or beyond, or of the last point.
func (it *itinerary) indexAt(effort float64) int {
	i, _ := slices.BinarySearchFunc(it.points, effort, func(p waypoint, effort float64) int { return cmp.Compare(p.effort, effort) })
	return min(i, len(it.points)-1)
}

// teahousesBeside returns those of the world whose doors a way passes, in order.
func (f Finder) teahousesBeside(points []waypoint) (ends []legEnd) {
	const farthest = 14.5 // metres from the middle of a road to that of its teahouse
	for _, p := range points {
		house, ok := TeahouseOf(f.world.District(district.Number(p.X), district.Number(p.Z), nil))
		toRoad := p.Sub(house.Pos)
		if ok && toRoad.Len() < farthest && toRoad.Flat().Unit().Dot(exact.Forward(house.Heading)) > 0.97 &&
			!slices.ContainsFunc(ends, func(e legEnd) bool { return e.house == house }) {
			ends = append(ends, legEnd{p.effort, house})
		}
	}
	return ends
}
