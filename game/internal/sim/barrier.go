package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// barrier is what stops a step.
type barrier uint8

const (
	open  barrier = iota
	solid         // a trunk, a boulder or a teahouse
	cliff         // steep ground, the world's edge, or water to a shy horse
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
func (s *Sim) advance(h *Horse, step exact.Vec2, r reins) (exact.Vec2, world.Sample, stride) {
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
		h.Speed = exact.Approach(h.Speed, math.Copysign(kept, h.Speed), 3*s.rules.Ride.Brake*dt*(1-ahead))
	}
	return from.Add(aside), ground, result
}

// slide finds the least deflection of a blocked step that is open. Ahead is the
// share of it that still goes the way that was wanted.
func (s *Sim) slide(h *Horse, step exact.Vec2, blocked barrier, r reins) (aside exact.Vec2, ground world.Sample, ahead float64) {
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
	return exact.Vec2{}, s.world.At(h.Pos.X, h.Pos.Z), 0
}

// easierSide returns 1 if the way round a barrier looks shorter to the right of the step, else -1.
func (s *Sim) easierSide(h *Horse, step exact.Vec2, blocked barrier, ground world.Sample) float64 {
	right := step.Right().Unit().Scale(0.3)
	if blocked == cliff {
		uphill := exact.Vec2{X: ground.DHDX, Z: ground.DHDZ}
		return math.Copysign(1, -uphill.Dot(right)*uphill.Dot(step))
	}
	p := h.Pos.Flat().Add(step)
	if s.clearance(p.Sub(right)) > s.clearance(p.Add(right)) {
		return -1
	}
	return 1
}

// tryStep says what stops a horse from taking a step and, unless that is
// something solid, what ground it would come to.
func (s *Sim) tryStep(h *Horse, step exact.Vec2, r reins) (world.Sample, barrier) {
	from := h.Pos.Flat()
	to := from.Add(step)
	// A horse that was put down inside something may always step out of it.
	if room := s.clearance(to); room < girth && room < s.clearance(from) {
		return world.Sample{}, solid
	}
	if max(math.Abs(to.X), math.Abs(to.Z)) > Edge {
		return world.Sample{}, cliff
	}
	ground := s.world.At(to.X, to.Z)
	climbs := exact.Vec2{X: ground.DHDX, Z: ground.DHDZ}.Dot(step) > 0
	var refused bool
	switch {
	case r.shy && s.world.Water()-ground.Height > max(h.Depth, 0.2):
		refused = true
	case !s.isCliff(ground) || r.scramble:
	case h.Airborne: // It may jump a ditch or off a cliff, but not up one.
		refused = climbs && ground.Height > h.footing.takeOff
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

// clearance returns the distance from p to the nearest solid thing, negative
// inside one. Anything over a couple of metres may read as more.
func (s *Sim) clearance(p exact.Vec2) float64 {
	room := s.props.clearance(p)
	for i := range s.state.Teahouses {
		// The porch and the eaves need more room than a trunk.
		room = min(room, s.state.Teahouses[i].clearance(p)-0.5)
	}
	return room
}

// clearance returns the distance from p to the teahouse's walls, negative inside.
func (t *Teahouse) clearance(p exact.Vec2) float64 {
	away := p.Sub(t.Pos.Flat())
	if math.Abs(away.X) > 2*TeahouseWidth || math.Abs(away.Z) > 2*TeahouseWidth {
		return TeahouseWidth
	}
	door := exact.Forward(t.Heading)
	across := math.Abs(away.Dot(door.Right())) - TeahouseWidth/2
	along := math.Abs(away.Dot(door)) - TeahouseWidth/2
	return exact.Vec2{X: max(across, 0), Z: max(along, 0)}.Len() + min(0, max(across, along))
}

// standable reports whether a horse can be put down at p, on dry land.
func (s *Sim) standable(p exact.Vec2) bool {
	ground := s.world.At(p.X, p.Z)
	return ground.Height > s.world.Water() && !s.isCliff(ground) && s.clearance(p) > girth
}
