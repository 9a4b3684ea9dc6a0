package model

import "slices"

// hewnStone is a convex stone with a few flat faces, about 1 m tall and 1 m from middle to side.
type hewnStone struct {
	sides, shoulders int     // faces round it, and between those and its top
	taper            float32 // how far its sides lean in, for each metre of height
	depth            float32 // from front to back, as a share of its width
	slant            float32 // the slope of its top
}

// halfSpace is the points whose product with a unit normal is at most some metres.
type halfSpace struct {
	normal vec3
	reach  float32
}

func halfSpaceThrough(p, normal vec3) halfSpace { return halfSpace{unit(normal), unit(normal).Dot(p)} }

func (h *hewnStone) faces(d dice) []halfSpace {
	all := []halfSpace{halfSpaceThrough(vec3{0, 0.95, 0}, vec3{h.slant, 1, d.between(-0.15, 0.15)})}
	for i := range h.sides {
		sine, cosine := sincos(tau * (float32(i) + d.between(-0.25, 0.25)) / float32(h.sides))
		all = append(all, halfSpaceThrough(vec3{sine, 0, cosine}.Mul(d.between(0.9, 1.12)), vec3{sine, h.taper + d.between(-0.22, 0.16), cosine}))
	}
	for i := range h.shoulders {
		sine, cosine := sincos(tau * (float32(i) + d.between(0.2, 0.8)) / float32(h.shoulders))
		out := (1 - h.taper) * d.between(0.62, 0.85)
		all = append(all, halfSpaceThrough(vec3{sine * out, d.between(0.76, 0.88), cosine * out}, vec3{sine, d.between(0.7, 1.3), cosine}))
	}
	return all
}

// build makes the stone at a size in metres. It is open underneath.
func (h *hewnStone) build(d dice, radius, height float32, tile Tile) *Mesh {
	m, faces := &Mesh{}, h.faces(d)
	for i, face := range faces {
		outline := face.square()
		for _, other := range append(slices.Delete(slices.Clone(faces), i, i+1), halfSpace{normal: vec3{0, -1, 0}}) {
			outline = other.clip(outline)
		}
		first, tone := len(m.Vertices), d.between(0.85, 1.1)+0.3*face.normal[1]
		normal := unit(vec3{face.normal[0] / radius, face.normal[1] / height, face.normal[2] / (radius * h.depth)})
		for n, p := range outline {
			shade, up := tone*mix(0.62, 1, min(p[1], 1)), clamp(p[1], 0, 1)
			m.Vertices = append(m.Vertices, Vertex{
				Pos: vec3{p[0] * radius, p[1] * height, p[2] * radius * h.depth}, Normal: normal, Colour: vec3{shade, shade, shade},
				UV: tile.At(clamp(0.5+0.3*(p[0]*face.normal[2]-p[2]*face.normal[0]), 0, 1), 1-up),
			})
			if n >= 2 {
				m.triangle(first, first+n-1, first+n)
			}
		}
	}
	return m
}

// square returns one in its plane that is larger than any stone, anticlockwise from outside.
func (s halfSpace) square() []vec3 {
	middle, across := s.normal.Mul(s.reach), unit(s.normal.Cross(vec3{0.6, 0.01, 0.8})).Mul(8)
	up := s.normal.Cross(across)
	return []vec3{middle.Add(across), middle.Add(up), middle.Sub(across), middle.Sub(up)}
}

// clip returns the part of a convex outline that lies in it.
func (s halfSpace) clip(outline []vec3) (kept []vec3) {
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		fromA, fromB := s.normal.Dot(a)-s.reach, s.normal.Dot(b)-s.reach
		if fromA <= 0 {
			kept = append(kept, a)
		}
		if fromA <= 0 != (fromB <= 0) {
			kept = append(kept, mix3(a, b, fromA/(fromA-fromB)))
		}
	}
	return kept
}
