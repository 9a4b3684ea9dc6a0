package kit

// flagReach is how far out a cairn's flags are strung, in metres.
const flagReach = 5.6

// cairn is a heap of stones round a mast, from which flags run down to the ground.
func cairn(b *builder) {
	d, r, heap := &b.dice, min(b.width, b.depth)/2, 0.66*b.height
	b.lathe(vec3{}, 7, ring{0.7 * r, -footing, greyStone}, ring{0.7 * r, 0.1, greyStone}, ring{0, heap, greyStone})
	const courses = 5
	for course := range b.byDetail(courses, courses, 0) {
		t := share(course, courses)
		count := [courses]int{7, 6, 4, 2, 1}[course]
		for i := range count {
			out := 0.7 * r * (1 - 1.1*t)
			b.stone(pick(&b.grain, greyStone, paleStone, greyStone.times(0.6), paleStone.times(0.75)), around(tau*share(i, count)+float32(course), out, t*heap-0.08), (0.38-0.15*t)*r, heap/courses+0.2)
		}
	}
	top := vec3{0, b.height + 1.5, 0}
	b.rod(oxblood, vec3{0, heap - 0.3, 0}, top, 0.13)
	b.finial(top, 0.14, 0.45)
	strings, turn := pick(d, 4, 5), d.between(0, tau)
	for i := range strings {
		peg := around(turn+tau*share(i, strings)+d.between(-0.25, 0.25), flagReach*d.between(0.8, 1), 0.55)
		b.flagString(top, peg, 0.45)
		if !b.isRough() {
			b.rod(darkWood, raised(peg, -2), raised(peg, 0.1), 0.07)
		}
	}
}
