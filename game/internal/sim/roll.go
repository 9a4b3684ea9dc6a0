package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

const (
	rollKeeps    = 0.7 // share of its speed that a teapot keeps as it comes down
	rollFriction = 6.0 // m/s²
	slowestRoll  = 3.0 // m/s, under which it bursts
	longestRoll  = 4.0 // seconds
	rollTrigger  = 3.5 // metres from a raider at which it bursts

	slowestSkip = 10.0 // m/s
	skipKeeps   = 0.8
	skipRise    = 3.2 // m/s
)

// meetGround decides what becomes of a teapot that has come down on a spot.
func (s *Sim) meetGround(pot *Teapot, spot Spot, hitHorses bool) flightEnd {
	level := pot.Vel.Flat()
	switch isWet := spot.Depth() > 0; {
	case hitHorses && s.rules.Throw.Skips > 0 && s.isRaiderWithin(pot.Pos, s.rules.Throw.Blast-1) && (!isWet || pot.skips > 0):
		return burst
	case isWet && pot.skips < s.rules.Throw.Skips && level.Len() > slowestSkip && -pot.Vel.Y < pot.steepestSkip()*level.Len():
		pot.skips, pot.Rolling = pot.skips+1, false
		pot.Pos.Y, pot.Vel = spot.Water+0.05, level.Scale(skipKeeps).At(skipRise)
		return skipped
	case isWet:
		pot.Rolling = false
		return splashed
	case pot.isLow && !s.rules.Ride.isCliff(spot):
		pot.Pos.Y, pot.Vel, pot.Rolling = spot.Height+TeapotRadius, level.Scale(rollKeeps).At(0), true
		return rolled
	}
	return burst
}

// steepestSkip returns the fall over run from which a teapot goes into water, and does not skip.
func (t *Teapot) steepestSkip() float64 {
	if t.isLow {
		return 0.7 // 35°
	}
	return 0.32 // 18°
}

// roll moves a teapot along the ground for a tick. The gradient pulls it, and it bursts on whatever stops it.
func (s *Sim) roll(pot *Teapot, hitHorses bool) flightEnd {
	from, slope := pot.Pos, s.surfaces.Under(pot.Pos).gradient()
	level := pot.Vel.Flat().Sub(slope.Scale(gravity * dt / (1 + slope.Dot(slope))))
	level = level.Unit().Scale(max(0, level.Len()-rollFriction*dt))
	to := from.Flat().Add(level.Scale(dt))
	spot := s.surfaces.Under(to.At(from.Y))
	pot.Pos = to.At(spot.Top() + TeapotRadius)
	pot.Vel = level.At(float64(spot.gradient().Dot(level)))
	pot.rolled, pot.rollTime = pot.rolled+from.Dist(pot.Pos), pot.rollTime+dt
	switch {
	case from.Y-pot.Pos.Y > 2*stepHeight: // off a deck, or over a ledge
		pot.Pos.Y, pot.Vel.Y, pot.Rolling = from.Y, 0, false
	case spot.Depth() > 0:
		pot.Vel.Y = 0
		return s.meetGround(pot, spot, hitHorses)
	case level.Len() < slowestRoll || pot.rollTime > longestRoll || pot.Vel.Y > s.rules.Ride.Climb*level.Len() || s.hitsSolid(from, pot.Pos):
		return burst
	case hitHorses && (s.isRaiderWithin(pot.Pos, rollTrigger) || s.hitsHorse(from, pot.Pos)):
		return burst
	}
	return flying
}

func (s *Sim) isRaiderWithin(p exact.Vec3, metres float64) bool {
	for i := range s.state.Raiders {
		if s.state.Raiders[i].Pos.Dist(p) < metres {
			return true
		}
	}
	return false
}

// bounce sends a teapot on after its blast, and reports whether the rules allow that.
func (s *Sim) bounce(pot *Teapot) bool {
	const keeps, rise = 0.45, 6.0 // a share of its speed; m/s
	if pot.bounces >= s.rules.Throw.Bounces {
		return false
	}
	pot.bounces, pot.Rolling, pot.isLow = pot.bounces+1, false, false
	pot.Pos.Y, pot.Vel = pot.Pos.Y+TeapotRadius, pot.Vel.Flat().Scale(keeps).At(rise)
	return true
}

// trick returns the one that a teapot does if it hits a raider now.
func (t *Teapot) trick() Trick {
	const shortestRoll = 5 // metres
	switch {
	case t.skips > 0:
		return Skip
	case t.rolled >= shortestRoll:
		return Roll
	}
	return NoTrick
}
