package landform

import "math"

// Each form is written once, here, as a float32 kernel. Points use its generated
// float64 twin, and grids its vector form. Each adds to the relief so far.

// A dual is a number with its derivatives along x and z.
//
//gen:exact
type dual struct{ v, dx, dz float32 }

// through returns f(a), given the value and the slope of f there.
func through(a dual, value, slope float32) dual { return dual{value, slope * a.dx, slope * a.dz} }

func scaled(a dual, scale, offset float32) dual { return through(a, scale*a.v+offset, scale) }

// plus returns a + k·b.
func plus(a dual, k float32, b dual) dual { return dual{a.v + k*b.v, a.dx + k*b.dx, a.dz + k*b.dz} }

func times(a, b dual) dual { return dual{a.v * b.v, a.dx*b.v + a.v*b.dx, a.dz*b.v + a.v*b.dz} }

// eased is a smooth step from 0 at a = from to 1 at 1/per further on.
func eased(a dual, from, per float32) dual {
	t := min(max((a.v-from)*per, 0), 1)
	return through(a, t*t*(3-2*t), per*t*(6-6*t))
}

// Some of the swells go on down to the banks, or every valley would be a lawn.
//
//gen:exact
func swell(n, open dual, height float32) dual {
	return times(scaled(n, height, 0), scaled(open, 0.85, 0.15))
}

// A tower has a skirt of rubble, a sheer wall and a domed top. It begins where its noise is
// at foot, and shrinks back from a river and from the open sea.
//
//gen:exact
func withTower(sum, n, hills, open dual, foot, sea, height float32) dual {
	room := times(open, eased(hills, sea-26, 1.0/22))
	inside := plus(scaled(n, 1, -0.7-foot), 0.7, room)
	sum = plus(sum, 0.12*height, eased(inside, -0.1, 1/0.16))
	sum = plus(sum, 0.55*height, eased(inside, 0, 1/0.1))
	return plus(sum, 0.5*height, eased(inside, 0.01, 1/0.25))
}

// A dune climbs gently with the wind, and drops steeply from a crest that its noise bends.
// Downwind is how far the point is along the wind, in dunes. The swells make some taller than others.
//
//gen:exact
func withDune(sum, n, swells, downwind, open dual, height, rounding float32) dual {
	const crest = 0.74 // of the way from one trough to the next
	phase := plus(downwind, 1.25, n)
	phase = dual{phase.v - floor(phase.v), phase.dx, phase.dz}
	windward, lee := duneSide(scaled(phase, 1/crest, 0)), duneSide(scaled(phase, 1/(crest-1), 1/(1-crest)))
	// This is the lesser of the two, with the corner rounded off.
	gap := plus(windward, -1, lee)
	share := min(max(0.5+gap.v*(0.5/rounding), 0), 1)
	shape := plus(windward, -1, through(gap, share*gap.v+rounding*share*(1-share), share))
	return plus(sum, height, times(times(scaled(shape, 1.25, -0.35), scaled(eased(swells, -0.4, 1/0.7), 0.75, 0.25)), open))
}

// duneSide is a straight slope with a round toe.
func duneSide(t dual) dual {
	const toe = 0.4
	slope := min(t.v*(1/toe), 1)
	return through(t, slope*(t.v-toe/2*slope), slope)
}

//gen:exact
func withCrags(sum, n, steep dual, height float32) dual {
	return plus(sum, height, times(scaled(n, 1, 0.2), steep))
}

// Terraces turn a slope into treads and risers. They fade out where samples that are blur metres apart would step over them.
// They also break off where the swells are low, which leaves a horse ramps through a band of cliffs.
//
//gen:exact
func withTerraces(sum, hills, swells, open dual, rise, perRise, treading, blur float32) dual {
	const riser = 0.8 // of a step's run
	steps := scaled(plus(hills, 1, sum), perRise, 0)
	within := steps.v - floor(steps.v)
	// The riser is the quintic 6t⁵ - 15t⁴ + 10t³, whose curvature has no jump for a hoof to feel.
	t := min(max((within-(1-riser)/2)*(1/riser), 0), 1)
	stair := through(steps, t*t*t*(10+t*(6*t-15))-within, 30/riser*t*t*(1-t)*(1-t)-1)
	shown := min(max(2-5*blur*sqrt(steps.dx*steps.dx+steps.dz*steps.dz), 0), 1)
	return plus(sum, rise*treading*shown, times(times(stair, open), eased(swells, -0.2, 1/0.22)))
}

// The generator has instructions for these.

func floor(x float32) float32 { return float32(math.Floor(float64(x))) }
func sqrt(x float32) float32  { return float32(math.Sqrt(float64(x))) }
