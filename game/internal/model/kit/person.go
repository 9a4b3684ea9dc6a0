package kit

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// The bones of a person.
const (
	hipsBone model.Bone = iota
	chestBone
	headBone
	leftArmBone
	rightArmBone
	leftForearmBone
	rightForearmBone
	leftLegBone
	rightLegBone
	personBones
)

// The heights of a person's joints, and how far a shoulder and an elbow are from the middle, in metres.
const (
	hipHeight      = 0.88
	shoulderHeight = 1.36
	neckHeight     = 1.45
	shoulderOut    = 0.2
	elbowHeight    = 1.11
	elbowOut       = 0.27
)

// slimness is a body's depth over its width.
const slimness = 0.76

var skin = matt(0xE0AC82)

// person is a keeper in a long robe and an apron, or a worker in a jacket, with the tools of a job.
func person(b *builder) {
	d, sides, job := &b.dice, b.byDetail(8, 6, 4), JobOf(b.Kind, b.Variant)
	coat := pick(d, matt(0x3C5C9C), matt(0x4C8C80), matt(0xB04C38), matt(0xD8A040), matt(0x7C5490), matt(0x487048))
	sash, trousers, hem := pick(d, vermilion, saffron, ivory), pick(d, matt(0x3C3C50), matt(0x8C7C64)), float32(0.62)
	if b.Kind == district.KeeperPiece {
		hem = 0.3
	}
	shirt, skirtSides := coat.toward(ivory, 0.55), b.byDetail(12, 6, 4)
	for i, side := range bothSides {
		b.bone = leftLegBone + model.Bone(i)
		// The trousers are gathered into the boots.
		b.lathe(vec3{side * 0.1, 0, 0}, 5, ring{0.055, 0.02, soot}, ring{0.06, 0.24, trousers}, ring{0.1, hem + 0.12, trousers})
		b.prism(soot, vec3{side * 0.1, 0.04, 0.05}, vec3{side * 0.13, 0.03, -0.17}, 0.062, 0.03, 3)

		b.bone = leftArmBone + model.Bone(i)
		// The elbow stands out, and the sleeve widens from there.
		elbow, wrist := vec3{side * elbowOut, elbowHeight, 0}, vec3{side * (elbowOut - 0.05), 0.89, -0.02}
		b.prism(shirt, vec3{side * (shoulderOut - 0.06), shoulderHeight + 0.03, 0}, raised(elbow, -0.04), 0.055, 0.064, 5)
		b.bone = leftForearmBone + model.Bone(i)
		cuff := b.prism(shirt, raised(elbow, 0.04), wrist, 0.056, 0.082, 5)
		b.face(shirt.times(0.3), cuff[1][:5]...)
		b.ball(skin, raised(wrist, -0.13), 0.05, 0.14, 4)
	}
	b.place, b.bone = mgl32.Scale3D(1, 1, slimness), hipsBone
	first := len(b.corners)
	b.lathe(vec3{}, skirtSides, ring{0.34 - 0.1*hem, hem, sash}, ring{0.33 - 0.1*hem, hem + 0.045, coat}, ring{0.21, hipHeight - 0.04, coat}, ring{0.16, hipHeight + 0.1, coat})
	b.pleat(first, skirtSides, hem)
	b.bone = chestBone
	b.lathe(vec3{}, sides, ring{0.18, hipHeight + 0.04, sash}, ring{0.175, hipHeight + 0.14, coat}, ring{0.22, shoulderHeight - 0.1, coat}, ring{0.19, shoulderHeight + 0.04, coat.times(1.3)},
		ring{0.085, neckHeight, sash}, ring{0.06, neckHeight + 0.06, sash})
	b.place = mgl32.Ident4()
	b.head(sides)
	jobs[job].tools(b)
}

// pleat draws in and shades every other edge of a skirt, whose corners begin at first. The folds deepen toward its hem.
func (b *builder) pleat(first, sides int, hem float32) {
	for i := first; i < len(b.corners) && b.isFine(); i++ {
		c := &b.corners[i]
		edge := math.Atan2(float64(c.Pos[0]), float64(c.Pos[2]/slimness))/tau*float64(sides) + 0.5
		fold := float32(int(math.Round(edge))&1) * (0.25 + 0.75*max(hipHeight-c.Pos[1], 0)/(hipHeight-hem))
		c.Pos[0], c.Pos[2], c.Colour = c.Pos[0]*(1-0.16*fold), c.Pos[2]*(1-0.16*fold), c.Colour.Mul(1.1-0.6*fold)
	}
}

func (b *builder) head(sides int) {
	b.bone = headBone
	neck, hair := vec3{0, neckHeight, 0}, pick(&b.dice, soot, soot, matt(0xC8C4C0))
	// It is larger than life, to be read from the saddle.
	b.place = mgl32.Translate3D(0, -0.18*neckHeight-0.03, 0).Mul4(mgl32.Scale3D(1.18, 1.18, 1.18))
	defer func() { b.place = mgl32.Ident4() }()
	b.ball(skin, neck, 0.12, 0.27, sides)
	b.ball(hair, neck.Add(vec3{0, 0.07, 0.04}), 0.122, 0.23, sides)
	if b.isFine() {
		face := wall{foot: neck.Add(vec3{0, 0, -0.115}), right: vec3{-1, 0, 0}, up: upward, out: vec3{0, 0, -1}}
		first := len(b.corners)
		b.patch(&face, soot, -0.04, 0.135, 0.028, 0.018)
		b.patch(&face, soot, 0.04, 0.135, 0.028, 0.018)
		for i := first; i < len(b.corners); i++ {
			b.corners[i].Over = 0.05
		}
	}
	if b.Manner == district.Timber || b.Manner == district.MudBrick {
		brim := matt(0xEBD08E)
		b.lathe(neck, sides+2, ring{0, 0.24, brim.times(0.5)}, ring{0.3, 0.2, brim}, ring{0, 0.34, brim})
		return
	}
	// Elsewhere the hat is fur, with a red crown.
	b.lathe(neck, sides, ring{0.14, 0.19, warmWood}, ring{0.17, 0.28, vermilion}, ring{0, 0.36, vermilion})
}

// tray is a keeper's: an apron, and a teapot in the left hand.
func tray(b *builder) {
	b.bone = hipsBone
	first := len(b.corners)
	b.face(ivory, vec3{0.17, 0.44, -0.24}, vec3{-0.17, 0.44, -0.24}, vec3{-0.12, hipHeight, -0.175}, vec3{0.12, hipHeight, -0.175})
	for i := first; i < len(b.corners); i++ {
		b.corners[i].Over = 0.2
	}
	// It stands upright on the palm when the elbow is bent square.
	b.bone, b.place = leftForearmBone, mgl32.Translate3D(0.05-elbowOut, 0.76, -0.06).Mul4(mgl32.HomogRotate3DX(-tau/4))
	b.ball(porcelain, vec3{}, 0.14, 0.22, 6)
	b.prism(ivory, vec3{0, 0.07, -0.09}, vec3{0, 0.19, -0.22}, 0.035, 0.015, 3)
	b.place = mgl32.Ident4()
}

// hoe is held so that its blade meets the ground at the end of a stroke.
func hoe(b *builder) {
	b.bone = rightArmBone
	grip, end := vec3{0.2, 0.98, 0.12}, vec3{0.05, 0.05, -0.55}
	b.rod(paleWood, grip, end, 0.045)
	b.sheet(greyStone.inOnePiece(), end.Add(vec3{-0.07, 0, 0}), end.Add(vec3{0.07, 0, 0}), end.Add(vec3{0.1, -0.13, 0.2}), end.Add(vec3{-0.1, -0.13, 0.2}))
}

// basket is a picker's, on the back.
func basket(b *builder) {
	b.bone = chestBone
	b.wicker(vec3{0, 0.92, 0.34}, 0.22, 0.52)
}

// yoke is a pole across the shoulders, with a basket at each end.
func yoke(b *builder) {
	b.bone = chestBone
	b.rod(paleWood, vec3{-0.85, neckHeight, 0.1}, vec3{0.85, neckHeight, 0.1}, 0.05)
	for _, side := range bothSides {
		b.rod(rope, vec3{side * 0.78, neckHeight, 0.1}, vec3{side * 0.78, 0.75, 0.1}, 0.025)
		b.wicker(vec3{side * 0.78, 0.42, 0.1}, 0.25, 0.3)
	}
}

// wicker adds a basket that is full of leaves.
func (b *builder) wicker(foot vec3, radius, height float32) {
	cane := matt(0xBFA262)
	b.lathe(foot, 6, ring{0, 0, cane}, ring{0.7 * radius, 0.01, cane}, ring{radius, height, matt(0x5CA044)}, ring{0, height + 0.1, cane})
}
