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
	s.state.Result.Throws++
	var yaw, pitch float64
	if scatter := exact.Radians(s.rules.Throw.HelpScatter); scatter > 0 && rider.Target != 0 {
		yaw, pitch = s.dice.Between(-scatter, scatter), s.dice.Between(-scatter, scatter)
	}
	s.release(s.teapotInHand(yaw, pitch))
	if twin := s.rules.Throw.Twin; twin > 0 && len(s.state.Teapots) < MaxTeapots {
		s.release(s.teapotInHand(yaw+exact.Radians(twin), pitch))
	}
}

func (s *Sim) release(pot Teapot) {
	pot.ID = s.newID()
	s.state.Teapots = append(s.state.Teapots, pot)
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
	return exact.Radians(s.rules.Throw.Loft) + exact.Atan(s.state.Rider.Grade*exact.Cos(yaw))
}

// hand returns where a teapot leaves from, and the velocity that the horse gives it.
func (s *Sim) hand() (pos, carry exact.Vec3) {
	h := &s.state.Horse
	forward := exact.Forward(h.Heading)
	pos = h.Pos.Add(forward.Right().Scale(handReach).At(handHeight))
	return pos, forward.At(s.state.Rider.Grade).Scale(h.Speed)
}

// teapotInHand returns the one that a throw would send now, some radians right of the aim and above it.
func (s *Sim) teapotInHand(yaw, pitch float64) Teapot {
	rider, rules := &s.state.Rider, &s.rules.Throw
	pos, carry := s.hand()
	up, level := exact.SinCos(rider.AimPitch + pitch)
	way := exact.Forward(s.state.Horse.Heading + rider.AimYaw + yaw).Scale(level).At(up)
	isLow := rules.Low > 0 && rider.Target == 0 && rider.AimPitch < s.RestingPitch(rider.AimYaw)-exact.Radians(rules.Low)
	return Teapot{Pos: pos, From: pos, Vel: way.Scale(rules.Speed).Add(carry), isLow: isLow}
}

// Arc returns the path of a teapot thrown now, a point for every other tick, and
// where it would burst or sink if it met no horse. The path
// overwrites buf; with room for [MaxArc] points, nothing is allocated.
func (s *Sim) Arc(buf []exact.Vec3) (path []exact.Vec3, landing exact.Vec3) {
	pot := s.teapotInHand(0, 0)
	path = buf[:0]
	for tick := 0; tick < 2*(MaxArc-1); tick++ {
		if tick%2 == 0 {
			path = append(path, pot.Pos)
		}
		if s.move(&pot, false) >= burst {
			break
		}
	}
	return append(path, pot.Pos), pot.Pos
}

// MaxArc is the most points in an arc: eight seconds' worth.
const MaxArc = 4 * TickRate
