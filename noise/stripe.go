package noise

// A stripe is a wave from -1 to 1 across a gully, with its slope by the phase.
type stripe struct{ height, side dual }

// stripeIn blends the stripes of a cell's corners.
func stripeIn(north, south edge, z, rounding float32, ux, uz dual) stripe {
	// Fine stripes in step would all rise together where they fade, into a smooth wall.
	stagger := min(0.35+2*(rounding-sharpest), 0.5)
	a := stripeAlong(north, z, stagger, ux, uz)
	b := stripeAlong(south, z-1, stagger, ux, uz)
	t, rate := fade(z)
	return stripe{blendZ(a.height, b.height, t, rate), blendZ(a.side, b.side, t, rate)}
}

// stripeAt is the wave that runs along (ux, uz) and has the given phase at a
// lattice point, seen from x and z away. A ridge lies at every whole phase.
func stripeAt(ux, uz dual, x, z, atPoint float32) stripe {
	phase := dual{atPoint + uz.v*x - ux.v*z, uz.v + uz.dx*x - ux.dx*z, uz.dz*x - ux.v - ux.dz*z}
	// 1 - 32q² is close to a cosine, and as smooth as is needed.
	t := phase.v - floor(phase.v)
	q := t - t*t
	side := q * (128*t - 64)
	return stripe{chain(phase, 1-32*q*q, side), chain(phase, side, 384*q-64)}
}

// stripeAlong blends the stripes of an edge's two ends, z away. Their gradients
// serve as random numbers, to stagger the phases.
func stripeAlong(e edge, z, stagger float32, ux, uz dual) stripe {
	west := stripeAt(ux, uz, e.x, z, stagger*e.westX)
	east := stripeAt(ux, uz, e.x-1, z, stagger*e.eastX)
	t, rate := fade(e.x)
	return stripe{blendX(west.height, east.height, t, rate), blendX(west.side, east.side, t, rate)}
}

// blendX goes from a to b by t, which changes along x at the given rate.
func blendX(a, b dual, t, rate float32) dual {
	gap := b.v - a.v
	return dual{a.v + t*gap, a.dx + t*(b.dx-a.dx) + rate*gap, a.dz + t*(b.dz-a.dz)}
}

// blendZ is blendX along z.
func blendZ(a, b dual, t, rate float32) dual {
	gap := b.v - a.v
	return dual{a.v + t*gap, a.dx + t*(b.dx-a.dx), a.dz + t*(b.dz-a.dz) + rate*gap}
}
