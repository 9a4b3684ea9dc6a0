package noise

// Eroded noise is a landform of a few plain octaves, cut by octaves of gullies.
// A gully octave is stripes that run down the slope so far. It then adds its own
// sides to that slope, so the next octave's gullies branch off it.
const (
	crestOctaves    = 2 // folded at zero into a range's main crest
	landformOctaves = 3 // those, and one for summits and passes

	crestRounding = 0.02 // in units of the noise, so that the crest has a gradient
	gullyDepth    = 0.4
	stripes       = 1.0  // gullies to a cell
	pivotScatter  = 0.35 // in cells: how far a stripe's pivot lies off the lattice
	branching     = 1.0  // how much of a gully's side steers the next octave
)

// crest folds r, which lies within ±span, at zero. The result does too.
//
//gen:exact
func crest(r relief, span float32) relief {
	rounding := crestRounding * span
	inverse := 1 / sqrt(r.height.v*r.height.v+rounding*rounding)
	slope := chain(r.height, -1.99*r.height.v*inverse, -1.99*rounding*rounding*inverse*inverse*inverse)
	return relief{chain(r.height, span-1.99/inverse, slope.v), times(slope, r.slopeX), times(slope, r.slopeZ)}
}

// A stripe is a wave from -1 to 1 across a gully, with its slope by the phase.
//
//gen:exact
type stripe struct{ height, side dual }

// stripeAt is the wave that runs along (ux, uz) and has a ridge through a pivot,
// seen from x and z away.
//
//gen:exact
func stripeAt(ux, uz dual, x, z float32) stripe {
	phase := dual{uz.v*x - ux.v*z, uz.dx*x - ux.dx*z + uz.v, uz.dz*x - ux.dz*z - ux.v}
	// 1 - 32q² is close to a cosine, and as smooth as is needed.
	t := phase.v - floor(phase.v)
	q := t - t*t
	side := q * (128*t - 64)
	return stripe{chain(phase, 1-32*q*q, side), chain(phase, side, 384*q-64)}
}

// blendX goes from a to b by t, which changes along x at the given rate.
//
//gen:exact
func blendX(a, b dual, t, rate float32) dual {
	gap := b.v - a.v
	return dual{a.v + t*gap, a.dx + t*(b.dx-a.dx) + rate*gap, a.dz + t*(b.dz-a.dz)}
}

// blendZ is blendX along z.
//
//gen:exact
func blendZ(a, b dual, t, rate float32) dual {
	gap := b.v - a.v
	return dual{a.v + t*gap, a.dx + t*(b.dx-a.dx), a.dz + t*(b.dz-a.dz) + rate*gap}
}

// stripeAlong blends the stripes of an edge's two ends, z away.
//
//gen:exact
func stripeAlong(e edge, z float32, ux, uz dual) stripe {
	west := stripeAt(ux, uz, e.x+pivotScatter*e.westX, z+pivotScatter*e.westZ)
	east := stripeAt(ux, uz, e.x-1+pivotScatter*e.eastX, z+pivotScatter*e.eastZ)
	t, rate := fade(e.x)
	return stripe{blendX(west.height, east.height, t, rate), blendX(west.side, east.side, t, rate)}
}

// erode cuts one octave of gullies into r, at most depth deep. They fade where
// the slope is below level, which has no downhill to speak of.
//
//gen:exact
func erode(r relief, north, south edge, z, frequency, amplitude, level float32) relief {
	depth := gullyDepth * amplitude

	// The way up, with its derivatives by the cell.
	inverse := 1 / sqrt(r.slopeX.v*r.slopeX.v+r.slopeZ.v*r.slopeZ.v+level*level)
	upX := r.slopeX.v * inverse
	upZ := r.slopeZ.v * inverse
	alongX := upX*r.slopeX.dx + upZ*r.slopeZ.dx
	alongZ := upX*r.slopeX.dz + upZ*r.slopeZ.dz
	k := stripes * inverse / frequency
	ux := dual{stripes * upX, k * (r.slopeX.dx - upX*alongX), k * (r.slopeX.dz - upX*alongZ)}
	uz := dual{stripes * upZ, k * (r.slopeZ.dx - upZ*alongX), k * (r.slopeZ.dz - upZ*alongZ)}

	a := stripeAlong(north, z, ux, uz)
	b := stripeAlong(south, z-1, ux, uz)
	t, rate := fade(z)
	height := blendZ(a.height, b.height, t, rate)
	side := blendZ(a.side, b.side, t, rate)
	sideX := times(side, uz)
	sideZ := times(side, ux)

	steer := branching * depth * frequency
	return relief{
		plus(r.height, depth, chain(height, height.v, frequency)),
		plus(r.slopeX, steer, chain(sideX, sideX.v, frequency)),
		plus(r.slopeZ, -steer, chain(sideZ, sideZ.v, frequency)),
	}
}
