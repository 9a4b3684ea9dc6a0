package noise

// Plain Perlin octaves that do not repeat are the commonest noise, and do not
// depend on one another. So a point query takes them side by side.

const maxOctaves = 16

// lattices holds octaves field by field. The seeds are whole numbers.
//
//gen:exact
type lattices struct {
	frequencyX, frequencyZ, offsetX, offsetZ, seedA, seedB, amplitude [maxOctaves]float32
}

// terms holds each octave's share of a sum.
//
//gen:exact
type terms struct{ v, dx, dz [maxOctaves]float32 }

//gen:wide
func perlinTerms(out *terms, l *lattices, atX, atZ float32, n int) {
	for i := range n {
		x, z := atX*l.frequencyX[i]+l.offsetX[i], atZ*l.frequencyZ[i]+l.offsetZ[i]
		cellX, cellZ := floor(x), floor(z)
		v, dx, dz := perlin(int32(l.seedA[i]), int32(l.seedB[i]), int32(cellX), int32(cellZ), x-cellX, z-cellZ)
		out.v[i] = l.amplitude[i] * v
		out.dx[i] = l.amplitude[i] * (dx * l.frequencyX[i])
		out.dz[i] = l.amplitude[i] * (dz * l.frequencyZ[i])
	}
}

func newLattices(octaves []octave) *lattices64 {
	l := new(lattices64)
	for i, o := range octaves {
		l.frequencyX[i], l.offsetX[i], l.seedA[i] = o.x.frequency, o.x.offset, float64(o.seeds.a)
		l.frequencyZ[i], l.offsetZ[i], l.seedB[i] = o.z.frequency, o.z.offset, float64(o.seeds.b)
		l.amplitude[i] = o.amplitude
	}
	return l
}

// sum gives the very bits that [Noise.sum] would without it.
func (l *lattices64) sum(x, z float64, octaves int) (sum dual64) {
	var each terms64
	perlinTerms64(&each, l, x, z, octaves)
	for i := range octaves {
		sum.v += each.v[i]
		sum.dx += each.dx[i]
		sum.dz += each.dz[i]
	}
	return sum
}
