package kit

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// isMasonry reports whether a great building has walls of stone or brick, and not a frame.
func (b *builder) isMasonry() bool {
	return b.Manner == district.Stone || b.Manner == district.MudBrick
}

// hall is a monastery's: a terrace, a lower storey, and a smaller one under a great roof.
func hall(b *builder) {
	const floor = 0.8
	d := &b.dice
	style := timberStyle{walls: pick(d, plaster(0xE8B040), plaster(0xB8402E), whitewash), frame: oxblood, dado: greyStone, posts: vermilion}
	style.roofing = pick(d, goldenRoof, goldenRoof, jadeRoof)
	b.plinth(paleStone, floor, 0, 3.4)
	lower := block{foot: vec3{0, floor, 0}, width: b.width - 0.5, height: 0.38 * b.height, depth: b.depth - 0.5}
	upperHeight := 0.7 + 0.16*b.height
	var upper block
	if b.isMasonry() {
		lower.lean, style.roofing, style.walls = 0.06, goldenRoof, pick(d, plaster(0xE8B040), plaster(0xB8402E))
		stone := stoneStyle{walls: pick(d, whitewash, whitewash, plaster(0xB04432)), frieze: matt(0x642424), trim: saffron}
		b.stoneStorey(&stone, &lower, true, true)
		b.frieze(&stone, &lower, 0.85)
		rim := lower.above(-0.16, 0.85)
		for side := range 4 {
			b.finial(rim.corner(side, rim.height), 0.26, 1.2)
		}
		front := lower.wall(frontSide)
		for _, side := range bothSides {
			b.paperLantern(front.at(side*1.4, 2.5, 0.5), 0.3)
		}
		upper = lower.above(-d.between(1.1, 1.5), upperHeight)
	} else {
		room := b.porch(&style, &lower, 1.7, true)
		b.framedStorey(&style, &room, true, true)
		upper = lower.above(-d.between(0.9, 1.3), upperHeight)
		b.skirt(&lower, &upper, style.roofing, 1, 0.85)
	}
	b.framedStorey(&style, &upper, false, false)
	style.curl *= 1.3
	b.crown(&upper, style.roofing, pick(d, hipAndGabled, hipAndGabled, hipped), 1.5, b.height-0.2, oxblood)
	b.finial(b.out.Chimney, 0.3, 1.3)
}

// pagoda is five or seven storeys, each smaller than the last, under a spire.
func pagoda(b *builder) {
	if b.height < pagodasFrom {
		shrine(b)
		return
	}
	const floor = 0.8
	d := &b.dice
	walls, frame, tiles := whitewash, vermilion, pick(d, cobaltRoof, jadeRoof, slateRoof, russetRoof)
	if b.isMasonry() { // Its walls are pale in any case, to show against woods and rock.
		walls, frame, tiles = pick(d, whitewash, plaster(0xF4DCA8)), oxblood, pick(d, goldenRoof, russetRoof, jadeRoof)
	}
	tiles.sag = 0.4
	storeys, spire, taper := 5, 0.17*b.height, d.between(0.5, 0.62)
	if b.height > 21 {
		storeys = 7
	}
	b.plinth(paleStone, floor, 0, 2.4)
	each := (b.height - floor - spire - 1.2) / float32(storeys)
	storey := func(i int) block {
		width := (min(b.width, b.depth) - 1.4) * mix(1, taper, share(i, storeys-1))
		return block{foot: vec3{0, floor + each*float32(i), 0}, width: width, height: each, depth: width}
	}
	b.glow(vec3{0, 0.6 * b.height, 0}, 3)
	for i := range storeys {
		k, next := storey(i), storey(i+1)
		b.pagodaStorey(&k, walls, frame, i == 0)
		// Each roof has many small parts, so it is built one detail plainer.
		detail := b.Detail
		b.Detail = max(detail, model.Plain)
		over := roofOver(&k, tiles, mix(1.6, 1.2, share(i, storeys)), 0.45*each)
		if over.top = (vec2{next.width / 2, next.depth / 2}); i == storeys-1 {
			over.top, over.rise = vec2{}, 2
		}
		b.hipRoof(over)
		b.Detail = detail
		for side := 0; side < 4 && i == 0; side++ {
			b.paperLantern(raised(over.at(side, 0.93, 0.05), -0.15), 0.27)
		}
	}
	b.spire(vec3{0, b.height - spire, 0}, spire)
}

func (b *builder) pagodaStorey(k *block, walls, frame paint, isGround bool) {
	b.shadedSides(k, walls)
	for side := range 4 {
		w, sill := k.wall(side), 0.48*k.height
		if isGround {
			sill = 0
		}
		if !b.isRough() {
			for i := range 4 {
				b.patch(&w, frame, (share(i, 3)-0.5)*(w.width-0.24), 0, 0.24, k.height)
			}
			b.patch(&w, frame, 0, 0.43*k.height, w.width, 0.16)
		}
		if isGround {
			b.niche(&w, 0, w.width/4.2, 0.88*k.height)
		} else {
			b.archedPatch(&w, b.pane(dimRoom), 0, sill, w.width/4.6, 0.88*k.height-sill)
		}
	}
	b.endShade()
}

// spire is a mast through ever smaller rings.
func (b *builder) spire(foot vec3, height float32) {
	b.finial(foot, 0.5, 0.4*height)
	b.rod(gold, foot, raised(foot, 0.9*height), 0.16)
	for i := range b.byDetail(5, 5, 0) {
		y, r := height*(0.36+0.09*float32(i)), 0.46-0.06*float32(i)
		b.lathe(foot, 6, ring{0, y, gold}, ring{r, y + 0.03, gold}, ring{0, y + 0.2, gold})
	}
	b.finial(raised(foot, 0.8*height), 0.2, 0.2*height)
}
