package model

import "github.com/go-gl/mathgl/mgl32"

// legShape is a leg as it was modelled. Its points are (ahead, up) in its own plane.
type legShape struct {
	right float32
	// The shoulder or hip, the elbow or stifle, the knee or hock, the fetlock and the sole.
	joints [5]vec2
	// fold is 1 where the middle joint points ahead, as a knee does, and -1 for a hock.
	fold   float32
	length float32 // through its joints
}

func newLegShape(right float32, joints [5]vec2, fold float32) legShape {
	l := legShape{right: right, joints: joints, fold: fold}
	for i := range 4 {
		l.length += joints[i+1].Sub(joints[i]).Len()
	}
	return l
}

var (
	foreJoints = [5]vec2{{0.52, 1.3}, {0.49, 0.9}, {0.502, 0.48}, {0.497, 0.17}, {0.55, 0}}
	hindJoints = [5]vec2{{-0.52, 1.3}, {-0.47, 0.94}, {-0.665, 0.56}, {-0.642, 0.17}, {-0.59, 0}}
	legShapes  = [4]legShape{newLegShape(-0.15, foreJoints, 1), newLegShape(0.15, foreJoints, 1), newLegShape(-0.16, hindJoints, -1), newLegShape(0.16, hindJoints, -1)}
)

// rest is where the sole is when the horse stands square on the level.
func (l *legShape) rest() vec3 { return vec3{l.right, 0, -l.joints[4][0]} }

// top is where the shoulder or the hip is then.
func (l *legShape) top() vec3 { return vec3{l.right, l.joints[0][1], -l.joints[0][0]} }

// shoulderGive is how far a shoulder slides up, in metres, to keep a foreleg
// straight under weight. A horse has no collarbone.
const shoulderGive = 0.13

// reach poses one leg so that its sole is exactly at the hoof's position.
func (s *Skeleton) reach(leg int, hoof *Hoof, bodyPitch float32) {
	shape := &legShapes[leg]
	rest := &shape.joints

	// Swing the leg's plane sideways until it holds the sole, then work in that plane.
	sole := s[body].Mat3().Transpose().Mul3x1(hoof.Pos.Sub(s[body].Col(3).Vec3()))
	across, down := sole[0]-shape.right, rest[0][1]-sole[1]
	drop := max(hypot(across, down), 1e-6)
	plane := hinge(&s[body], shape.right, rest[0][1], 0, mgl32.Mat3{down / drop, across / drop, 0, -across / drop, down / drop, 0, 0, 0, 1})

	var at [5]vec2
	at[4] = vec2{-sole[2], rest[0][1] - drop}
	at[3] = at[4].Add(mgl32.Rotate2D(-hoof.Curl - bodyPitch*(1-hoof.Load)*0.3).Mul2x1(rest[3].Sub(rest[4])))
	at[0], at[1] = shape.upper(at[3])

	middle, cannon := rest[2].Sub(rest[1]).Len(), rest[3].Sub(rest[2]).Len()
	toFetlock := at[3].Sub(at[1])
	span := max(toFetlock.Len(), 0.01)
	toFetlock = toFetlock.Mul(1 / span)
	slide := span - (middle+cannon)*0.999
	if slide < 0 {
		slide = max(slide, -shoulderGive) * max(shape.fold, 0) * hoof.Load
	}
	at[0], at[1] = at[0].Add(toFetlock.Mul(slide)), at[1].Add(toFetlock.Mul(slide))
	span -= slide

	cosOpening := clamp((middle*middle+span*span-cannon*cannon)/(2*middle*span), -1, 1)
	sinOpening := shape.fold * sqrt(1-cosOpening*cosOpening)
	at[2] = at[1].Add(mgl32.Mat2{cosOpening, sinOpening, -sinOpening, cosOpening}.Mul2x1(toFetlock.Mul(middle)))

	for i := range 4 {
		// Each bone is fixed at its lower end, so that any stretch is hidden in the body.
		turn := pitchBetween(rest[i+1].Sub(rest[i]), at[i+1].Sub(at[i]))
		shift := at[i+1].Sub(rest[i+1])
		moved := shifted(&plane, 0, shift[1], -shift[0])
		s[int(firstLeg)+4*leg+i] = hinge(&moved, shape.right, rest[i+1][1], rest[i+1][0], turn)
	}
}

// upper places the top bone, which follows most of the whole leg's swing. A
// thigh also comes forward as its leg folds.
func (l *legShape) upper(fetlock vec2) (top, bottom vec2) {
	top = l.joints[0]
	modelled, posed := l.joints[3].Sub(top), fetlock.Sub(top)
	swing := 0.75*angleBetween(modelled, posed) + max(-l.fold, 0)*0.75*(modelled.Len()-posed.Len())
	return top, top.Add(mgl32.Rotate2D(swing).Mul2x1(l.joints[1].Sub(top)))
}

func angleBetween(a, b vec2) float32 { return atan2(a[0]*b[1]-a[1]*b[0], a.Dot(b)) }

// pitchBetween turns about the x axis by angleBetween, without finding the angle.
func pitchBetween(a, b vec2) mgl32.Mat3 {
	sin, cos := a[0]*b[1]-a[1]*b[0], a.Dot(b)
	scale := 1 / max(hypot(sin, cos), 1e-12)
	return mgl32.Mat3{1, 0, 0, 0, cos * scale, sin * scale, 0, -sin * scale, cos * scale}
}
