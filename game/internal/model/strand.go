package model

import (
	"fmt"

	"github.com/go-gl/mathgl/mgl32"
)

// A strand is hair or cloth that hangs in three links, and streams in the wind of the ride.
type strandID int

const (
	leftTail strandID = iota
	middleTail
	rightTail
	lowerMane
	upperMane
	scarf
	shortScarf
	plait
	cape
	skirt
	strandCount

	firstRidersStrand = scarf
	links             = 3
)

type strand struct {
	name string
	// from is the bone that each link hangs from, or previous.
	from   [links]Bone
	joints [links]vec3 // right, up and ahead
	// These are radians: how far the wind of a gallop lifts it, makes it flutter, and sets it aside.
	stream, flutter, aside float32
	haste                  float32 // of the flutter, radians a second
}

// previous stands for the link above.
const previous Bone = 255

var tailJoints = [links]vec3{{0, 1.46, -0.84}, {0, 1.2, -1.02}, {0, 0.86, -1.04}}

var strands = [strandCount]strand{
	leftTail:   {"left tail", [links]Bone{body, previous, previous}, tailJoints, 0.98, 0.17, -0.06, 11},
	middleTail: {"middle tail", [links]Bone{body, previous, previous}, tailJoints, 1.06, 0.17, 0, 11},
	rightTail:  {"right tail", [links]Bone{body, previous, previous}, tailJoints, 1, 0.17, 0.06, 11},
	lowerMane:  {"lower mane", [links]Bone{withers, withers, neck}, [links]vec3{{0, 1.66, 0.45}, {0, 1.78, 0.56}, {0, 1.89, 0.68}}, 1.5, 0.3, 0, 15},
	upperMane:  {"upper mane", [links]Bone{neck, crest, crest}, [links]vec3{{0, 1.97, 0.81}, {0, 2.02, 0.94}, {0, 2.05, 1.07}}, 1.7, 0.3, 0, 16.4},
	scarf:      {"scarf", [links]Bone{chest, previous, previous}, [links]vec3{{-0.08, 2.2, -0.05}, {-0.15, 1.98, -0.2}, {-0.2, 1.7, -0.24}}, 1.35, 0.36, -0.42, 17},
	shortScarf: {"short scarf", [links]Bone{chest, previous, previous}, [links]vec3{{-0.06, 2.2, -0.05}, {-0.09, 2.04, -0.19}, {-0.1, 1.87, -0.24}}, 1.2, 0.36, -0.25, 19.3},
	plait:      {"plait", [links]Bone{face, previous, previous}, [links]vec3{{0, 2.36, -0.04}, {0, 2.2, -0.15}, {0, 2.04, -0.2}}, 0.9, 0.3, -0.1, 13},
	cape:       {"cape", [links]Bone{chest, previous, previous}, [links]vec3{{0, 2.15, 0.02}, {0, 2.02, -0.02}, {0, 1.88, -0.04}}, 0.6, 0.3, -0.14, 16},
	skirt:      {"skirt", [links]Bone{hips, previous, previous}, [links]vec3{{0, 1.76, 0.08}, {0, 1.62, 0}, {0, 1.5, -0.03}}, 0.1, 0.04, 0, 14.3},
}

func (id strandID) bone(link int) Bone { return firstLink + Bone(int(id)*links+link) }

// linkNames are such as "scarf 1".
func linkNames() (names []string) {
	for _, s := range strands {
		for link := range links {
			names = append(names, fmt.Sprint(s.name, " ", link+1))
		}
	}
	return names
}

// sway is how far a link has lifted backward and swung to the right, in radians from how it was modelled.
type sway struct{ lift, swing float32 }

func (a sway) toward(b sway, t float32) sway {
	return sway{mix(a.lift, b.lift, t), mix(a.swing, b.swing, t)}
}

type strandPose [links]sway

func (s *Skeleton) hang(id strandID, pose *strandPose) {
	for link, own := range pose {
		parent, at := strands[id].from[link], strands[id].joints[link]
		if parent == previous {
			parent, own = id.bone(link-1), sway{own.lift - pose[link-1].lift, own.swing - pose[link-1].swing}
		}
		sinL, cosL := sincos(-own.lift)
		sinS, cosS := sincos(own.swing)
		s[id.bone(link)] = hinge(&s[parent], at[0], at[1], at[2], mgl32.Mat3{cosS, cosL * sinS, sinL * sinS, -sinS, cosL * cosS, sinL * cosS, 0, -sinL, cosL})
	}
}

// swingStrands moves each link as a spring that follows the wind and the link above it, so that waves run down them.
// climb is how fast the body rises, in metres a second.
func (s *Stride) swingStrands(climb, dt float32) {
	const stiffness, damping = 190, 10 // a second squared, and a second
	j := &s.Pose.Joints
	wind, idle := sqrt(smoothstep(0.5, 15, s.speed)), 1-smoothstep(0, 1.5, s.speed)
	swish := idle * 0.6 * sin(s.Clock*3.6) * smoothstep(0.3, 1, sin(s.Clock*0.5))
	for id := range strandCount {
		shape, pose := &strands[id], &s.Pose.Strands[id]
		hanging := sway{j[Pitch], 0.3*s.turn*wind + 1.1*s.shaking()}
		switch {
		case id >= firstRidersStrand:
			hanging.lift += j[RiderLean] + j[RiderLunge]
		case id >= lowerMane:
			hanging.lift += 0.6 * j[Neck]
		default:
			hanging = sway{hanging.lift + 0.6*s.swim, hanging.swing + swish + 0.12*wind*sin(s.Clock*4.1)}
		}
		hanging.lift += shape.stream * (wind - 0.15*clamp(climb, -3, 3))
		aside := shape.aside
		if id >= firstRidersStrand { // They stream away from where the horse looks, as the camera is there.
			aside *= mix(1, -1.8, smoothstep(0, -0.2, s.look))
		}
		hanging.swing += aside * wind
		for link := range pose {
			goal, at, speed := hanging, &pose[link], &s.strandSpeeds[id][link]
			if shape.from[link] == previous {
				goal = sway{hanging.lift + 0.3*wind*shape.stream, hanging.swing}.toward(pose[link-1], 0.55)
			}
			across, along := sincos(s.Clock*shape.haste - 1.9*float32(link) + 0.45*float32(max(id, rightTail))) // The tail moves as one.
			reach := shape.flutter * (0.07 + wind) * (0.5 + 0.4*float32(link))
			goal = sway{goal.lift + reach*along, goal.swing + 0.7*reach*across}
			if id < lowerMane || id >= firstRidersStrand { // They lie against a back.
				goal.lift = max(goal.lift, 0)
			}
			speed.lift += (stiffness*(goal.lift-at.lift) - damping*speed.lift) * dt
			speed.swing += (stiffness*(goal.swing-at.swing) - damping*speed.swing) * dt
			at.lift, at.swing = at.lift+speed.lift*dt, at.swing+speed.swing*dt
		}
	}
}
