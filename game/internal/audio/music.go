package audio

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// pentatonic is the scale, in semitones above its root.
var pentatonic = [...]float64{0, 2, 4, 7, 9}

// tune is a zither that plays a few notes, then rests. The seed chooses its key
// and a motif, which it comes back to between wandering phrases.
type tune struct {
	dice   exact.Dice
	root   float64 // hertz
	motif  [5]int
	degree int // of the last note; 0 is the root, 5 its octave
	left   int // notes left in this phrase
	themed bool
	wait   float64 // seconds to the next note
}

func newTune(seed string) tune {
	t := tune{dice: exact.Dice(0).WithText(seed), wait: 1.5}
	t.root = 147 * math.Exp2(float64(t.dice.Below(8))/12)
	t.degree = 5
	for i := range t.motif {
		t.motif[i] = t.wander()
	}
	return t
}

func (t *tune) wander() int {
	step := (1 + t.dice.Below(2)) * int(t.dice.Sign())
	if next := t.degree + step; next < 0 || next > 10 {
		step = -step
	}
	t.degree += step
	return t.degree
}

func (t *tune) hertz(degree int) float64 {
	return t.root * math.Exp2(float64(degree/5)+pentatonic[degree%5]/12)
}

// advance returns the note that falls in the next seconds, if one does.
func (t *tune) advance(seconds float64) (degree int, due bool) {
	t.wait -= seconds
	if t.wait > 0 {
		return 0, false
	}
	if t.left == 0 {
		t.themed, t.left = !t.themed, len(t.motif)
	}
	t.left--
	if t.themed {
		t.degree = t.motif[t.left]
	} else {
		t.wander()
	}
	const beat = 0.42 // seconds
	t.wait = beat * float64(1+t.dice.Below(3))
	if t.left == 0 {
		t.wait = t.dice.Between(5, 11)
	}
	return t.degree, true
}

// pluck sounds a string: the higher its harmonics, the sooner they die.
func (s *Sound) pluck(degree int, delay, level float64) {
	hertz := s.tune.hertz(degree)
	pan := float64(degree-5) / 14
	for n := 1.0; n <= 6; n++ {
		strength := math.Abs(math.Sin(n*math.Pi*0.19)) / n // plucked a fifth of the way along
		s.sound(tone(hertz*n*(1+0.0004*n*n), 3.6/math.Pow(n, 0.8), strength).after(delay), level, pan, 0.3)
	}
	s.sound(noise(2200, 1.5, 0.03, 0.12).after(delay), level, pan, 0.1)
}

// arpeggio plays notes in quick succession, as an effect.
func (s *Sound) arpeggio(gap float64, degrees ...int) {
	for i, degree := range degrees {
		s.pluck(degree, gap*float64(i), 0.2*s.effects)
	}
}
