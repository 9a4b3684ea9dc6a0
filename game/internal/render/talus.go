package render

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var granite = flora.Named("granite")

// fallenRocks lie under each of a crag's lower sides.
const fallenRocks = 4

// talus draws the fallen rock and the bushes at the foot of a crag, which is at an offset from the eye.
func (p *props) talus(crag *chunk.Crag, at vec3, h *horizon) {
	for n := range int(crag.CornerCount) {
		x, y, z := crag.Corner(n)
		nextX, nextY, nextZ := crag.Corner((n + 1) % int(crag.CornerCount))
		if y+nextY > 0.7*crag.Tall {
			continue
		}
		if dice := cellDice(int64(crag.Variant), int64(50+n)); dice.share(0) < 0.5 && crag.Bush != 0 {
			p.footBush(crag, at[0]+x-0.5*crag.UpX, at[2]+z-0.5*crag.UpZ, dice, h)
			continue
		}
		for rank := range fallenRocks { // The smaller have rolled further.
			dice := cellDice(int64(crag.Variant), int64(100+fallenRocks*n+rank))
			size := lesser(0.5+0.17*crag.Radius, 2.6) * mix(0.6, 1.15, dice.share(0)) / (1 + 0.6*float32(rank))
			out, along := 0.15*size+0.7*float32(rank)*dice.share(1), dice.share(3)
			p.fallenRock(crag, at[0]+mix(x, nextX, along)-out*crag.UpX, at[2]+mix(z, nextZ, along)-out*crag.UpZ, size, dice, h)
		}
	}
}

// fallenRock draws one of a crag's own rock at an offset, if it could lie there.
func (p *props) fallenRock(crag *chunk.Crag, x, z, size float32, dice lot, h *horizon) {
	const reachPerMetre, steepest = 110, 0.82
	reach, distance := lesser(reachPerMetre*size, 0.7*crag.Reach), hypot(x, z)
	if distance > reach {
		return
	}
	prop := chunk.Prop{Kind: world.Boulder, Region: crag.Region, Size: size, Radius: 0.6 * size, Turn: 6 * dice.share(2), Variant: uint32(dice)}
	if len(p.regions.tints) > 0 {
		prop.Species = world.Species(granite)
	}
	if s := p.onLand(&prop, x, z); s.slope() < steepest {
		p.boulder(&s, ease(reach, 0.7*reach, distance), h)
	}
}

// footBush draws a crag's own bush at an offset.
func (p *props) footBush(crag *chunk.Crag, x, z float32, dice lot, h *horizon) {
	reach := lesser(220, 0.7*crag.Reach)
	if hypot(x, z) >= reach {
		return
	}
	prop := chunk.Prop{Kind: world.Shrub, Species: world.Species(crag.Bush), Region: crag.Region, Size: mix(1.1, 2.2, dice.share(1)), Variant: uint32(dice)}
	if s := p.onLand(&prop, x, z); s.slope() < boulderSlides {
		p.tree(&s, ease(reach, 0.7*reach, s.distance), h)
	}
}
