package model

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model/sculpt"
)

// beast is an animal with four legs. Its points are metres ahead and up.
type beast struct {
	name  string // of its table and its group of parts
	tile  Tile
	coats []paints
	horns []horn  // on the right
	size  float32 // times that of its table
	// The first of a herd has these paints, if there are any, and antlers in place of horns.
	leader  paints
	antlers []horn

	neck, head, tail vec2
	legs             [2]jointedLeg // fore and hind
	stoop, nod       float32       // radians by which the neck and the head turn to graze
	stride           float32       // at a walk
}

// jointedLeg is how far ahead a leg stands, and the heights of its joints.
type jointedLeg struct{ ahead, hip, knee float32 }

func (b *beast) build() *Animal {
	body := readSculpted(b.name+".toml", b.name+".skins")
	a := &Animal{Stride: b.stride, Size: b.size, pose: b.pose}
	for _, p := range b.coats {
		a.Coats = append(a.Coats, b.coat(body, p, b.horns))
	}
	if b.leader != nil {
		a.Leader = new(b.coat(body, b.leader, b.antlers))
	}
	return a
}

func (b *beast) coat(body *sculpted, p paints, horns []horn) Coat {
	c := &costume{groups: []string{b.name}, tile: b.tile, creases: 0.6, paints: p}
	at := func(detail Detail, hornSides int) *Mesh {
		m, trimmings := body.mesh(detail, c, func(*sculpt.Vertex) vec3 { return c.paint("coat") }), c.build(body.Part, detail)
		for i := range body.Patch {
			m.patch(&body.Patch[i], c.paint(body.Patch[i].Paint), detail)
		}
		trimmings.wearing(b.tile)
		m.add(trimmings)
		for _, h := range horns {
			right := h.build(hornSides, c.paint("horn"))
			m.add(right)
			m.add(right.mirrored())
		}
		return repainted(m, func(v *Vertex) { // What faces the ground is darker and warmer, which rounds even a white coat.
			open := smoothstep(-0.6, 0.75, v.Normal[1]) * mix(0.5, 1, smoothstep(0, b.legs[0].hip, v.Pos[1]))
			for i, least := range [3]float32{0.66, 0.56, 0.5} {
				v.Colour[i] *= mix(least, 1, open)
			}
		}).bounded(0.5)
	}
	return Coat{at(Plain, 5), at(Rough, 3), at(Fine, smoothHorn)}
}

func (b *beast) pose(s *Skeleton, a *Attitude) {
	walk, run, beat := min(a.Effort, 1), max(a.Effort-1, 0), tau*fract(a.Cycle)
	risen := mgl32.Translate3D(0, 0.07*run*(1+cos(beat+0.9))-0.02*walk, 0)
	s[body] = hinge(&risen, 0, b.legs[0].hip, 0, mgl32.Rotate3DX(0.1*run*cos(beat-0.3)).Mul3(mgl32.Rotate3DZ(0.025*walk*sin(beat))))
	s[neck] = hinge(&s[body], 0, b.neck[1], b.neck[0], turned(b.stoop*a.Stoop+0.04*walk*sin(2*beat)+0.14*run, a.Look/2))
	s[head] = hinge(&s[neck], 0, b.head[1], b.head[0], turned((b.nod+0.06*sin(a.Clock*6))*a.Stoop, a.Look/2))
	s[tail] = hinge(&s[body], 0, b.tail[1], b.tail[0], mgl32.Rotate3DX(-0.7*run).Mul3(mgl32.Rotate3DZ(0.3*sin(a.Clock*3.1)*sin(a.Clock*0.7))))
	lowest := b.legs[0].hip // of its feet
	for leg := range 4 {
		l := &b.legs[leg/2]
		reach := walk * mix(b.stride*walkingStance/2/l.hip, 0.58, run)
		l.swing(s, leg, &s[body], a.Cycle-mix(walkOrder[leg], gallopOrder[leg], run), mix(walkingStance, 0.35, run), reach)
		lowest = min(lowest, carried(&s[int(firstLeg)+4*leg+2], vec3{0, 0, -l.ahead})[1])
	}
	// Swinging legs are shorter than standing ones, so it comes down until a foot is nearly on the ground.
	for bone := range s {
		s[bone][13] -= 0.85 * lowest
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
