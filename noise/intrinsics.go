package noise

import "math"

// The kernels may call these, and each generated form has its own spelling of
// them.

func sqrt(x float32) float32  { return float32(math.Sqrt(float64(x))) }
func floor(x float32) float32 { return float32(math.Floor(float64(x))) }

// copysign returns x, which must be positive, with the sign of y.
func copysign(x, y float32) float32 {
	return math.Float32frombits(math.Float32bits(x) | math.Float32bits(y)&(1<<31))
}

func sqrt64(x float64) float64        { return math.Sqrt(x) }
func floor64(x float64) float64       { return math.Floor(x) }
func copysign64(x, y float64) float64 { return math.Copysign(x, y) }

// gradients64 holds what gradient computes: on a CPU, looking up is quicker.
var gradients64 = [8][2]float64{
	{-0.382683, -0.923879}, {-0.923879, -0.382683}, {-0.382683, 0.923879}, {-0.923879, 0.382683},
	{0.382683, -0.923879}, {0.923879, -0.382683}, {0.382683, 0.923879}, {0.923879, 0.382683},
}

func gradient64(h int32) (x, z float64) {
	g := &gradients64[uint32(h)>>29]
	return g[0], g[1]
}
