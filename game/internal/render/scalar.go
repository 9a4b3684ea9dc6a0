package render

import "math"

// These compare where min and max would do, as the built-in ones pay for NaN and
// signed zero in every vertex.

func abs(x float32) float32 { return math.Float32frombits(math.Float32bits(x) &^ (1 << 31)) }

func greater(a, b float32) float32 {
	if a > b {
		return a
	}
	return b
}

func lesser(a, b float32) float32 {
	if a < b {
		return a
	}
	return b
}

func clamp(x, low, high float32) float32 { return lesser(greater(x, low), high) }
func mix(a, b, t float32) float32        { return a + (b-a)*t }
func sqrt(x float32) float32             { return float32(math.Sqrt(float64(x))) }
func hypot(x, y float32) float32         { return sqrt(x*x + y*y) }

// log2 is within 0.001 of the true one, for x above 0.
func log2(x float32) float32 {
	bits := math.Float32bits(x)
	t := float32(bits&(1<<23-1)) * (1.0 / (1 << 23))
	return float32(int32(bits)>>23-127) + t + t*(1-t)*(0.4229-0.1592*t)
}

// ease goes smoothly from 0 at from to 1 at to; from may be the larger.
func ease(from, to, x float32) float32 {
	t := clamp((x-from)/(to-from), 0, 1)
	return t * t * (3 - 2*t)
}

// wave is close to a sine with a period of 1, for things that sway. x must be positive.
func wave(x float32) float32 {
	t := 2*(x-float32(int32(x))) - 1
	return 4 * t * (abs(t) - 1)
}

// zigzag is the twin of that in wind.kage, for x above -256.
func zigzag(x float32) float32 {
	x += 256
	return abs(2*(x-float32(int32(x))) - 1)
}

func bit(set bool) uint8 {
	if set {
		return 1
	}
	return 0
}
