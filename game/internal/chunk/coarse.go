package chunk

// A chunk's coarse surface is the next level's, into which its own morphs.

// parentsFor lists the two vertices of the next level that each of a chunk's lies halfway between,
// along an edge or a diagonal. They are the same one if it lies on that.
func parentsFor(cells int) [][2]uint16 {
	between, parentSide := make([][2]uint16, (cells+1)*(cells+1)), cells/2+1
	for i := range between {
		row, col := i/(cells+1), i%(cells+1)
		between[i] = [2]uint16{uint16(row/2*parentSide + col/2), uint16((row+1)/2*parentSide + (col+1)/2)}
	}
	return between
}

// Parents returns the two vertices whose mean is the coarse surface at one of the chunk's.
func (c *Chunk) Parents(vertex int) (before, after *Vertex) {
	pair := c.between[vertex]
	return &c.parent[pair[0]], &c.parent[pair[1]]
}

// Morphed returns a vertex that has gone a share of the way to the coarse surface.
func (c *Chunk) Morphed(vertex int, share float32) Vertex {
	if share == 0 {
		return c.Fine[vertex]
	}
	before, after := c.Parents(vertex)
	coarse := before.Toward(after, 0.5)
	return c.Fine[vertex].Toward(&coarse, share)
}

// coarseHeight is fineHeight for the coarse surface.
func (c *Chunk) coarseHeight(col, row float32) float32 {
	return heightOn(c.parent, c.Cells/2, col/2, row/2)
}
