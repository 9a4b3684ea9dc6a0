package exact

import "math"

// Degree is one degree, in radians.
const Degree = math.Pi / 180

// Radians converts an angle in degrees.
func Radians(degrees float64) float64 { return float64(degrees * Degree) }

// Wrap returns the same angle from -π to π.
func Wrap(angle float64) float64 {
	angle = float64(angle)
	return angle - float64(math.Round(angle/(2*math.Pi))*(2*math.Pi))
}

// Taylor series in x², highest power first. Each is good to float64's last bits
// over the range that its caller reduces to.
var (
	sinSeries  = []float64{-1. / 1307674368000, 1. / 6227020800, -1. / 39916800, 1. / 362880, -1. / 5040, 1. / 120, -1. / 6, 1}
	cosSeries  = []float64{1. / 20922789888000, -1. / 87178291200, 1. / 479001600, -1. / 3628800, 1. / 40320, -1. / 720, 1. / 24, -1. / 2, 1}
	atanSeries = []float64{1. / 21, -1. / 19, 1. / 17, -1. / 15, 1. / 13, -1. / 11, 1. / 9, -1. / 7, 1. / 5, -1. / 3, 1}
)

func evenSeries(terms []float64, x float64) float64 {
	square, sum := float64(x*x), 0.0
	for _, term := range terms {
		sum = float64(sum*square) + term
	}
	return sum
}

// SinCos returns the sine and cosine of x. The error is under 1e-15 times the
// greater of 1 and |x|.
func SinCos(x float64) (sin, cos float64) {
	quarters := math.Round(x / (math.Pi / 2))
	x -= float64(quarters * (math.Pi / 2))
	sin, cos = float64(x*evenSeries(sinSeries, x)), evenSeries(cosSeries, x)
	switch quarters - float64(4*math.Floor(quarters/4)) {
	case 1:
		return cos, -sin
	case 2:
		return -sin, -cos
	case 3:
		return -cos, sin
	}
	return sin, cos
}

// Sin returns the sine of x.
func Sin(x float64) float64 {
	sin, _ := SinCos(x)
	return sin
}

// Cos returns the cosine of x.
func Cos(x float64) float64 {
	_, cos := SinCos(x)
	return cos
}

// Atan returns the arc tangent of x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Atan2 returns the angle of the finite point (x, y), from -π to π, to within
// 2e-15. Unlike math.Atan2 it ignores the sign of a zero.
func Atan2(y, x float64) float64 {
	rise, run := math.Abs(y), math.Abs(x)
	if rise == 0 && run == 0 {
		return 0
	}
	tangent := min(rise, run) / max(rise, run)
	for range 2 { // Halving the angle twice makes the series short.
		tangent /= 1 + math.Sqrt(1+float64(tangent*tangent))
	}
	angle := float64(4 * tangent * evenSeries(atanSeries, tangent))
	if rise > run {
		angle = math.Pi/2 - angle
	}
	if x < 0 {
		angle = math.Pi - angle
	}
	if y < 0 {
		return -angle
	}
	return angle
}
