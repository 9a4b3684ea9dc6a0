package model

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"
)

// step is one leg's cycle.
type step struct {
	phase    float32 // 0 at touchdown
	swinging bool
	planted  mgl64.Vec3 // in the world
	from     vec3       // where it lifted, in the model's space
	liftedAt float32    // its phase then
}

const (
	// settled is how near its resting place a hoof stays put, in metres.
	settled = 0.11
	// overreach is how far from where it belongs a hoof is dragged off the ground, in metres.
	overreach = 0.8
	// longestSweep is the most ground that passes under a planted hoof, in metres. A faster horse is on the ground for less of its stride.
	longestSweep = 1.15
	// give is the most that a leg spans, beside its length.
	give = 1.02
)

// moveLeg moves one on by some turns of the stride, and reports whether it landed. top is where its shoulder or hip is now.
func (s *Stride) moveLeg(leg int, m *Motion, g *gait, ground Ground, turns float32, top vec3) (landed bool) {
	l, hoof, shape := &s.legs[leg], &s.Pose.Hooves[leg], &legShapes[leg]
	// When the gait changes, a leg hurries or waits for its new place in the order.
	late := fract(s.phase-g.touch[leg]-l.phase-turns+0.5) - 0.5
	l.phase += turns + clamp(late, -turns/2, turns/2)

	strideLength, longest := m.Speed/g.cadence, longestSweep*cos(m.Pitch)
	sweep := clamp(strideLength*g.stance, -longest, longest)
	// A moving leg swings about the ground that is nearest its top, which on a slope lies uphill.
	home := m.onSlope(m.restingPlace(leg).Add(vec3{0, 0, -0.45 * sin(2*s.pitch) * smoothstep(1, 6, s.speed)}))
	target := m.onSlope(home.Add(vec3{0, 0, -sweep * (0.46 - 0.02*shape.fold)}))
	if l.phase >= 1 {
		l.phase--
		landed = l.swinging
		if landed {
			l.swinging = false
			l.planted = m.plant(m.onSlope(target.Add(vec3{0, 0, strideLength * l.phase})), ground)
		}
	}
	if l.swinging {
		through := (l.phase - l.liftedAt) / (1 - l.liftedAt)
		*hoof = swing(shape, l.from, target, through, g.lift)
		// A hock bends as soon as it is unloaded, or the leg would trail like a stilt.
		bent := 0.2 * g.lift * max(-shape.fold, 0) * smoothstep(0, 0.12, through) * smoothstep(1, 0.6, through)
		hoof.Pos, hoof.Curl = withinReach(top, hoof.Pos, (give-bent)*shape.length), hoof.Curl-m.Pitch
		return false
	}
	*hoof = Hoof{Pos: m.toModel(l.planted), Curl: -m.Pitch, Load: 1}
	away := hypot(hoof.Pos[0]-home[0], hoof.Pos[2]-home[2])
	isDue := l.phase >= g.stance && l.phase < g.stance+0.2 && (away > settled || abs(m.Speed) > 0.3)
	isLeftBehind := hoof.Pos[2] > home[2]+2*settled && m.Speed > 0.3 && hoof.Pos.Sub(top).Len() > give*shape.length
	if isDue || isLeftBehind || away > overreach || abs(hoof.Pos[1]-m.onSlope(hoof.Pos)[1]) > overreach/2 {
		l.swinging, l.from, l.liftedAt = true, hoof.Pos, l.phase
		if away > 2*overreach { // the horse was carried off, not ridden
			l.from = home
		}
		hoof.Pos = withinReach(top, hoof.Pos, give*shape.length)
	}
	return landed && !m.Airborne
}

// withinReach draws a hoof toward the top of its leg, if it is more than some metres from there.
func withinReach(top, hoof vec3, most float32) vec3 {
	down := hoof.Sub(top)
	if span := down.Len(); span > most {
		return top.Add(down.Mul(most / span))
	}
	return hoof
}

// swing is a hoof at the share t of its way through the air. It follows through
// behind, folds, then reaches out and draws back to meet the ground.
func swing(shape *legShape, from, to vec3, t, lift float32) Hoof {
	overshoot := -4.56 * lift * t * (1 - t) * (1 - 2*t)
	arch, early := sin(math.Pi*t), sin(math.Pi*pow(t, 0.7))
	hoof := Hoof{Load: 1 - smoothstep(0, 0.5, arch)}
	if shape.fold > 0 {
		hoof.Pos = mix3(from, to, smoothstep(0, 1, t)+max(overshoot, 0.4*overshoot))
		hoof.Pos[1] += lift * 1.15 * sqrt(max(arch, 0)) * arch
		hoof.Curl = early * min(0.6+lift*4.5, 2.1)
		return hoof
	}
	// A hind leg trails straight, and folds late. One that reached under the belly would be lost to the camera behind.
	// The right one lands second and trails longer, so the two do not move as a pair.
	late := pow(t, 1+lift*(1+6*shape.right))
	hoof.Pos = mix3(from, to, smoothstep(0, 1, late)+0.4*min(overshoot, 0))
	hoof.Pos[1] += lift * (0.36*early + 0.16*sin(math.Pi*late))
	hoof.Curl = early * min(0.5+lift*2.2, 1.3)
	// It passes outside the foreleg, which keeps the four apart from behind.
	hoof.Pos[0] += 1.3 * lift * shape.right * arch
	return hoof
}
