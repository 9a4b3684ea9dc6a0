package render

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// axis gives one coordinate of a transformed point.
type axis struct{ x, y, z, shift float32 }

func (a *axis) along(x, y, z float32) float32 { return a.x*x + a.y*y + a.z*z }
func (a *axis) at(x, y, z float32) float32    { return a.x*x + a.y*y + a.z*z + a.shift }

// after is the axis for points that a bone moves first.
func (a *axis) after(b *mgl32.Mat4) axis {
	return axis{a.along(b[0], b[1], b[2]), a.along(b[4], b[5], b[6]), a.along(b[8], b[9], b[10]), a.at(b[12], b[13], b[14])}
}

// affine takes a model's space into view space.
type affine struct{ right, up, depth axis }

// placed turns a model, then sets it at an offset.
func (l *Lens) placed(turn *mgl32.Mat3, x, y, z float32) (a affine) {
	a.right.x, a.up.x, a.depth.x = l.view(turn[0], turn[1], turn[2])
	a.right.y, a.up.y, a.depth.y = l.view(turn[3], turn[4], turn[5])
	a.right.z, a.up.z, a.depth.z = l.view(turn[6], turn[7], turn[8])
	a.right.shift, a.up.shift, a.depth.shift = l.view(x, y, z)
	return a
}

func (a *affine) point(p *vec3) (right, up, depth float32) {
	return a.right.at(p[0], p[1], p[2]), a.up.at(p[0], p[1], p[2]), a.depth.at(p[0], p[1], p[2])
}

// skin poses, projects and culls one mesh at a time.
type skin struct {
	bones [256]affine
	spots []spot
	faces []face // those that show
	list  []uint16
	cut   model.Mesh // for cutAtEye

	sightline sightline
}

// sightline is the room round the line from the eye to the rider and a little beyond, in which leaves dwindle. Its zero is none.
type sightline struct {
	depth float32 // at which it ends
	slant float32 // metres to the right for each of depth
}

// leafSize is the share of its size that a spray of leaves keeps at a point in view space.
func (c *sightline) leafSize(right, up, depth float32) float32 {
	width := mix(1, 0.55, depth/c.depth) // Further from the eye, leaves hide less.
	return greater(ease(1.5*width, 2.8*width, hypot(right-c.slant*depth, up+0.3)), ease(c.depth-3, c.depth, depth))
}

type face struct{ a, b, c uint16 }

// largestMesh is about its vertices, and its triangles.
const largestMesh = 12_000

func (s *skin) reserve() {
	s.spots, s.faces, s.list = make([]spot, 0, largestMesh), make([]face, 0, largestMesh), make([]uint16, 0, largestMesh)
}

func (s *skin) reserveForCuts() {
	s.cut = model.Mesh{Vertices: make([]model.Vertex, 0, largestMesh), Triangles: make([][3]uint16, 0, largestMesh)}
}

func (s *skin) pose(place *affine, bones []mgl32.Mat4) {
	s.bones[0] = *place
	for i := range bones {
		b, into := &bones[i], &s.bones[uint8(i)]
		into.right, into.up, into.depth = place.right.after(b), place.up.after(b), place.depth.after(b)
	}
}

// spot is a mesh's vertex in the picture.
type spot struct {
	x, y, depth float32 // x is NaN before the near plane, so that no test of a triangle passes
	rank        float32 // the depth that it is sorted by
	column, row int32   // its gaps between pixels
	index       uint32  // among the vertices sent
	used        bool
}

var notANumber = float32(math.NaN())

// project finds where each of a mesh's vertices is. scale is about how much the pose enlarges it.
func (s *skin) project(l *Lens, m *model.Mesh, scale float32) {
	spots := slices.Grow(s.spots[:0], len(m.Vertices))[:len(m.Vertices)]
	for i := range spots {
		v, out := &m.Vertices[i], &spots[i]
		px, py, pz, a := v.Pos[0], v.Pos[1], v.Pos[2], &s.bones[v.Bones[0]]
		right, up, depth := a.right.at(px, py, pz), a.up.at(px, py, pz), a.depth.at(px, py, pz)
		if blend := v.Blend; blend != 0 {
			b := &s.bones[v.Bones[1]]
			right, up, depth = mix(right, b.right.at(px, py, pz), blend), mix(up, b.up.at(px, py, pz), blend), mix(depth, b.depth.at(px, py, pz), blend)
		}
		perMetre := l.focal / depth
		spread := scale
		if near := 1 + 1.7*abs(v.Spread[0])*scale; depth < near { // Leaves dwindle before they meet the eye.
			spread *= ease(0.3*near, near, depth)
		}
		if depth < s.sightline.depth {
			spread *= s.sightline.leafSize(right, up, depth)
		}
		x, y := l.centreX+(right+v.Spread[0]*spread)*perMetre, l.centreY-(up+v.Spread[1]*spread)*perMetre
		out.x, out.y, out.depth, out.rank, out.column, out.row, out.used = x, y, depth, depth-v.Over*scale, pixelGap(x), pixelGap(y), false
		if depth <= nearPlane {
			out.x = notANumber
		}
	}
	s.spots, s.faces = spots, s.faces[:0]
}

// cull lists the projected triangles that may cover a pixel: those that face
// the eye, and with twoSided the others too. It has no branch to guess wrong.
func (s *skin) cull(triangles [][3]uint16, twoSided bool) {
	n, spots, backs := len(s.faces), s.spots, bit(twoSided)
	faces := slices.Grow(s.faces, len(triangles))[:n+len(triangles)]
	for i := range triangles {
		ia, ib, ic := triangles[i][0], triangles[i][1], triangles[i][2]
		a, b, c := &spots[ia], &spots[ib], &spots[ic]
		turn := (b.x-a.x)*(c.y-a.y) - (b.y-a.y)*(c.x-a.x)
		faces[n] = face{ia, ib, ic}
		n += int((bit(turn < 0) | backs&bit(turn > 0)) & straddles(a.row, b.row, c.row) & straddles(a.column, b.column, c.column))
	}
	s.faces = faces[:n]
}

// number gives an index, from first, to each vertex that the faces use, and lists those vertices.
func (s *skin) number(first uint32) []uint16 {
	spots := s.spots
	for _, f := range s.faces {
		spots[f.a].used, spots[f.b].used, spots[f.c].used = true, true, true
	}
	list, n := slices.Grow(s.list[:0], len(spots))[:len(spots)], uint32(0)
	for i := range spots {
		list[n], spots[i].index = uint16(i), first+n
		n += uint32(bit(spots[i].used))
	}
	s.list = list
	return list[:n]
}
