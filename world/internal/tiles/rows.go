package tiles

// RowLength is the most samples that a row of a grid has.
const RowLength = 64

// A Row is where the samples of one go, field by field.
type Row struct{ V, DX, DZ []float32 }

// Rows is [Spline] for the rows of a grid, one after another. It works each row of nodes out once for all
// the grid's columns, and then only mixes three of those. Its zero value is ready for a new set of columns.
type Rows struct {
	cell   Axis
	isRead bool
	nodes  [3]struct{ value, slope [RowLength]float32 } // by the number of their row, modulo 3
}

// Restart readies r for other columns, or other values.
func (r *Rows) Restart() { r.isRead = false }

// ReadRow sets out to a scale times the spline along a row. Values returns those of the tile that holds a column.
func ReadRow[T uint8 | float32](r *Rows, out Row, cols []Axis, z *Axis, side int, scale float64, values func(col int) []T) {
	first := z.Node - 1
	if r.isRead && r.cell.Tile == z.Tile && z.Node >= r.cell.Node {
		first = max(first, r.cell.Node+2)
	}
	r.cell, r.isRead = *z, true
	for node := first; node <= z.Node+1; node++ {
		var row []T
		to := &r.nodes[node%3]
		for i := range cols {
			x := &cols[i]
			if i == 0 || x.Tile != cols[i-1].Tile {
				row = values(i)[node*side:][:side]
			}
			here := float64(row[x.Node])
			west, east := float64(row[x.Node-1])-here, float64(row[x.Node+1])-here
			to.value[i] = float32(scale * (here + float64(west*x.weight[0]) + float64(east*x.weight[1])))
			to.slope[i] = float32(scale * (float64(west*x.slope[0]) + float64(east*x.slope[1])))
		}
	}
	north, middle, south := &r.nodes[(z.Node-1)%3], &r.nodes[z.Node%3], &r.nodes[(z.Node+1)%3]
	upWeight, downWeight, upSlope, downSlope := float32(z.weight[0]), float32(z.weight[1]), float32(z.slope[0]), float32(z.slope[1])
	v := out.V[:min(len(cols), RowLength)]
	dx, dz := out.DX[:len(v)], out.DZ[:len(v)]
	for i := range v {
		value, slope := middle.value[i], middle.slope[i]
		up, down := north.value[i]-value, south.value[i]-value
		v[i], dz[i] = value+up*upWeight+down*downWeight, up*upSlope+down*downSlope
		dx[i] = slope + (north.slope[i]-slope)*upWeight + (south.slope[i]-slope)*downWeight
	}
}
