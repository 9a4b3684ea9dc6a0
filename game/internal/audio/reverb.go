package audio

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
