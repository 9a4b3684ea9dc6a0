package route

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// A Track is one of the world's roads or paths, taken in one direction. Compare tracks by their
// points: the world may work a district out again, and then gives the same road at another address.
type Track struct {
	Road     *district.Road
	Backward bool
}

// Last returns the index of its last point.
func (t Track) Last() int { return len(t.Road.Points) - 1 }

// Point returns one of its points, counted from where it is entered.
func (t Track) Point(i int) exact.Vec3 {
	if t.Backward {
		i = t.Last() - i
	}
	return exact.Vec3(t.Road.Points[i].Point)
}

// At is [Track.Point], seen from above.
func (t Track) At(i int) exact.Vec2 { return t.Point(i).Flat() }

// Reversed returns the way back.
func (t Track) Reversed() Track { return Track{t.Road, !t.Backward} }

// Onward appends the tracks that start where t ends, but for the way back. At a dead end there are none.
func (t Track) Onward(w *world.World, tracks []Track) []Track {
	before, end := t.At(t.Last()-1), t.At(t.Last())
	for d := range DistrictsNear(w, end, 1) {
		for i := range 2 * len(d.Roads) {
			if next := (Track{&d.Roads[i/2], i%2 == 1}); next.At(0) == end && next.At(1) != before {
				tracks = append(tracks, next)
			}
		}
	}
	return tracks
}

// A Stand is a place on a track, between one point and the next.
type Stand struct {
	Track
	Index int
}

// NearestRoad returns the stand on a road or a path that is nearest to p, if one is within some metres.
func NearestRoad(w *world.World, p exact.Vec2, metres float64) (nearest Stand, ok bool) {
	for d := range DistrictsNear(w, p, metres) {
		for i := range d.Roads {
			t := Track{Road: &d.Roads[i]}
			for j := range t.Last() {
				if away := p.Dist(p.Nearest(t.At(j), t.At(j+1))); away < metres {
					nearest, metres, ok = Stand{t, j}, away, true
				}
			}
		}
	}
	return nearest, ok
}

// Facing returns the same stand, turned to run as nearly as it can along a heading.
func (s Stand) Facing(heading float64) Stand {
	if s.At(s.Index+1).Sub(s.At(s.Index)).Dot(exact.Forward(heading)) >= 0 {
		return s
	}
	return Stand{s.Reversed(), s.Last() - 1 - s.Index}
}
