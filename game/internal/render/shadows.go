package render

import (
	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// shadows lays what trees and figures cast on the ground, as seen in the
// picture. They go into the mask, which the land then reads at its own pixel.
type shadows struct {
	batch
	lens  *Lens
	frame *Frame
	// awayX, awayZ is the level direction in which shadows fall; stretch is their length over height.
	awayX, awayZ, stretch float32
	skin                  skin
	// Scratch space. A polygon is too large to clear for each shadow.
	lifted model.Mesh
	face   polygon
}

// longestShadow caps a shadow's length over its caster's height.
const longestShadow = 3

func (s *shadows) begin(l *Lens, f *Frame, toSun vec3) {
	s.reset()
	level := greater(hypot(toSun[0], toSun[2]), 1e-3)
	s.lens, s.frame, s.awayX, s.awayZ = l, f, -toSun[0]/level, -toSun[2]/level
	s.stretch = level / greater(toSun[1], level/longestShadow)
}

// onSlope is the stretch on ground with the given gradient: shorter uphill.
func (s *shadows) onSlope(dhdx, dhdz float32) float32 {
	return 1 / greater(1/s.stretch+dhdx*s.awayX+dhdz*s.awayZ, 1.0/longestShadow)
}

// showsOn is the share of a cast shadow that shows on ground with the given gradient. None does on a slope that is turned from the sun.
func (s *shadows) showsOn(dhdx, dhdz float32) float32 {
	return ease(0.15, 0.6, 1+s.stretch*(dhdx*s.awayX+dhdz*s.awayZ))
}

// groundAt is the height from the eye of the ground or the water at an offset.
func (s *shadows) groundAt(x, z float32) float32 {
	return greater(s.frame.Land.Height(x, z), s.frame.Land.WaterLevel(x, z)) - float32(s.lens.eye[1])
}

// picture casts the outline of a tile, from an offset on the ground. A crown lets flecks of sun through.
func (s *shadows) picture(tile *model.Tile, x, y, z, halfWidth, length, strength float32) {
	l := s.lens
	right, up, depth := l.view(x+s.awayX*length/2, y, z+s.awayZ*length/2)
	if !l.sees(right, up, depth, length*0.6+halfWidth) {
		return
	}
	pieces := 1 // near the eye it must follow the ground more closely
	if depth < 60 && length > 6 {
		pieces = 4
	}
	m := mipFor(tile.Width*greater(depth, 10)/(l.focal*halfWidth), 3)
	face := &s.face
	edge := func(c *corner, t, side float32) {
		px, pz := x+s.awayX*length*t-s.awayZ*halfWidth*side, z+s.awayZ*length*t+s.awayX*halfWidth*side
		c.right, c.up, c.depth = l.view(px, s.groundAt(px, pz), pz)
		c.attributes[1] = m.x + (tile.X+tile.Width/2)*m.scale + side*(tile.Width*m.scale/2-0.5)
		c.attributes[2] = m.y + tile.Y*m.scale + 0.5 + (1-t)*(tile.Height*m.scale-1)
		c.attributes[0], c.attributes[3] = float32(bit(tile != &model.BlobTile))*ease(0.3, 0.7, t), strength
	}
	var oneSide, otherSide corner
	edge(&oneSide, 0, -1)
	edge(&otherSide, 0, 1)
	for i := 1; i <= pieces; i++ {
		t := float32(i) / float32(pieces)
		face.count, face.corners[0], face.corners[1] = 4, oneSide, otherSide
		edge(&otherSide, t, 1)
		edge(&oneSide, t, -1)
		face.corners[2], face.corners[3] = otherSide, oneSide
		s.polygon(l, face)
	}
}

// patch darkens the ground about an offset.
func (s *shadows) patch(x, y, z, radius, strength float32) {
	s.picture(&model.BlobTile, x-s.awayX*radius, y, z-s.awayZ*radius, radius, 2*radius, strength)
}

// contact is [shadows.patch] on a plane with some gradient, which need not be the land's.
func (s *shadows) contact(x, y, z, dhdx, dhdz, radius, strength float32) {
	l := s.lens
	right, up, depth := l.view(x, y, z)
	if !l.sees(right, up, depth, radius*(1.5+abs(dhdx)+abs(dhdz))) {
		return
	}
	face := &s.face
	face.count = 4
	for i, out := range [4][2]float32{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} {
		c, texel := &face.corners[i], &blobCorners[i]
		c.right, c.up, c.depth = l.view(x+radius*out[0], y+radius*(out[0]*dhdx+out[1]*dhdz), z+radius*out[1])
		c.attributes = attributes{0, texel[0], texel[1], strength}
	}
	s.polygon(l, face)
}

var blobCorners = [4]mgl32.Vec2{model.BlobTile.At(0.02, 0.02), model.BlobTile.At(0.98, 0.02), model.BlobTile.At(0.98, 0.98), model.BlobTile.At(0.02, 0.98)}

// figure casts a mesh along the light onto the plane of the ground under it, which has some share of the sun.
func (s *shadows) figure(f *Figure, sun float32) {
	l, m := s.lens, f.Shadow
	x, y, z := l.offset(f.Pos)
	ground, floor := s.frame.Land.Nearest(x, z), s.groundAt(x, z)
	dhdx, dhdz := ground.DHDX, ground.DHDZ
	if ground.Height < s.frame.Land.WaterLevel(x, z) {
		dhdx, dhdz = 0, 0
	}
	if f.IsOnDeck {
		floor, dhdx, dhdz = y, 0, 0
	}
	stretch := s.onSlope(dhdx, dhdz)
	// flatten moves a vector along the light by its height over the plane.
	flatten := func(x, y, z float32) (float32, float32, float32) {
		along := (y - dhdx*x - dhdz*z) * stretch
		x, z = x+s.awayX*along, z+s.awayZ*along
		return x, dhdx*x + dhdz*z, z
	}
	turn := f.Turn
	for col := 0; col < 9; col += 3 {
		turn[col], turn[col+1], turn[col+2] = flatten(turn[col], turn[col+1], turn[col+2])
	}
	shiftX, shiftY, shiftZ := flatten(0, y-floor, 0)
	place := l.placed(&turn, x+shiftX, floor+shiftY, z+shiftZ)
	if right, up, depth := place.point(&m.Centre); !l.sees(right, up, depth, m.Radius*f.scale()*(1+stretch)) {
		return
	}
	if f.Bones != nil && !f.Structure && y-floor > -0.3 { // The sky's light is cut off under a horse, which shows where there is no sun.
		spread := m.Radius * mix(0.6, 1, ease(1.3, 2, m.Radius)) // Under a person or a sheep it is narrower.
		for _, along := range [...]float32{-0.22 * spread, 0, 0.22 * spread} {
			dx, dz := along*f.Turn[6], along*f.Turn[8]
			s.contact(x+dx, floor+dx*dhdx+dz*dhdz, z+dz, dhdx, dhdz, 0.36*spread*f.scale(), mix(0.82, 0.92, sun)*f.Tint[3]*ease(6, 1, y-floor))
		}
	}
	s.skin.pose(&place, f.Bones)
	if f.IsForeign {
		m = s.unburied(f, vec3{-dhdx, 1, -dhdz}, y-floor)
	}
	if f.Structure || f.IsForeign && canBeCut(m) { // Its faces are large, and the eye may be over its shadow.
		cut, _ := s.skin.cutAtEye(m, m.Triangles)
		s.mesh(cut, 1, 0)
		return
	}
	// What is under water casts nothing on it.
	s.mesh(m, f.Tint[3]*ease(-1.2, -0.4, y-floor)*s.showsOn(dhdx, dhdz)*mix(0.3, 0.95, ease(sunInShade, 0.6, sun)), 0.13*ease(1, 2.5, stretch))
}

// blot is the plain shadow of something far off, some metres from its foot and along the ground.
func (s *shadows) blot(x, y, z float32, ground *chunk.Vertex, aside, radius, strength float32) {
	dx, dz := aside*s.awayX, aside*s.awayZ
	s.contact(x+dx, y+dx*ground.DHDX+dz*ground.DHDZ, z+dz, ground.DHDX, ground.DHDZ, radius, strength)
}

func (s *shadows) farFigure(f *Figure) {
	x, y, z := s.lens.offset(f.Pos)
	radius := 0.9 * f.Mesh.Radius * f.scale()
	s.blot(x, y, z, s.frame.Land.Nearest(x, z), 0.35*radius, radius, 1.4*f.Tint[3])
}

// unburied returns a figure's shadow mesh with all that is under the ground's plane lifted to it. Its origin is some metres above that.
func (s *shadows) unburied(f *Figure, groundNormal vec3, above float32) *model.Mesh {
	vertices := s.lifted.Vertices[:0]
	vertices = append(vertices, f.Shadow.Vertices...)
	normal, up := f.Turn.Transpose().Mul3x1(groundNormal), f.Turn.Inv().Col(1)
	for i := range vertices {
		if height := above + normal.Dot(vertices[i].Pos); height < 0 {
			vertices[i].Pos = vertices[i].Pos.Sub(up.Mul(height))
		}
	}
	s.lifted = *f.Shadow
	s.lifted.Vertices = vertices
	return &s.lifted
}

// mesh casts one as s.skin has it posed. A long shadow pales toward its end, by some share for each metre of the model's height.
func (s *shadows) mesh(m *model.Mesh, strength, paling float32) {
	texel := model.PlainTile.At(0.5, 0.5)
	a := attributes{0, texel[0], texel[1], strength}
	s.skin.project(s.lens, m, 0)
	s.skin.cull(m.Triangles, false) // the faces that the light falls on are enough to fill the outline
	spots, list := s.skin.spots, s.skin.number(uint32(len(s.vertices)))
	vertices, _ := s.extend(len(list))
	for n, i := range list {
		a[3] = strength * greater(1-paling*m.Vertices[i].Pos[1], 0.5)
		a.set(&vertices[n], spots[i].x, spots[i].y, 1/spots[i].depth)
	}
	for _, f := range s.skin.faces {
		s.indices = append(s.indices, spots[f.a].index, spots[f.b].index, spots[f.c].index)
	}
}
