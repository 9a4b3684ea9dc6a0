package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	// DefaultFOV is in degrees, across the picture's shorter side.
	DefaultFOV = 56
	// fullGallop is the speed at which the view is widest, in metres a second.
	fullGallop = 16

	// The camera hangs on a boom from a pivot over the rider. It is off to one
	// side, so that the horse shows its side and the way ahead is clear.
	pivotHeight = 2.35
	boomLength  = 6.3
	boomAside   = 3.8
	toeIn       = 0.031  // radians for each metre aside by which it turns back toward the rider's way
	boomSlope   = 0.17   // radians by which it rises behind the pivot
	gazeSlope   = -0.105 // radians; the camera looks over the rider, not at them

	// headroom is the least height of the camera over ground or water, in metres.
	headroom = 1.2
)

// chase is the camera that swings in behind the horse.
type chase struct {
	before, now rig
	started     bool
	wantedCrane float64
	isOnLeft    bool    // of the rider, as it wants to be
	keepsRight  bool    // as the last frame asked for less motion
	isHemmedIn  bool    // by a bridge's rails, or by high ground on its side
	kick        float64 // radians of shake left
}

// rig is the camera at one tick, before the player has looked around.
type rig struct {
	pivot          mgl64.Vec3
	heading, pitch float64
	pace           float64 // 0 standing, 1 at full gallop
	crane          float64 // 0 behind the saddle, 1 drawn back and up to see over a rise
	lean           float64 // -1 in the hardest turn to the left, 1 to the right
	left           float64 // 0 off to the rider's right, 1 off to the left
	inward         float64 // 1 drawn in behind the rider
	awe            float64 // 1 drawn back, to have the General in the picture
}

// pitchToSkyline returns the least pitch at which the picture has some sky over the land ahead, within limits.
// Without it, a hillside or a cliff would fill the view.
func (s *Scene) pitchToSkyline(h *sim.Horse) float64 {
	const underTop, most = 0.2, 0.2 // radians that the skyline may be above the pitch; radians added for it
	steepest := math.Inf(-1)
	for _, metres := range [...]float64{20, 40, 80, 150, 300} {
		p := h.Pos.Flat().Add(exact.Forward(h.Heading).Scale(metres))
		steepest = max(steepest, (s.world.Height(p.X, p.Z)-h.Pos.Y-pivotHeight)/metres)
	}
	own := 0.55 * h.Pitch
	return mgl64.Clamp(math.Atan(steepest)-underTop, own, max(own, 0.3*own)+most)
}

// visitTurn returns the radians by which the camera comes round to show the rider with the keeper and the teahouse.
func (s *Scene) visitTurn() float64 {
	if visit := &s.state.Run.Visit; visit.IsUnderWay() && visit.Progress < 0.9 {
		return 0.5 * s.keeperSide() * float64(ease(0, 0.4, visit.Progress))
	}
	return 0
}

// moveCamera moves it through a tick.
func (s *Scene) moveCamera() {
	c, h := &s.camera, &s.state.Horse
	if s.ticks%15 == 0 {
		c.wantedCrane = s.craneOverRise(h)
		s.chooseSide(h)
	}
	turn, pitch := s.visitTurn(), s.pitchToSkyline(h)
	const fastest = 1.25 // times a full gallop
	pace := mgl64.Clamp(h.Speed/fullGallop, 0, fastest)
	goal := rig{vec(h.Pos), h.Heading + turn, pitch, pace, c.wantedCrane, mgl64.Clamp(h.TurnRate*pace, -1, 1), 0, 0, 0}
	if s.state.Journey.Fight.IsOn {
		goal.awe = 1
	}
	if h.Pos.Dist(toExact(c.now.pivot)) > 30 { // It has been put back on the road.
		c.started = false
	}
	if c.isOnLeft {
		goal.left = 1
	}
	if h.OnStructure || c.isHemmedIn {
		goal.inward = 1
	}
	goal.pivot[1] += pivotHeight
	rising := 9.0
	if h.Airborne {
		goal.pitch = c.now.pitch
		if gap := goal.pivot[1] - c.now.pivot[1]; gap > 0 { // It lets a jump rise in the picture.
			rising *= exact.Lerp(0.12, 1, exact.Ramp(gap, 1.2, 2.6))
		}
	}
	if !c.started {
		c.started, c.now = true, goal
	}
	c.before = c.now
	// Each closes its gap at a rate a second. Only the height lags, so the horse stays in place.
	c.now = rig{
		pivot:   mgl64.Vec3{goal.pivot[0], exact.Lerp(c.now.pivot[1], goal.pivot[1], rising*tick), goal.pivot[2]},
		heading: exact.Wrap(lerpAngle(c.now.heading, goal.heading, 4.5*tick)),
		pitch:   exact.Lerp(c.now.pitch, goal.pitch, 2*tick),
		pace:    exact.Lerp(c.now.pace, goal.pace, 2.5*tick),
		crane:   exact.Lerp(c.now.crane, goal.crane, 0.9*tick),
		lean:    exact.Lerp(c.now.lean, goal.lean, 3*tick),
		awe:     exact.Lerp(c.now.awe, goal.awe, tick),
		inward:  c.now.inward + mgl64.Clamp(goal.inward-c.now.inward, -0.8*tick, 0.8*tick),
		left:    c.now.left + mgl64.Clamp(goal.left-c.now.left, -0.45*tick, 0.45*tick),
	}
	c.kick *= 1 - 7*tick
}

// aim places the camera for a frame whose width over height is aspect.
func (s *Scene) aim(v *View, aspect float64) render.Camera {
	fov := v.FOV
	if fov == 0 {
		fov = DefaultFOV
	}
	if v.Free != nil {
		pos := vec(v.Free.Pos)
		pos[1] = max(pos[1], s.surface(pos)+0.3)
		return render.Camera{Pos: pos, Heading: v.Free.Heading, Pitch: v.Free.Pitch, FOV: mgl64.DegToRad(fov), Focus: s.focusFrom(pos)}
	}

	if s.hoard.ticks > 0 && s.state.Journey.Fight.Aftermath > 0 && !v.LessMotion {
		return s.hoard.camera(s.camera.kick*math.Sin(s.frame.Time*47), v.Between)
	}
	a, b := &s.camera.before, &s.camera.now
	pivot, pace := lerp(a.pivot, b.pivot, v.Between), exact.Lerp(a.pace, b.pace, v.Between)
	heading := lerpAngle(a.heading, b.heading, v.Between) + v.Yaw
	own, crane := exact.Lerp(a.pitch, b.pitch, v.Between), 0.0
	aside := boomAside * mgl64.Clamp(aspect/1.6, 0.45, 1) // an upright picture has less room
	aside *= exact.Lerp(1, 0.18, exact.Ease(exact.Lerp(a.inward, b.inward, v.Between), 0, 1))
	swing := 1.0
	if s.camera.keepsRight = v.LessMotion; !v.LessMotion {
		pivot[1] -= 0.4 * pace * pace // At speed it drops toward the ground.
		crane = exact.Lerp(a.crane, b.crane, v.Between)
		fov += craneFOV * crane
		// It lags in a turn, which would bring it in straight behind the horse if it did not swing out.
		side := 1 - 2*exact.Ease(exact.Lerp(a.left, b.left, v.Between), 0, 1)
		aside, swing = aside*side, 1+0.3*max(-side*exact.Lerp(a.lean, b.lean, v.Between), 0)
	}
	awe := exact.Lerp(a.awe, b.awe, v.Between) // In the General's arena it looks down from well back, over the humps.
	own, crane, fov = exact.Lerp(own, 0, awe), crane*(1-awe), fov+10*awe
	pitch := mgl64.Clamp(exact.Lerp(own, max(0.6*own, cranePitch), crane)+v.Pitch, -1.4, 1.4)
	// On a climb it draws back and aside, or the horse would fill the picture and lose its hooves.
	drawnBack := 1 + 0.9*max(own-0.1, 0) + v.DrawnBack + 1.1*awe
	toe := toeIn * aside
	aside *= swing * (drawnBack + 0.4*crane)
	pos, lifted := s.boom(pivot, aside, heading, min(exact.Lerp(boomSlope, craneSlope, crane)+0.4*awe-pitch, 1.45), exact.Lerp(boomLength*drawnBack, craneLength, crane))

	c := render.Camera{Pos: pos, Heading: heading - toe, Pitch: pitch + gazeSlope - 0.14*awe - 0.75*lifted*float64(ease(0.5, 0, v.Pitch)), Focus: s.focusFrom(pos), Aside: toe*pivot.Sub(pos).Len() - aside}
	if !v.LessMotion {
		fov += 11 * pace * pace
		c.Pitch += s.camera.kick * math.Sin(s.frame.Time*47)
		c.Heading += s.camera.kick * 0.5 * math.Sin(s.frame.Time*31)
	}
	c.FOV = mgl64.DegToRad(fov)
	return c
}

// boom returns the camera's place, and the radians by which the ground made it
// rise. It rises until all of the boom is clear, which changes smoothly as the
// ground goes by.
func (s *Scene) boom(pivot mgl64.Vec3, aside, heading, slope, length float64) (pos mgl64.Vec3, lifted float64) {
	sin, cos := math.Sincos(heading)
	back := length * math.Cos(slope)
	reach := mgl64.Vec3{cos*aside - sin*back, length * math.Sin(slope), sin*aside + cos*back}
	rise := reach[1]
	for _, share := range [...]float64{0.5, 0.75, 1} {
		rise = max(rise, (s.surface(pivot.Add(reach.Mul(share)))+headroom-pivot[1])/share)
	}
	// It rises a little for a bank just before it and outside it too, which would fill the picture.
	const ahead, outside, mostMore = 2.5, 0.3, 1.6 // metres; a share of the way aside; metres
	bank := pivot.Add(reach).Add(mgl64.Vec3{sin*ahead + cos*outside*aside, 0, sin*outside*aside - cos*ahead})
	rise += mgl64.Clamp(s.surface(bank)+headroom-pivot[1]-rise, 0, mostMore)
	lifted = math.Atan2(rise, back) - slope
	reach[1] = rise
	pos = pivot.Add(reach.Mul(s.shareClearOfWalls(pivot, reach)))
	pos[1] = max(pos[1], s.surface(pos)+headroom)
	return pos, lifted
}

// shareClearOfWalls returns how much of the boom can be let out before it meets a building. It draws in as a wall comes near, so it never jumps.
func (s *Scene) shareClearOfWalls(pivot, reach mgl64.Vec3) float64 {
	const least, steps = 0.3, 9
	const gap, haste = 0.7, 0.5 // metres kept from a wall; share of the boom for each metre more
	most := 1.0
	for i := range steps {
		share := exact.Lerp(least, 1, float64(i)/steps)
		most = min(most, share+haste*max(s.surfaces.FromWalls(toExact(pivot.Add(reach.Mul(share))))-gap, 0))
	}
	return most
}

// surface is the height of the ground, the water or a deck under a point.
func (s *Scene) surface(p mgl64.Vec3) float64 { return s.surfaces.Under(toExact(p)).Top() }

// focusFrom is the distance to the player's horse, while that is near.
func (s *Scene) focusFrom(eye mgl64.Vec3) float64 {
	farthest := 14 + 12*s.camera.now.awe // metres
	distance := vec(s.state.Horse.Pos).Add(mgl64.Vec3{0, 1.5, 0}).Sub(eye).Len()
	if distance > farthest {
		return 0
	}
	return distance * 0.95
}

// shake kicks the camera for a blast, the less the farther away it is.
func (s *Scene) shake(at exact.Vec3, radians float64) {
	distance := vec(at).Sub(s.camera.now.pivot).Len()
	s.camera.kick = max(s.camera.kick, radians/(1+distance/15))
}
