package exact

// Dice is a stream of random numbers (SplitMix64). Any value is a good seed,
// and a copy goes on with the same numbers.
type Dice uint64

// With returns dice of their own for a key, such as a cell's coordinate,
// and leaves d as it is.
func (d Dice) With(key int64) Dice {
	mixed := Dice(d.Bits() ^ uint64(key))
	return Dice(mixed.Bits())
}

// WithText is [Dice.With] for a key of text.
func (d Dice) WithText(key string) Dice {
	for i := range len(key) {
		d = d.With(int64(key[i]))
	}
	return d
}

// Bits returns 64 random bits.
func (d *Dice) Bits() uint64 {
	*d += 0x9e3779b97f4a7c15
	bits := uint64(*d)
	bits = (bits ^ bits>>30) * 0xbf58476d1ce4e5b9
	bits = (bits ^ bits>>27) * 0x94d049bb133111eb
	return bits ^ bits>>31
}

// Float returns a number from 0 up to 1.
func (d *Dice) Float() float64 { return float64(float64(d.Bits()>>11) / (1 << 53)) }

// Between returns a number from low up to high.
func (d *Dice) Between(low, high float64) float64 { return Lerp(low, high, d.Float()) }

// Below returns a whole number from 0 to n-1. N must be positive.
func (d *Dice) Below(n int) int { return int(d.Bits() % uint64(n)) }

// Sign returns -1 or 1.
func (d *Dice) Sign() float64 { return float64(2*d.Below(2) - 1) }
