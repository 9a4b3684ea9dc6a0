package kit

import "math/rand/v2"

// dice give a model's random choices.
type dice struct{ source rand.PCG }

func (d *dice) between(low, high float32) float32 {
	return mix(low, high, float32(d.source.Uint64()>>40)/(1<<24))
}

func (d *dice) chance(p float32) bool { return d.between(0, 1) < p }

// side is -1 or 1.
func (d *dice) side() float32 { return pick(d, bothSides[:]...) }

func pick[T any](d *dice, choices ...T) T { return choices[d.source.Uint64()%uint64(len(choices))] }
