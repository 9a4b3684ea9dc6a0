package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// setHurdles puts a row of hurdles across a heading, leaving out those with no ground to stand on.
func (s *Sim) setHurdles(middle exact.Vec2, heading float64, count int) {
	along := exact.Forward(heading).Right()
	height := func(p exact.Vec2) float64 { return s.surfaces.Topmost(p).Height }
	for i := range count {
		p := middle.Add(along.Scale(float64(2*i+1-count) * (HurdleWidth / 2)))
		if len(s.state.Hurdles) == MaxHurdles || !s.standable(p) {
			continue
		}
		left, right := p.Sub(along.Scale(HurdleWidth/2)), p.Add(along.Scale(HurdleWidth/2))
		s.state.Hurdles = append(s.state.Hurdles, Hurdle{
			ID: s.newID(), Pos: p.At(height(p)), Heading: heading,
			Roll: exact.Atan2(height(left)-height(right), HurdleWidth),
		})
	}
}

// Crossed reports whether the way from a to b goes through the hurdle, seen from above.
func (h *Hurdle) Crossed(a, b exact.Vec2) bool {
	a, b = a.Sub(h.Pos.Flat()), b.Sub(h.Pos.Flat())
	if a.Len() > HurdleWidth+a.Dist(b) {
		return false
	}
	through := exact.Forward(h.Heading)
	before, after := a.Dot(through), b.Dot(through)
	if (before < 0) == (after < 0) {
		return false
	}
	return math.Abs(a.Lerp(b, before/(before-after)).Dot(through.Right())) <= HurdleWidth/2
}

// crossHurdles judges the player's last step, and reports whether it broke one.
// It also clears away hurdles that are far behind.
func (s *Sim) crossHurdles(from exact.Vec2) (broke bool) {
	horse := &s.state.Horse
	keep(&s.state.Hurdles, func(h *Hurdle) bool {
		switch {
		case !h.Crossed(from, horse.Pos.Flat()):
			return h.Pos.Dist(horse.Pos) < leftBehind || h.isOnCut && h.Pos.Dist(horse.Pos) < 3*leftBehind
		case !horse.Airborne: // Any part of a jump clears it: timing one from behind is hard enough.
			broke = true
			horse.stumble()
			s.emit(h.event(HurdleBroken, horse.Vel))
			return false
		case !h.Jumped:
			h.Jumped = true
			s.clearHurdle(h)
		}
		return true
	})
	return broke
}

// clearHurdle rewards a jump over one. Where timing counts, the first and the last of a jump clip it.
func (s *Sim) clearHurdle(h *Hurdle) {
	const first, last = 0.18, 0.85 // shares of the jump
	horse := &s.state.Horse
	e := h.event(HurdleJumped, horse.Vel)
	if clip := horse.rules.Clip; clip > 0 && (horse.Leap < first || horse.Leap > last) {
		horse.Speed, e.Points = float64(horse.Speed*clip), s.rules.Score.Hurdle/3
		e.Count = int(math.Copysign(1, first-horse.Leap))
	} else {
		s.restore(horse.rules.HurdleStamina)
		horse.surge(0.75)
		e.Points = s.rules.Score.Hurdle
	}
	s.emit(e)
}

// event returns an event about a hurdle, with the velocity of what came to it.
func (h *Hurdle) event(kind EventKind, vel exact.Vec3) Event {
	return Event{Kind: kind, ID: h.ID, Pos: h.Pos, Vel: vel, Heading: h.Heading}
}

// JumpAhead reports whether a log, a hurdle or a low wall lies on the straight way between two points.
func (s *Sim) JumpAhead(from, to exact.Vec2) bool {
	for i := range s.state.Hurdles {
		if s.state.Hurdles[i].Crossed(from, to) {
			return true
		}
	}
	for i := range s.state.Structures {
		// A parapet is low too, but stands on a deck.
		if t := &s.state.Structures[i]; t.IsLow && math.IsInf(t.Bottom, -1) && t.distance(to) < girth {
			return true
		}
	}
	return s.props.logAt(to)
}
