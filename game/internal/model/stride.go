package model

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"
)

// Motion is what a horse is doing at one moment.
type Motion struct {
	Pos             mgl64.Vec3 // under its middle, in the world
	Heading         float64    // 0 is -z, and a quarter turn is +x
	Pitch, Roll     float32    // of the ground: nose up, and right side down
	Speed, TurnRate float32
	Leap            float32 // 0 to 1 through a jump

	Look float32 // radians to the right at which something holds its eye

	Airborne, Swimming, Grazing bool
	Gathering                   bool // for a jump
	Wet                         bool // to the belly
}

// Ground is what hooves are set on.
type Ground interface {
	Height(x, z float64) float64
}

// Stride turns a horse's motion into poses, one tick after another. A hoof that
// lands is fixed in the world until it lifts, so it cannot slide. The zero
// value is ready, and starts standing.
type Stride struct {
	Pose Pose
	// Clock is seconds; start horses at different ones, or they move as one.
	Clock float32

	started bool
	phase   float32 // of the stride, 0 to 1
	legs    [4]step
	// These follow the motion with a lag.
	speed, turn, pitch, roll, air, swim, graze float32
	feats
	strandSpeeds [strandCount]strandPose
}

const (
	// steepest is the most that the body follows a slope, in radians.
	steepest = 0.8
	// legRange is how far above or below the horse a hoof may be set, in metres. At a cliff it goes no farther.
	legRange = 0.9
)

// Advance moves on by dt seconds and reports which hooves landed. With no
// ground, they land on the plane that the motion's tilt gives.
func (s *Stride) Advance(m *Motion, ground Ground, dt float32) (landed [4]bool) {
	if !s.started {
		s.start(m, ground)
	}
	follow(&s.speed, abs(m.Speed), 8*dt)
	follow(&s.turn, m.TurnRate, 6*dt)
	follow(&s.pitch, clamp(m.Pitch, -steepest, steepest), 14*dt)
	follow(&s.roll, clamp(m.Roll, -steepest, steepest), 10*dt)
	follow(&s.air, share(m.Airborne), 16*dt)
	follow(&s.swim, share(m.Swimming), 4*dt)
	follow(&s.graze, share(m.Grazing), 2.5*dt)

	// The cadence is speed over the stride's length, so the phase goes by distance.
	// It never quite stops, which lets a halted horse bring its feet together.
	g := gaitAt(max(s.speed, abs(s.turn)*1.2))
	turns := g.cadence * dt
	s.Clock, s.phase = s.Clock+dt, fract(s.phase+turns)
	if s.Clock > clockPeriod {
		s.Clock -= clockPeriod
	}
	risen := s.Pose.Joints[Rise]
	s.advanceFeats(m, &g, dt)
	s.carryBody(&g)
	s.actFeats(m)
	s.swingStrands((s.Pose.Joints[Rise]-risen)/dt+3*s.air*(1-2*m.Leap), dt)
	carriage := s.Pose.bodyBone()
	for leg := range s.legs {
		landed[leg] = s.moveLeg(leg, m, &g, ground, turns, carried(&carriage, legShapes[leg].top()))
		s.tuck(leg, m)
	}
	return landed
}

// follow closes a share of the gap to a goal.
func follow(value *float32, goal, share float32) { *value = mix(*value, goal, min(share, 1)) }

func share(yes bool) float32 {
	if yes {
		return 1
	}
	return 0
}

func (s *Stride) start(m *Motion, ground Ground) {
	s.started, s.phase = true, fract(s.Clock)
	s.speed, s.pitch, s.roll, s.swim, s.graze = abs(m.Speed), clamp(m.Pitch, -steepest, steepest), clamp(m.Roll, -steepest, steepest), share(m.Swimming), share(m.Grazing)
	g := gaitAt(s.speed)
	for leg := range s.legs {
		s.legs[leg].phase = fract(s.phase - g.touch[leg])
		s.legs[leg].planted = m.plant(m.restingPlace(leg), ground)
	}
}

// restingPlace is where a hoof stands when the horse is still.
func (m *Motion) restingPlace(leg int) vec3 {
	p := legShapes[leg].rest()
	p[2] *= cos(m.Pitch)
	return m.onSlope(p)
}

func (m *Motion) onSlope(p vec3) vec3 {
	p[1] = -p[2]*float32(math.Tan(float64(m.Pitch))) - p[0]*float32(math.Tan(float64(m.Roll)))
	p[1] = clamp(p[1], -legRange, legRange)
	return p
}

func (m *Motion) plant(p vec3, ground Ground) mgl64.Vec3 {
	p = mgl32.Rotate3DY(float32(-m.Heading)).Mul3x1(p)
	at := m.Pos.Add(mgl64.Vec3{float64(p[0]), float64(p[1]), float64(p[2])})
	if ground != nil && !m.Airborne && !m.Swimming {
		at[1] = mgl64.Clamp(ground.Height(at[0], at[2]), m.Pos[1]-legRange, m.Pos[1]+legRange)
	}
	return at
}

func (m *Motion) toModel(at mgl64.Vec3) vec3 {
	p := at.Sub(m.Pos)
	return mgl32.Rotate3DY(float32(m.Heading)).Mul3x1(vec3{float32(p[0]), float32(p[1]), float32(p[2])})
}
