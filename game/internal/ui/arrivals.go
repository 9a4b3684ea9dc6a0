package ui

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// These are seconds.
const (
	askEvery     = 0.2 // the world is asked where the rider is
	landSettling = 3   // in a region or a range before it counts, so that a ride along a border names nothing
	bankSettling = 0.4 // by a river: a gallop over a stream takes two
	arrivalLife  = 4.5
	arrivalGap   = 1   // between two names
	forgetAfter  = 120 // away from a place, before its name is shown again
)

// arrivals decides when to show the name of a river, region or range that the rider has come to.
type arrivals struct {
	shown   world.Name // zero between names
	shownAt float64

	clock, askedAt float64
	river, ranges  settler[world.Name]
	region         settler[int] // its index, plus one
	regionName     world.Name   // is asked for only on entering, so that one patch has one name
	recent         [32]visit
}

// visit is when the rider was last at a place whose name has been shown.
type visit struct {
	name world.Name
	at   float64
}

// settler follows a value, but only once that has held for a while.
type settler[T comparable] struct {
	settled, latest T
	since           float64
}

// follow reports whether the settled value has changed.
func (s *settler[T]) follow(value T, now, wait float64) bool {
	if value != s.latest {
		s.latest, s.since = value, now
	}
	if value == s.settled || now-s.since < wait {
		return false
	}
	s.settled = value
	return true
}

func (a *arrivals) advance(w *world.World, at exact.Vec2, seconds float64) {
	a.clock += seconds
	if a.clock > a.shownAt+arrivalLife {
		a.shown = world.Name{}
	}
	if a.clock < a.askedAt+askEvery || !w.IsPrepared(at.X, at.Z, 0) {
		return
	}
	a.askedAt = a.clock
	a.river.follow(w.RiverName(at.X, at.Z), a.clock, bankSettling)
	a.ranges.follow(w.RangeName(at.X, at.Z), a.clock, landSettling)
	if a.region.follow(w.RegionAt(at.X, at.Z)+1, a.clock, landSettling) {
		a.regionName = w.RegionName(a.region.settled-1, at.X, at.Z)
	}
	// A river comes first, because it is soonest left behind.
	for _, name := range [...]world.Name{a.river.settled, a.regionName, a.ranges.settled} {
		if name != (world.Name{}) {
			a.beAt(name)
		}
	}
}

// beAt shows a name, unless the rider was there lately. While another is being shown, it waits its turn.
func (a *arrivals) beAt(name world.Name) {
	oldest := &a.recent[0]
	for i := range a.recent {
		v := &a.recent[i]
		if v.name == name && a.clock < v.at+forgetAfter {
			v.at = a.clock
			return
		}
		if v.at < oldest.at {
			oldest = v
		}
	}
	if a.shownAt == 0 || a.clock > a.shownAt+arrivalLife+arrivalGap {
		a.shown, a.shownAt, *oldest = name, a.clock, visit{name, a.clock}
	}
}
