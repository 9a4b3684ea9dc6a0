package noise

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// An axis maps one coordinate to a lattice's cells.
type axis struct {
	frequency float64 // cells a unit
	offset    float64 // in cells, so that the octaves' zeros do not line up
	cells     int32   // after which the lattice repeats; 0 if it never does
}

// split returns the cell that holds x, the one after it, and how far into the
// first x lies. The lattice is moved east by shift cells. If it repeats, x must
// lie within the first period.
func (a *axis) split(x, shift float64) (cell, next int32, fraction float64) {
	u := float64(x*a.frequency) + (a.offset - shift)
	whole := math.Floor(u)
	cell = int32(int64(whole))
	if a.cells == 0 {
		return cell, cell + 1, u - whole
	}
	return a.wrap(cell), a.wrap(cell + 1), u - whole
}

func (a *axis) wrap(cell int32) int32 {
	for cell >= a.cells && cell < a.cells+3 {
		cell -= a.cells
	}
	if cell < 0 {
		cell += a.cells
	}
	return cell
}

// An octave is one lattice of a fractal.
type octave struct {
	seedA, seedB int32
	x, z         axis
	staggered    bool    // odd rows are shifted by half a cell, for simplex
	amplitude    float64 // those of a fractal sum to 1
}

// newOctave draws a lattice from dice. With a period, the frequencies are rounded
// to fit whole cells into it.
func newOctave(dice exact.Dice, frequencyX, frequencyZ, period float64, staggered bool) octave {
	o := octave{staggered: staggered}
	o.seedA, o.seedB = SplitSeed(dice.Bits())
	o.x = axis{frequency: frequencyX, offset: dice.Float()}
	o.z = axis{frequency: frequencyZ, offset: dice.Float()}
	rowsAtOnce := 1.0
	if staggered {
		o.z.frequency /= rowHeight
		rowsAtOnce = 2
	}
	if period > 0 {
		o.x.fit(period, 1)
		o.z.fit(period, rowsAtOnce)
	}
	return o
}

// fit makes the axis repeat, after a multiple of the given number of cells.
func (a *axis) fit(period, multiple float64) {
	cells := multiple * max(1, math.Round(period*a.frequency/multiple))
	a.cells, a.frequency = int32(cells), cells/period
}

// An edge is the two lattice points of one row that lie either side of a sample:
// their gradients, and how far the sample is east of the western one, in cells.
//
//gen:exact
type edge struct{ westX, westZ, eastX, eastZ, x float32 }

// edgeAt makes the edge between two columns of a row.
//
//gen:exact
func edgeAt(seedA, seedB, west, east, row int32, x float32) edge {
	westX, westZ := gradient(hash(seedA, seedB, west, row))
	eastX, eastZ := gradient(hash(seedA, seedB, east, row))
	return edge{westX, westZ, eastX, eastZ, x}
}

// pitch is the lattice's cells a unit, along the axis that has more of them.
func (o *octave) pitch() float64 {
	if o.staggered {
		return max(o.x.frequency, o.z.frequency*rowHeight)
	}
	return max(o.x.frequency, o.z.frequency)
}

// shift is how far a row of the lattice is moved east, in cells.
func (o *octave) shift(row int32) float64 {
	if o.staggered && row&1 == 1 {
		return 0.5
	}
	return 0
}

// around returns the edges to the north and south of a point, and how far it
// lies between them.
func (o *octave) around(x, z float64) (north, south edge64, fraction float64) {
	row, nextRow, fraction := o.z.split(z, 0)
	west, east, along := o.x.split(x, o.shift(row))
	north = edgeAt64(o.seedA, o.seedB, west, east, row, along)
	if o.staggered {
		west, east, along = o.x.split(x, o.shift(nextRow))
	}
	return north, edgeAt64(o.seedA, o.seedB, west, east, nextRow, along), fraction
}

// at returns the octave's noise, with derivatives by the unit.
func (o *octave) at(x, z float64) dual64 {
	var n dual64
	if o.staggered {
		n = simplexCell64(o.around(x, z))
	} else {
		west, east, fracX := o.x.split(x, 0)
		north, south, fracZ := o.z.split(z, 0)
		n.v, n.dx, n.dz = perlinCell64(
			hash(o.seedA, o.seedB, west, north), hash(o.seedA, o.seedB, east, north),
			hash(o.seedA, o.seedB, west, south), hash(o.seedA, o.seedB, east, south),
			fracX, fracZ)
	}
	return dual64{n.v, float64(n.dx * o.x.frequency), float64(n.dz * o.z.frequency)}
}

// reliefAt is at with second derivatives.
func (o *octave) reliefAt(x, z float64) relief64 {
	if o.staggered {
		return stretch64(simplexRelief64(o.around(x, z)), o.x.frequency, o.z.frequency)
	}
	return stretch64(perlinRelief64(o.around(x, z)), o.x.frequency, o.z.frequency)
}
