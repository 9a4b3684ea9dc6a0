package model

import (
	"slices"
	"sync"

	"github.com/go-gl/mathgl/mgl32"
)

// MuleScale is the size of a mule beside the horse, whose shape and skeleton it is built on.
const MuleScale = 0.82

// Mules returns the coats of a laden mule, to be posed by a [Stride]. The first is the leader's, with its plume.
func Mules() []Coat { return mules() }

var mules = sync.OnceValue(func() (coats []Coat) {
	parts := slices.Concat(readParts("horse.toml"), readParts("packtrain.toml"))
	for i, hide := range [][3]uint32{{0xD8D4CC, 0x8C8884, 0xC8302A}, {0x54382C, 0x281E1A, 0x2F58B4}, {0xA88458, 0x40302A, 0xC8302A}, {0x847C78, 0x383230, 0x2E8F86}} {
		c := costume{"", 1, []string{"horse", "pack"}, coatTile, 1, paints{
			"": hide[0], "points": hide[1], "sock": hide[1], "hair": hide[1], "hair shine": hide[1], "blanket": hide[2],
			"muzzle": 0xE8E0D4, "hoof": 0x3A342E, "eye": 0x0C0908,
			"bamboo": 0xE0C074, "leather": 0x5E3C24, "rug": [...]uint32{0xE8B048, 0xD85840, 0x58A8A0, 0xE89058}[i], "trim": 0xF0D9A0, "plume": 0xF03020, "brass": 0xF0C040,
		}}
		if i == 0 {
			c.groups = append(c.groups, "leader")
		}
		coats = append(coats, Coat{Near: c.build(parts, Plain), Far: c.build(parts, Rough)})
	}
	return coats
})

const driverStride = 1.4 // metres

func driver() *Animal {
	coat := func(robe, sash uint32) paints {
		return paints{
			"": robe, "sash": sash, "skin": 0xD8A078, "trousers": 0x4C4858, "boot": 0x30241E, "straw": 0xF4DC98, "staff": 0x8C6C40,
			"thatch": 0xB89058, "leaves": 0x6CA850, "puttee": 0xE8DCC4,
		}
	}
	return &Animal{
		Coats:  coatsOf(readParts("packtrain.toml"), "driver", []paints{coat(0xA83034, 0xF2C230), coat(0x38807C, 0xE8A030)}, nil),
		Stride: driverStride, pose: poseDriver,
	}
}

func poseDriver(s *Skeleton, a *Attitude) {
	legs, beat := jointedLeg{0, 0.92, 0.5}, tau*fract(a.Cycle)
	s[body] = mgl32.Translate3D(0, -0.025*(1+cos(2*beat-1)), 0)
	s[chest] = hinge(&s[body], 0, 1, 0, turned(-0.1, 0.1*cos(beat)))
	s[face] = hinge(&s[chest], 0, 1.55, 0, turned(0.08, a.Look))
	s[leftArm] = hinge(&s[chest], 0, 1.45, 0, mgl32.Rotate3DX(-0.4*cos(beat)))
	s[rightArm] = hinge(&s[chest], 0, 1.45, 0, mgl32.Rotate3DX(0.1+0.2*cos(beat)))
	for side := range 2 {
		legs.swing(s, 2+side, &s[body], a.Cycle+float32(side)/2, walkingStance, driverStride*walkingStance/2/legs.hip)
	}
}
