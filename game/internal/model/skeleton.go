package model

import "github.com/go-gl/mathgl/mgl32"

// Bone is an index into the matrices that pose a mesh.
type Bone uint8

// The bones of a horse and its rider. Other animals use some of them.
const (
	body Bone = iota
	trunk
	withers // halfway between the body and the neck
	neck
	crest
	head
	leftEar
	rightEar
	tail
	hips
	chest
	face
	leftArm
	leftForearm
	rightArm
	rightForearm
	rightHand
	leftThigh
	leftShin
	rightThigh
	rightShin
	firstLeg // Each leg has four, from the top.

	firstLink = firstLeg + 4*4 // of the strands
	// BoneCount is the most bones that any mesh has.
	BoneCount = int(firstLink) + int(strandCount)*links
)

var boneNames = append([]string{
	"body", "trunk", "withers", "neck", "crest", "head", "left ear", "right ear", "tail",
	"hips", "chest", "face", "left arm", "left forearm", "right arm", "right forearm", "right hand",
	"left thigh", "left shin", "right thigh", "right shin",
	"left fore upper", "left fore middle", "left fore cannon", "left fore hoof",
	"right fore upper", "right fore middle", "right fore cannon", "right fore hoof",
	"left hind upper", "left hind middle", "left hind cannon", "left hind hoof",
	"right hind upper", "right hind middle", "right hind cannon", "right hind hoof",
}, linkNames()...)

// Skeleton takes each bone's vertices from where they were modelled to where a
// pose has them.
type Skeleton [BoneCount]mgl32.Mat4

// Joint is one number of a [Pose].
type Joint int

// The joints. Angles are radians from the modelled shape: positive raises what
// points ahead, turns to the left, or lifts the right side.
const (
	Rise Joint = iota // of the body, metres
	Pitch
	Roll
	Neck
	Nod
	Bend // of the neck, sideways
	HeadRoll
	EarsBack
	LeftEarTurn
	RightEarTurn
	Heave     // the share by which the flanks widen
	RiderRise // metres
	RiderLean
	RiderTilt
	// The stride sets those above, and leaves these to whoever acts the rider.
	RiderTwist
	RiderLunge // adds to the lean
	ArmRaise   // the throwing arm
	ArmOpen    // its elbow
	GripLift   // what is in that hand
	GripTurn
	jointCount
)

// Pose is the whole attitude of a horse and its rider.
type Pose struct {
	Joints  [jointCount]float32
	Hooves  [4]Hoof // left fore, right fore, left hind, right hind
	Strands [strandCount]strandPose
}

// Hoof is where a leg ends.
type Hoof struct {
	Pos  vec3    // the sole's middle, in the model's space, which stays level
	Curl float32 // radians by which the toe points down
	Load float32 // 1 bearing weight, 0 in the air
}

// Toward returns p moved by the share t of the way to q.
func (p *Pose) Toward(q *Pose, t float32) (r Pose) {
	for i := range r.Joints {
		r.Joints[i] = mix(p.Joints[i], q.Joints[i], t)
	}
	for i, a := range p.Hooves {
		b := q.Hooves[i]
		r.Hooves[i] = Hoof{mix3(a.Pos, b.Pos, t), mix(a.Curl, b.Curl, t), mix(a.Load, b.Load, t)}
	}
	for i := range r.Strands {
		for link := range links {
			r.Strands[i][link] = p.Strands[i][link].toward(q.Strands[i][link], t)
		}
	}
	return r
}

// hinge turns a bone about a point of the modelled shape, and carries it with its parent.
func hinge(parent *mgl32.Mat4, right, up, ahead float32, turn mgl32.Mat3) (m mgl32.Mat4) {
	for row := range 3 { // the last row of a bone is always 0, 0, 0, 1
		x, y, z := parent[row], parent[4+row], parent[8+row]
		turnedX, turnedY, turnedZ := x*turn[0]+y*turn[1]+z*turn[2], x*turn[3]+y*turn[4]+z*turn[5], x*turn[6]+y*turn[7]+z*turn[8]
		m[row], m[4+row], m[8+row] = turnedX, turnedY, turnedZ
		m[12+row] = parent[12+row] + (x-turnedX)*right + (y-turnedY)*up - (z-turnedZ)*ahead
	}
	m[15] = 1
	return m
}

// shifted moves a bone along its parent's axes.
func shifted(parent *mgl32.Mat4, right, up, back float32) mgl32.Mat4 {
	m := *parent
	for row := range 3 {
		m[12+row] += m[row]*right + m[4+row]*up + m[8+row]*back
	}
	return m
}

// turned pitches, then yaws.
func turned(pitch, yaw float32) mgl32.Mat3 {
	sinP, cosP := sincos(pitch)
	sinY, cosY := sincos(yaw)
	return mgl32.Mat3{cosY, 0, -sinY, sinY * sinP, cosP, cosY * sinP, sinY * cosP, -sinP, cosY * cosP}
}

func (p *Pose) bodyBone() mgl32.Mat4 {
	j := &p.Joints
	risen := mgl32.Translate3D(0, j[Rise], 0)
	return hinge(&risen, 0, 1.1, 0, mgl32.Rotate3DX(j[Pitch]).Mul3(mgl32.Rotate3DZ(j[Roll])))
}

// Take sets the bones from a pose. The rider's are left as they were unless ridden.
func (s *Skeleton) Take(p *Pose, ridden bool) {
	j := &p.Joints
	s[body] = p.bodyBone()
	s[trunk] = hinge(&s[body], 0, 0, 0, mgl32.Diag3(vec3{1 + j[Heave], 1, 1}))

	s[neck] = hinge(&s[body], 0, 1.27+0.06*min(j[Neck], 0), 0.56, turned(j[Neck]*0.8, j[Bend]*0.5))
	s[withers] = s[body].Add(s[neck]).Mul(0.5)
	s[crest] = hinge(&s[neck], 0, 1.66, 0.84, turned(j[Neck]*0.2, j[Bend]*0.4))
	s[head] = hinge(&s[crest], 0, 1.92, 1.12, turned(j[Nod], j[Bend]*0.3).Mul3(mgl32.Rotate3DZ(j[HeadRoll])))
	s[leftEar] = hinge(&s[head], -0.058, 2.01, 1.175, turned(j[EarsBack], j[LeftEarTurn]))
	s[rightEar] = hinge(&s[head], 0.058, 2.01, 1.175, turned(j[EarsBack], j[RightEarTurn]))

	for leg := range p.Hooves {
		s.reach(leg, &p.Hooves[leg], j[Pitch])
	}
	last := firstRidersStrand
	if ridden {
		s.seat(j)
		last = strandCount
	}
	for id := range last {
		s.hang(id, &p.Strands[id])
	}
}

// Croup is the top of the horse's back, behind the saddle, and how that is tilted.
func (s *Skeleton) Croup() (mgl32.Vec3, mgl32.Mat3) {
	return s[body].Mul4x1(mgl32.Vec4{0, 1.56, 0.62, 1}).Vec3(), s[body].Mat3()
}
