package model

import (
	"math"
	"math/rand/v2"

	"github.com/go-gl/mathgl/mgl32"
)

// Float32 forms of the functions that shapes and poses are made of.

func sin(x float32) float32      { return float32(math.Sin(float64(x))) }
func cos(x float32) float32      { return float32(math.Cos(float64(x))) }
func sqrt(x float32) float32     { return float32(math.Sqrt(float64(x))) }
func abs(x float32) float32      { return float32(math.Abs(float64(x))) }
func round(x float32) float32    { return float32(math.Round(float64(x))) }
func fract(x float32) float32    { return x - float32(math.Floor(float64(x))) }
func pow(x, y float32) float32   { return float32(math.Pow(float64(x), float64(y))) }
func atan2(y, x float32) float32 { return float32(math.Atan2(float64(y), float64(x))) }
func hypot(x, y float32) float32 { return sqrt(x*x + y*y) }

func sincos(x float32) (float32, float32) {
	s, c := math.Sincos(float64(x))
	return float32(s), float32(c)
}

func clamp(x, low, high float32) float32 { return mgl32.Clamp(x, low, high) }
func mix(a, b, t float32) float32        { return a + (b-a)*t }
func mix3(a, b vec3, t float32) vec3     { return a.Add(b.Sub(a).Mul(t)) }

// smoothstep eases from 0 at from to 1 at to; from may be the larger.
func smoothstep(from, to, x float32) float32 {
	t := clamp((x-from)/(to-from), 0, 1)
	return t * t * (3 - 2*t)
}

// dice are seeded, so that every model comes out the same each time.
type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 0))} }

func (d dice) between(low, high float32) float32 { return mix(low, high, d.Float32()) }

// direction is a random unit vector.
func (d dice) direction() vec3 {
	return unit(vec3{float32(d.NormFloat64()), float32(d.NormFloat64()), float32(d.NormFloat64())})
}
