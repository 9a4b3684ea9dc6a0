package noise

// This file keeps to the subset of Go that is also Kage. The shaders' noise,
// the exact float64 twin and the AVX2 code are all generated from it.

// perlinGain brings the noise to ±1: the bare blend peaks just under its inverse.
const perlinGain = 1.513

// hash scrambles a lattice point. Its top bits are the best mixed.
func hash(seedA, seedB, cellX, cellZ int32) int32 {
	h := (cellX*1619478793 + seedA) ^ (cellZ*1136931377 + seedB)
	// Kage has no unsigned shift, hence the mask.
	return (h ^ ((h >> 15) & 131071)) * 739982445
}

// gradient turns the top three bits of a hash into one of eight unit vectors,
// none of which lies along an axis or a diagonal.
func gradient(h int32) (x, z float32) {
	swap := 0.541196 * float32((h>>29)&1)
	signX := float32((h>>30)&2) - 1.0
	signZ := float32((h>>29)&2) - 1.0
	return (0.382683 + swap) * signX, (0.923879 - swap) * signZ
}

// fade is the quintic 6t^5 - 15t^4 + 10t^3, with its derivative.
func fade(t float32) (value, slope float32) {
	q := t - t*t
	return t * t * t * (10.0 + t*(6.0*t-15.0)), 30.0 * q * q
}

// perlin is gradient noise from -1 to 1, with its derivatives for a cell of
// size 1. The point lies in the given cell, at fractions from 0 to 1.
func perlin(seedA, seedB, cellX, cellZ int32, fracX, fracZ float32) (value, dx, dz float32) {
	return perlinCell(
		hash(seedA, seedB, cellX, cellZ), hash(seedA, seedB, cellX+1, cellZ),
		hash(seedA, seedB, cellX, cellZ+1), hash(seedA, seedB, cellX+1, cellZ+1),
		fracX, fracZ)
}

// perlinCell blends the gradients that the hashes of a cell's corners choose.
func perlinCell(nw, ne, sw, se int32, x, z float32) (value, dx, dz float32) {
	ax, az := gradient(nw)
	bx, bz := gradient(ne)
	cx, cz := gradient(sw)
	ex, ez := gradient(se)
	u, du := fade(x)
	v, dv := fade(z)

	a := ax*x + az*z
	b := bx*(x-1.0) + bz*z
	c := cx*x + cz*(z-1.0)
	e := ex*(x-1.0) + ez*(z-1.0)
	north := a + u*(b-a)
	south := c + u*(e-c)
	northX := ax + u*(bx-ax) + du*(b-a)
	southX := cx + u*(ex-cx) + du*(e-c)
	northZ := az + u*(bz-az)
	southZ := cz + u*(ez-cz)

	value = perlinGain * (north + v*(south-north))
	dx = perlinGain * (northX + v*(southX-northX))
	dz = perlinGain * (northZ + v*(southZ-northZ) + dv*(south-north))
	return value, dx, dz
}
