package model

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
)

// beast is an animal with four legs and horns. Its points are metres ahead and up.
type beast struct {
	name       string // of its table and its group of parts
	tile       Tile
	coats      []paints
	horn       []vec3 // the right one's path
	hornRadius float32

	neck, head, tail vec2
	legs             [2]jointedLeg // fore and hind
	stoop, nod       float32       // radians by which the neck and the head turn to graze
	stride           float32       // at a walk
}

// jointedLeg is how far ahead a leg stands, and the heights of its joints.
type jointedLeg struct{ ahead, hip, knee float32 }

var yak = beast{
	name: "yak", tile: barkTile,
	coats: []paints{
		{"": 0x3C302C, "back": 0x5C483C, "hem": 0x2C2424, "muzzle": 0xE0D8CC, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
		{"": 0x302A2A, "back": 0x463C3A, "hem": 0x282222, "face": 0xFFF8EC, "tail": 0xFFF8EC, "muzzle": 0xC8B8B0, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
		{"": 0x5C3C28, "back": 0x94683C, "hem": 0x38281E, "tail": 0x38281E, "muzzle": 0xE0D8CC, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
		{"": 0x302A2A, "back": 0xFFF8EC, "hem": 0x282222, "tail": 0xFFF8EC, "muzzle": 0xE0D8CC, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
	},
	horn:       []vec3{{0.13, 1.29, -1.38}, {0.34, 1.32, -1.38}, {0.5, 1.42, -1.42}, {0.56, 1.58, -1.45}, {0.52, 1.74, -1.41}, {0.44, 1.84, -1.32}},
	hornRadius: 0.075,
	neck:       vec2{0.72, 1.1}, head: vec2{1.25, 1.15}, tail: vec2{-1.05, 1.35},
	legs:  [2]jointedLeg{{0.52, 0.95, 0.42}, {-0.75, 0.95, 0.42}},
	stoop: -0.8, nod: 0.3, stride: 1.15,
}

var goat = beast{
	name: "goat", tile: PlainTile,
	coats: []paints{
		{"": 0xF0EADC, "hoof": 0x383030, "eye": 0x181010, "muzzle": 0xC8A8A0, "horn": 0x74604C},
		{"": 0xF0EADC, "fore": 0x302828, "beard": 0x302828, "muzzle": 0x302828, "hoof": 0x383030, "eye": 0xC8A030, "horn": 0xA89470},
		{"": 0xF0EADC, "fore": 0x9C5C30, "beard": 0x543420, "muzzle": 0xF0EADC, "hoof": 0x383030, "eye": 0x181010, "horn": 0x54463C},
	},
	horn:       []vec3{{0.04, 1.36, -0.68}, {0.06, 1.54, -0.63}, {0.1, 1.66, -0.51}, {0.15, 1.69, -0.36}, {0.2, 1.62, -0.23}, {0.24, 1.5, -0.17}},
	hornRadius: 0.052,
	neck:       vec2{0.36, 0.82}, head: vec2{0.63, 1.26}, tail: vec2{-0.52, 0.92},
	legs:  [2]jointedLeg{{0.33, 0.72, 0.34}, {-0.42, 0.74, 0.36}},
	stoop: -1.75, nod: 1.05, stride: 0.85,
}

func (b *beast) build() *Animal {
	finish := func(m *Mesh, c *costume) {
		m.wearing(b.tile)
		horn := pole(5, b.hornRadius, 0.008, c.paint("horn"), PlainTile, b.horn...).smooth()
		for i := range horn.Vertices {
			horn.Vertices[i].Bones, horn.Vertices[i].Over = [2]Bone{head, head}, 0.04
		}
		m.add(horn)
		m.add(horn.mirrored())
	}
	return &Animal{Coats: coatsOf(readParts(b.name+".toml"), b.name, b.coats, finish), Stride: b.stride, pose: b.pose}
}

func (b *beast) pose(s *Skeleton, a *Attitude) {
	walk, run, beat := min(a.Effort, 1), max(a.Effort-1, 0), tau*fract(a.Cycle)
	risen := mgl32.Translate3D(0, 0.07*run*(1+cos(beat+0.9))-0.02*walk, 0)
	s[body] = hinge(&risen, 0, b.legs[0].hip, 0, mgl32.Rotate3DX(0.1*run*cos(beat-0.3)).Mul3(mgl32.Rotate3DZ(0.025*walk*sin(beat))))
	s[neck] = hinge(&s[body], 0, b.neck[1], b.neck[0], turned(b.stoop*a.Stoop+0.04*walk*sin(2*beat)-0.12*run, a.Look/2))
	s[head] = hinge(&s[neck], 0, b.head[1], b.head[0], turned((b.nod+0.06*sin(a.Clock*6))*a.Stoop, a.Look/2))
	s[tail] = hinge(&s[body], 0, b.tail[1], b.tail[0], mgl32.Rotate3DX(-1.1*run).Mul3(mgl32.Rotate3DZ(0.3*sin(a.Clock*3.1)*sin(a.Clock*0.7))))
	for leg := range 4 {
		l := &b.legs[leg/2]
		reach := walk * mix(b.stride*walkingStance/2/l.hip, 0.7, run)
		l.swing(s, leg, &s[body], a.Cycle-mix(walkOrder[leg], gallopOrder[leg], run), mix(walkingStance, 0.35, run), reach)
	}
}

// walkingStance is the share of a walking stride that a foot is on the ground.
const walkingStance = 0.6

// swing poses one of a skeleton's legs, which goes back evenly on the ground and folds on its way
// forward. Reach is how far it swings each way, in radians.
func (l *jointedLeg) swing(s *Skeleton, leg int, parent *mgl32.Mat4, cycle, stance, reach float32) {
	phase := fract(cycle)
	angle, fold := 1-2*phase/stance, float32(0)
	if phase > stance {
		t := (phase - stance) / (1 - stance)
		angle, fold = -cos(math.Pi*t), 2.2*sin(math.Pi*t)
	}
	upper := int(firstLeg) + 4*leg
	s[upper] = hinge(parent, 0, l.hip, l.ahead, mgl32.Rotate3DX(reach*(angle+0.3*fold)))
	s[upper+2] = hinge(&s[upper], 0, l.knee, l.ahead, mgl32.Rotate3DX(-reach*fold))
}
