package kit

// block is a storey, a plinth or any other box whose sides may lean in.
type block struct {
	foot                 vec3 // the middle of its underside
	width, height, depth float32
	lean                 float32 // metres that each side goes in, for each of height
}

// The sides of a block.
const (
	backSide = iota
	rightSide
	frontSide
	leftSide
)

// corner is the left end of a side, seen from outside, at a height over the foot.
func (k *block) corner(side int, y float32) vec3 {
	signs := [4]vec2{{-1, 1}, {1, 1}, {1, -1}, {-1, -1}}[side%4]
	return k.foot.Add(vec3{signs[0] * (k.width/2 - k.lean*y), y, signs[1] * (k.depth/2 - k.lean*y)})
}

// summit is the middle of its top.
func (k *block) summit() vec3 { return raised(k.foot, k.height) }

// above returns an upright block that stands on this one, and juts out from its top by some metres.
func (k *block) above(jut, height float32) block {
	jut -= k.lean * k.height
	return block{foot: k.summit(), width: k.width + 2*jut, height: height, depth: k.depth + 2*jut}
}

func (k *block) wall(side int) wall {
	left, right := k.corner(side, 0), k.corner(side+1, 0)
	w := wall{foot: mix3(left, right, 0.5), right: unit(right.Sub(left)), width: right.Sub(left).Len(), height: k.height}
	w.out = w.right.Cross(upward)
	w.up = upward.Sub(w.out.Mul(k.lean))
	return w
}

// band adds a block's four sides between two heights over its foot.
func (b *builder) band(k *block, p paint, from, to float32) {
	for side := range 4 {
		b.face(p, k.corner(side, from), k.corner(side+1, from), k.corner(side+1, to), k.corner(side, to))
	}
}

func (b *builder) sides(k *block, p paint) { b.band(k, p, 0, k.height) }

func (b *builder) top(k *block, p paint) {
	b.face(p, k.corner(0, k.height), k.corner(1, k.height), k.corner(2, k.height), k.corner(3, k.height))
}

// dressed adds the sides and the top of a block of cut stone. Near by, its top edges are worn off, and pale.
func (b *builder) dressed(k *block, p paint) {
	const worn = 0.05 // metres
	if !b.isFine() {
		b.sides(k, p)
		b.top(k, p)
		return
	}
	b.band(k, p, 0, k.height-worn)
	edge := block{foot: raised(k.summit(), -worn), width: k.width, height: worn, depth: k.depth, lean: 1}
	b.sides(&edge, p.times(1.3))
	b.top(&edge, p)
}

// shadedSides adds sides whose tops are in the shade of eaves. The shade stays on for what is painted on them, until endShade.
func (b *builder) shadedSides(k *block, p paint) {
	from := max(k.height-1.25, 0.3*k.height)
	if b.isRough() { // From afar a bright wall is what shows.
		b.sides(k, p)
		return
	}
	b.shadeFrom, b.shadeTo = k.foot[1]+from, k.foot[1]+k.height
	b.band(k, p, 0, from)
	b.band(k, p, from, k.height)
}

func (b *builder) endShade() { b.shadeFrom, b.shadeTo = 0, 0 }

// footing is how far a building goes into the ground, in metres.
const footing = 1

// plinth adds a platform under the whole model, with steps before it.
func (b *builder) plinth(p paint, height, stepsAt, stepsWidth float32) {
	k := block{foot: vec3{0, -footing, 0}, width: b.width, height: footing + height, depth: b.depth}
	b.sides(&k, p.times(0.8))
	b.top(&k, p)
	if b.isRough() {
		return
	}
	steps := min(int(height/0.22), 3)
	for i := range steps {
		b.box(p, vec3{stepsAt, -0.3, -b.depth/2 - 0.3*(float32(i)+0.5)}, stepsWidth, 0.3+height*share(steps-i, steps+1), 0.3)
	}
}

// parapet finishes a flat roof with a low wall.
func (b *builder) parapet(k *block, p, floor paint) {
	const thickness = 0.32
	b.sides(k, p)
	if b.isRough() {
		b.top(k, floor)
		return
	}
	inner := block{foot: k.foot, width: k.width - 2*thickness, height: k.height, depth: k.depth - 2*thickness}
	for side := range 4 {
		b.face(p, k.corner(side, k.height), k.corner(side+1, k.height), inner.corner(side+1, k.height), inner.corner(side, k.height))
		b.face(p.times(0.7), inner.corner(side+1, 0), inner.corner(side, 0), inner.corner(side, k.height), inner.corner(side+1, k.height))
	}
	inner.height = 0
	b.top(&inner, floor)
}
