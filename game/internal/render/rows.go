package render

import "math/bits"

// rowLength is the most points along a patch's side. It lets a byte name a
// point, as its row times rowLength plus its column, so no index needs a check.
const rowLength = 16

// rows is a set of a patch's points, or of the cells to their south-east: a bit
// for each column of each row. A whole row is classified at once, with no branch.
type rows [rowLength]uint32

// all is the cells of row j whose four corners are in the set.
func (r *rows) all(j int) uint32 {
	both := r[j] & r[j+1]
	return both & (both >> 1)
}

// some is the cells of row j that have a corner in the set.
func (r *rows) some(j int) uint32 {
	either := r[j] | r[j+1]
	return either | either>>1
}

// list returns the names of the points in the set.
func (r *rows) list(into *[rowLength * rowLength]uint8) []uint8 {
	n := 0
	for j, row := range r {
		for ; row != 0; row &= row - 1 {
			into[uint8(n)] = uint8(j*rowLength + bits.TrailingZeros32(row))
			n++
		}
	}
	return into[:n]
}

// halves is a set of triangles: those north-east of their cell's diagonal, and those south-west.
type halves struct{ upper, lower rows }

// corners is the points that the triangles use.
func (h *halves) corners() (used rows) {
	for j := range rowLength - 1 {
		upper, lower := h.upper[j], h.lower[j]
		used[j] |= upper | lower | upper<<1
		used[j+1] = (upper|lower)<<1 | lower
	}
	return used
}
