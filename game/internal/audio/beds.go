package audio

import "math"

// The beds are the sounds that never stop.
const (
	windBed = iota
	shoreBed
	surfBed
	riverBed
	fallBed
	rainBed
	regionBed
	bedCount
)

// beds sounds them. Only their levels are set from outside.
type beds struct {
	all     [bedCount]noiseBed
	region  drone // what regionBed sounds like
	seconds float64
}

// drone is a band of noise that swells and sinks.
type drone struct {
	gain, hertz, q float64
	rate, depth    float64 // of its swell: radians a second, and a share
	bend           float64 // the share by which its pitch follows that
}

// noiseBed is a band of noise in each ear, whose level and place ease toward a goal.
type noiseBed struct {
	now, goal placed
	ears      [2]voice
}

// placed is a level, and a pan from -1 at the left to 1.
type placed struct{ level, pan float64 }

func (b *beds) add(out *block) {
	b.seconds += blockSeconds
	t := b.seconds
	gust := 1 + 0.25*math.Sin(0.9*t) + 0.15*math.Sin(2.3*t)
	lap := 0.5 + 0.5*math.Sin(2.1*t+math.Sin(0.7*t))
	// A wave breaks quickly, and drains slowly.
	wave := math.Mod(t/6, 1)
	wave = min(8*wave, 1) * (1 - wave) * (1 - wave)
	swell := math.Sin(b.region.rate*t + math.Sin(0.31*t))
	for i, sound := range [bedCount][3]float64{ // gain, hertz and sharpness
		windBed:   {0.045 * gust, (170 + 520*b.all[windBed].now.level) * gust, 1.1},
		shoreBed:  {0.01 + 0.03*lap*lap, 700 + 900*lap, 0.9},
		surfBed:   {0.02 + 0.1*wave, 380 + 1300*wave, 0.6},
		riverBed:  {0.05, 1250 * (1 + 0.12*math.Sin(23*t) + 0.1*math.Sin(37*t+math.Sin(5*t))), 1.3},
		fallBed:   {0.11, 420, 0.45},
		rainBed:   {0.035, 3800, 0.5},
		regionBed: {b.region.gain * (1 + b.region.depth*swell), b.region.hertz * (1 + b.region.bend*swell), b.region.q},
	} {
		b.all[i].add(out, sound[0], sound[1], sound[2], whiteNoise(i+1))
	}
}

func (b *noiseBed) add(out *block, gain, hertz, q float64, seed whiteNoise) {
	const ease = 2 * blockSeconds // a change takes about half a second
	b.now = placed{b.now.level + (b.goal.level-b.now.level)*ease, b.now.pan + (b.goal.pan-b.now.pan)*ease}
	if b.now.level < 1e-4 {
		b.now = b.goal // Stop short of denormal numbers, which are slow.
		b.now.level = min(b.now.level, 2e-4)
		return
	}
	if b.ears[0].whiteNoise == 0 {
		b.ears[0].whiteNoise, b.ears[1].whiteNoise = seed*0x9E3779B9, seed*0x85EBCA6B
	}
	var mono [blockSize]float32
	for ear, channel := range [...]*[blockSize]float32{&out.left, &out.right} {
		level := float32(gain * b.now.level * (1 + float64(2*ear-1)*b.now.pan))
		b.ears[ear].band(&mono, 2*math.Pi*hertz/sampleRate, q)
		for i, x := range &mono {
			channel[i] += x * level
		}
	}
}
