package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Where a teapot leaves the rider's right hand, in metres from the horse's Pos.
const (
	handHeight = 2.5
	handReach  = 0.45
)

// handleTeapot aims, and throws when Throw is released.
func (s *Sim) handleTeapot(c Command) {
	rider, p := &s.state.Rider, &s.player
	rider.SinceThrow = min(longAgo, rider.SinceThrow+dt)
	s.aim(c)

	armed := s.state.HasTeapot()
	switch down, was := c.Buttons.Has(Throw), p.last.Has(Throw); {
	case down && !was && !armed:
		s.emit(s.state.Horse.event(OutOfTeapots))
	case down && armed:
		rider.Holding += dt
	case !down:
		p.throwWanted = armed && (p.throwWanted || was)
		rider.Holding = 0
	}
	if !p.throwWanted || rider.SinceThrow < s.rules.Throw.Reload || len(s.state.Teapots) == MaxTeapots {
		return
	}
	p.throwWanted, rider.SinceThrow, rider.Holding = false, 0, 0
	if !s.state.Mode.Traits().EndlessTeapots {
		rider.Teapots--
	}
	pot := s.launch()
	pot.ID = s.newID()
	s.state.Teapots = append(s.state.Teapots, pot)
	s.state.Result.Throws++
	s.emit(pot.event(Thrown))
}

// aim sets the direction of a throw. Its pitch follows the ground's slope, so that
// a plain throw goes about as far uphill as down.
func (s *Sim) aim(c Command) {
	rider := &s.state.Rider
	rider.AimYaw, rider.Target = c.AimYaw.Radians(), 0
	rider.AimPitch = s.RestingPitch(rider.AimYaw) + exact.Clamp(c.AimPitch.Radians(), -math.Pi/4, math.Pi/5)
	if !c.Buttons.Has(AimHelp) {
		return
	}
	if target := s.chooseTarget(c); target != nil {
		rider.Target = target.ID
		rider.AimYaw, rider.AimPitch = s.AimAt(target.Pos, target.Vel.Flat())
	}
}

// RestingPitch returns the angle above the horizontal of a throw with no AimPitch.
func (s *Sim) RestingPitch(yaw float64) float64 {
	return exact.Radians(s.rules.Throw.Loft) + exact.Atan(s.player.grade*exact.Cos(yaw))
}

// hand returns where a teapot leaves from, and the velocity that the horse gives it.
func (s *Sim) hand() (pos, carry exact.Vec3) {
	h := &s.state.Horse
	forward := exact.Forward(h.Heading)
	pos = h.Pos.Add(forward.Right().Scale(handReach).At(handHeight))
	return pos, forward.At(s.player.grade).Scale(h.Speed)
}

// launch returns the teapot that a throw would send now.
func (s *Sim) launch() Teapot {
	pos, carry := s.hand()
	up, level := exact.SinCos(s.state.Rider.AimPitch)
	way := exact.Forward(s.state.Horse.Heading + s.state.Rider.AimYaw).Scale(level).At(up)
	return Teapot{Pos: pos, From: pos, Vel: way.Scale(s.rules.Throw.Speed).Add(carry)}
}

// Arc returns the path of a teapot thrown now, a point for every other tick, and
// where it would meet the ground, the water, a trunk or a wall. The path
// overwrites buf; with room for [MaxArc] points, nothing is allocated.
func (s *Sim) Arc(buf []exact.Vec3) (path []exact.Vec3, landing exact.Vec3) {
	pot := s.launch()
	path = buf[:0]
	for tick := 0; tick < 2*(MaxArc-1); tick++ {
		if tick%2 == 0 {
			path = append(path, pot.Pos)
		}
		if s.fly(&pot, false) != flying {
			break
		}
	}
	return append(path, pot.Pos), pot.Pos
}

// MaxArc is the most points in an arc: eight seconds' worth.
const MaxArc = 4 * TickRate
