package model

import "github.com/go-gl/mathgl/mgl32"

// birdFrame is the body that several kinds of bird share. Its points are metres ahead and up.
type birdFrame struct {
	group            string // of parts in birds.toml
	neck, head, hips vec2
	// Radians by which the neck and the head turn to feed and to fly, and by which the body rises to stand.
	feeding, flying vec2
	upright         float32
}

var (
	perching = birdFrame{"perching", vec2{0.08, 0.2}, vec2{0.14, 0.22}, vec2{-0.02, 0.14}, vec2{-1.1, -0.2}, vec2{}, 0.45}
	wader    = birdFrame{"wader", vec2{0.28, 1.12}, vec2{0.47, 1.8}, vec2{-0.03, 0.95}, vec2{-2.2, 0.9}, vec2{-1.2, 1.15}, 0.22}
)

// bird is one kind.
type bird struct {
	*birdFrame
	size  float32 // times that of its frame
	beats float32
	wing  wing
	coat  paints
}

// The birds are larger than life, to be seen from the saddle. Those that soar have their size at 200 m.
var (
	dove      = bird{&perching, 1.55, 4.6, pointedWing, paints{"": 0xFFFFFF, "beak": 0xE07058, "leg": 0xE07058, "tip": 0xA8B0C8, "eye": 0}}
	magpie    = bird{&perching, 1.7, 4.2, roundWing, paints{"": 0x1C2030, "belly": 0xFFFFFF, "wing": 0x2850A8, "edge": 0x1C3878, "tip": 0xFFFFFF, "tail": 0x185868}}
	rosefinch = bird{&perching, 1.6, 5.6, roundWing, paints{"": 0xB82028, "belly": 0xD84838, "wing": 0x5C3028, "edge": 0x6C2C30, "tip": 0x6C2C30, "tail": 0x6C2C30, "beak": 0xE8D0A0, "eye": 0}}
	roller    = bird{&perching, 1.55, 4.6, pointedWing, paints{"": 0x3C8898, "back": 0x986040, "edge": 0x28407C, "tip": 0x182048, "tail": 0x28407C, "beak": 0x202020, "leg": 0x806040, "eye": 0}}
	eagle     = bird{&perching, 7, 1.6, broadWing, paints{"": 0x4C3424, "head": 0x9C7844, "edge": 0x30241C, "tip": 0x201814, "tail": 0xE8E0D0, "beak": 0xE8C040, "leg": 0xE8C040}}
	gull      = bird{&perching, 5.5, 2.4, narrowWing, paints{"": 0xFFFFFF, "wing": 0xA4B0C4, "edge": 0x7C88A0, "tip": 0x505870, "beak": 0xF0C030, "leg": 0xF0C030, "eye": 0}}
	crane     = bird{&wader, 1.25, 1.9, craneWing, paints{"": 0xFFFFFF, "neck": 0x20202C, "edge": 0x20202C, "tail": 0x20202C, "leg": 0x383840, "crown": 0xF02820, "beak": 0xC8B070}}
)

// sheen brightens feathers and wings, which are mostly seen from their shaded side.
const sheen = 1.4

// showy enlarges a winged animal, and gives it its sheen.
func (m *Mesh) showy(size float32) *Mesh {
	for i := range m.Vertices {
		v := &m.Vertices[i]
		v.Pos, v.Over, v.Colour = v.Pos.Mul(size), v.Over*size, v.Colour.Mul(sheen)
	}
	m.Radius = 0
	return m.bounded(0.2 * size)
}

func (b *bird) build() *Animal {
	finish := func(m *Mesh, c *costume) {
		m.wearing(PlainTile)
		m.add(b.wing.pair(c))
		m.showy(b.size)
	}
	return &Animal{Coats: coatsOf(readParts("birds.toml"), b.group, []paints{b.coat}, finish), Beats: b.beats, pose: b.pose}
}

func (b *bird) pose(s *Skeleton, a *Attitude) {
	joint := func(parent *mgl32.Mat4, at vec2, turn mgl32.Mat3) mgl32.Mat4 {
		return hinge(parent, 0, at[1]*b.size, at[0]*b.size, turn)
	}
	standing := 1 - a.Spread
	upright := b.upright * standing * (1 - 1.6*a.Stoop)
	risen := mgl32.Translate3D(0, -0.04*b.size*a.Effort*a.Spread*sin(tau*fract(a.Cycle)), 0)
	s[body] = joint(&risen, b.hips, mgl32.Rotate3DX(upright))
	bend := b.feeding.Mul(a.Stoop).Add(b.flying.Mul(a.Spread))
	s[neck] = joint(&s[body], b.neck, mgl32.Rotate3DX(bend[0]-upright))
	s[head] = joint(&s[neck], b.head, turned(bend[1], a.Look))
	s[hips] = joint(&risen, b.hips, mgl32.Rotate3DX(-1.45*a.Spread*a.Spread)) // It carries the legs.
	b.wing.pose(s, b.size, a)
}
