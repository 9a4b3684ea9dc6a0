package model

import (
	"cmp"
	"slices"
)

// hewnStone is a convex stone with a few flat faces, about 1 m tall and 1 m from middle to side.
type hewnStone struct {
	sides, shoulders int     // faces round it, and between those and its top
	taper            float32 // how far its sides lean in, for each metre of height
	depth            float32 // from front to back, as a share of its width
	slant            float32 // the slope of its top
	worn             float32 // about the share of each face that its rounded edges take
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

// build makes the stone at a size in metres.
func (h *hewnStone) build(d dice, radius, height float32, tile Tile) *Mesh {
	m, faces, size := &Mesh{}, h.faces(d), vec3{radius, height, radius * h.depth}
	edges := chamfers{mesh: m}
	for i, face := range faces {
		outline := face.square()
		for _, other := range append(slices.Delete(slices.Clone(faces), i, i+1), halfSpace{normal: vec3{0, -1, 0}}) {
			outline = other.clip(outline)
		}
		var middle vec3
		for _, p := range outline {
			middle = middle.Add(p.Mul(1 / float32(len(outline))))
		}
		first, tone, kept := len(m.Vertices), d.between(0.72, 1.15)+0.3*face.normal[1], 1-h.worn*d.between(0.7, 1.3)
		normal := unit(vec3{face.normal[0] / size[0], face.normal[1] / size[1], face.normal[2] / size[2]})
		across := unit(vec3{face.normal[2], 0, -face.normal[0]})
		down, onTile := across.Cross(face.normal), vec2{d.between(0.35, 0.65), clamp(1-middle[1], 0.25, 0.62)}
		spread := float32(1) // A small stone has fewer slabs.
		if h.worn == 0 {
			spread = 0.35
		}
		for n, corner := range outline {
			p := mix3(middle, corner, kept)
			if corner[1] < 1e-4 {
				p[1] = 0
			}
			out, shade := p.Sub(middle), tone*mix(0.68, 1.05, smoothstep(-0.1, 0.8, p[1]))
			m.Vertices = append(m.Vertices, Vertex{
				Pos: vec3{p[0] * size[0], p[1] * size[1], p[2] * size[2]}, Normal: unit(normal.Add(out.Mul(h.worn))), Colour: vec3{shade, shade, shade},
				UV: tile.At(onTile[0]+0.45*spread*out.Dot(across), onTile[1]+0.55*spread*out.Dot(down)),
			})
			if n >= 2 {
				m.triangle(first, first+n-1, first+n)
			}
		}
		if h.worn > 0 {
			edges.add(outline, first)
		}
	}
	if h.worn > 0 { // The small ones never hang over a drop.
		m.closeUnderside()
	}
	return m
}

// closeUnderside joins the vertices of a convex stone that lie on the ground.
func (m *Mesh) closeUnderside() {
	var foot []int
	for i, v := range m.Vertices {
		if v.Pos[1] == 0 {
			foot = append(foot, i)
		}
	}
	bearing := func(i int) float32 { return atan2(m.Vertices[i].Pos[2], m.Vertices[i].Pos[0]) }
	slices.SortFunc(foot, func(a, b int) int { return cmp.Compare(bearing(a), bearing(b)) })
	for n := 2; n < len(foot); n++ {
		m.triangle(foot[0], foot[n-1], foot[n])
	}
}

// chamfers closes the gaps between a stone's faces, after each has shrunk toward its middle.
type chamfers struct {
	mesh  *Mesh
	edges []shrunkEdge
}

// shrunkEdge has the ends of a face's edge as they were, and their vertices.
type shrunkEdge struct {
	from, to    vec3
	start, stop int
}

// add joins a face, whose vertices begin at first, to those before it.
func (c *chamfers) add(outline []vec3, first int) {
	isAt := func(a, b vec3) bool { return a.Sub(b).Len() < 1e-4 }
	earlier := c.edges
	for n, from := range outline {
		next := (n + 1) % len(outline)
		own := shrunkEdge{from, outline[next], first + n, first + next}
		c.edges = append(c.edges, own)
		twin := slices.IndexFunc(earlier, func(e shrunkEdge) bool { return isAt(e.from, own.to) && isAt(e.to, own.from) })
		if twin < 0 {
			continue
		}
		other := earlier[twin]
		c.mesh.triangle(own.start, other.stop, other.start)
		c.mesh.triangle(own.start, other.start, own.stop)
		// Three faces meet at a corner, and the last of them closes it.
		if third := slices.IndexFunc(earlier, func(e shrunkEdge) bool { return isAt(e.to, from) && e != other }); third >= 0 {
			c.mesh.triangle(own.start, earlier[third].stop, other.stop)
		}
	}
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
