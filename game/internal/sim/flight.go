package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// flight is a horse's time in the air, after a jump or from a crest.
type flight struct {
	rise    float64 // m/s upward. On the ground, it is what a crest would leave the horse with.
	fall    float64 // m/s of that which it loses in a tick
	takeOff float64 // the height that it began at
	grade   float64 // of the ground there
	seconds float64
	isJump  bool
}

// advance returns the metres that a tick of flight gains in height.
func (f *flight) advance() float64 {
	before := f.rise
	f.rise, f.seconds = f.rise-f.fall, f.seconds+dt
	return float64((before + f.rise) * (dt / 2))
}

// jumpSpeed is how fast a jump leaves the ground, in m/s.
func (ride *RideRules) jumpSpeed() float64 { return 4 * ride.JumpHeight / ride.JumpTime }

// jump returns the flight that a horse would begin by jumping now.
func (h *Horse) jump(forward exact.Vec2) flight {
	ride, grade := h.rules, h.footing.slope.Dot(forward)
	// The ground's own rise is added, so that a jump uphill clears as much. Its fall is
	// not, so that a jump carries across a ditch. Where landings count, half of it is.
	ground := float64(grade * h.Speed)
	rise := ride.jumpSpeed() + max(0, ground)
	if ride.HardLanding > 0 {
		rise += float64(min(0, ground) / 2)
	}
	return flight{rise: rise, fall: float64(2 * ride.jumpSpeed() / ride.JumpTime * dt), takeOff: h.Pos.Y, grade: grade, isJump: true}
}

func (s *Sim) takeOff(h *Horse, forward exact.Vec2) {
	const grace = 0.15 // seconds after a crest in which a jump still counts
	f := &h.footing
	if h.Airborne && (f.flight.isJump || f.flight.seconds > grace) || h.Swimming || f.steep {
		return
	}
	f.flight, h.Airborne, h.Leap = h.jump(forward), true, 0
	s.emit(h.event(Jumped))
}

// launchFromCrest sends a fast horse into the air where the ground falls away faster than it would.
// A bump that it would clear by less than a hand's breadth does not count, nor does the brink of a cliff.
func (s *Sim) launchFromCrest(h *Horse, forward exact.Vec2) {
	const ahead, least = 0.35, 0.12 // seconds; metres
	if h.Airborne || h.rules.Launch == 0 {
		return
	}
	f := &h.footing
	ground := float64(f.slope.Dot(forward) * h.Speed)
	f.flight.rise = max(ground, f.flight.rise-gravity*dt)
	if h.Speed < h.rules.Launch || h.Depth > 0 || h.OnStructure || f.steep {
		f.flight.rise = ground
	}
	if f.flight.rise == ground {
		return
	}
	then := h.Pos.Add(forward.Scale(h.Speed * ahead).At(float64(f.flight.rise*ahead) - gravity/2*ahead*ahead))
	if under := s.surfaces.Under(then.Add(exact.Vec3{Y: horseHeight})); then.Y > under.Top()+least && !h.rules.isCliff(under) {
		s.launch(h, forward)
	}
}

func (s *Sim) launch(h *Horse, forward exact.Vec2) {
	f := &h.footing
	f.flight = flight{rise: f.flight.rise, fall: gravity * dt, takeOff: h.Pos.Y}
	f.flight.grade = max(f.flight.rise/max(h.Speed, walk), f.slope.Dot(forward))
	h.Airborne, h.Leap = true, 0.2
	s.emit(h.event(Launched))
}

// A Landing is how a flight ends.
type Landing struct {
	IsSoft   bool    // it gives a surge
	Hardness float64 // from 0 if it costs nothing to 1 at the worst
}

// judge rates the end of a flight at some speed, on ground of a grade along the way.
func (f *flight) judge(ride *RideRules, speed, grade float64) Landing {
	const (
		shortest = 0.3  // seconds in the air, for a surge
		steeper  = 0.06 // how much more the ground must fall than at the take-off, and than the level
		worst    = 1.7  // times HardLanding
	)
	if ride.HardLanding == 0 {
		return Landing{}
	}
	impact := (float64(grade*speed) - f.rise) / math.Sqrt(1+float64(grade*grade))
	return Landing{
		IsSoft:   impact < ride.SoftLanding && f.seconds >= shortest && speed > ride.Canter && grade < min(f.grade, 0)-steeper,
		Hardness: exact.Ramp(impact, ride.HardLanding, worst*ride.HardLanding),
	}
}

// judgeLanding gives a horse that has just come down its surge, or makes it pay. Deep water takes any fall.
func (s *Sim) judgeLanding(h *Horse, forward exact.Vec2) {
	const stamina = 0.15 // won by a surge
	f := &h.footing
	grade := f.slope.Dot(forward)
	landing := f.flight.judge(h.rules, h.Speed, grade)
	f.flight.rise = float64(grade * h.Speed)
	switch isPlayer := h.ID == PlayerID; {
	case h.Swimming:
	case landing.IsSoft:
		h.surge(1)
		if isPlayer {
			s.restore(stamina)
			e := h.event(Surged)
			e.Points = s.rules.Score.Surge
			s.emit(e)
		}
	case landing.Hardness > 0:
		h.Speed = float64(h.Speed * exact.Lerp(0.85, 0.45, landing.Hardness))
		if isPlayer {
			s.emit(h.event(LandedHard))
			s.slosh(exact.Lerp(0.25, 1, landing.Hardness))
		}
	}
}

// surge adds a share of a surge to a horse's speed.
func (h *Horse) surge(share float64) {
	const fastest = 1.75 // times a gallop
	h.Speed = max(h.Speed, min(h.Speed+float64(share*h.rules.Surge), float64(fastest*h.rules.Gallop)))
}

// JumpLanding returns how a jump of the player's would end if it began now and went straight on, and where.
func (s *Sim) JumpLanding() (Landing, exact.Vec3) {
	const longest = 3 // seconds
	h := &s.state.Horse
	forward := exact.Forward(h.Heading)
	f, p := h.jump(forward), h.Pos
	for f.seconds < longest {
		for range 3 {
			p = p.Add(forward.Scale(h.Speed * dt).At(f.advance()))
		}
		if under := s.surfaces.Under(p.Add(exact.Vec3{Y: stepHeight})); p.Y <= under.Top() {
			return f.judge(h.rules, h.Speed, under.gradient().Dot(forward)), p
		}
	}
	return Landing{Hardness: 1}, p
}
