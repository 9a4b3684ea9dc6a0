package route

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// An arc is the shape of a run: out of a valley, across a river, up to a pass or a rim, and down to the last teahouse.
type arc struct {
	span    float64 // metres from its lowest point to its highest
	climb   float64 // metres from its start to its highest point
	descent float64 // and from there to its end
	peakAt  float64 // the share of the way at which that point lies

	crossesRiver bool
	regions      int // that it stays in for some way
}

// fullSpan is the height that a run should span, as a share of a leg.
const fullSpan = 0.22

func (f Finder) arcOf(points []waypoint) (a arc) {
	const stride, stay = 8, 3 // points between looks at the region; looks that make a stay
	low, peak := points[0].Y, 0
	looks := make([]int, len(f.regions)+1)
	for i, p := range points {
		if low = min(low, p.Y); p.Y > points[peak].Y {
			peak = i
		}
		a.crossesRiver = a.crossesRiver || p.isCrossing
		if i%stride == 0 {
			region := f.world.RegionAt(p.X, p.Z) + 1
			if looks[region]++; looks[region] == stay {
				a.regions++
			}
		}
	}
	top, last := points[peak], points[len(points)-1]
	a.span, a.climb, a.descent, a.peakAt = top.Y-low, top.Y-points[0].Y, top.Y-last.Y, top.effort/last.effort
	return a
}

func (a *arc) rate(spec Spec) (r rating) {
	full := float64(fullSpan * spec.Leg)
	r.add(7, exact.Ramp(a.span, 0, full))
	r.add(3, exact.Ramp(a.climb, 0, full))
	r.add(6, exact.Ramp(a.descent, 0, 0.7*full))
	r.add(2, tent(a.peakAt, 0.2, 0.7, 1))
	if a.crossesRiver {
		r += 7
	}
	if a.regions > 1 {
		r += 7
	}
	return r
}

// isWhole reports whether the arc has all that is wanted, as far as a world with some regions can give it.
func (a *arc) isWhole(spec Spec, regions int) bool {
	full := float64(fullSpan * spec.Leg)
	return a.span >= 0.9*full && min(a.climb, a.descent) >= full/3 && a.crossesRiver && a.regions >= min(regions, 2)
}

// isCrossing reports whether a point of a road is on a bridge or in a ford.
func (f Finder) isCrossing(p exact.Vec3) bool {
	const spacing = 5 // metres: half the most that lies between a road's points
	for _, c := range f.world.District(district.Number(p.X), district.Number(p.Z), nil).Crossings {
		if p.Flat().Dist(Flat(c.Point)) < float64(c.Length/2)+spacing && math.Abs(p.Y-c.Y) < spacing {
			return true
		}
	}
	return false
}

// rateClimb rates a leg across country by its part in the arc. It climbs some metres, or falls if they are negative.
func (s *search) rateClimb(climb float64) float64 {
	if len(s.Stops) == s.Legs-1 {
		return exact.Ramp(-climb, 0, 0.12*s.Leg)
	}
	return exact.Ramp(climb, 0, 0.08*s.Leg)
}
