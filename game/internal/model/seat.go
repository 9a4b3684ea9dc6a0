package model

import "github.com/go-gl/mathgl/mgl32"

// riderLimb is the rider's right arm or leg as it was modelled: the shoulder or hip, the elbow or knee, and the hand or ankle.
type riderLimb [3]vec3

var (
	ridersArm = riderLimb{{0.2, 2.1, -0.06}, {0.235, 1.85, -0.11}, {0.1, 1.815, -0.41}}
	ridersLeg = riderLimb{{0.11, 1.65, -0.03}, {0.325, 1.35, -0.33}, {0.355, 1, -0.21}}
)

func (l riderLimb) mirrored() riderLimb {
	for i := range l {
		l[i][0] = -l[i][0]
	}
	return l
}

func carried(bone *mgl32.Mat4, p vec3) vec3 { return bone.Mul4x1(p.Vec4(1)).Vec3() }

// seat poses the rider. However the body moves, the feet stay in the stirrups and the hands on the reins.
func (s *Skeleton) seat(j *[jointCount]float32) {
	lean := j[RiderLean] + j[RiderLunge]
	// The hips go back as the chest goes forward, which keeps the weight over the feet.
	seat := shifted(&s[body], 0, min(j[RiderRise], 0.11), -0.1*min(lean, 0))
	tilt := mgl32.Rotate3DZ(j[RiderTilt] / 2)
	s[hips] = hinge(&seat, 0, 1.6, 0.04, tilt.Mul3(turned(lean*0.6, j[RiderTwist]*0.25)))
	s[chest] = hinge(&s[hips], 0, 1.82, 0.05, tilt.Mul3(turned(lean*0.4, j[RiderTwist]*0.55)))
	s[face] = hinge(&s[chest], 0, 2.24, 0.07, turned(-lean*0.95, j[RiderTwist]*0.2-0.25*j[Bend]))

	leftLeg := ridersLeg.mirrored()
	s.stretch(leftThigh, &leftLeg, &s[hips], carried(&s[body], leftLeg[1]), carried(&s[body], leftLeg[2]))
	s.stretch(rightThigh, &ridersLeg, &s[hips], carried(&s[body], ridersLeg[1]), carried(&s[body], ridersLeg[2]))

	// The hands give to the horse's mouth.
	reins := shifted(&s[body], 0, 0.5*j[RiderRise]+0.07*min(lean, 0), clamp(0.3*lean+0.08*j[Neck], -0.3, 0.12))
	left, elbowsOut := ridersArm.mirrored(), vec3{-1.2 * min(lean, 0), 0, 0}
	s.stretch(leftArm, &left, &s[chest], carried(&s[chest], left[1].Sub(elbowsOut)), carried(&reins, left[2]))

	raised, free := smoothstep(0, 1.5, j[ArmRaise]), smoothstep(0, 0.5, abs(j[ArmRaise])+j[ArmOpen])
	upper := hinge(&s[chest], 0.2, 2.1, 0.06, mgl32.Rotate3DZ(-0.5*raised).Mul3(mgl32.Rotate3DX(j[ArmRaise]-free*lean)))
	lower := hinge(&upper, 0.235, 1.85, 0.11, turned(-j[ArmOpen], -0.5*raised))
	hand := mix3(carried(&reins, ridersArm[2]), carried(&lower, ridersArm[2]), free)
	s.stretch(rightArm, &ridersArm, &s[chest], carried(&upper, ridersArm[1].Add(elbowsOut.Mul(1-free))), hand)

	// What the hand holds goes with it, but points as the chest does.
	held := s[chest].Mat3().Mul3(turned(j[GripLift], j[GripTurn]))
	s[rightHand] = held.Mat4()
	s[rightHand].SetCol(3, hand.Sub(held.Mul3x1(ridersArm[2])).Vec4(1))
}

// stretch sets a limb's two bones, so that it ends at a point and bends toward another.
func (s *Skeleton) stretch(upper Bone, rest *riderLimb, parent *mgl32.Mat4, bend, end vec3) {
	root := carried(parent, rest[0])
	first, second := rest[1].Sub(rest[0]).Len(), rest[2].Sub(rest[1]).Len()
	span, way := max(end.Sub(root).Len(), 0.05), unit(end.Sub(root))
	along := min((first*first+span*span-second*second)/(2*span), max(first, span/2))
	aside := unit(bend.Sub(root).Sub(way.Mul(bend.Sub(root).Dot(way))))
	posed := riderLimb{root, root.Add(way.Mul(along)).Add(aside.Mul(sqrt(max(first*first-along*along, 0)))), end}
	restAxis, axis := unit(rest[1].Sub(rest[0]).Cross(rest[2].Sub(rest[0]))), aside.Cross(way)
	for i := range 2 {
		from, to := unit(rest[i+1].Sub(rest[i])), unit(posed[i+1].Sub(posed[i]))
		turn := mgl32.Mat3FromCols(to, axis, to.Cross(axis)).Mul3(mgl32.Mat3FromRows(from, restAxis, from.Cross(restAxis)))
		bone := &s[int(upper)+i]
		*bone = turn.Mat4()
		bone.SetCol(3, posed[i+1].Sub(turn.Mul3x1(rest[i+1])).Vec4(1))
	}
}

// Hand is where the rider's throwing hand is.
func (s *Skeleton) Hand() mgl32.Vec3 { return carried(&s[rightHand], ridersArm[2]) }
