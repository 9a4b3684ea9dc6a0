package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// riverAmbush returns the point of the road, on the far bank of a river, at which the next band lies in wait.
// That is so if it would otherwise have appeared nearer there than any other band of the leg.
func (s *Sim) riverAmbush() (bank int, ok bool) {
	const lead = 0.13 // of a leg: about how far ahead a band appears
	leg, bands := &s.course.legs[s.state.Run.Next], len(s.rules.Run.Legs[s.state.Run.Next])
	for _, bank := range s.course.FarBanks {
		share := float64(bank-leg.first) / float64(leg.last-leg.first)
		if s.switches.usesPlaces && share < 0.92 && math.Abs(share-lead-bandShare(s.bands, bands)) < 0.4/float64(bands) {
			return bank, true
		}
	}
	return 0, false
}

// cutUnder returns the short cut that a rider is nearer to than to the road, and its nearest point.
func (s *Sim) cutUnder(here exact.Vec2) (cut *route.Cut, along int, ok bool) {
	run := &s.state.Run
	nearest := min(offRoad, here.Dist(run.Road[run.Along])-3)
	for i := range run.Cuts {
		for j, p := range run.Cuts[i].Way {
			if p.Dist(here) < nearest {
				cut, along, nearest = &run.Cuts[i], j, p.Dist(here)
			}
		}
	}
	return cut, along, cut != nil
}

// perch puts a slinger on a ledge over a point, and reports whether it found one. It looks first to one side.
func (s *Sim) perch(kind RaiderKind, p, side exact.Vec2) bool {
	const lowest, highest = 4, 16 // metres over the way
	if !s.switches.usesPlaces || !raiderKinds[kind].perches || len(s.state.Raiders) == MaxRaiders {
		return false
	}
	way := s.surfaces.Topmost(p).Top()
	for _, out := range [...]float64{11, 15, 19, 23, -11, -15, -19, -23} {
		ledge := p.Add(side.Scale(out))
		if above := s.surfaces.Topmost(ledge).Height - way; above > lowest && above < highest && s.standable(ledge) {
			s.placeRaider(kind, ledge, p.Sub(ledge).Heading(), 1)
			s.state.Raiders[len(s.state.Raiders)-1].Perched = true
			return true
		}
	}
	return false
}

// grazeBefore may put a herd on the way to a band. Startled by the rider, it runs at the raiders.
func (s *Sim) grazeBefore(band, forward exact.Vec2) {
	const before = 14 // metres
	if chance := s.rules.Tricks.Herd; chance > 0 && s.dice.Float() < chance {
		s.addHerd(band.Sub(forward.Scale(before)), s.dice.With(int64(s.lastID)))
	}
}
