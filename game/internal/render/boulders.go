package render

import (
	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// boulderSlides is the slope from which the world's own are left out.
const boulderSlides = 1.35

// rockDetail is the finest up to one distance, and the roughest beyond another. On a steep slope it is
// the roughest too, which has no smaller stones: they would hang in the air.
func (s *standing) rockDetail(near, far float32) model.Detail {
	if s.slope() > 0.8 {
		return model.Rough
	}
	return model.Detail(bit(s.distance > near) + bit(s.distance > far))
}

// boulder draws a boulder or a log.
func (p *props) boulder(s *standing, presence float32, h *horizon) {
	t := p.things
	mesh, size := model.Log(), vec3{2 * s.Radius, 2 * s.Radius, s.Size}
	if s.Kind == world.Boulder {
		mesh, size = model.Boulder(s.Variant), vec3{s.Radius, s.Size, s.Radius}
		if s.Species != 0 {
			mesh = model.RockOf(flora.ID(s.Species), s.Variant, s.rockDetail(25*s.Size, 60*s.Size))
		}
	}
	isRock, slope := s.Kind == world.Boulder && s.Species != 0, s.slope()
	extent, foot := greater(size[0], size[2]), s.y
	if isRock { // It is modelled in about its true proportions.
		size = vec3{s.Size * mix(0.8, 1.15, s.dice(0)), s.Size * mix(0.6, 1.1, s.dice(2)), s.Size * mix(1.15, 0.8, s.dice(0))}
		s.y -= 0.6 * s.Radius * lesser(slope, 1) // bedded in a slope
	}
	if !t.lens.sees(s.right, s.up, s.depth, 3*extent) || h.hides(s.x, s.y+size[1]+extent/2, s.z, extent) {
		return
	}
	strength := p.castsShadow(s)
	if strength > 0 && s.Kind == world.Boulder {
		length := size[1]*p.shadows.stretch + 2.6*extent
		p.shadows.picture(&model.BlobTile, s.x-p.shadows.awayX*1.4*extent, s.y, s.z-p.shadows.awayZ*1.4*extent, extent*1.5, length, strength*1.5)
	}
	if s.Kind == world.Boulder && s.depth > 1 {
		p.shadows.contact(s.x, foot, s.z, s.ground.DHDX, s.ground.DHDZ, 1.9*s.Radius+0.4*extent, 1.05*presence)
	}
	// It is sheared to sit on the slope, and rises out of the ground as it comes in sight.
	size[1] *= presence
	turn := mgl32.Rotate3DY(-s.Turn).Mul3(mgl32.Diag3(size))
	shear := float32(1)
	if isRock { // What is bedded need not lean as much.
		shear = 0.5 / greater(slope, 1)
	}
	for col := 0; col < 9; col += 3 {
		turn[col+1] += shear * (turn[col]*s.ground.DHDX + turn[col+2]*s.ground.DHDZ)
	}
	if strength > 0 && s.Kind == world.Log { // a row of blobs along it
		const blobs = 6
		aside := s.Radius * p.shadows.stretch / 2
		for i := range blobs {
			along := (float32(i)+0.5)/blobs - 0.5
			x, z := s.x+turn[6]*along+p.shadows.awayX*aside, s.z+turn[8]*along+p.shadows.awayZ*aside
			p.shadows.patch(x, s.y, z, s.Size/blobs+2*s.Radius, strength)
		}
	}
	shade := mix(0.8, 1.15, s.dice(1))
	colour := paint{shade, shade, shade, lesser(presence*2, 1), mix(0.1, 1, p.sunOn(s)*mix(0.35, 1, p.sunOnSlope(s))*underTrees(s.ground.Forest)), t.lakeCode(s.x, s.z)}
	if s.Kind == world.Boulder && s.up+size[1] > -0.3*s.depth { // One that could hide the rider is seen through.
		colour.opacity *= mix(0.3, 1, p.clearOfSubject(s, s.Radius+0.4))
	}
	switch {
	case isRock:
		p.tintAsRock(s, &colour)
	case s.Kind == world.Boulder:
		colour.tint(&p.colours.boulders)
	}
	if isRock && presence == 1 && s.distance < beddedTo*greater(s.Size, 1) {
		mesh = p.bedded(mesh, s, &turn, foot-s.y)
	}
	t.skin.bones[0] = t.lens.placed(&turn, s.x, s.y, s.z)
	t.mesh(mesh, (size[0]+size[1])/2, &colour, s.key())
}

// rubble draws a few loose stones.
func (p *props) rubble(s *standing, presence float32) {
	t := p.things
	size := s.Size * presence * 1.15 * ease(0.6, 1, t.light.driftAt(s.x, s.z)) * mix(0.4, 1, t.light.hummockAt(s.x, s.z)) * ease(1, 0.7, s.slope()) * (1 + 0.01*s.distance)
	if size < 0.003*s.distance || s.depth < 1 || !t.lens.sees(s.right, s.up, s.depth, 3*size) {
		return
	}
	turn := mgl32.Rotate3DY(-s.Turn).Mul(size)
	for col := 0; col < 9; col += 3 {
		turn[col+1] += 0.8 * (turn[col]*s.ground.DHDX + turn[col+2]*s.ground.DHDZ)
	}
	turn[4] *= 1 + 0.5*s.slope() // or it would look pressed into a slope
	if s.distance < p.budget.plants {
		p.shadows.patch(s.x+0.7*size*p.shadows.awayX, s.y, s.z+0.7*size*p.shadows.awayZ, 1.7*size, 0.7*ease(p.budget.plants, 0.7*p.budget.plants, s.distance))
	}
	shade := mix(0.55, 1, s.dice(1))
	colour := paint{shade, shade, shade, 1, p.sunOn(s) * p.sunOnSlope(s), t.lakeCode(s.x, s.z)}
	p.tintAsRock(s, &colour)
	t.skin.bones[0] = t.lens.placed(&turn, s.x, s.y, s.z)
	t.mesh(model.Rubble(s.rockDetail(14, 30)), size, &colour, s.key())
}

// beddedTo is the distance within which a boulder is fitted to the ground, in metres for each of its size.
const beddedTo = 45

// bedded returns a boulder's mesh with its foot on the land. What lay deeper is raised, because the land's depth comes in steps,
// which would cut it into teeth. What hung over a drop is lowered.
func (p *props) bedded(m *model.Mesh, s *standing, turn *mgl32.Mat3, sunk float32) *model.Mesh {
	land := p.things.frame.Land
	level := land.MorphedHeight(s.x, s.z) - sunk + 0.04*(1+s.Size)
	vertices := p.boulderInHand.Vertices[:0]
	for _, v := range m.Vertices {
		if v.Pos[1] < 0.6 {
			at := turn.Mul3x1(v.Pos)
			gap := level + at[1] - land.MorphedHeight(s.x+at[0], s.z+at[2])
			if gap < 0 || v.Pos[1] == 0 {
				v.Pos[1] -= clamp(gap/turn[4], v.Pos[1]-0.6, 0.8)
			}
		}
		vertices = append(vertices, v)
	}
	p.boulderInHand = *m
	p.boulderInHand.Vertices = vertices
	return &p.boulderInHand
}

// tintAsRock makes the mean colour of a species' bare stone that of its region's rock.
func (p *props) tintAsRock(s *standing, colour *paint) {
	by := p.tintsOf(s).rock.Mul(1 / model.RockGrey)
	colour.tint(&by)
}
