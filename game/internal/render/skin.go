package render

import (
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

// skin has each bone of one mesh, from the model's space to view space.
type skin [256]affine

func (s *skin) pose(place *affine, bones []mgl32.Mat4) {
	s[0] = *place
	for i := range bones {
		b, into := &bones[i], &s[uint8(i)]
		for row := 0; row < 12; row += 4 {
			x, y, z := place[row], place[row+1], place[row+2]
			into[row], into[row+1] = x*b[0]+y*b[1]+z*b[2], x*b[4]+y*b[5]+z*b[6]
			into[row+2], into[row+3] = x*b[8]+y*b[9]+z*b[10], x*b[12]+y*b[13]+z*b[14]+place[row+3]
		}
	}
}

func (s *skin) point(v *model.Vertex) (x, y, z float32) {
	x, y, z = s[v.Bones[0]].point(&v.Pos)
	if v.Blend == 0 {
		return x, y, z
	}
	x2, y2, z2 := s[v.Bones[1]].point(&v.Pos)
	return mix(x, x2, v.Blend), mix(y, y2, v.Blend), mix(z, z2, v.Blend)
}

func (s *skin) tilt(v *model.Vertex) (x, y float32) {
	x, y = s[v.Bones[0]].tilt(&v.Normal)
	if v.Blend == 0 {
		return x, y
	}
	x2, y2 := s[v.Bones[1]].tilt(&v.Normal)
	return mix(x, x2, v.Blend), mix(y, y2, v.Blend)
}
