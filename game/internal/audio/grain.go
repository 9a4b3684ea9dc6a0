package audio

import "math"

// grain is the one thing that every sound is made of: a sine or a band of noise
// that rises, dies away and may slide in pitch.
type grain struct {
	delay, attack float64 // seconds before it starts, and from there to its peak
	decay         float64 // seconds to fall by 60 dB
	hertz         float64
	glide         float64 // octaves by which the pitch has slid in the end; most of it comes early
	q             float64 // sharpness of the band of noise; 0 is a sine
	level         float64
}

// voice is a grain as it sounds.
type voice struct {
	grain
	left, right float32 // gains
	echo        float32 // share sent to the hills
	age         float64
	a, b        float32 // the oscillator's or the filter's state
	whiteNoise  whiteNoise
}

func (v *voice) envelope(t float64) float64 {
	switch {
	case t <= 0:
		return 0
	case t < v.attack:
		x := t / v.attack
		return v.level * x * x * (3 - 2*x)
	}
	return v.level * math.Exp(-math.Ln10*3*(t-v.attack)/v.decay)
}

// add sounds the voice into a block, and reports whether there is more to come.
// Envelope and pitch are worked out once a block.
func (v *voice) add(out *block) bool {
	t := v.age - v.delay
	v.age += blockSeconds
	if t+blockSeconds <= 0 {
		return true
	}
	gain := float32(v.envelope(t))
	slope := (float32(v.envelope(t+blockSeconds)) - gain) / blockSize
	hertz := v.hertz
	if v.glide != 0 {
		hertz *= math.Exp2(v.glide * (1 - math.Exp(-5*max(t, 0)/(v.attack+v.decay))))
	}
	turn := 2 * math.Pi * min(hertz, 0.45*sampleRate) / sampleRate

	var mono [blockSize]float32
	if v.q == 0 {
		v.sine(&mono, turn)
	} else {
		v.band(&mono, turn, v.q)
	}
	for i, x := range &mono {
		x *= gain
		gain += slope
		out.left[i] += x * v.left
		out.right[i] += x * v.right
		out.echo[i] += x * v.echo
	}
	return t < v.attack+v.decay
}

func (v *voice) sine(out *[blockSize]float32, turn float64) {
	s, c := math.Sincos(turn)
	sin, cos := float32(s), float32(c)
	a, b := v.a, v.b
	if a == 0 && b == 0 {
		a = 1
	}
	for i := range out {
		a, b = a*cos-b*sin, a*sin+b*cos
		out[i] = b
	}
	v.a, v.b = a, b
}

// band filters noise with a state-variable filter, scaled so that a band is about
// as loud as a sine whatever its width.
func (v *voice) band(out *[blockSize]float32, turn, q float64) {
	tan := math.Tan(turn / 2)
	g, h := float32(tan), float32(1/(1+tan*(tan+1/q)))
	scale := float32(1 / math.Sqrt(q*turn))
	a, b := v.a, v.b
	for i := range out {
		band := h * (a + g*(v.whiteNoise.next()-b))
		a, b = 2*band-a, b+2*g*band
		out[i] = band * scale
	}
	v.a, v.b = a, b
}

// whiteNoise gives samples from -1 to 1.
type whiteNoise uint32

func (h *whiteNoise) next() float32 {
	*h = *h*1664525 + 1013904223
	return float32(int32(*h)) / (1 << 31)
}
