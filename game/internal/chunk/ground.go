package chunk

import "math"

// under finds the finest chunk that is drawn at an offset from the eye, and the
// place on it in cells. It returns nil beyond the land.
func (s *Selection) under(dx, dz float32) (c *Chunk, col, row float32) {
	distance := math.Sqrt(float64(dx*dx + dz*dz))
	for level := range s.top + 1 {
		if distance >= s.reach[level] {
			continue
		}
		layout := &s.cache.layout
		perChunk := 1 / layout.size(level)
		x, z := (s.x+float64(dx))*perChunk, (s.z+float64(dz))*perChunk
		i, j := math.Floor(x), math.Floor(z)
		if c = s.cache.held.find(Key{level, int64(i), int64(j)}); c != nil {
			return c, float32(x-i) * float32(layout.Cells), float32(z-j) * float32(layout.Cells)
		}
	}
	return nil, 0, 0
}

// Height is that of the land as drawn, leaving out its morph, at an offset in
// metres from the eye. It is 0 beyond the land.
func (s *Selection) Height(dx, dz float32) float32 {
	c, col, row := s.under(dx, dz)
	if c == nil {
		return 0
	}
	return c.fineHeight(col, row)
}

// MorphedHeight is Height with the morph, so it changes smoothly as the eye moves.
func (s *Selection) MorphedHeight(dx, dz float32) float32 {
	height, _ := s.Ground(dx, dz)
	return height
}

// Ground returns both [Selection.MorphedHeight] and [Selection.Nearest], for the cost of one.
func (s *Selection) Ground(dx, dz float32) (height float32, nearest *Vertex) {
	c, col, row := s.under(dx, dz)
	if c == nil {
		return 0, &nowhere
	}
	height = c.fineHeight(col, row)
	if morph := s.Morphs[c.Level].At(float32(math.Sqrt(float64(dx*dx + dz*dz)))); morph > 0 {
		height += (c.coarseHeight(col, row) - height) * morph
	}
	return height, &c.Fine[c.nearestVertex(float64(col), float64(row))]
}

var nowhere Vertex

// Nearest is the vertex nearest to an offset from the eye; beyond the land, a blank one.
func (s *Selection) Nearest(dx, dz float32) *Vertex {
	c, col, row := s.under(dx, dz)
	if c == nil {
		return &nowhere
	}
	return &c.Fine[c.nearestVertex(float64(col), float64(row))]
}
