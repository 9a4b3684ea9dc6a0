package kit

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
	marble, bays := stone.toward(ivory, 0.25).inOnePiece(), max(int(length/3.2), 1)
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

// fordStone marks the edge of a ford. It has a white head, to be seen over the water.
func fordStone(b *builder) {
	r, h, stone := b.width/2, b.height, greyStone.inOnePiece()
	b.lathe(vec3{}, b.byDetail(7, 5, 4), ring{1.1 * r, -0.6, stone}, ring{0.85 * r, h - 0.55, vermilion}, ring{0.82 * r, h - 0.42, ivory}, ring{0.7 * r, h - 0.12, ivory}, ring{0, h, ivory})
}
