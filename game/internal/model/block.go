package model

// block is a stone in level beds, 1 m tall and 1 m from middle to side. Each bed is worn in its own way.
type block struct {
	profile []pair // the height and the radius of each ring, from the ground up
	sides   int
	depth   float32 // from front to back, as a share of its width
	tilt    float32 // metres that its top leans, for each of height
}

// build makes the block at a size in metres.
func (b *block) build(d dice, radius, height float32, tile Tile) *Mesh {
	m, outline := &Mesh{}, make([]vec3, b.sides)
	var corners []Vertex
	for side := range outline {
		sine, cosine := sincos(tau * (float32(side) + d.between(-0.25, 0.25)) / float32(b.sides))
		outline[side] = vec3{sine, 0, cosine * b.depth}.Mul(radius * d.between(0.85, 1.2))
	}
	for ring, at := range b.profile {
		up, width := at[0], at[1]
		middle := vec3{0.4 * b.tilt, 1, b.tilt}.Mul(up * height).Add(vec3{d.between(-0.1, 0.1), 0, d.between(-0.1, 0.1)}.Mul(radius))
		// It is in shade where the next bed overhangs it.
		shade := mix(0.42, 1, smoothstep(0, 0.8, up)) * mix(1, 0.45, smoothstep(0, 0.2, b.profile[min(ring+1, len(b.profile)-1)][1]-width))
		for side, out := range outline {
			p, tone := middle.Add(out.Mul(width*d.between(0.88, 1.12))), shade*d.between(0.85, 1.1)
			p[1] += 0.02 * height * min(10*up, 2*width, 1) * d.between(-1, 1)
			corners = append(corners, Vertex{Pos: p, Colour: vec3{tone, tone, tone}, UV: tile.At(float32(side&1), 1-up)})
		}
	}
	m.grid(len(b.profile), b.sides+1, func(row, col int) Vertex { return corners[row*b.sides+col%b.sides] })
	return m.smooth()
}
