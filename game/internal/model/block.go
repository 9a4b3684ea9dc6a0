package model

// block is the shape of one stone, 1 m tall and 1 m from middle to side.
type block struct {
	profile []pair  // the height and the radius of each ring, from the ground up
	sides   int     // at the finest detail
	rough   float32 // how far each corner strays, as a share of the radius
	flutes  float32 // how deep every other side is cut, as that share
	depth   float32 // from front to back, as a share of its width
	tilt    float32 // metres that its top leans, for each of height
	round   float32 // 0 shows every facet, and 1 none
	bedded  bool    // its tile is laid by height, so that beds are level and as thick in a small block as in a large
	cuts    int     // flat faces knocked off it
	stagger float32 // how far each ring is off the middle, as a share of the radius
}

// build makes the block at a size in metres, with smooth normals.
func (b *block) build(d dice, radius, height float32, tile Tile) *Mesh {
	m, ribs, ring := &Mesh{}, make([]float32, b.sides), make([]vec3, b.sides)
	for side := range ribs {
		ribs[side] = 1 + d.between(-b.rough, b.rough)*0.7 - b.flutes*(float32(side&1)-0.3)
	}
	var middle vec3
	cuts := make([]vec3, b.cuts) // the point of each plane that is nearest to the foot
	for i := range cuts {
		sine, cosine := sincos(goldenAngle*float32(i) + d.between(-0.4, 0.4))
		cuts[i] = unit(vec3{sine, d.between(0.1, 1.5), cosine}).Mul(d.between(0.86, 1))
	}
	m.grid(len(b.profile), b.sides+1, func(row, col int) Vertex {
		up, out := b.profile[row][0], b.profile[row][1]
		if col == 0 {
			middle = vec3{d.between(-1, 1), 0, d.between(-1, 1)}.Mul(b.stagger)
		}
		if col < b.sides {
			// Corners stray less than the rings are apart, or a face would turn inside out.
			gap := min(b.profile[row][0]-b.profile[max(row-1, 0)][0], b.profile[min(row+1, len(b.profile)-1)][0]-b.profile[row][0])
			y := up + gap*d.between(-2, 2)*b.rough
			sine, cosine := sincos(tau * (float32(col) + d.between(-b.rough, b.rough)) / float32(b.sides))
			out *= ribs[col] + d.between(-b.rough, b.rough)*0.6
			p := middle.Add(vec3{sine * out, y, cosine * out})
			for _, cut := range cuts {
				p = p.Mul(min(1, cut.Dot(cut)/max(p.Dot(cut), 1e-6)))
			}
			y = p[1] * height
			ring[col] = vec3{p[0]*radius + 0.4*b.tilt*y, y, p[2]*radius*b.depth + b.tilt*y}
		}
		// The tile runs half way round and back, so that it has no seam.
		u := abs(2*float32(col)/float32(b.sides) - 1)
		if b.profile[row][1] == 0 {
			u = 0.5
		}
		v := 1 - up
		if b.bedded {
			v = 1 - ring[col%b.sides][1]
		}
		shade := mix(0.72, 1.12, smoothstep(0, 0.6, up))
		return Vertex{Pos: ring[col%b.sides], Colour: vec3{shade, shade, shade}, UV: tile.At(u, v)}
	})
	return m.smooth()
}

// softlyFaceted is faceted, but keeps a share of each vertex's own normal.
func (m *Mesh) softlyFaceted(keep float32) *Mesh {
	if keep == 1 {
		return m
	}
	flat := m.faceted()
	for i := range flat.Vertices {
		v := &flat.Vertices[i]
		v.Normal = unit(mix3(v.Normal, m.Vertices[m.Triangles[i/3][i%3]].Normal, keep))
	}
	return flat
}
