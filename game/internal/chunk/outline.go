package chunk

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// outline is a polygon on the ground, which is convex or nearly so. Its corners run clockwise, seen from above.
type outline struct {
	corners [12]exact.Vec2
	count   int
}

// add adds a corner, if there is room.
func (o *outline) add(p exact.Vec2) {
	if o.count < len(o.corners) {
		o.corners[o.count] = p
		o.count++
	}
}

func (o *outline) edge(n int) (from, to exact.Vec2) { return o.corners[n], o.corners[(n+1)%o.count] }

// keepBehind cuts off what lies beyond a point in some direction.
func (o *outline) keepBehind(point, way exact.Vec2) {
	var kept outline
	for n := range o.count {
		from, to := o.edge(n)
		before, after := from.Sub(point).Dot(way), to.Sub(point).Dot(way)
		if before <= 0 {
			kept.add(from)
		}
		if before > 0 != (after > 0) {
			kept.add(from.Lerp(to, before/(before-after)))
		}
	}
	*o = kept
}

// simplify makes corners of the shortest edges, while it has more than a crag may, or more than four and one shorter than some metres.
func (o *outline) simplify(metres float64) {
	for o.count > 4 {
		shortest, least := 0, math.Inf(1)
		for n := range o.count {
			if from, to := o.edge(n); from.Dist(to) < least {
				shortest, least = n, from.Dist(to)
			}
		}
		if least > metres && o.count <= MostCragCorners {
			return
		}
		from, to := o.edge(shortest)
		o.corners[(shortest+1)%o.count] = from.Lerp(to, 0.5)
		o.count = len(slices.Delete(o.corners[:o.count], shortest, shortest+1))
	}
}

// breakFront bends the longest edges that face downhill, while there is room for corners. A straight one would make a slab like a house's wall.
func (o *outline) breakFront(uphill exact.Vec2, dice *exact.Dice) {
	for range min(MostCragCorners-o.count, 2) {
		longest, most := 0, 0.0
		for n := range o.count {
			if from, to := o.edge(n); to.Sub(from).Right().Dot(uphill) > most {
				longest, most = n, to.Sub(from).Right().Dot(uphill)
			}
		}
		from, to := o.edge(longest)
		before, next := o.corners[(longest+o.count-1)%o.count], (longest+1)%o.count
		after := o.corners[(next+1)%o.count]
		o.corners[longest], o.corners[next] = from.Lerp(before, dice.Between(0.1, 0.45)), to.Lerp(after, dice.Between(0.1, 0.45))
		o.count = len(slices.Insert(o.corners[:o.count], longest+1, from.Lerp(to, dice.Between(0.3, 0.7))))
	}
}

func (o *outline) middle() (sum exact.Vec2) {
	for _, p := range o.corners[:o.count] {
		sum = sum.Add(p)
	}
	return sum.Scale(1 / float64(o.count))
}

func (o *outline) area() (sum float64) {
	for n := range o.count {
		from, to := o.edge(n)
		sum += from.Sub(o.corners[0]).Right().Dot(to.Sub(from)) / 2
	}
	return sum
}

// extentAlong returns the least and the most of its corners along a direction that is a unit long.
func (o *outline) extentAlong(way exact.Vec2) (least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	for _, p := range o.corners[:o.count] {
		least, most = min(least, p.Dot(way)), max(most, p.Dot(way))
	}
	return least, most
}

// grow scales it about its middle.
func (o *outline) grow(factor float64) {
	middle := o.middle()
	for n, p := range o.corners[:o.count] {
		o.corners[n] = middle.Lerp(p, factor)
	}
}

func (o *outline) holds(p exact.Vec2) (isInside bool) {
	for n := range o.count {
		if from, to := o.edge(n); from.Z > p.Z != (to.Z > p.Z) && p.X < from.Lerp(to, (p.Z-from.Z)/(to.Z-from.Z)).X {
			isInside = !isInside
		}
	}
	return isInside
}
