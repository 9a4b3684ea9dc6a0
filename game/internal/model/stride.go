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

// step is one leg's cycle.
type step struct {
	phase    float32 // 0 at touchdown
	swinging bool
	planted  mgl64.Vec3 // in the world
	from     vec3       // where it lifted, in the model's space
	liftedAt float32    // its phase then
}

const (
	// steepest is the most that the body follows a slope, in radians.
	steepest = 0.8
	// settled is how near its resting place a hoof stays put, in metres.
	settled = 0.11
	// overreach is how far from its resting place a hoof is dragged off the ground, in metres.
	overreach = 0.8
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
	for leg := range s.legs {
		landed[leg] = s.moveLeg(leg, m, &g, ground, turns)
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

func (s *Stride) moveLeg(leg int, m *Motion, g *gait, ground Ground, turns float32) (landed bool) {
	l, hoof := &s.legs[leg], &s.Pose.Hooves[leg]
	// When the gait changes, a leg hurries or waits for its new place in the order.
	late := fract(s.phase-g.touch[leg]-l.phase-turns+0.5) - 0.5
	l.phase += turns + clamp(late, -turns/2, turns/2)

	strideLength := m.Speed / g.cadence
	home := m.restingPlace(leg)
	target := m.onSlope(home.Add(vec3{0, 0, -strideLength * g.stance * (0.54 - 0.04*legShapes[leg].fold)}))
	if l.phase >= 1 {
		l.phase--
		landed = l.swinging
		if landed {
			l.swinging = false
			l.planted = m.plant(m.onSlope(target.Add(vec3{0, 0, strideLength * l.phase})), ground)
		}
	}
	if !l.swinging {
		*hoof = Hoof{Pos: m.toModel(l.planted), Curl: -m.Pitch, Load: 1}
		away := hypot(hoof.Pos[0]-home[0], hoof.Pos[2]-home[2])
		due := l.phase >= g.stance && l.phase < g.stance+0.2 && (away > settled || abs(m.Speed) > 0.3)
		if due || away > overreach || abs(hoof.Pos[1]-home[1]) > overreach/2 {
			l.swinging, l.from, l.liftedAt = true, hoof.Pos, l.phase
			if away > 2*overreach { // the horse was carried off, not ridden
				l.from = home
			}
		}
		return landed && !m.Airborne
	}
	*hoof = swing(leg, l.from, target, (l.phase-l.liftedAt)/(1-l.liftedAt), g.lift)
	hoof.Curl -= m.Pitch
	return false
}

// swing is a hoof at the share t of its way through the air. It follows through
// behind, folds, then reaches out and draws back to meet the ground.
func swing(leg int, from, to vec3, t, lift float32) Hoof {
	overshoot := -4.56 * lift * t * (1 - t) * (1 - 2*t)
	if legShapes[leg].fold < 0 { // Hind legs that reached under the belly would be lost to the camera behind.
		overshoot = min(overshoot, 0) - 0.1*lift*sin(math.Pi*t)
	}
	eased := smoothstep(0, 1, t) + overshoot
	arch := sin(math.Pi * t)
	early := sin(math.Pi * pow(t, 0.7))
	hoof := Hoof{Pos: mix3(from, to, eased), Load: 1 - smoothstep(0, 0.5, arch)}
	if legShapes[leg].fold > 0 {
		hoof.Pos[1] += lift * 1.15 * sqrt(max(arch, 0)) * arch
		hoof.Curl = early * min(0.6+lift*4.5, 2.1)
	} else {
		hoof.Pos[1] += lift * 0.66 * early * (1 - 0.65*t)
		hoof.Curl = early * min(0.5+lift*3, 1.5)
		// It passes outside the foreleg, which keeps the four apart from behind.
		hoof.Pos[0] += 1.3 * lift * legShapes[leg].right * arch
		// It rises as it trails, or its leg would have to stretch.
		hip := legShapes[leg].joints[0]
		behind := min(max(hoof.Pos[2]+hip[0], 0)/hip[1], 0.8)
		hoof.Pos[1] += hip[1] * (1 - sqrt(1-behind*behind)) * smoothstep(0, 0.15, t) * smoothstep(1, 0.6, t)
	}
	return hoof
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
