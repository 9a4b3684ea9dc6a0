package render

import (
	"slices"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// affine is a 3 × 4 matrix, by rows.
type affine [12]float32

// placed takes a model's space into view space: it turns it, then sets it at an offset.
func (l *Lens) placed(turn *mgl32.Mat3, x, y, z float32) (a affine) {
	for col := range 3 {
		a[col], a[4+col], a[8+col] = l.view(turn[3*col], turn[3*col+1], turn[3*col+2])
	}
	a[3], a[7], a[11] = l.view(x, y, z)
	return a
}

func (a *affine) point(p *vec3) (x, y, z float32) {
	return a[0]*p[0] + a[1]*p[1] + a[2]*p[2] + a[3], a[4]*p[0] + a[5]*p[1] + a[6]*p[2] + a[7], a[8]*p[0] + a[9]*p[1] + a[10]*p[2] + a[11]
}

// tilt is the right and up parts of a direction.
func (a *affine) tilt(p *vec3) (x, y float32) {
	return a[0]*p[0] + a[1]*p[1] + a[2]*p[2], a[4]*p[0] + a[5]*p[1] + a[6]*p[2]
}

// skin poses and projects one mesh at a time.
type skin struct {
	bones [256]affine // from the model's space to view space
	spots []spot
}

// reserve makes room for the largest mesh.
func (s *skin) reserve() { s.spots = make([]spot, 0, 8000) }

func (s *skin) pose(place *affine, bones []mgl32.Mat4) {
	s.bones[0] = *place
	for i := range bones {
		b, into := &bones[i], &s.bones[uint8(i)]
		for row := 0; row < 12; row += 4 {
			x, y, z := place[row], place[row+1], place[row+2]
			into[row], into[row+1] = x*b[0]+y*b[1]+z*b[2], x*b[4]+y*b[5]+z*b[6]
			into[row+2], into[row+3] = x*b[8]+y*b[9]+z*b[10], x*b[12]+y*b[13]+z*b[14]+place[row+3]
		}
	}
}

// spot is a mesh's vertex in the picture.
type spot struct {
	x, y, depth float32
	column, row int32 // its gaps between pixels
	index       int32 // among the vertices sent, or -1
}

// project returns where each of a mesh's vertices is. The result is valid until the next call.
func (s *skin) project(l *Lens, m *model.Mesh, scale float32) []spot {
	s.spots = slices.Grow(s.spots[:0], len(m.Vertices))[:len(m.Vertices)]
	for i := range s.spots {
		v, out := &m.Vertices[i], &s.spots[i]
		right, up, depth := s.bones[v.Bones[0]].point(&v.Pos)
		if v.Blend != 0 {
			x, y, z := s.bones[v.Bones[1]].point(&v.Pos)
			right, up, depth = mix(right, x, v.Blend), mix(up, y, v.Blend), mix(depth, z, v.Blend)
		}
		x, y := l.pixel(right+v.Spread[0]*scale, up+v.Spread[1]*scale, 1/depth)
		out.x, out.y, out.depth, out.column, out.row, out.index = x, y, depth, gap(x), gap(y), -1
	}
	return s.spots
}

func facing(a, b, c *spot) bool { return (b.x-a.x)*(c.y-a.y) < (b.y-a.y)*(c.x-a.x) }

// showing reports whether a triangle is wholly in front of the eye, and may cover a pixel.
func showing(a, b, c *spot) bool {
	return ((a.row^b.row)|(a.row^c.row) != 0 || a.row == unsure) && ((a.column^b.column)|(a.column^c.column) != 0 || a.column == unsure) &&
		a.depth > nearPlane && b.depth > nearPlane && c.depth > nearPlane
}

func (s *skin) tilt(v *model.Vertex) (x, y float32) {
	x, y = s.bones[v.Bones[0]].tilt(&v.Normal)
	if v.Blend == 0 {
		return x, y
	}
	x2, y2 := s.bones[v.Bones[1]].tilt(&v.Normal)
	return mix(x, x2, v.Blend), mix(y, y2, v.Blend)
}
