package noise

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// typical has, for each basis and fractal, one octave's mean value and its
// root-mean-square slope by the cell. A test measures them.
var typical = [...][4]struct{ mean, slope float64 }{
	Perlin:  {FBM: {0, 1.34}, Turbulence: {-0.466, 2.67}, Ridged: {0.146, 4.17}, Eroded: {0, 1.34}},
	Simplex: {FBM: {0, 3}, Turbulence: {-0.058, 6}, Ridged: {-0.293, 8.25}, Eroded: {0, 3}},
}

// typicalGully is the same for an octave of sharp gullies, within about a third.
var typicalGully = struct{ mean, slope float64 }{-0.06, 4}

// fade makes faded the noise n without the octaves that are too fine for step,
// and returns the typical slope of what is gone. An octave fades to its mean, so
// that the whole neither rises nor sinks.
func (n *Noise) fade(step float64, faded *Noise) (omitted float64) {
	octaves := faded.octaves[:0]
	*faded = *n
	faded.sideBySide = nil
	for i, o := range n.octaves {
		usual := typical[n.basis][n.fractal]
		if n.cutsGullies(i) {
			usual = typicalGully
			usual.slope /= 1 + o.rounding
		}
		frequency := o.pitch()
		kept := exact.Ramp(1/(step*frequency), 1.5, 3)
		gone := o.amplitude * (1 - kept)
		faded.bias += float64(gone * usual.mean)
		slope := gone * usual.slope * frequency
		omitted += float64(slope * slope)
		o.amplitude *= kept
		if kept > 0 {
			octaves = append(octaves, o)
		}
	}
	faded.octaves = octaves
	return math.Sqrt(omitted)
}
