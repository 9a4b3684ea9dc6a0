package kit

import "github.com/mountandteapot/mount-and-teapot/game/internal/model"

// mudStyle is the colours of a building of mud brick.
type mudStyle struct{ walls, skirting, trim paint }

// mudBrickHouse is leaning, flat-roofed blocks with bright doors, and perhaps a dome.
func mudBrickHouse(b *builder, isTeahouse bool) {
	const floor, lean, parapet = 0.25, 0.05, 0.4
	d := &b.dice
	style := mudStyle{
		walls:    pick(d, plaster(0xE6C08C), plaster(0xF0DEB8), plaster(0xDCA470), plaster(0xF4E8D0)),
		skirting: pick(d, plaster(0xB86C44), plaster(0xC48C58)), trim: pick(d, turquoise, turquoise, cobalt, jade),
	}
	main := block{foot: vec3{0, floor, 0}, width: b.width - 0.1, height: min(b.height-floor-parapet, d.between(2.7, 3.1)), depth: b.depth - 0.1, lean: lean}
	side, shade := d.side(), d.between(1.3, 1.8)
	hasAwning := d.chance(0.4) || isTeahouse
	if hasAwning {
		main.depth, main.foot[2] = main.depth-shade+0.6, (shade-0.6)/2
	}
	if annexe := d.between(1.8, 2.4); d.chance(0.6) && b.width > 6.2 {
		main.width, main.foot[0] = main.width-annexe, -side*annexe/2
		low := block{foot: vec3{side * (main.width/2 - 0.15), floor, 0.4}, width: annexe + 0.3, height: 1.9, depth: b.depth - 1.6, lean: lean}
		b.mudStorey(&style, &low, false, false)
		b.roofStores(low.summit())
	}
	b.plinth(paint{colour: mix3(style.skirting.colour, paleStone.colour, 0.4), cladding: model.Masonry}, floor, main.foot[0], 1.6)
	b.mudStorey(&style, &main, true, isTeahouse)
	front := main.wall(frontSide)
	if stripe := pick(d, vermilion, cobalt, saffron, turquoise); hasAwning {
		b.awning(&front, stripe, 0, main.height-0.05, front.width-0.8, shade)
	}

	top, room := main.summit(), b.height-floor-main.height
	b.out.Chimney = top
	switch hasDome := d.chance(0.3); {
	case room > 2.3 && (!hasDome || room > 3.4):
		upper := block{width: main.width * d.between(0.52, 0.68), height: min(room-parapet, 2.3), depth: main.depth * 0.68, lean: lean}
		upper.foot = top.Add(vec3{-side * (main.width - upper.width - 0.45) / 2, 0, (main.depth - upper.depth - 0.45) / 2})
		b.mudStorey(&style, &upper, false, false)
		b.roofStores(top.Add(vec3{side * (main.width/2 - 1.1), 0, 0}))
		if left := room - upper.height; left > 1.1 {
			b.dome(&style, upper.summit(), min(upper.width, upper.depth)/2-0.5, left, isTeahouse)
		}
	case room > 1.2:
		b.dome(&style, top, min(min(main.width, main.depth)/2-0.7, room), room, isTeahouse)
	default:
		b.roofStores(top)
	}
	if isTeahouse {
		for _, end := range bothSides {
			b.paperLantern(front.at(end*(front.width/2-1), main.height-0.55, shade-0.3), 0.24)
		}
		b.teaBanner(vec3{side * (b.width/2 - 0.1), -0.3, -b.depth/2 - 1}, 4.9, side, pick(d, cobalt, vermilion))
	}
}

// mudStorey adds a block with its parapet, the ends of its roof's beams, and its arched openings.
func (b *builder) mudStorey(style *mudStyle, k *block, hasDoor, isOpen bool) {
	b.sides(k, style.walls)
	coping := k.above(0, 0.4)
	b.parapet(&coping, style.walls.times(1.08), style.walls.times(0.72))
	for side := range 4 {
		w := k.wall(side)
		if k.foot[1] < 1 {
			b.taperedPatch(&w, style.skirting, 0, 0, w.width, w.width-2*k.lean*0.55, 0.55)
		}
		b.fallenPlaster(&w, style)
		bays := w.bays(2)
		if side == frontSide && hasDoor {
			bays |= 1
		}
		for i := range bays {
			x, hasWindow := spaced(i, bays, w.width-0.5), b.dice.chance(0.6)
			switch {
			case side == frontSide && hasDoor && i == bays/2:
				b.mudDoor(&w, style, x, isOpen)
			case hasWindow || side == frontSide:
				b.mudWindow(&w, style, x, 0.42*k.height, 0.36*k.height)
			}
		}
		if b.isRough() {
			continue
		}
		rim, count := coping.wall(side), w.bays(0.7)
		for i := range count {
			x := spaced(i, count, rim.width-0.3)
			b.taperedPatch(&rim, style.skirting, x, 0.1, 0.34, 0.02, 0.22)
			if b.isFine() && side%2 == 0 {
				b.taperedPatch(&w, style.walls.times(0.68), x+0.05, k.height-0.55, 0.05, 0.14, 0.36) // its shadow
				b.ledge(&w, warmWood, x, k.height-0.2, 0.13, 0.13, 0.42)
			}
		}
	}
}

// fallenPlaster paints a few patches where the bricks show.
func (b *builder) fallenPlaster(w *wall, style *mudStyle) {
	for i := 0; i < w.bays(2.4) && b.isFine(); i++ {
		x, y := b.grain.between(-1, 1)*(w.width/2-0.8), b.grain.between(0.6, max(w.height-1.1, 0.7))
		for row, count := range [...]int{2, 3, 2} {
			for brick := range count {
				b.patch(w, style.skirting.times(b.grain.between(0.9, 1.5)), x+0.31*(float32(brick)-float32(count-1)/2), y+0.15*float32(row), 0.27, 0.12)
			}
		}
	}
}

// mudDoor paints one of planks, deep in its arch, with a jar and a string of peppers beside it.
func (b *builder) mudDoor(w *wall, style *mudStyle, x float32, isOpen bool) {
	b.archedPatch(w, ivory, x, 0, 1.6, 2.35)
	b.archedPatch(w, style.trim.times(0.25), x, 0, 1.25, 2.12)
	if isOpen {
		b.glow(w.at(x, 1.2, 0.5), 1.8)
		b.archedPatch(w, b.pane(dimRoom), x, 0, 0.95, 1.95)
	} else {
		b.archedPatch(w, style.trim.times(0.8), x+0.03, 0, 1.1, 1.96)
	}
	if !b.isFine() {
		return
	}
	for i := 0; i < 4 && !isOpen; i++ {
		b.patch(w, style.trim.times(0.4), x+0.03+0.22*(float32(i)-1.5), 0, 0.025, 1.6)
		b.disc(w, saffron, x+0.03+0.22*(float32(i)-1.5), 1.1, 0.035, 4)
	}
	b.jar(matt(0xB8603C), w.at(x-1.1, 0, 0.3), 0.24, 0.7, 6)
	b.taperedPatch(w, vermilion, x+0.95, 1.1, 0.05, 0.17, 0.8)
}

// mudWindow paints a lattice that lies deep in the wall, over a sill.
func (b *builder) mudWindow(w *wall, style *mudStyle, x, y, height float32) {
	b.archedPatch(w, style.walls.times(0.55), x, y, 0.78, height+0.14)
	b.archedPatch(w, b.pane(soot), x+0.04, y, 0.58, height)
	b.firstGlow(w.at(x, y+height/2, 0.2))
	if b.isRough() {
		return
	}
	b.ledge(w, style.walls.times(1.2), x, y-0.1, 0.96, 0.1, 0.16)
	for i := 0; i < 2 && b.isFine(); i++ {
		b.patch(w, style.trim, x+0.04+0.2*(float32(i)-0.5), y, 0.05, height-0.12)
		b.patch(w, style.trim, x+0.04, y+height*(0.28+0.32*float32(i)), 0.58, 0.05)
	}
}

// dome adds a pointed one on a drum. A teahouse's is glazed.
func (b *builder) dome(style *mudStyle, foot vec3, radius, height float32, isGlazed bool) {
	p := style.walls
	if isGlazed {
		p = paint{colour: style.trim.colour.Mul(1.4), surface: glazedSurface}
	}
	drum := max(height-1.3*radius, 0.2*height)
	rise := height - drum
	b.lathe(foot, b.byDetail(14, 10, 6), ring{radius, 0, style.walls}, ring{radius, drum, p}, ring{0.94 * radius, drum + 0.3*rise, p},
		ring{0.7 * radius, drum + 0.6*rise, p}, ring{0.33 * radius, drum + 0.83*rise, p}, ring{0, height, p})
	b.out.Chimney = raised(foot, height)
}

// roofStores leaves something to dry on a flat roof.
func (b *builder) roofStores(at vec3) {
	crop := pick(&b.dice, hay, matt(0xC8381E), matt(0xF0A428))
	if b.isRough() {
		return
	}
	b.ball(crop, at.Add(vec3{0, 0, 0.5}), 0.6, 0.55, 6)
	b.jar(matt(0xB8603C), at.Add(vec3{0.1, 0, -0.6}), 0.27, 0.75, 6)
}
