package noise

// Simplex noise here has its triangles in rows along x, every odd row shifted
// by half a cell. Unlike the usual skewed lattice, this one repeats on a square,
// and a row of samples meets only two rows of lattice points.
const (
	rowHeight   = 0.8660254 // of an equilateral triangle with sides of 1
	simplexGain = 16.13     // the bare sum peaks just under 1/16.13
)

// simplexCorner is the share of one lattice point, seen from x and z away.
func simplexCorner(gx, gz, x, z float32) dual {
	t := max(0.75-x*x-z*z, 0)
	t3 := t * t * t
	dot := gx*x + gz*z
	k := -8 * dot
	return dual{t3 * t * dot, t3 * (t*gx + k*x), t3 * (t*gz + k*z)}
}

// simplexCell sums the two nearest points of the rows to the north and south.
// One of the four is always out of reach, and adds nothing.
func simplexCell(north, south edge, z float32) dual {
	a := simplexCorner(north.westX, north.westZ, north.x, z*rowHeight)
	b := simplexCorner(north.eastX, north.eastZ, north.x-1, z*rowHeight)
	c := simplexCorner(south.westX, south.westZ, south.x, (z-1)*rowHeight)
	d := simplexCorner(south.eastX, south.eastZ, south.x-1, (z-1)*rowHeight)
	return dual{
		simplexGain * (a.v + b.v + c.v + d.v),
		simplexGain * (a.dx + b.dx + c.dx + d.dx),
		simplexGain * rowHeight * (a.dz + b.dz + c.dz + d.dz),
	}
}
