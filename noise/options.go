package noise

import (
	"cmp"
	"fmt"
)

// Basis is the noise that each octave is made of.
type Basis uint8

// The bases.
const (
	Perlin  Basis = iota // on a square lattice, with the quintic fade
	Simplex              // on a triangular lattice, which shows its axes less
)

// Fractal is the way in which octaves are summed.
type Fractal uint8

// The fractals.
const (
	FBM        Fractal = iota // the plain sum
	Turbulence                // round hills between creased valleys
	Ridged                    // sharp crests between round valleys
	Eroded                    // mountains from two octaves; each further one cuts gullies down the slope so far
)

// Options describe a [Noise]. A number left at zero takes its default.
type Options struct {
	Seed    uint64 // all 64 bits count
	Basis   Basis
	Fractal Fractal

	// Frequency is the first octave's cells a unit, from 1e-9 to 1e6. The default is 1.
	Frequency float64
	// Stretch makes cells that many times as long along x, from 0.01 to 100. The
	// default is 1. Gullies keep to square cells, of the shorter side.
	Stretch float64
	// Octaves is from 1 to 16. The default is 1.
	Octaves int
	// Lacunarity is each octave's frequency over the one before, from 1 to 8. The default is 2.
	Lacunarity float64
	// Persistence is each octave's height over the one before, up to 2. The default is 0.5.
	Persistence float64

	// Warp is the farthest that a second noise moves each point along each axis,
	// up to 1e6 units. A warped noise fills a grid no faster than by point.
	Warp float64
	// WarpFrequency is that second noise's. The default is Frequency.
	WarpFrequency float64

	// Period, if given, makes the noise repeat seamlessly along both axes. Each
	// octave's frequency is rounded to fit whole cells into it, at most 2^30.
	Period float64
}

func (o Options) withDefaults() Options {
	o.Frequency = cmp.Or(o.Frequency, 1)
	o.Stretch = cmp.Or(o.Stretch, 1)
	o.Octaves = cmp.Or(o.Octaves, 1)
	o.Lacunarity = cmp.Or(o.Lacunarity, 2)
	o.Persistence = cmp.Or(o.Persistence, 0.5)
	o.WarpFrequency = cmp.Or(o.WarpFrequency, o.Frequency)
	return o
}

func (o Options) check() error {
	finest := max(o.Frequency, o.Frequency/o.Stretch)
	for range min(o.Octaves, maxOctaves) - 1 {
		finest *= o.Lacunarity
	}
	for _, limit := range []struct {
		name             string
		value, low, high float64
	}{
		{"Basis", float64(o.Basis), 0, float64(Simplex)},
		{"Fractal", float64(o.Fractal), 0, float64(Eroded)},
		{"Frequency", o.Frequency, 1e-9, 1e6},
		{"Stretch", o.Stretch, 0.01, 100},
		{"Octaves", float64(o.Octaves), 1, maxOctaves},
		{"Lacunarity", o.Lacunarity, 1, 8},
		{"Persistence", o.Persistence, 0, 2},
		{"Warp", o.Warp, 0, 1e6},
		{"WarpFrequency", o.WarpFrequency, 1e-9, 1e6},
		{"Period", o.Period, 0, 1 << 30 / max(finest, 2*o.WarpFrequency)},
	} {
		if !(limit.value >= limit.low && limit.value <= limit.high) {
			return fmt.Errorf("noise: %s is %g; it must be from %g to %g", limit.name, limit.value, limit.low, limit.high)
		}
	}
	return nil
}
