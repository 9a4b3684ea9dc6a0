package noise

// Eroded noise is a landform of two plain octaves, cut by octaves of gullies. A
// gully octave is stripes that run down the slope so far. It then adds its own
// sides to that slope, so the next octave's gullies branch off it.
const (
	landformOctaves = 2

	pointing  = 0.34 // how far sharpen lowers slopes, over the first octave's height
	stripes   = 1.2  // gullies to a cell, on a steep slope
	branching = 0.5  // how much of a gully's side steers the next octave
	sharpest  = 0.06 // the rounding of the widest gullies' creases, in radians of their wave
)

// gullies suits erosion to each basis, of which simplex is the steeper.
var gullies = [...]struct {
	depth float64 // of a gully octave, over that of a plain one
	level float64 // the slope below which they fade, in the first octave's height by its cell
}{Perlin: {0.6, 1.7}, Simplex: {1.05, 3.2}}

// sharpen turns round summits into points and round backs into ridges, by
// lowering the height wherever it slopes, by less than depth.
//
//gen:exact
func sharpen(height, slopeX, slopeZ dual, depth, level float32) dual {
	steepness := sqrt(slopeX.v*slopeX.v + slopeZ.v*slopeZ.v + 0.0006*level*level)
	halfSquare := plus(chain(slopeX, 0, slopeX.v), slopeZ.v, slopeZ)
	k := 1 / (steepness + level)
	return plus(height, -depth, chain(halfSquare, steepness*k, level*k*k/steepness))
}

// An octave of gullies is cut in three steps: steer, stripeIn and cut.

// steer returns the way uphill, with derivatives by the cell. Its length is the
// stripes to a cell, so gullies widen and fade where the slope is below level.
func steer(slopeX, slopeZ dual, frequency, level float32) (ux, uz dual) {
	inverse := 1 / sqrt(slopeX.v*slopeX.v+slopeZ.v*slopeZ.v+level*level)
	upX := slopeX.v * inverse
	upZ := slopeZ.v * inverse
	alongX := upX*slopeX.dx + upZ*slopeZ.dx
	alongZ := upX*slopeX.dz + upZ*slopeZ.dz
	k := stripes / frequency * inverse
	return dual{stripes * upX, k * (slopeX.dx - upX*alongX), k * (slopeX.dz - upX*alongZ)},
		dual{stripes * upZ, k * (slopeZ.dx - upZ*alongX), k * (slopeZ.dz - upZ*alongZ)}
}

// cut adds a stripe to r, from -depth to depth, and its sides to r's slope.
func cut(r relief, s stripe, ux, uz dual, frequency, depth, rounding float32) relief {
	turn := branching * depth * frequency
	return relief{
		plusByCell(r.height, depth, frequency, crease(s.height, s.side, rounding)),
		plusByCell(r.slopeX, turn, frequency, times(s.side, uz)),
		plusByCell(r.slopeZ, -turn, frequency, times(s.side, ux)),
	}
}

// plusByCell is plus for a b whose derivatives are by the cell.
func plusByCell(a dual, k, frequency float32, b dual) dual {
	return dual{a.v + k*b.v, a.dx + k*frequency*b.dx, a.dz + k*frequency*b.dz}
}

// crease turns a wave into nearly straight sides between sharp ridges and beds:
// cos / (½ + ½cos² + |sin|), with the corner of |sin| rounded.
func crease(wave, side dual, rounding float32) dual {
	const toSine = 1 / (6.2 * 6.2) // 6.2 is a stripe's steepest side
	sine := sqrt(toSine*side.v*side.v + rounding*rounding)
	inverse := 1 / (0.5 + 0.5*wave.v*wave.v + sine)
	height := wave.v * inverse
	return plus(chain(wave, height, inverse*(1-height*wave.v)), -toSine*side.v*height*inverse/sine, dual{0, side.dx, side.dz})
}
