package noise

// Simplex noise here has its triangles in rows along x, every odd row shifted
// by half a cell. Unlike the usual skewed lattice, this one repeats on a square,
// and a row of samples meets only two rows of lattice points.
const (
	rowHeight   = 0.8660254 // of an equilateral triangle with sides of 1
	simplexGain = 16.13     // the bare sum peaks just under 1/16.13
)

// A lattice point with gradient g, seen from d away, adds t⁴·(g·d), where t is
// 0.75 - |d|², or 0 out of reach. Of the two nearest points in the row to the
// north and the two to the south, one is always out of reach.

// simplexCell adds a cell's noise, times gain, to sum. Fx and fz are cells a unit.
func simplexCell(sum dual, north, south edge, z, fx, fz, gain float32) dual {
	a := simplexEdge(north, z*rowHeight)
	b := simplexEdge(south, (z-1)*rowHeight)
	return dual{
		sum.v + simplexGain*gain*(a.v+b.v),
		sum.dx + simplexGain*gain*fx*(a.dx+b.dx),
		sum.dz + simplexGain*rowHeight*gain*fz*(a.dz+b.dz),
	}
}

// simplexEdge sums the two ends of an edge, z away.
func simplexEdge(e edge, z float32) dual {
	w, o := seen(e.westX, e.westZ, e.x, z), seen(e.eastX, e.eastZ, e.x-1, z)
	pull := w.t3*w.dot + o.t3*o.dot
	return dual{
		w.t4*w.dot + o.t4*o.dot,
		w.t4*w.gx + o.t4*o.gx - 8*(pull*e.x-o.t3*o.dot),
		w.t4*w.gz + o.t4*o.gz - 8*z*pull,
	}
}

// A corner is a lattice point as a sample sees it.
type corner struct{ gx, gz, dot, t2, t3, t4 float32 }

func seen(gx, gz, x, z float32) corner {
	t := max(0.75-z*z-x*x, 0)
	t2 := t * t
	return corner{gx, gz, gx*x + gz*z, t2, t2 * t, t2 * t2}
}
