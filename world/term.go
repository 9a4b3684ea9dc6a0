package world

// A term is a number with its derivatives along x and z. On a smooth grid it also
// carries the mean square of the slope that faded octaves would have added.
//
//gen:exact
type term struct{ v, dx, dz, omitted float32 }

// through returns f(t), given the value and the slope of f there.
//
//gen:exact
func through(t term, value, slope float32) term {
	return term{value, slope * t.dx, slope * t.dz, slope * slope * t.omitted}
}

//gen:exact
func scaled(t term, scale, offset float32) term {
	return through(t, scale*t.v+offset, scale)
}

//gen:exact
func added(a, b term) term {
	return term{a.v + b.v, a.dx + b.dx, a.dz + b.dz, a.omitted + b.omitted}
}

//gen:exact
func multiplied(a, b term) term {
	return added(through(a, a.v*b.v, b.v), through(b, 0, a.v))
}

// fitted is scaled for a result that only rounding can take outside 0 to 1.
//
//gen:exact
func fitted(t term, scale, offset float32) term {
	return through(t, min(max(scale*t.v+offset, 0), 1), scale)
}

// eased is a smooth step, from 0 where scale·t + offset is 0 to 1 where it is 1.
//
//gen:exact
func eased(t term, scale, offset float32) term {
	s := min(max(scale*t.v+offset, 0), 1)
	return through(t, s*s*(3-2*s), 6*scale*s*(1-s))
}
