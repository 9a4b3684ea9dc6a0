package model

// block is a stone in level beds, 1 m tall and 1 m from middle to side. Every bed has the same outline, so its faces are flat.
type block struct {
	profile []pair // the height and the radius of each ring, from the ground up
	sides   int
	depth   float32 // from front to back, as a share of its width
	tilt    float32 // metres that its top leans, for each of height
}

// build makes the block at a size in metres.
func (b *block) build(d dice, radius, height float32, tile Tile) *Mesh {
	m, outline := &Mesh{}, make([]vec3, b.sides)
	for side := range outline {
		sine, cosine := sincos(tau * (float32(side) + d.between(-0.25, 0.25)) / float32(b.sides))
		outline[side] = vec3{sine, 0, cosine * b.depth}.Mul(radius * d.between(0.85, 1.2))
	}
	for side := range outline { // Each side has its own vertices, so it is lit apart from the next.
		face, tone := &Mesh{}, d.between(0.85, 1.1)
		face.grid(len(b.profile), 2, func(row, col int) Vertex {
			up, shade := b.profile[row][0], tone*mix(0.72, 1.12, smoothstep(0, 0.6, b.profile[row][0]))
			p := outline[(side+col)%b.sides].Mul(b.profile[row][1]).Add(vec3{0.4 * b.tilt, 1, b.tilt}.Mul(up * height))
			return Vertex{Pos: p, Colour: vec3{shade, shade, shade}, UV: tile.At(float32(col), 1-up)}
		})
		m.add(face.smooth())
	}
	return m
}
