package kit

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
)

type (
	vec2 = mgl32.Vec2
	vec3 = mgl32.Vec3
)

const tau = 2 * math.Pi

var upward = vec3{0, 1, 0}

func sin(x float32) float32 { return float32(math.Sin(float64(x))) }
func cos(x float32) float32 { return float32(math.Cos(float64(x))) }
func abs(x float32) float32 { return math.Float32frombits(math.Float32bits(x) &^ (1 << 31)) }

func mix(a, b, t float32) float32    { return a + (b-a)*t }
func mix3(a, b vec3, t float32) vec3 { return a.Add(b.Sub(a).Mul(t)) }

// share is i over n.
func share(i, n int) float32 { return float32(i) / float32(n) }

// spaced is the middle of the i'th of n equal parts of a length, measured from the length's own middle.
func spaced(i, n int, length float32) float32 { return ((float32(i)+0.5)/float32(n) - 0.5) * length }

// around is a point on a level circle. Angle 0 is toward +z, and the angle grows toward +x.
func around(angle, radius, y float32) vec3 { return vec3{sin(angle) * radius, y, cos(angle) * radius} }

func raised(p vec3, by float32) vec3 { return vec3{p[0], p[1] + by, p[2]} }

func unit(v vec3) vec3 {
	if length := v.Len(); length > 0 {
		return v.Mul(1 / length)
	}
	return upward
}

// bothSides is for things that come in pairs.
var bothSides = [2]float32{-1, 1}
