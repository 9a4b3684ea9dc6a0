package kit

// potGlazes are those of a stack. Half are blue and white.
var potGlazes = [...]paint{porcelain, porcelain, porcelain, glazed(0x8CC4A8), glazed(0xB03428), glazed(0xD88848)}

// pots is a stack of glazed jars: three or four below, then some on their shoulders.
func pots(b *builder) {
	d, sides := &b.dice, b.byDetail(9, 6, 4)
	count, turn := pick(d, 3, 4, 4), d.between(0, tau)
	radius, height := 0.215*b.width, 0.52*b.height
	for i := range count {
		b.jar(pick(d, potGlazes[:]...), around(turn+tau*share(i, count), b.width/2-radius-0.03*float32(5-count), -0.02), radius, height*d.between(0.95, 1.05), sides)
	}
	b.jar(porcelain, vec3{0, 0.9 * height, 0}, 1.05*radius, b.height-0.9*height, sides)
}

// jar adds one with high shoulders and a dark mouth.
func (b *builder) jar(p paint, foot vec3, radius, height float32, sides int) {
	bare, collar := p, p
	if p.surface != porcelainSurface { // A plain glaze stops short of the foot, and is pale round the shoulders.
		bare, collar = matt(0x8C6848), p.toward(ivory, 0.55)
		p = p.times(0.7)
	}
	b.lathe(foot, sides, ring{0.55 * radius, 0, bare}, ring{0.88 * radius, 0.28 * height, p}, ring{radius, 0.62 * height, p}, ring{0.78 * radius, 0.82 * height, collar},
		ring{0.42 * radius, 0.91 * height, p}, ring{0.5 * radius, height, soot}, ring{0, height - 0.005, soot})
}
