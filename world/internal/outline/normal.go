package outline

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/noise"
)

// Fractal returns Perlin noise whose first cells have a width in metres.
func Fractal(dice exact.Dice, kind noise.Fractal, width float64, octaves int, persistence float64) *noise.Noise {
	n, err := noise.New(noise.Options{Seed: uint64(dice), Fractal: kind, Frequency: 1 / width, Octaves: octaves, Persistence: persistence})
	if err != nil {
		panic(err) // The ranges of a recipe's keys keep every width within the noise's.
	}
	return n
}

// A sum of octaves is close to normally distributed. These two go between its values and shares of the land.

// Quantile returns the value below which a noise with some standard deviation lies on a share of the land.
func Quantile(share, deviation float64) float64 {
	if share <= 0 || share >= 1 {
		return math.Copysign(2, share-0.5)
	}
	// Tukey's lambda distribution at 1/8 has nearly the normal's quantiles, and needs only square roots.
	root8 := func(x float64) float64 { return math.Sqrt(math.Sqrt(math.Sqrt(x))) }
	return float64(deviation * 5.45 * (root8(share) - root8(1-share)))
}

// Rank returns the share of the land on which such a noise lies below a value, to within 0.01.
func Rank(value, deviation float64) float64 {
	x := value / deviation
	y := float64(x * (0.8 + float64(0.13*x*x)))
	return 0.5 + 0.5*y/math.Sqrt(1+float64(y*y))
}
