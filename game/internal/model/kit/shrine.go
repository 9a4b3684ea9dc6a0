package kit

// pagodasFrom is the least height of a pagoda, in metres. A lower piece of that kind is a wayside shrine.
const pagodasFrom = 12

// shrine is a chorten: a niche for a lamp, and over it steps, a white dome and a gilded spire.
func shrine(b *builder) {
	const floor, stepHeight = 0.45, 0.22
	d, width := &b.dice, min(b.width, b.depth)
	walls, trim := pick(d, whitewash, whitewash, plaster(0xF4DCA8)), pick(d, oxblood, vermilion)
	b.plinth(paleStone, floor, 0, 1.2)
	base := block{foot: vec3{0, floor, 0}, width: 0.8 * width, height: 1.9, depth: 0.8 * width}
	b.shadedSides(&base, walls)
	for side := range 4 {
		w := base.wall(side)
		b.archedPatch(&w, trim, 0, 0.25, 1.05, 1.4)
		b.niche(&w, 0.25, 0.75, 1.2)
	}
	b.endShade()
	b.glow(vec3{0, floor + 0.9, -0.45 * width}, 1)

	y := floor + base.height
	for i, step := range [...]paint{trim, walls, walls, walls} {
		b.box(step, vec3{0, y, 0}, width*(0.92-0.11*float32(i)), stepHeight, width*(0.92-0.11*float32(i)))
		y += stepHeight
	}
	r, dome := 0.37*width, 0.24*b.height
	b.lathe(vec3{0, y, 0}, b.byDetail(12, 10, 6),
		ring{0.72 * r, 0, walls}, ring{0.95 * r, 0.45 * dome, walls}, ring{r, 0.7 * dome, walls}, ring{0.8 * r, 0.92 * dome, walls}, ring{0, 1.04 * dome, walls})
	y += dome
	b.box(trim, vec3{0, y, 0}, 0.26*width, 0.35, 0.26*width)
	y += 0.35
	mast := b.height - y
	b.lathe(vec3{0, y, 0}, b.byDetail(8, 6, 4),
		ring{0.12 * width, 0, gold}, ring{0.04 * width, 0.62 * mast, gold}, ring{0.15 * width, 0.64 * mast, gold}, ring{0, 0.74 * mast, gold})
	b.finial(vec3{0, y + 0.72*mast, 0}, 0.16, 0.28*mast)
}

// niche paints an arch in the middle of a wall, with a gilded figure sitting in it.
func (b *builder) niche(w *wall, y, width, height float32) {
	b.archedPatch(w, b.pane(dimRoom), 0, y, width, height)
	if b.isRough() {
		return
	}
	seat, gilt := y+0.14*height, saffron.times(1.2)
	b.disc(w, turquoise, 0, seat+0.72*width, 0.3*width, 8)
	b.taperedPatch(w, vermilion, 0, y, 0.7*width, 0.86*width, seat-y)
	b.taperedPatch(w, gilt, 0, seat, 0.76*width, 0.44*width, 0.2*width)
	b.taperedPatch(w, gilt, 0, seat+0.2*width, 0.46*width, 0.36*width, 0.36*width)
	b.disc(w, gilt, 0, seat+0.7*width, 0.14*width, 6)
}
