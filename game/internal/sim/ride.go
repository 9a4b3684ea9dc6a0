package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// reins are what a horse is asked to do in a tick. The player, the raiders and the
// herds differ only in how they choose them.
type reins struct {
	speed    float64    // wanted on level grass; negative steps backward
	turn     float64    // -1 to 1
	jump     bool       // if it can
	spur     bool       // change speed as hard as it can
	shove    exact.Vec2 // m/s sideways, to make room for another horse
	shy      bool       // treat water as a cliff
	scramble bool       // take cliffs, at a walk
}

// footing is what a horse remembers of the ground from one tick to the next.
type footing struct {
	slope   exact.Vec2 // gradient of what it stands or swims on
	steep   bool       // it stands on a cliff
	drift   exact.Vec2 // m/s at which a current carries it
	slip    exact.Vec2 // and at which it slides
	going   going
	goingIn int // ticks until that is looked up again

	flight flight

	side    float64 // -1 or 1: the way it is going round something
	sideFor float64 // seconds that it keeps to that side
	tripped float64 // seconds in which it cannot stumble again
	jolted  bool    // by what it is going round
}

// stride is what became of one tick's ride.
type stride struct {
	metres   float64
	blocked  barrier // what turned it aside
	jolted   bool    // and checked it hard
	stumbled bool
}

func (s *Sim) newHorse(rules *RideRules, at exact.Vec2, heading float64) Horse {
	h := Horse{ID: s.newID(), Heading: heading, rules: rules}
	s.settle(&h, at, s.surfaces.Topmost(at))
	h.Vel = exact.Vec3{}
	return h
}

// ride moves a horse through one tick.
func (s *Sim) ride(h *Horse, r reins) stride {
	if h.Speed == 0 && h.TurnRate == 0 && !h.Airborne && r == (reins{shy: r.shy}) && h.footing.drift == (exact.Vec2{}) && h.footing.slip == (exact.Vec2{}) {
		h.Vel = exact.Vec3{}
		return stride{}
	}
	h.steer(r.turn)
	forward := exact.Forward(h.Heading)
	if !h.Airborne {
		s.pace(h, r, h.footing.slope.Dot(forward))
		h.slither(forward)
	}
	if r.jump {
		s.takeOff(h, forward)
	}
	s.launchFromCrest(h, forward)
	from := h.Pos.Flat()
	velocity := forward.Scale(h.Speed).Add(r.shove)
	if h.footing.drift != (exact.Vec2{}) && !h.Airborne {
		velocity = velocity.Add(h.footing.drift)
	}
	if h.footing.slip != (exact.Vec2{}) {
		velocity = velocity.Add(h.footing.slip)
	}
	to, ground, result := s.advance(h, velocity.Scale(dt), r)
	s.settle(h, to, ground)
	result.metres = from.Dist(to)
	if h.footing.drift != (exact.Vec2{}) { // Being carried moves no leg.
		result.metres = min(result.metres, float64(math.Abs(h.Speed)*dt))
	}
	h.Travelled += math.Copysign(result.metres, h.Speed)
	result.stumbled = s.trip(h)
	s.trample(h)
	return result
}

// steer turns a horse: more tightly the slower it goes, and hardly at all in the air.
func (h *Horse) steer(turn float64) {
	ride := h.rules
	rate := exact.Radians(exact.Lerp(ride.TurnStanding, ride.TurnGalloping, exact.Ramp(h.Speed, 0, ride.Gallop)))
	if h.Airborne {
		turn *= 0.3
	}
	h.TurnRate = exact.Approach(h.TurnRate, turn*rate, rate/ride.TurnDelay*dt)
	h.Heading = exact.Wrap(h.Heading + float64(h.TurnRate*dt))
}

// pace brings a horse toward the speed that is asked and that the ground allows.
func (s *Sim) pace(h *Horse, r reins, grade float64) {
	ride, f := h.rules, &h.footing
	f.goingIn--
	if f.goingIn < 0 && r.speed != 0 {
		f.going, f.goingIn = s.goingAt(h.Pos.Flat()), TickRate/4
	}
	if h.OnStructure {
		f.going, f.goingIn = onDeck, 0
	}
	goal := ride.speedOver(r.speed, grade, f.going, h.Depth)
	if f.steep && grade > 0 {
		goal = min(goal, walk)
	}
	rate := ride.Coast
	if ride.Glide > 0 && r.speed >= ride.Canter && h.Speed > ride.Gallop {
		rate = ride.Glide
	}
	switch {
	case r.spur:
		rate = 1.5 * ride.Brake
	case goal*h.Speed < 0 || h.Depth > SwimDepth/2:
		rate = ride.Brake
	case math.Abs(goal) > math.Abs(h.Speed):
		rate = ride.Accelerate
	case grade > 0: // A bank takes speed off quickly.
		rate = exact.Lerp(rate, 2*ride.Brake, exact.Ramp(grade, 0.1, 0.6))
	}
	h.Speed = exact.Approach(h.Speed, goal, rate*dt)
}

// speedOver returns what a speed on level grass comes to on a grade (rise over
// run), on other ground, and in water of some depth.
func (ride *RideRules) speedOver(speed, grade float64, under going, depth float64) float64 {
	if speed <= 0 {
		return speed
	}
	swimming := min(speed, ride.Swim)
	speed *= ride.shareOn(under)
	speed /= 1 + float64(ride.Uphill*max(0, grade))
	speed = float64(speed * (1 + float64(ride.Downhill*exact.Ramp(grade, 0, -0.2))))
	return exact.Lerp(speed, swimming, exact.Ramp(depth, 0.2, SwimDepth))
}

// firmDepth is that of the deepest water in which a horse stands against any current, in metres.
const firmDepth = 0.75

// floodedDepth returns what water of some depth counts as.
func (ride *RideRules) floodedDepth(depth float64) float64 {
	return depth + float64(ride.Flood*exact.Ramp(depth, 0, 0.2))
}

// settle puts a horse at a point: on the ground, afloat, or where its jump has got to.
func (s *Sim) settle(h *Horse, at exact.Vec2, ground Spot) {
	f, ride := &h.footing, h.rules
	h.Depth = max(0, ground.Depth())
	h.Water, h.OnStructure = ground.Water, ground.Built
	deep := h.Depth > SwimDepth
	y := ground.Height
	f.slope, f.steep = ground.gradient(), h.rules.isCliff(ground)
	f.drift = ground.Current.Scale(exact.Ramp(ride.floodedDepth(h.Depth), firmDepth, SwimDepth))
	if deep {
		y, f.slope = ground.Water-SwimDepth, exact.Vec2{}
	}
	landed := false
	if h.Airborne {
		flying := h.Pos.Y + f.flight.advance()
		h.Leap = min(1, h.Leap+dt/ride.JumpTime)
		y, landed = max(y, flying), flying <= y
		h.Airborne = !landed
	}
	h.Vel = at.At(y).Sub(h.Pos).Scale(TickRate)
	h.Pos, h.Swimming = at.At(y), deep && !h.Airborne
	if h.Airborne {
		arc := exact.Clamp(0.6*exact.Atan2(f.flight.rise, max(h.Speed, 8)), -0.5, 0.6)
		h.Pitch, h.Roll = exact.Approach(h.Pitch, arc, 4*dt), exact.Approach(h.Roll, 0, dt)
		return
	}
	forward := exact.Forward(h.Heading)
	h.Pitch, h.Roll = exact.Atan(f.slope.Dot(forward)), -exact.Atan(f.slope.Dot(forward.Right()))
	if landed {
		h.Leap = 0
		s.emit(h.event(Landed))
		s.judgeLanding(h, forward)
	}
}

// isCliff reports whether ground is too steep to ride, and not deep enough to swim over.
func (ride *RideRules) isCliff(ground Spot) bool {
	return ground.Slope() > ride.Climb && ground.Depth() <= SwimDepth
}

// trip slows a horse that is crossing a log on its feet.
func (s *Sim) trip(h *Horse) bool {
	f := &h.footing
	f.tripped = max(0, f.tripped-dt)
	if h.Airborne || h.Swimming || h.OnStructure || f.tripped > 0 || h.Speed <= 2*walk || !s.props.logAt(h.Pos.Flat()) {
		return false
	}
	h.stumble()
	return true
}

func (h *Horse) stumble() {
	h.Speed, h.footing.tripped = float64(h.Speed*h.rules.Stumble), 1
}

// turnToward returns the turn, -1 to 1, that brings a horse round to a heading.
func (h *Horse) turnToward(heading float64) float64 {
	return exact.Clamp(3*exact.Wrap(heading-h.Heading), -1, 1)
}

// roomFrom returns the shove that keeps a horse out of another.
func (h *Horse) roomFrom(other *Horse) exact.Vec2 {
	const room = 2.6 // metres between their middles
	away := h.Pos.Flat().Sub(other.Pos.Flat())
	if away.Dot(away) >= room*room {
		return exact.Vec2{}
	}
	return away.Unit().Scale(6 * (room - away.Len()))
}
