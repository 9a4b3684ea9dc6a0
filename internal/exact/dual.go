package exact

// Dual is a value on the map, with its derivatives going east and going south.
type Dual struct{ V, DX, DZ float64 }

// Add returns a + b.
func (a Dual) Add(b Dual) Dual { return Dual{a.V + b.V, a.DX + b.DX, a.DZ + b.DZ} }

// Sub returns a - b.
func (a Dual) Sub(b Dual) Dual { return Dual{a.V - b.V, a.DX - b.DX, a.DZ - b.DZ} }

// Plus returns a + k.
func (a Dual) Plus(k float64) Dual { return Dual{a.V + float64(k), a.DX, a.DZ} }

// Scale returns a times k.
func (a Dual) Scale(k float64) Dual {
	return Dual{float64(a.V * k), float64(a.DX * k), float64(a.DZ * k)}
}

// Mul returns a times b.
func (a Dual) Mul(b Dual) Dual {
	return Dual{float64(a.V * b.V), float64(a.DX*b.V) + float64(a.V*b.DX), float64(a.DZ*b.V) + float64(a.V*b.DZ)}
}

// Square returns a times a.
func (a Dual) Square() Dual { return a.Mul(a) }

// Through returns f(a), given the value and the slope of f there.
func (a Dual) Through(value, slope float64) Dual {
	return Dual{float64(value), float64(slope * a.DX), float64(slope * a.DZ)}
}

// Inverse returns 1 / a.
func (a Dual) Inverse() Dual {
	inverse := 1 / a.V
	return a.Through(inverse, -inverse*inverse)
}

// Lerp returns a at t = 0 and b at t = 1.
func (a Dual) Lerp(b, t Dual) Dual { return a.Add(b.Sub(a).Mul(t)) }

// Ease is a smooth step from 0 at a = from to 1 at a = to. From may be the greater.
func (a Dual) Ease(from, to float64) Dual {
	per := 1 / (to - from)
	t := float64((a.V - from) * per)
	switch {
	case t <= 0:
		return Dual{}
	case t >= 1:
		return Dual{V: 1}
	}
	return a.Through(t*t*(3-float64(2*t)), 6*per*t*(1-t))
}

// Min returns the lesser of a and b, with the corner rounded off where they are within some reach of each other.
func (a Dual) Min(b Dual, reach float64) Dual {
	if b.V < a.V {
		a, b = b, a
	}
	gap := b.Sub(a)
	if gap.V >= reach {
		return a
	}
	t := 1 - float64(gap.V/reach)
	return a.Sub(gap.Through(t*t*reach/4, -t/2))
}

// Ease is [Dual.Ease] for a plain number.
func Ease(x, from, to float64) float64 { return Dual{V: float64(x)}.Ease(from, to).V }
