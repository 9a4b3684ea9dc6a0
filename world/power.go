package world

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// raised64 returns t, which is from 0 to 1, to a power.
func raised64(t term64, exponent float64) term64 {
	if !(t.v > 0) {
		return term64{}
	}
	power := exact.Pow(t.v, exponent)
	return through64(t, power, exponent*power/t.v)
}

// raised is raised64 in arithmetic that vectorises.
func raised(t term, exponent float32) term {
	const least = 1.0 / (1 << 60)
	positive := min(t.v*(1/least), 1)
	// Stopping at 2^-40, as good as 0, keeps later products from being denormal and slow.
	ratio := positive * exp2(max((exponent-1)*log2(max(t.v, least)), -40))
	return through(t, ratio*t.v, exponent*ratio)
}

// log2 takes a positive, normal number.
func log2(x float32) float32 {
	const rootHalf = 0x3f3504f3
	whole := (toBits(x) - rootHalf) >> 23
	m := fromBits(toBits(x) - whole<<23)
	s := (m - 1) / (m + 1)
	q := s * s
	return float32(whole) + s*(2.8853901+q*(0.9617967+q*(0.5770780+q*(0.4121986+q*0.3205989))))
}

// exp2 takes a number from -126 to 127.
func exp2(x float32) float32 {
	whole := floor(x + 0.5)
	r := (x - whole) * 0.69314718
	series := 1 + r*(1+r*(1.0/2+r*(1.0/6+r*(1.0/24+r*(1.0/120+r*(1.0/720+r*(1.0/5040)))))))
	return series * fromBits((int32(whole)+127)<<23)
}

// The AVX2 generator has instructions for these.

func toBits(x float32) int32   { return int32(math.Float32bits(x)) }
func fromBits(b int32) float32 { return math.Float32frombits(uint32(b)) }
func floor(x float32) float32  { return float32(math.Floor(float64(x))) }
func sqrt(x float32) float32   { return float32(math.Sqrt(float64(x))) }
