package exact

import "math"

// Pow returns x to the power y, to about 14 digits. X must be positive and
// finite. Results too small for a float64 are 0.
func Pow(x, y float64) float64 {
	if y == 2 {
		return float64(x * x)
	}
	return exp2(float64(y * log2(x)))
}

func log2(x float64) float64 {
	m, e := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, e = m+m, e-1
	}
	// ln m = 2 artanh s = 2 (s + s³/3 + s⁵/5 + ...), and |s| < 0.172.
	s := (m - 1) / (m + 1)
	sum := 0.0
	for _, term := range [...]float64{1. / 19, 1. / 17, 1. / 15, 1. / 13, 1. / 11, 1. / 9, 1. / 7, 1. / 5, 1. / 3, 1} {
		sum = float64(sum*s*s) + term
	}
	return float64(e) + float64(2*math.Log2E*s*sum)
}

func exp2(x float64) float64 {
	whole := math.Round(Clamp(x, -2000, 2000))
	r := float64(Clamp(x-whole, -1, 1) * math.Ln2)
	// The Taylor series of the exponential, for |r| < 0.347.
	sum := 1.0
	for _, k := range [...]float64{1. / 12, 1. / 11, 1. / 10, 1. / 9, 1. / 8, 1. / 7, 1. / 6, 1. / 5, 1. / 4, 1. / 3, 1. / 2, 1} {
		sum = float64(r*k*sum) + 1
	}
	return math.Ldexp(sum, int(whole))
}
