package sim

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// fenceCut sets hurdles along the short cuts, each as the rider comes near it. Well jumped, they keep a gallop going.
func (s *Sim) fenceCut() {
	const near, first, apart = 130, 4, 9 // metres; points of a cut, which are about 8 m apart
	run := &s.state.Run
	for ; s.fenced < len(run.Cuts); s.fenced++ {
		cut := &run.Cuts[s.fenced]
		if cut.To < run.Along {
			continue
		}
		if cut.Way[0].Dist(s.state.Horse.Pos.Flat()) > near {
			return
		}
		before := len(s.state.Hurdles)
		for i := first; i < len(cut.Way)-3; i += apart {
			if !s.isByRoad(cut.Way[i], cut) {
				s.setHurdles(cut.Way[i], cut.Way[i].Sub(cut.Way[i-1]).Heading(), 1)
			}
		}
		for i := range s.state.Hurdles[before:] {
			s.state.Hurdles[before+i].isOnCut = true
		}
	}
}

// isByRoad reports whether a hurdle at p would be in the way of one who keeps to the road beside a cut.
func (s *Sim) isByRoad(p exact.Vec2, cut *route.Cut) bool {
	road := s.state.Run.Road
	for i := cut.From; i < cut.To; i++ {
		if p.Dist(p.Nearest(road[i], road[i+1])) < HurdleWidth+1 {
			return true
		}
	}
	return false
}

// noticeCut rewards a rider who passes the middle of a short cut on this leg.
func (s *Sim) noticeCut() {
	const reach = 9 // metres
	run, leg := &s.state.Run, &s.course.legs[s.state.Run.Next]
	for i := s.cuts; i < len(run.Cuts) && run.Cuts[i].To <= leg.last; i++ {
		if cut := &run.Cuts[i]; cut.From >= leg.first && cut.Way[cut.Middle].Dist(s.state.Horse.Pos.Flat()) < reach {
			e := s.state.Horse.event(CutTaken)
			e.Points, s.cuts = s.rules.Score.ShortCut, i+1
			s.emit(e)
		}
	}
}
