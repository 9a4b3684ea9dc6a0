package kit

import "github.com/mountandteapot/mount-and-teapot/world/district"

// standingLantern is of paper on a post, or in the high country a little tower of stone.
func standingLantern(b *builder) {
	if b.Manner == district.Stone {
		stone, shaft := paleStone.inOnePiece(), 0.48*b.height
		b.lathe(vec3{}, b.byDetail(6, 4, 4), ring{0.34, -0.4, stone}, ring{0.34, 0.15, stone}, ring{0.17, 0.32, stone}, ring{0.14, shaft, stone})
		b.stoneLantern(stone, vec3{0, shaft, 0}, 0.9)
		return
	}
	top := vec3{0, b.height, 0.15}
	b.beam(darkWood, vec3{0, -0.4, 0.15}, top, 0.12)
	b.beam(darkWood, top.Add(vec3{0, -0.15, 0.15}), top.Add(vec3{0, -0.15, -0.55}), 0.08)
	b.paperLantern(top.Add(vec3{0, -0.17, -0.42}), 0.25)
}

// paperLantern hangs a round red one from a point. It is paler round its belly, and has a cap and a tassel.
func (b *builder) paperLantern(hook vec3, r float32) {
	foot := raised(hook, -0.2-1.8*r)
	b.glow(raised(foot, 0.9*r), 5*r)
	if b.isRough() {
		return
	}
	rim, belly := matt(0xB82420), matt(0xFA6434)
	if b.IsLit {
		rim, belly = shining(0xF85A2C), shining(0xFFA050)
	}
	first := len(b.corners)
	if b.isFine() {
		b.lathe(foot, 10, ring{0.36 * r, 0.1 * r, rim}, ring{0.8 * r, 0.36 * r, rim}, ring{r, 0.76 * r, rim}, ring{r, 1.06 * r, rim}, ring{0.8 * r, 1.46 * r, rim}, ring{0.36 * r, 1.72 * r, rim})
	} else {
		b.lathe(foot, 5, ring{0.36 * r, 0.1 * r, rim}, ring{r, 0.6 * r, rim}, ring{r, 1.2 * r, rim}, ring{0.36 * r, 1.72 * r, rim})
	}
	middle := b.placed(foot)[1] + 0.9*r
	for i := first; i < len(b.corners); i++ {
		c := &b.corners[i]
		c.Colour, _ = belly.toward(rim, abs(c.Pos[1]-middle)/(0.82*r)).at(vec2{}, b.isLoose)
	}
	b.lathe(foot, b.byDetail(5, 3, 3), ring{0.44 * r, 1.68 * r, saffron}, ring{0.4 * r, 1.86 * r, soot}, ring{0.03, 1.88 * r, soot}, ring{0, 1.8*r + 0.2, soot})
	b.lathe(foot, b.byDetail(4, 3, 3), ring{0.2 * r, -0.8 * r, saffron}, ring{0.04 * r, -0.1 * r, saffron}, ring{0.44 * r, 0.14 * r, saffron})
}

// stoneLantern adds the head of one, of some height, on a post: a dish, a light with a window in each side, and a curved hat with a jewel.
func (b *builder) stoneLantern(stone paint, foot vec3, h float32) {
	sides, hat := b.byDetail(6, 4, 4), slateRoof.cover.inOnePiece()
	b.lathe(foot, sides, ring{0.26 * h, 0, stone.times(0.7)}, ring{0.33 * h, 0.14 * h, stone.times(1.15)}, ring{0.24 * h, 0.2 * h, stone}, ring{0.24 * h, 0.56 * h, hat.times(0.6)},
		ring{0.52 * h, 0.58 * h, hat.times(1.3)}, ring{0.24 * h, 0.7 * h, hat}, ring{0.05 * h, 0.85 * h, saffron}, ring{0.08 * h, 0.92 * h, saffron}, ring{0, 1.05 * h, saffron})
	for side := range sides {
		out, across := around(tau*share(side, sides), 1, 0), 0.48*h*sin(tau/2/float32(sides))
		w := wall{foot: foot.Add(out.Mul(0.24 * h * cos(tau/2/float32(sides)))), right: upward.Cross(out), up: upward, out: out}
		b.patch(&w, b.pane(dimRoom), 0, 0.26*h, 0.62*across, 0.23*h)
	}
	b.glow(raised(foot, 0.38*h), 1.4)
}
