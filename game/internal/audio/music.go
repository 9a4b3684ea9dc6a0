package audio

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// tune is a zither that plays a few notes, then rests. The seed chooses its key, and the region
// its scale. Between wandering phrases it comes back to the region's motif, or else the seed's.
type tune struct {
	dice   exact.Dice
	root   float64 // hertz
	motif  [5]int
	air    *air
	degree int // of the last note; 0 is the root, 5 its octave
	left   int // notes left in this phrase
	themed bool
	wait   float64 // seconds to the next note
}

func newTune(seed string) tune {
	t := tune{dice: exact.Dice(0).WithText(seed), wait: 1.5, air: plainAir}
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
	return t.root * math.Exp2(float64(degree/5)+t.air.scale[degree%5]/12)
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
	switch {
	case !t.themed:
		t.wander()
	case t.air == plainAir:
		t.degree = t.motif[t.left]
	default:
		t.degree = t.air.motif[len(t.motif)-1-t.left]
	}
	const beat = 0.42 // seconds
	t.wait = beat * float64(1+t.dice.Below(3))
	if t.left == 0 {
		t.wait = t.dice.Between(5, 11)
	}
	return t.degree, true
}

// battle is the drums and the quick notes of a fight.
type battle struct {
	heat float64 // from 0 in peace to 1
	wait float64 // seconds to the next step
	step int
}

var (
	bigDrum   = tone(82, 0.5, 0.2).sliding(-0.5)
	woodBlock = tone(1150, 0.06, 0.05)
)

func (s *Sound) playMusic(seconds float64, region *air, inFight bool) {
	t, b := &s.tune, &s.battle
	if t.air != region { // A region greets the rider with its motif.
		t.air, t.themed, t.left, t.wait = region, false, 0, min(t.wait, 2)
	}
	if b.heat = max(b.heat-seconds/4, 0); inFight {
		b.heat = min(b.heat+seconds/1.5, 1)
	}
	if degree, due := t.advance(seconds); due {
		s.pluck(degree, 0, s.dice.Between(0.11, 0.17)*s.music*(1-b.heat))
	}
	if b.wait -= seconds; b.heat == 0 {
		b.wait, b.step = 0, 0
	} else if b.wait < lookAhead {
		s.beatDrums(max(b.wait, 0), b.step, b.heat*s.music)
		b.wait, b.step = max(b.wait, -drumStep)+drumStep, b.step+1
	}
}

// The drums have a step every drumStep seconds. Each is started lookAhead early, so that frames do not make them limp.
const drumStep, lookAhead = 0.2, 0.05

func (s *Sound) beatDrums(delay float64, step int, level float64) {
	if step%8 == 0 || step%8 == 3 || step%8 == 6 {
		s.sound(bigDrum.after(delay), level, 0, 0.15)
		s.sound(noise(260, 1.5, 0.1, 0.08).after(delay), level, 0, 0.15)
	} else {
		s.sound(woodBlock.after(delay), level*s.dice.Between(0.5, 1), 0.3, 0.1)
	}
	if step%2 == 0 { // The figure climbs a note with each bar.
		s.pluck([...]int{0, 3, 5, 3}[step/2%4]+step/8%4, delay, 0.12*level)
	}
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
