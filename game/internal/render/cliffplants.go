package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// cliffPlant draws a bush that clings to a wall, as a low cushion with smaller ones beside it and hanging under it.
func (p *props) cliffPlant(s *standing, presence float32, h *horizon) {
	t, l := p.things, p.things.lens
	size := lesser(s.Size*farTreeScale(s.distance), 0.085*s.distance) // Near by, a large one would show that it is flat.
	if s.depth < 2 || !l.sees(s.right, s.up, s.depth, 2*size) || h.hides(s.x, s.y+size, s.z, size) {
		return
	}
	tree, colour := p.treeOf(s)
	colour.sun, colour.opacity = p.sunOn(s)*p.sunOnSlope(s), presence*ease(2, 6, s.depth)
	colour.tint(&vec3{0.72, 0.8, 0.8}) // The wall takes half its sky.
	perSlope := 1 / greater(s.slope(), 0.1)
	outX, outZ := -s.ground.DHDX*perSlope, -s.ground.DHDZ*perSlope
	const cushions, alongTo = 4, 260 // it has one alone beyond so many metres
	for n := range cushions {
		dice, part, grown := cellDice(int64(math.Float32bits(s.Turn)), int64(n)), *s, float32(1)
		along, down := float32(0), 0.3*size
		if n > 0 {
			grown = mix(0.45, 0.8, dice.share(0)) * ease(alongTo, 0.7*alongTo, s.distance)
			along, down = size*(float32(n-2)*0.5+0.4*(dice.share(1)-0.5)), size*(0.3+0.45*float32((n+1)&1)*dice.share(2))
		}
		if grown == 0 {
			return
		}
		out := 0.2*size + down*perSlope
		part.x, part.y, part.z = s.x+along*outZ+out*outX, s.y-down, s.z-along*outX+out*outZ
		// It is drawn smaller and nearer, or the wall would cut into it.
		nearer := greater(0.97-size/s.distance, 0.6)
		part.right, part.up, part.depth = l.view(part.x*nearer, part.y*nearer, part.z*nearer)
		if part.depth > 1 {
			c := p.upright(&part, 0.75*size*grown*nearer, 0.95*size*grown*nearer, 0)
			t.treeCard(&part, &c, tree, &colour)
		}
	}
}

// cragBush draws a bush on the front of a block's top. at is its crag's offset from the eye.
func (p *props) cragBush(crag *chunk.Crag, b *block, at vec3, skyline, presence float32, h *horizon) {
	front := &b.rings[topRing][0]
	for n := range crag.CornerCount {
		if q := &b.rings[topRing][n]; q[0]*crag.UpX+q[2]*crag.UpZ < front[0]*crag.UpX+front[2]*crag.UpZ {
			front = q
		}
	}
	dice := cellDice(int64(b.dice), -1)
	prop := chunk.Prop{Kind: world.Shrub, Species: world.Species(crag.Bush), Region: crag.Region, Clings: true, Size: mix(0.9, 1.6, dice.share(1)) * (0.5 + 0.16*crag.Radius), Variant: uint32(dice), Turn: dice.share(2)}
	ground := chunk.Vertex{DHDX: 1.5 * crag.UpX, DHDZ: 1.5 * crag.UpZ, Skyline: [2]float32{skyline, skyline}}
	s := standing{Prop: &prop, ground: &ground, x: at[0] + mix(front[0], b.x, 0.55), y: at[1] + mix(front[1], b.y, 0.55), z: at[2] + mix(front[2], b.z, 0.55)}
	s.distance = hypot(s.x, s.z)
	s.right, s.up, s.depth = p.things.lens.view(s.x, s.y, s.z)
	p.cliffPlant(&s, presence, h)
}
