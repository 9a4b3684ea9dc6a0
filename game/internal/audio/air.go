package audio

import "math"

// weather is the two sounds that never stop: wind in the ears, and water at a shore.
type weather struct {
	wind, water noiseBed
	seconds     float64
}

// noiseBed is a band of noise in each ear, whose level eases toward a goal.
type noiseBed struct {
	level, goal float64
	ears        [2]voice
}

func (w *weather) add(out *block) {
	w.seconds += blockSeconds
	t := w.seconds
	gust := 1 + 0.25*math.Sin(0.9*t) + 0.15*math.Sin(2.3*t)
	w.wind.add(out, 0.045*gust, (170+520*w.wind.level)*gust, 1.1, 1)
	lap := 0.5 + 0.5*math.Sin(2.1*t+math.Sin(0.7*t))
	w.water.add(out, 0.008+0.022*lap*lap, 700+900*lap, 0.9, 2)
}

func (b *noiseBed) add(out *block, gain, hertz, q float64, seed whiteNoise) {
	const ease = 2 * blockSeconds // a change takes about half a second
	b.level += (b.goal - b.level) * ease
	if b.level < 1e-4 {
		b.level = min(b.level, b.goal) // stop short of denormal numbers, which are slow
		return
	}
	if b.ears[0].whiteNoise == 0 {
		b.ears[0].whiteNoise, b.ears[1].whiteNoise = seed*0x9E3779B9, seed*0x85EBCA6B
	}
	var mono [blockSize]float32
	level := float32(gain * b.level)
	for ear, channel := range [...]*[blockSize]float32{&out.left, &out.right} {
		b.ears[ear].band(&mono, 2*math.Pi*hertz/sampleRate, q)
		for i, x := range &mono {
			channel[i] += x * level
		}
	}
}

// reverb is the valley's answer: four dull echoes that feed one another.
type reverb struct {
	lines [4][1 << 14]float32
	dull  [4]float32
	at    int
}

// echoDelays are in samples, and prime so that the echoes never line up.
var echoDelays = [4]int{3673, 5591, 8089, 11939}

func (h *reverb) add(out *block) {
	const (
		mask     = len(h.lines[0]) - 1
		feedback = 0.3
		floor    = 1e-12 // keeps the lines clear of denormal numbers
	)
	d := &h.dull
	for i, in := range &out.echo {
		for k, delay := range echoDelays {
			d[k] += 0.3 * (h.lines[k][(h.at-delay)&mask] - d[k])
		}
		in += floor
		h.lines[0][h.at] = in + feedback*(d[0]+d[1]+d[2]+d[3])
		h.lines[1][h.at] = in + feedback*(d[0]-d[1]+d[2]-d[3])
		h.lines[2][h.at] = in + feedback*(d[0]+d[1]-d[2]-d[3])
		h.lines[3][h.at] = in + feedback*(d[0]-d[1]-d[2]+d[3])
		h.at = (h.at + 1) & mask
		out.left[i] += d[0] + 0.6*d[3]
		out.right[i] += d[1] + 0.6*d[2]
	}
}
