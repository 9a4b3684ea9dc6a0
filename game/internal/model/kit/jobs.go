package kit

import (
	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// Job is what a person is doing.
type Job uint8

// The jobs.
const (
	Keeping Job = iota
	Hoeing
	Picking
	Carrying
	Serving // A keeper walks out with the pot.
)

// JobOf returns that of a keeper or a worker.
func JobOf(kind district.PieceKind, variant uint32) Job {
	if kind == district.KeeperPiece {
		return Keeping
	}
	return Hoeing + Job(variant%3)
}

// posture is the angles of a person's joints, in radians. Limbs swing forward, and the back and the head bend forward.
// sway tips the body to one side, and wave lifts the right arm outward.
type posture struct{ back, head, sway, leftArm, rightArm, leftElbow, rightElbow, wave, stride float32 }

// jobs gives each one's tools, and its posture at a time in seconds, at work and when watching the rider.
var jobs = [...]struct {
	tools             func(*builder)
	working, watching func(t float32) posture
}{
	Keeping: {tray,
		func(t float32) posture {
			return posture{back: 0.04 + 0.02*sin(t), head: 0.1, sway: 0.06, leftArm: 0.1, leftElbow: 1.5, rightArm: -0.5, rightElbow: 1.3, wave: 0.35, stride: 0.08}
		},
		func(t float32) posture {
			return posture{head: -0.15, sway: 0.1 + 0.02*sin(7*t), leftArm: 0.1, leftElbow: 1.5, rightArm: 1.5, rightElbow: 1.2, wave: 0.9 + 0.3*sin(7*t), stride: 0.12}
		}},
	Hoeing: {hoe,
		func(t float32) posture {
			lift := 0.5 + 0.5*sin(3*t+0.6*sin(3*t))
			return posture{back: mix(0.55, 0.15, lift), head: 0.2, leftArm: mix(0.9, 1.7, lift), rightArm: mix(0.7, 1.6, lift), stride: 0.2}
		},
		func(float32) posture {
			return posture{head: -0.2, sway: -0.06, leftArm: -0.5, leftElbow: 1.3, rightArm: 0.1, stride: 0.1}
		}},
	Picking: {basket,
		func(t float32) posture {
			return posture{back: 0.62 + 0.1*sin(0.9*t), head: 0.15, leftArm: 0.8 + 0.3*sin(4*t), rightArm: 0.8 - 0.3*sin(4*t), leftElbow: 0.7, rightElbow: 0.7, stride: 0.12}
		},
		func(t float32) posture {
			return posture{head: -0.2, sway: 0.08, leftElbow: 0.5, rightArm: 1.5, rightElbow: 1.2, wave: 0.9 + 0.3*sin(6*t), stride: 0.1}
		}},
	Carrying: {yoke,
		func(t float32) posture {
			return posture{back: 0.1, head: 0.1, sway: 0.04 * sin(5*t), leftArm: -0.3 * sin(5*t), leftElbow: 0.4, rightArm: 0.7, rightElbow: 2.2, wave: 0.5, stride: 0.33 * sin(5*t)}
		},
		func(float32) posture {
			return posture{head: -0.2, leftElbow: 0.4, rightArm: 0.7, rightElbow: 2.2, wave: 0.5, stride: 0.1}
		}},
	Serving: {tray, hurrying, hurrying},
}

func hurrying(t float32) posture {
	step := sin(5 * t)
	return posture{back: 0.2, head: -0.25, sway: 0.05 * step, leftArm: 0.5, leftElbow: 1.25, rightArm: 0.6 * step, rightElbow: 1.2, wave: 0.2, stride: 0.5 * step}
}

// Pose is the bones of a person.
type Pose [personBones]mgl32.Mat4

// Take poses someone at a time in seconds. As attention goes from 0 to 1 they leave their work, and turn by some radians to the left.
func (p *Pose) Take(job Job, seconds, attention, turn float32) {
	work, watch := jobs[job].working(seconds), jobs[job].watching(seconds)
	joint := func(parent *mgl32.Mat4, x, y float32, rotation mgl32.Mat4) mgl32.Mat4 {
		return parent.Mul4(mgl32.Translate3D(x, y, 0)).Mul4(rotation).Mul4(mgl32.Translate3D(-x, -y, 0))
	}
	pitch := func(from, to float32) mgl32.Mat4 { return mgl32.HomogRotate3DX(mix(from, to, attention)) }
	yaw := func(part float32) mgl32.Mat4 { return mgl32.HomogRotate3DY(part * turn * attention) }

	p[hipsBone] = yaw(0.65)
	p[chestBone] = joint(&p[hipsBone], 0, hipHeight, yaw(0.12).Mul4(mgl32.HomogRotate3DZ(mix(work.sway, watch.sway, attention))).Mul4(pitch(-work.back, -watch.back)))
	p[headBone] = joint(&p[chestBone], 0, neckHeight, yaw(0.23).Mul4(pitch(-work.head, -watch.head)))
	p[leftArmBone] = joint(&p[chestBone], -shoulderOut, shoulderHeight, pitch(work.leftArm, watch.leftArm))
	p[rightArmBone] = joint(&p[chestBone], shoulderOut, shoulderHeight, mgl32.HomogRotate3DZ(mix(work.wave, watch.wave, attention)).Mul4(pitch(work.rightArm, watch.rightArm)))
	p[leftForearmBone] = joint(&p[leftArmBone], -elbowOut, elbowHeight, pitch(work.leftElbow, watch.leftElbow))
	p[rightForearmBone] = joint(&p[rightArmBone], elbowOut, elbowHeight, pitch(work.rightElbow, watch.rightElbow))
	p[leftLegBone] = joint(&p[hipsBone], 0, hipHeight, pitch(work.stride, watch.stride))
	p[rightLegBone] = joint(&p[hipsBone], 0, hipHeight, pitch(-work.stride, -watch.stride))
}
