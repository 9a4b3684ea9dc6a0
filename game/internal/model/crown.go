package model

import (
	"cmp"
	"slices"
)

// foliage is what a tree's sprays look like.
type foliage struct {
	tile         Tile
	radius       float32 // half a spray's width, as a share of the tree's height
	aspect       float32 // its height over its width
	shade, light uint32  // the colours deep in the crown, and on top of it
	hangs        bool    // from its place, where others lie about theirs
}

// habit is how a species grows.
type habit struct {
	bark   uint32
	radius float32 // of the trunk, as a share of the tree's height
	orders []branching
	leaves foliage
}

// build grows a tree 1 m tall, that reaches no further than spread from its foot.
func (h habit) build(d dice, spread float32) *Mesh {
	var a armature
	a.grow(d, h.orders, vec3{}, vec3{0, 1, 0}, 1, h.radius, 0)
	a.fit(1.02-h.leaves.above(), spread-h.leaves.radius)
	m := &Mesh{}
	for _, l := range a.limbs {
		m.addLimb(l, RGB(h.bark).Mul(1.6), barkTile)
	}
	m.shadeLimbs(a.sprays, &h.leaves)
	m.addCrown(d, a.sprays, &h.leaves)
	return m
}

// shadeLimbs darkens the wood that is in the crown, and sorts it behind the leaves. Otherwise it would look like sticks laid over them.
func (m *Mesh) shadeLimbs(sprays []spray, f *foliage) {
	lowest := slices.MinFunc(sprays, func(a, b spray) int { return cmp.Compare(a.at[1], b.at[1]) }).at[1]
	for i := range m.Vertices {
		v := &m.Vertices[i]
		within := smoothstep(0.3*lowest, lowest, v.Pos[1])
		v.Colour, v.Over = v.Colour.Mul(1-0.5*within), v.Over-1.3*f.radius*within
	}
}

// above is how far a spray of the usual size reaches above its place.
func (f *foliage) above() float32 {
	if f.hangs {
		return f.radius * 0.7
	}
	return f.radius * f.aspect
}

// addCrown adds sprays that are coloured and lit as parts of rounded masses: each bough's, and the whole crown's.
func (m *Mesh) addCrown(d dice, sprays []spray, f *foliage) {
	crown, boughs := emptyBox, slices.Repeat([]box{emptyBox}, sprays[len(sprays)-1].bough+1)
	for _, s := range sprays {
		crown.include(s.at)
		boughs[s.bough].include(s.at)
	}
	for _, s := range sprays {
		inCrown, inBough := crown.placeOf(s.at, 0), boughs[s.bough].placeOf(s.at, 0.3*f.radius)
		exposed := 0.14 + 0.3*inCrown[1] + 0.3*inBough[1] + 0.35*min(inCrown.Len(), 1) + 0.22*s.tone
		m.addSpray(d, s, f, unit(inCrown.Add(inBough.Mul(0.6)).Add(vec3{0, 0.35, 0})).Mul(0.85), exposed)
	}
}

// addSpray adds a card of leaves that faces the eye. exposed runs from 0 in the shade to 1 in the light.
func (m *Mesh) addSpray(d dice, s spray, f *foliage, normal vec3, exposed float32) {
	first := uint16(len(m.Vertices))
	m.Sheets = append(m.Sheets, [3]uint16{first, first + 1, first + 3}, [3]uint16{first, first + 3, first + 2})
	radius, mirrored := f.radius*s.size, d.IntN(2)
	tiltSin, tiltCos := sincos(d.between(-0.25, 0.25) * min(f.aspect, 1))
	s.at[1] = max(s.at[1], 0.6*f.above())
	for corner := range 4 {
		right, up := float32(corner&1*2-1), float32(corner>>1*2-1)
		x, y := right*radius, up*radius*f.aspect
		v := Vertex{
			Pos: s.at, Normal: normal, Colour: mix3(RGB(f.shade), RGB(f.light), smoothstep(0, 1, exposed+0.26*up)),
			UV: f.tile.At(float32(corner&1^mirrored), (1-up)/2), Spread: vec2{x*tiltCos - y*tiltSin, x*tiltSin + y*tiltCos}, Over: 0.75 * f.radius,
		}
		if f.hangs { // straight down from wherever it is seen, and clear of the ground
			v.Pos[1], v.Spread = max(s.at[1]+f.above()+y-radius*f.aspect, 0.07), vec2{x, 0}
		}
		m.Vertices = append(m.Vertices, v)
	}
}
