package route

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// springBeside returns a hot spring near the leg between two points: one of the world's or, with mayAdd, a new one.
func (f Finder) springBeside(r *Route, first, last int, mayAdd bool) (Site, bool) {
	const farthest = 90 // metres from the road to one of the world's
	late := r.Road[first+(last-first)*2/5 : last-(last-first)/8]
	for d := range DistrictsNear(f.world, late[len(late)/2], District/2) {
		for i := range d.Places {
			place := &d.Places[i]
			site := Site{Pos: exact.Vec3(place.Pieces[0].Point), Name: place.Name, IsInPlace: true}
			if place.Type == district.Spring && !slices.Contains(r.Springs, site) &&
				slices.ContainsFunc(late, func(p exact.Vec2) bool { return p.Dist(site.Pos.Flat()) < farthest }) {
				return site, true
			}
		}
	}
	if !mayAdd {
		return Site{}, false
	}
	return f.newSpring(r, late)
}

// newSpring finds level ground off a stretch of the road, as near its middle as it can, that one can ride to and from.
func (f Finder) newSpring(r *Route, road []exact.Vec2) (Site, bool) {
	const off, lead = 24.0, 3 // metres from the road; points of it before and after
	for try := range 2 * len(road) {
		i := len(road)/2 + try/4*(try%2*2-1)
		if i < lead || i >= len(road)-lead {
			break
		}
		before, after := road[i-lead], road[i+lead]
		p := road[i].Add(after.Sub(before).Unit().Right().Scale(off * float64(try&2-1)))
		site, ok := f.survey(p, road[i].Sub(p).Heading(), 2*levelDrop)
		if ok && f.passable(before, p, 1) && f.passable(p, after, 1) && !passesAStop(r.Stops, before, p) &&
			!slices.ContainsFunc(r.Road, func(q exact.Vec2) bool { return q.Dist(p) < off*2/3 }) {
			return site, true
		}
	}
	return Site{}, false
}
