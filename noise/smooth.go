package noise

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// typical has, for each basis and fractal, one octave's mean value and its
// root-mean-square slope by the cell. A test measures them.
var typical = [...][4]struct{ mean, slope float64 }{
	Perlin:  {FBM: {0, 1.2}, Turbulence: {-0.38, 2.4}, Ridged: {0.05, 3.5}, Eroded: {0, 1.2}},
	Simplex: {FBM: {0, 1.2}, Turbulence: {-0.38, 2.4}, Ridged: {0.05, 3.5}, Eroded: {0, 1.2}},
}

// typicalGully is the same for an octave of gullies.
var typicalGully = struct{ mean, slope float64 }{0, 1}

// fade makes faded the noise n without the octaves that are too fine for step,
// and returns the typical slope of what is gone. An octave fades to its mean, so
// that the whole neither rises nor sinks.
func (n *Noise) fade(step float64, faded *Noise) (omitted float64) {
	octaves := faded.octaves[:0]
	*faded = *n
	for i, o := range n.octaves {
		usual := typical[n.basis][n.fractal]
		if n.fractal == Eroded && i >= landformOctaves {
			usual = typicalGully
		}
		kept := exact.Ramp(1/(step*o.x.frequency), 1.5, 3)
		gone := o.amplitude * (1 - kept)
		faded.bias += gone * usual.mean
		slope := gone * usual.slope * o.x.frequency
		omitted += slope * slope
		if o.amplitude *= kept; kept > 0 {
			octaves = append(octaves, o)
		}
	}
	faded.octaves = octaves
	return math.Sqrt(omitted)
}
