package kit

import (
	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// lowWall runs along the model's width.
func lowWall(b *builder) {
	const buried = 0.7
	face, coping := greyStone, paleStone.inOnePiece()
	switch b.Manner {
	case district.Timber:
		face, coping = whitewash, slateRoof.cover
	case district.MudBrick:
		face, coping = plaster(0xDCB07C), plaster(0xF0DEB8)
	}
	k := block{foot: vec3{0, -buried, 0}, width: b.width, height: buried + b.height - 0.16, depth: b.depth, lean: 0.03}
	b.sides(&k, face)
	if b.Manner == district.Timber {
		for _, side := range [2]int{frontSide, backSide} {
			w := k.wall(side)
			b.patch(&w, greyStone, 0, 0, w.width-0.06, buried+0.25)
		}
	}
	top := k.above(0.08, 0.16)
	top.lean = 1.1
	b.sides(&top, coping)
	b.top(&top, coping.times(1.2))
}

// table is a round one with stools, a pot and cups, and often a parasol.
func table(b *builder) {
	const height = 0.72
	d, sides := &b.dice, b.byDetail(10, 6, 4)
	wood, shade, hasParasol := pick(d, warmWood, paleWood), pick(d, vermilion, saffron, cobalt), d.chance(0.6)
	for i := range 4 {
		b.rod(darkWood, around(tau*share(i, 4), 0.48, -0.1), around(tau*share(i, 4), 0.36, height-0.08), 0.09)
	}
	b.lathe(vec3{}, sides, ring{0, height - 0.08, darkWood}, ring{0.58, height - 0.07, wood}, ring{0.58, height, wood}, ring{0, height + 0.001, wood})
	stools, turn := pick(d, 2, 3, 3), d.between(0, tau)
	for i := range b.byDetail(stools, stools, 0) {
		angle := turn + tau*share(i, stools)
		b.lathe(around(angle, 0.8, 0), b.byDetail(7, 5, 4), ring{0.15, -0.05, porcelain}, ring{0.2, 0.2, porcelain}, ring{0.16, 0.43, glazed(0x2C52A8)}, ring{0, 0.44, porcelain})
		if b.isFine() {
			b.lathe(around(angle, 0.42, height), 5, ring{0.03, 0, ivory}, ring{0.06, 0.07, matt(0x8A4614)}, ring{0, 0.071, ivory})
		}
	}
	if b.isFine() {
		pot := around(turn+1, 0.22, height)
		b.ball(porcelain, pot, 0.13, 0.21, 7)
		b.prism(ivory, pot.Add(vec3{0.09, 0.07, 0}), pot.Add(vec3{0.22, 0.19, 0}), 0.035, 0.015, 3)
		b.rod(warmWood, pot.Add(vec3{-0.1, 0.08, 0}), pot.Add(vec3{-0.22, 0.18, 0}), 0.03)
	}
	if hasParasol {
		b.rod(paleWood, vec3{0, height, 0}, vec3{0, 2.3, 0}, 0.05)
		b.lathe(vec3{}, sides, ring{0, 2.3, shade.times(1.6)}, ring{1.1, 2.05, ivory}, ring{0.92, 2.15, shade}, ring{0.2, 2.42, ivory}, ring{0, 2.5, ivory})
	}
}

// crops are what a garden's rows may hold: the leaves, and the flower or the fruit over them.
var crops = [...]struct {
	leaves, flower paint
	height         float32
}{
	{matt(0x78B058), matt(0xB8DC88), 0.3},  // cabbages
	{matt(0x3C7C44), matt(0xF080A8), 0.55}, // peonies
	{matt(0x508C3C), matt(0xF8C430), 0.45}, // chrysanthemums
	{matt(0x44804C), matt(0xE87824), 0.22}, // gourds
	{matt(0x3C7450), matt(0x9A86E8), 0.6},  // irises
}

// garden is a raised bed with rows of plants, and a fence behind.
func garden(b *builder) {
	const soil, rows = 0.14, 3
	bed := block{foot: vec3{0, -0.4, 0}, width: b.width, height: 0.4 + soil, depth: b.depth}
	b.sides(&bed, paleWood.times(0.7))
	b.top(&bed, plaster(0x6A4A34))
	count := min(int(b.width/0.72), 6)
	for row := range rows {
		crop, z := pick(&b.dice, crops[:]...), spaced(row, rows, b.depth-0.2)
		if !b.isFine() {
			hedge := block{foot: vec3{0, soil, z}, width: b.width - 0.4, height: crop.height, depth: 0.62, lean: 0.35}
			b.sides(&hedge, crop.leaves)
			b.top(&hedge, crop.leaves.toward(crop.flower, 0.6))
			continue
		}
		for i := range count {
			at, height := vec3{spaced(i, count, b.width-0.3), soil, z + b.grain.between(-0.06, 0.06)}, crop.height*b.grain.between(0.85, 1.15)
			b.rosette(crop.leaves, at, 0.42, 0.75*height, 7)
			b.rosette(crop.flower, raised(at, 0.55*height), 0.2, 0.4*height, 5)
		}
	}
	b.railing(paleWood, bed.corner(backSide, bed.height), bed.corner(rightSide, bed.height))
}

// haystack is a beehive of straw round a pole, with a cap of thatch.
func haystack(b *builder) {
	d, r, h := &b.dice, min(b.width, b.depth)/2, b.height-0.3
	p, waist := hay.times(d.between(0.85, 1.1)), d.between(0.36, 0.5)
	b.place = mgl32.ShearY3D(d.between(-0.05, 0.05), d.between(-0.05, 0.05))
	b.lathe(vec3{}, b.byDetail(11, 8, 5), ring{0.76 * r, -0.5, p.times(0.75)}, ring{0.9 * r, waist * h, p.times(0.4)}, ring{r, waist*h - 0.06, p},
		ring{0.8 * r, mix(waist, 1, 0.36) * h, p}, ring{0.42 * r, mix(waist, 1, 0.72) * h, p.times(0.5)}, ring{0.5 * r, mix(waist, 1, 0.69) * h, p.times(1.15)}, ring{0, h, p})
	b.rod(darkWood, vec3{0, h - 0.1, 0}, vec3{0, b.height, 0}, 0.08)
}

// rosette adds pointed leaves or petals that spread from a point, to some metres out and up.
func (b *builder) rosette(p paint, foot vec3, reach, height float32, leaves int) {
	turn := b.grain.between(0, tau)
	for i := range leaves {
		angle, tone := turn+tau*share(i, leaves), p.times(b.grain.between(0.8, 1.35))
		tip := around(angle, reach, height*b.grain.between(0.6, 1.1))
		middle, aside := foot.Add(tip.Mul(0.65)), around(angle+tau/4, 0.3*reach, 0)
		b.sheet(tone, foot, middle.Add(aside), foot.Add(tip), middle.Sub(aside))
	}
}
