package route

import (
	"iter"
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

const (
	roadSearch = 2000.0 // metres from a home within which a start on a road is looked for

	// The place that a start faces is between these many metres away, and at most this angle to one side.
	nearestSight, farthestSight = 90.0, 320.0
	widestSight                 = 22 * exact.Degree
)

// RoadLookouts returns starts on the roads near a point, each facing along its road, the finest first and
// each some way from the others. That road leads to a place which is straight ahead.
func (f Finder) RoadLookouts(near exact.Vec2) []Lookout {
	if !f.world.HasRoads() {
		return nil
	}
	var views []view
	land := newPanorama(f, near, panoramaSpacing)
	for d, t := range f.tracksNear(near, roadSearch) {
		for j := 1; j < t.Last(); j += 2 {
			start, ok := f.startAt(Stand{t, j})
			if place := placeAhead(d, start, t); ok && place != nil {
				v := view{start, land.rateRoadView(start, t.Point(j).Y+eyeHeight)}
				v.rating.add(7, f.visibility(t.Point(j), &place.Pieces[0]))
				v.rating.add(1.5, exact.Ramp(start.Pos.Dist(Flat(place.Point)), farthestSight, 1.5*nearestSight))
				v.rating.add(1.5, exact.Ramp(float64(len(place.Pieces)), 8, 30)) // A village is more to see.
				views = append(views, v)
			}
		}
	}
	bestFirst(views)
	views = views[:min(len(views), shortlist)]
	for i := range views {
		views[i].rating.add(0.5, float64(f.foreground(views[i].Lookout)))
	}
	return spaced(views)
}

// tracksNear yields the roads of the districts near a point, each in both directions. It leaves out footpaths.
func (f Finder) tracksNear(p exact.Vec2, reach float64) iter.Seq2[*district.District, Track] {
	return func(yield func(*district.District, Track) bool) {
		for d := range DistrictsNear(f.world, p, reach) {
			for i := range 2 * len(d.Roads) {
				if t := (Track{&d.Roads[i/2], i%2 == 1}); !t.Road.IsPath && !yield(d, t) {
					return
				}
			}
		}
	}
}

// finestStart returns the stand on a track from which a rider sees farthest, if it has one to start from.
func (f Finder) finestStart(t Track) (best Stand, v view, ok bool) {
	for j := 1; j < t.Last(); j += 6 {
		start, isStart := f.startAt(Stand{t, j})
		if !isStart {
			continue
		}
		var r rating
		for _, far := range [...]float64{40, 100, 200} {
			p := start.Pos.Add(exact.Forward(start.Heading).Scale(far))
			r.add(-1, exact.Ramp((f.world.Height(p.X, p.Z)-t.Point(j).Y)/far, 0, 0.2))
		}
		if !ok || r > v.rating {
			best, v, ok = Stand{t, j}, view{start, r}, true
		}
	}
	return best, v, ok
}

// startAt returns the start at a stand, if the road runs on from there straight, gentle and dry.
func (f Finder) startAt(s Stand) (Lookout, bool) {
	const ahead, crookedest = 5, 1.5 // points; metres to one side
	if s.Index+ahead > s.Last() {
		return Lookout{}, false
	}
	from, to := s.Point(s.Index), s.Point(s.Index+ahead)
	for i := s.Index - 1; i < s.Index+ahead; i++ {
		if p := s.At(i); i > s.Index && p.Dist(p.Nearest(from.Flat(), to.Flat())) > crookedest {
			return Lookout{}, false
		}
	}
	way := to.Flat().Sub(from.Flat())
	isOnLand := math.Abs(f.world.Height(from.X, from.Z)-from.Y) < 0.2 && from.Y > f.level(from.Flat())+0.5
	return Lookout{from.Flat(), way.Heading()}, isOnLand && math.Abs(to.Y-from.Y) < gentleSlope*way.Len() &&
		!f.isBeyondEdge(from.Flat()) && !f.isNearBuilt(from.Flat(), from.Flat(), 8)
}

// placeAhead returns the place of a district that lies before a start, and that its track leads toward, or nil.
func placeAhead(d *district.District, start Lookout, t Track) *district.Place {
	i := slices.IndexFunc(d.Places, func(place district.Place) bool {
		to := Flat(place.Pieces[0].Point).Sub(start.Pos)
		return to.Len() > nearestSight && to.Len() < farthestSight && math.Abs(exact.Wrap(to.Heading()-start.Heading)) < widestSight &&
			t.At(t.Last()).Dist(Flat(place.Point)) < to.Len()/2
	})
	if i < 0 {
		return nil
	}
	return &d.Places[i]
}

// visibility says how well a rider sees a building, from 0 behind a hill to 1 with no tree in the way.
func (f Finder) visibility(rider exact.Vec3, building *district.Piece) float64 {
	const step = 8 // metres
	eye, middle := rider.Add(exact.Vec3{Y: eyeHeight}), Flat(building.Point).At(building.Y+float64(building.Height/2))
	seen, steps := 1.0, math.Ceil(eye.Dist(middle)/step)
	for i := 1.0; i < steps; i++ {
		p := eye.Lerp(middle, i/steps)
		if f.world.Height(p.X, p.Z) > p.Y {
			return 0
		}
		if !clearOfProps(f.world, p.Flat(), step/2) {
			seen = float64(seen * 0.7)
		}
	}
	return seen
}

// rateRoadView rates the distant view from a start, by the sample that is nearest to it.
func (p *panorama) rateRoadView(l Lookout, eye float64) (r rating) {
	at := l.Pos.Sub(p.corner)
	x, z := int(math.Round(at.X/p.spacing)), int(math.Round(at.Z/p.spacing))
	r = p.rateDirection(x, z, eye, exact.Forward(l.Heading))
	for _, turn := range [...]float64{-0.4, 0.4} {
		r.add(0.35, float64(p.rateDirection(x, z, eye, exact.Forward(l.Heading+turn))))
	}
	r.add(0.5, exact.Sin(l.Heading))
	if p.region >= 0 && p.world.RegionAt(l.Pos.X, l.Pos.Z) == p.region {
		r += 4
	}
	return r
}
