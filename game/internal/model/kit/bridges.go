package kit

import "github.com/mountandteapot/mount-and-teapot/game/internal/model"

// archBridge is of pale stone. It runs along z, and its parapets stand on the edges of its deck.
func archBridge(b *builder) {
	stone := pick(&b.dice, masonry(0xC8B08C), masonry(0xCCA878), masonry(0xBCAC90))
	spans := max(int(b.Spans), 1)
	length := b.depth / float32(spans)
	for i := range spans {
		before := b.moveTo(vec3{0, 0, spaced(i, spans, b.depth)}, 0)
		b.paving(stone, length)
		for _, side := range bothSides {
			b.bridgeParapet(stone, side*(b.width/2+parapetWidth/2), length, i == 0, i == spans-1)
		}
		b.archSpan(stone, length, i > 0)
		b.place = before
	}
}

const (
	parapetWidth = 0.36
	// pierDepth is how far under the water a pier goes, in metres. No bed is seen so deep.
	pierDepth = 6
	pierWidth = 1.6
)

// archSpan adds the walls and the vault of one arch, and perhaps the cutwaters of the pier before it.
func (b *builder) archSpan(stone paint, length float32, hasPier bool) {
	const crown, ring = -0.75, 0.5
	half, reach, bed := b.width/2+parapetWidth, (length-pierWidth)/2, -b.height-pierDepth
	rise, steps := min(reach, max(b.height+crown-0.1, 1)), b.byDetail(14, 10, 6)
	curve := func(i int, out float32) vec2 {
		angle := tau / 2 * share(i, steps)
		return vec2{-cos(angle) * (reach + out), crown - rise + sin(angle)*(rise+out)}
	}
	for _, side := range bothSides {
		w := wall{foot: vec3{side * half, 0, 0}, right: vec3{0, 0, -side}, up: upward, out: vec3{side, 0, 0}, width: length}
		on := func(p vec2) vec3 { return w.at(p[0], p[1], 0) }
		for i := range steps {
			from, to := curve(i, 0), curve(i+1, 0)
			b.face(stone, on(from), on(to), w.at(to[0], 0, 0), w.at(from[0], 0, 0))
		}
		for _, end := range bothSides {
			b.patch(&w, stone, end*(reach+pierWidth/4), bed, pierWidth/2, -bed)
		}
		for i := range b.byDetail(steps, steps, 0) {
			b.face(stone.inOnePiece().times(1.2+0.3*float32(i%2)), on(curve(i, 0)), on(curve(i+1, 0)), on(curve(i+1, ring)), on(curve(i, ring)))
		}
		if hasPier {
			top := crown - 0.6*rise
			b.lathe(vec3{side * half, 0, -length / 2}, 6, cutwater(bed, stone), cutwater(top, stone.times(1.2)), pointAt(top+0.8, stone))
		}
	}
	for i := -1; i <= steps; i++ {
		vault := stone.times(0.7)
		from, to := curve(max(i, 0), 0), curve(min(i+1, steps), 0)
		if i < 0 {
			from[1] = bed
		} else if i == steps {
			to[1] = bed
		}
		b.face(vault, vec3{-half, from[1], from[0]}, vec3{half, from[1], from[0]}, vec3{half, to[1], to[0]}, vec3{-half, to[1], to[0]})
	}
}

func cutwater(y float32, p paint) ring { return ring{pierWidth / 2, y, p} }
func pointAt(y float32, p paint) ring  { return ring{0, y, p} }

// paving lays a length of the deck, with its flagstones.
func (b *builder) paving(stone paint, length float32) {
	deck := wall{foot: vec3{0, -paintLift, length / 2}, right: vec3{1, 0, 0}, up: vec3{0, 0, -1}, out: upward}
	b.patch(&deck, stone.times(0.7), 0, 0, b.width+2*parapetWidth, length)
}

// bridgeParapet adds a length of it: carved panels under a rail, between posts. Those at the bridge's ends carry lanterns.
func (b *builder) bridgeParapet(stone paint, x, length float32, isFirst, isLast bool) {
	const height, postWidth = 0.8, 0.4
	marble, bays := paint{colour: mix3(stone.colour, ivory.colour, 0.25), cladding: model.Plaster}, max(int(length/3.2), 1)
	if b.isRough() {
		b.box(marble, vec3{x, 0, 0}, parapetWidth, height, length)
	}
	for i := range bays + 1 {
		foot := vec3{x, 0, (share(i, bays) - 0.5) * length}
		switch {
		case i == 0 && isFirst || i == bays && isLast:
			post := block{foot: raised(foot, -1.5), width: 0.5, height: 2.6, depth: 0.5}
			b.dressed(&post, marble)
			b.stoneLantern(marble, post.summit(), 0.95)
		case i < bays && !b.isRough():
			post := block{foot: foot, width: postWidth, height: height + 0.14, depth: postWidth}
			b.dressed(&post, marble.times(b.grain.between(0.85, 1.1)))
			b.lotusBud(marble.times(1.1), post.summit(), 0.15)
		}
		if i < bays && !b.isRough() {
			foot[2] += length / float32(2*bays)
			b.balustrade(marble.times(b.grain.between(0.8, 1.05)), foot, height, length/float32(bays)-postWidth)
		}
	}
}

// balustrade adds a carved slab under a rail, along z.
func (b *builder) balustrade(p paint, foot vec3, height, length float32) {
	const rail = 0.16
	slab := block{foot: foot, width: 0.5 * parapetWidth, height: height - rail, depth: length}
	for _, side := range [2]int{leftSide, rightSide} {
		w := slab.wall(side)
		b.patch(&w, p.times(0.85), 0, 0, length, slab.height)
		if b.isFine() { // A sunken panel has a boss.
			b.patch(&w, p.times(0.42), 0, 0.14, length-0.3, slab.height-0.26)
			b.patch(&w, p.times(0.68), 0, 0.14, length-0.36, slab.height-0.31)
			b.disc(&w, p, 0, 0.31, 0.14, 4)
		}
	}
	top := slab.above(0.06, rail)
	top.depth = length
	b.dressed(&top, p.times(1.15))
}

// lotusBud adds the carved head of a post.
func (b *builder) lotusBud(p paint, foot vec3, r float32) {
	if b.isFine() {
		b.lathe(foot, 5, ring{0.55 * r, 0, p.times(0.6)}, ring{r, 1.05 * r, p}, ring{0, 2.4 * r, p})
	}
}

var rope = matt(0xB89860)

// plankBridge hangs between two red gates. It runs along z, and its deck is straight.
func plankBridge(b *builder) {
	const gateHeight, rail = 5.6, 1.05
	half := b.width / 2
	// The cables fall from the gates to the height of a handrail.
	cable := func(side, t float32) vec3 {
		return vec3{side * half, mix(rail, gateHeight-0.9, (2*t-1)*(2*t-1)), (t - 0.5) * b.depth}
	}
	thickness := [...]float32{0.05, 0.1, 0.3}[b.Detail]
	bays := min(max(int(b.depth/float32(b.byDetail(2, 4, 12))), 4), 36)
	for i := range bays {
		from, to := share(i, bays), share(i+1, bays)
		b.planks((from-0.5)*b.depth, b.depth/float32(bays))
		for _, side := range bothSides {
			top, next := cable(side, from), cable(side, to)
			b.rod(rope, top, next, thickness)
			if b.isRough() {
				continue
			}
			foot := vec3{top[0], 0, top[2]}
			b.rod(oxblood, foot, top, thickness)
			b.sheet(rope, raised(foot, 0.55), vec3{top[0], 0.55, next[2]}, vec3{top[0], 0.59, next[2]}, raised(foot, 0.59))
			left, right := mix3(top, next, 0.3), mix3(top, next, 0.6)
			b.cloth(prayerColours[i%len(prayerColours)], 0.5, left, right, raised(right, -0.45), raised(left, -0.45))
		}
	}
	for _, end := range bothSides {
		z := end * b.depth / 2
		b.box(greyStone, vec3{0, -3, z + end*0.3}, b.width+1, 2.96, 1.6)
		for _, side := range bothSides {
			b.post(vermilion, vec3{side * (half + 0.15), -0.1, z}, gateHeight, 0.32)
			b.rod(rope, vec3{side * half, gateHeight - 0.9, z}, vec3{side * (half + 0.6), -0.6, z + end*4}, thickness)
			b.paperLantern(vec3{side * (half + 0.65), gateHeight - 0.5, z}, 0.24)
		}
		lintel := block{foot: vec3{0, gateHeight - 0.5, z}, width: b.width + 1.6, height: 0.4, depth: 0.36}
		b.box(vermilion, lintel.foot, lintel.width, lintel.height, lintel.depth)
		over := roofOver(&lintel, slateRoof, 0.55, 0.55)
		over.top[0], over.curl = lintel.width/2, 0.25
		detail := b.Detail
		b.Detail = max(detail, model.Plain)
		b.hipRoof(over)
		b.Detail = detail
	}
}

// planks lays a length of a wooden deck, from some z on.
func (b *builder) planks(z, length float32) {
	const thickness = 0.22
	k := block{foot: vec3{0, -thickness - paintLift, z + length/2}, width: b.width, height: thickness, depth: length}
	for _, side := range [2]int{leftSide, rightSide} {
		b.face(darkWood, k.corner(side, 0), k.corner(side+1, 0), k.corner(side+1, thickness), k.corner(side, thickness))
	}
	b.face(darkWood, k.corner(3, 0), k.corner(2, 0), k.corner(1, 0), k.corner(0, 0))
	count := b.byDetail(int(length/0.42), int(length/0.9), 0)
	if count == 0 {
		b.top(&k, paleWood.times(0.65))
		return
	}
	b.top(&k, warmWood.times(0.6))
	deck := wall{foot: vec3{0, -paintLift, z + length}, right: vec3{1, 0, 0}, up: vec3{0, 0, -1}, out: upward}
	for i := range count {
		wood := paint{colour: mix3(paleWood.colour, greyStone.colour, b.grain.between(0, 0.8)), cladding: model.Boards}
		b.patch(&deck, wood.times(b.grain.between(0.55, 1.15)), b.grain.between(-0.06, 0.06), length*share(i, count)+0.02, b.width-b.grain.between(0.12, 0.35), length/float32(count)-0.04)
	}
	for _, side := range bothSides { // Long boards take the wheels.
		b.patch(&deck, warmWood.times(b.grain.between(0.8, 1.3)), side*b.width/4, 0.03, 0.4, length-0.06)
	}
}

// fordStone marks the edge of a ford. It has a white head, to be seen over the water.
func fordStone(b *builder) {
	r, h, stone := b.width/2, b.height, greyStone.inOnePiece()
	b.lathe(vec3{}, b.byDetail(7, 5, 4), ring{1.1 * r, -0.6, stone}, ring{0.85 * r, h - 0.55, vermilion}, ring{0.82 * r, h - 0.42, ivory}, ring{0.7 * r, h - 0.12, ivory}, ring{0, h, ivory})
}
