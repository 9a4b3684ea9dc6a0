package render

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"
)

type vec3 = mgl32.Vec3

// nearPlane is the least depth that is drawn, in metres.
const nearPlane = 0.2

// Lens projects the world into a picture. Its view space has x to the right, y
// up and z ahead; an offset is from the eye, along the world's axes.
type Lens struct {
	eye                mgl64.Vec3
	right, up, forward vec3
	centreX, centreY   float32 // pixels
	focal              float32 // pixels a radian, in the middle
	tanX, tanY         float32 // of half the angles across and up the picture
	secX, secY         float32
	sides              [4]side
}

// Lens returns the camera's lens for a picture of the given size in pixels.
func (c *Camera) Lens(width, height int) Lens {
	sinH, cosH := math.Sincos(c.Heading)
	sinP, cosP := math.Sincos(c.Pitch)
	l := Lens{
		eye:     c.Pos,
		right:   vec3{float32(cosH), 0, float32(sinH)},
		up:      vec3{float32(-sinH * sinP), float32(cosP), float32(cosH * sinP)},
		forward: vec3{float32(sinH * cosP), float32(sinP), float32(-cosH * cosP)},
		centreX: float32(width) / 2, centreY: float32(height) / 2,
	}
	l.focal = min(l.centreX, l.centreY) / float32(math.Tan(c.FOV/2))
	l.tanX, l.tanY = l.centreX/l.focal, l.centreY/l.focal
	l.secX, l.secY = hypot(1, l.tanX), hypot(1, l.tanY)
	l.sides = [4]side{
		newSide(l.forward, l.right, l.tanX), newSide(l.forward, l.right.Mul(-1), l.tanX),
		newSide(l.forward, l.up, l.tanY), newSide(l.forward, l.up.Mul(-1), l.tanY),
	}
	return l
}

// Project returns where a point is across and down the picture, from 0 to 1
// when it is in it. For a point behind the eye they give only its direction.
func (l *Lens) Project(p mgl64.Vec3) (x, y float64, inFront bool) {
	vx, vy, vz := l.view(l.offset(p))
	px, py := l.pixel(vx, vy, 1/max(abs(vz), nearPlane))
	return float64(px / l.centreX / 2), float64(py / l.centreY / 2), vz > nearPlane
}

// Ray returns the unit vector through a pixel.
func (l *Lens) Ray(x, y float64) mgl64.Vec3 {
	way := l.forward.Add(l.right.Mul((float32(x) - l.centreX) / l.focal)).Add(l.up.Mul((l.centreY - float32(y)) / l.focal))
	return mgl64.Vec3{float64(way[0]), float64(way[1]), float64(way[2])}.Normalize()
}

// Sees reports whether any of a ball may be in the picture.
func (l *Lens) Sees(middle mgl64.Vec3, radius float32) bool {
	right, up, depth := l.view(l.offset(middle))
	return l.sees(right, up, depth, radius)
}

func (l *Lens) offset(p mgl64.Vec3) (x, y, z float32) {
	return float32(p[0] - l.eye[0]), float32(p[1] - l.eye[1]), float32(p[2] - l.eye[2])
}

// view takes an offset or a direction into view space. The hot paths pass
// numbers and not vectors, because Go keeps arrays out of registers.
func (l *Lens) view(x, y, z float32) (right, up, depth float32) {
	return x*l.right[0] + z*l.right[2], x*l.up[0] + y*l.up[1] + z*l.up[2], x*l.forward[0] + y*l.forward[1] + z*l.forward[2]
}

// tilt is the right and up parts of a direction.
func (l *Lens) tilt(d *vec3) (right, up float32) {
	return d[0]*l.right[0] + d[2]*l.right[2], d[0]*l.up[0] + d[1]*l.up[1] + d[2]*l.up[2]
}

// flatTilt is tilt for a wide, flat face at a pixel. Its normal is in view space. The shader completes a normal along
// the pixel's ray, and without allowing for that, a wall would change its shade as the eye turns.
func (l *Lens) flatTilt(right, up, away, x, y float32) (float32, float32) {
	rayX, rayY := clamp((x-l.centreX)/l.focal, -l.tanX, l.tanX), clamp((l.centreY-y)/l.focal, -l.tanY, l.tanY)
	toward := greater(-away, 0)
	right, up = right+toward*rayX, up+toward*rayY
	scale := 1 / sqrt(right*right+up*up+toward*toward*(1+rayX*rayX+rayY*rayY)+1e-6)
	return right * scale, up * scale
}

func (l *Lens) pixel(right, up, perDepth float32) (x, y float32) {
	scale := l.focal * perDepth
	return l.centreX + right*scale, l.centreY - up*scale
}

// sees reports whether any of a ball in view space may be in the picture.
func (l *Lens) sees(right, up, depth, radius float32) bool {
	return abs(right)-depth*l.tanX < radius*l.secX && abs(up)-depth*l.tanY < radius*l.secY && depth+radius > nearPlane
}

// visibility is how much of something is in the picture.
type visibility int

const (
	outOfSight visibility = iota
	partlyInSight
	inSight
)

// side is the plane through the eye and one edge of the picture, by its inward normal.
type side struct{ x, y, z, level, upright float32 }

func newSide(forward, across vec3, tan float32) side {
	n := forward.Mul(tan).Add(across)
	return side{n[0], n[1], n[2], abs(n[0]) + abs(n[2]), abs(n[1])}
}

// visibilityOf finds that of a square box along the world's axes, about an offset.
func (l *Lens) visibilityOf(x, y, z, halfWidth, halfHeight float32) visibility {
	found := inSight
	for i := range l.sides {
		s := &l.sides[i]
		inside, reach := s.x*x+s.y*y+s.z*z, s.level*halfWidth+s.upright*halfHeight
		if inside < -reach {
			return outOfSight
		}
		// The margin keeps the box off the near plane too.
		if inside < reach+nearPlane*(l.tanX+l.tanY) {
			found = partlyInSight
		}
	}
	return found
}

// pixelGap returns which space between two rows, or two columns, of pixel centres a coordinate lies in.
// A triangle whose corners share a gap covers no pixel, which is true of most far ground. The result is
// negative if the coordinate is off the screen, or too near a pixel's centre to tell.
func pixelGap(pixels float32) int32 {
	const fineBits = 4 // OpenGL promises no finer steps than 1/16, and SwiftShader has none
	n := int32(pixels*(1<<fineBits) + 1<<fineBits/2)
	between := n >> fineBits
	if (n+1)&(1<<fineBits-2) == 0 {
		between = unsure
	}
	return between
}

// straddles is 1 if three gaps may have a pixel's middle between them, and otherwise 0.
func straddles(a, b, c int32) uint8 { return bit((a^b)|(a^c)|(a>>31) != 0) }

const unsure = -1

// depthCode is the twin of that in camera.kage.
func depthCode(depth float32) float32 { return clamp((log2(depth)-1)*(1.0/11), 0, 1) }
