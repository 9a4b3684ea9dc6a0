package chunk

import "slices"

// The sea is the world's lowest water. Any that lies higher, river or not, counts here as a lake.

// HasLakes reports whether any water in the chunk, or nearest to it, lies above the sea.
func (c *Chunk) HasLakes() bool { return len(c.fineRise) > 0 }

// appendRises appends how far the water lies above the sea at each sample of the builder's grid.
func (b *builder) appendRises(rises []float32) []float32 {
	for _, level := range b.grid.Level {
		rises = append(rises, level-b.sea)
	}
	return rises
}

// setRises keeps the rises of both surfaces, unless all are zero.
func (c *Chunk) setRises(fine, parent []float32) {
	if isRaised := func(rise float32) bool { return rise > 0 }; !slices.ContainsFunc(fine, isRaised) && !slices.ContainsFunc(parent, isRaised) {
		return
	}
	c.fineRise, c.parentRise = c.stores.rises.clone(fine), c.stores.rises.clone(parent)
}

// RiseAt returns how far above the sea the water lies at a vertex which has morphed by some share. The chunk must have lakes.
func (c *Chunk) RiseAt(vertex int, morph float32) float32 {
	pair := c.between[vertex]
	return c.fineRise[vertex]*(1-morph) + lerp(c.parentRise[pair[0]], c.parentRise[pair[1]], 0.5)*morph
}

// Rise returns how far above the sea the water lies at an offset in metres from the eye.
func (s *Selection) Rise(dx, dz float32) float32 {
	if !s.Lakes {
		return 0
	}
	c, col, row := s.under(dx, dz)
	if c == nil || !c.HasLakes() {
		return 0
	}
	north := c.fineRise[min(int(row), c.Cells-1)*(c.Cells+1)+min(int(col), c.Cells-1):]
	south := north[c.Cells+1:]
	u, v := col-float32(min(int(col), c.Cells-1)), row-float32(min(int(row), c.Cells-1))
	return lerp(lerp(north[0], north[1], u), lerp(south[0], south[1], u), v)
}

// WaterLevel returns that of the water at an offset from the eye, or of the nearest.
func (s *Selection) WaterLevel(dx, dz float32) float32 { return float32(s.Sea) + s.Rise(dx, dz) }
