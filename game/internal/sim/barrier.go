package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// barrier is what stops a step.
type barrier uint8

const (
	open  barrier = iota
	solid         // a trunk, a boulder or a structure
	cliff         // steep ground, the edge of a deck or of the world, or water to a shy horse
)

// girth is how near a horse's middle comes to anything solid, in metres.
const girth = 0.8

// deflections are the ways aside that a blocked step tries, as unit vectors with
// x to the side and z along the step. The last lead out of a pocket between trunks.
var deflections = func() (all [9]exact.Vec2) {
	for i := range all {
		all[i].X, all[i].Z = exact.SinCos(exact.Radians(float64(18 * (i + 1))))
	}
	return all
}()

// advance returns where a step takes a horse, sliding it round what is in the way.
func (s *Sim) advance(h *Horse, step exact.Vec2, r reins) (exact.Vec2, Spot, stride) {
	from, f := h.Pos.Flat(), &h.footing
	f.sideFor = max(0, f.sideFor-dt)
	ground, blocked := s.tryStep(h, step, r)
	if blocked == open {
		return from.Add(step), ground, stride{}
	}
	result := stride{blocked: blocked}
	fresh := f.sideFor == 0
	f.jolted = f.jolted && !fresh
	if fresh || math.Abs(r.turn) > 0.3 { // Else it keeps its side, or it would dither in a corner.
		f.side = s.easierSide(h, step, blocked, ground)
	}
	f.sideFor = 0.2

	aside, ground, ahead := s.slide(h, step, blocked, r)
	if !f.jolted && ahead < 0.5 && h.Speed > 3*walk {
		f.jolted, result.jolted = true, true
	}
	// A horse keeps up a trot round a trunk, but stops for a cliff that it cannot skirt.
	kept := max(float64(math.Abs(h.Speed)*ahead), 2.5*walk)
	if aside == (exact.Vec2{}) {
		kept = 0
	}
	if math.Abs(h.Speed) > kept {
		h.Speed = exact.Approach(h.Speed, math.Copysign(kept, h.Speed), 3*h.rules.Brake*dt*(1-ahead))
	}
	return from.Add(aside), ground, result
}

// slide finds the least deflection of a blocked step that is open. Ahead is the
// share of it that still goes the way that was wanted.
func (s *Sim) slide(h *Horse, step exact.Vec2, blocked barrier, r reins) (aside exact.Vec2, ground Spot, ahead float64) {
	tries, sides, least := deflections[:], 1, 0.6
	if blocked == cliff { // Never backward, so that it stops when it is ridden straight at one.
		tries, sides, least = deflections[1:4], 2, 0
	}
	side := h.footing.side
	for range sides {
		for _, d := range tries {
			aside = step.Scale(d.Z).Add(step.Right().Scale(d.X * side)).Scale(max(d.Z, least))
			if ground, b := s.tryStep(h, aside, r); b == open {
				return aside, ground, max(0, d.Z)
			}
		}
		side = -side
	}
	return exact.Vec2{}, s.surfaces.Under(h.Pos), 0
}

// easierSide returns 1 if the way round a barrier looks shorter to the right of the step, else -1.
func (s *Sim) easierSide(h *Horse, step exact.Vec2, blocked barrier, ground Spot) float64 {
	right := step.Right().Unit().Scale(0.3)
	if blocked == cliff {
		uphill := ground.gradient()
		return math.Copysign(1, -uphill.Dot(right)*uphill.Dot(step))
	}
	p := h.Pos.Flat().Add(step)
	if s.clearance(p.Sub(right).At(h.Pos.Y)) > s.clearance(p.Add(right).At(h.Pos.Y)) {
		return -1
	}
	return 1
}

// tryStep says what stops a horse from taking a step and, unless that is
// something solid, what ground it would come to.
func (s *Sim) tryStep(h *Horse, step exact.Vec2, r reins) (Spot, barrier) {
	to := h.Pos.Flat().Add(step).At(h.Pos.Y)
	// A horse that was put down inside something may always step out of it.
	if room := s.clearance(to); room < girth && room < s.clearance(h.Pos) && !s.leapsTo(h, to) {
		return Spot{}, solid
	}
	if max(math.Abs(to.X), math.Abs(to.Z)) > Edge {
		return Spot{}, cliff
	}
	ground := s.surfaces.Under(to)
	climbs := ground.gradient().Dot(step) > 0
	var refused bool
	switch {
	case r.shy && ground.Depth() > max(h.Depth, 0.2):
		refused = true
	case h.OnStructure && !h.Airborne && ground.Height < h.Pos.Y-stepHeight: // It jumps off a deck, but never walks off.
		refused = true
	case !h.Airborne && ground.Height > h.Pos.Y && s.isDeckInTheWay(to.Flat().At(ground.Height)) && !s.isDeckInTheWay(h.Pos):
		refused = true // It climbs a bank under a bridge. One that has jumped in there may go on, or it could be trapped.
	case ground.isInRiver() && !r.scramble: // It goes down any waterfall, so no gorge can trap it, but up none.
		refused = ground.Top()-max(h.Pos.Y, h.Water) > h.rules.Climb*step.Len()
	case !h.rules.isCliff(ground) || r.scramble:
	case h.Airborne: // It may jump a ditch or off a cliff, but not up one.
		refused = climbs && ground.Height > h.footing.flight.takeOff
	case h.footing.steep: // Landed on one, it finds its way down.
		refused = climbs
	default:
		refused = true
	}
	if refused {
		return ground, cliff
	}
	return ground, open
}

// clearance returns the distance from a horse at p to the nearest solid thing, negative
// inside one. Anything over a couple of metres may read as more.
func (s *Sim) clearance(p exact.Vec3) float64 {
	tall, low := s.clearances(p)
	return min(tall, low)
}

// clearances is [Sim.clearance] for what cannot be jumped, and for what can.
func (s *Sim) clearances(p exact.Vec3) (tall, low float64) {
	tall, low = math.Inf(1), math.Inf(1)
	overProps := false
	for i := range s.state.Structures {
		switch t := &s.state.Structures[i]; {
		case t.isFar(p.Flat()):
		case !t.barsHorse(p):
			bottom, _ := t.heightsAt(p.Flat())
			overProps = overProps || bottom < p.Y && t.distance(p.Flat()) < girth // on a deck, above the boulders of a river's bed
		case t.IsLow:
			low = min(low, t.distance(p.Flat())-t.Margin)
		default:
			tall = min(tall, t.distance(p.Flat())-t.Margin)
		}
	}
	if !overProps {
		tall = min(tall, s.props.clearance(p.Flat()))
	}
	return tall, low
}

// isDeckInTheWay reports whether a horse at p would have its head in one.
func (s *Sim) isDeckInTheWay(p exact.Vec3) bool {
	for i := range s.state.Structures {
		if t := &s.state.Structures[i]; t.Walkable && t.distance(p.Flat()) < 0 && t.barsHorse(p) {
			return true
		}
	}
	return false
}

// leapsTo reports whether only a low wall is in the way of a step, and the horse is in the air or has landed astride it.
func (s *Sim) leapsTo(h *Horse, to exact.Vec3) bool {
	if tall, _ := s.clearances(to); tall < girth {
		return false
	}
	_, low := s.clearances(h.Pos)
	return h.Airborne || low < girth/2
}

// standable reports whether a horse can be put down at p, on dry land or a deck.
func (s *Sim) standable(p exact.Vec2) bool {
	ground := s.surfaces.Topmost(p)
	return ground.Height > ground.Water && !s.rules.Ride.isCliff(ground) && s.clearance(p.At(ground.Height)) > girth
}

// IsClear reports whether the player's horse would meet no trunk, boulder or building on the straight way to a point nearby.
func (s *Sim) IsClear(to exact.Vec2) bool {
	from := s.state.Horse.Pos
	steps := math.Ceil(from.Flat().Dist(to) / girth)
	for i := 2.0; i <= steps; i++ {
		if tall, _ := s.clearances(from.Flat().Lerp(to, i/steps).At(from.Y)); tall < 1.3*girth {
			return false
		}
	}
	return true
}
