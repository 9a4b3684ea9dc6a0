package model

import "github.com/mountandteapot/mount-and-teapot/game/internal/model/sculpt"

// patch colours the part of a mesh that is inside a form. Far away its edge is never crisp.
func (m *Mesh) patch(f *sculpt.Form, colour vec3, detail Detail) {
	outside := make([]float32, len(m.Vertices))
	for i := range m.Vertices {
		outside[i] = f.Outside(m.Vertices[i].Pos)
	}
	if f.Blend == 0 && detail != Rough {
		outside = m.cutAlong(outside)
	}
	blend := float32(f.Blend) + 1e-9
	for i := range m.Vertices {
		m.Vertices[i].Colour = mix3(m.Vertices[i].Colour, colour, smoothstep(blend, -blend, outside[i]))
	}
}

// cutAlong splits the triangles in which a level changes its sign, so that the two sides share no vertex.
// It takes the level of each vertex, and returns those with the new ones.
func (m *Mesh) cutAlong(levels []float32) []float32 {
	crossings := map[[2]uint16]int{}
	crossing := func(own, other uint16) int { // on the side of the first
		n, known := crossings[[2]uint16{own, other}]
		if !known {
			from, to := min(own, other), max(own, other) // the same for both sides, so that they stay together
			v, end, share := m.Vertices[from], &m.Vertices[to], levels[from]/(levels[from]-levels[to])
			v.Pos, v.Normal, v.Colour = mix3(v.Pos, end.Pos, share), unit(mix3(v.Normal, end.Normal, share)), mix3(v.Colour, end.Colour, share)
			if share > 0.5 {
				v.Bones, v.Blend = end.Bones, end.Blend
			}
			n, crossings[[2]uint16{own, other}] = len(m.Vertices), len(m.Vertices)
			m.Vertices, levels = append(m.Vertices, v), append(levels, levels[own])
		}
		return n
	}
	whole := m.Triangles
	m.Triangles = nil
	for _, t := range whole {
		differ := func(i, j int) bool { return levels[t[i]] < 0 != (levels[t[j]] < 0) }
		if !differ(0, 1) && !differ(0, 2) {
			m.Triangles = append(m.Triangles, t)
			continue
		}
		for differ(1, 2) { // until the first corner is alone on its side
			t = [3]uint16{t[1], t[2], t[0]}
		}
		m.triangle(int(t[0]), crossing(t[0], t[1]), crossing(t[0], t[2]))
		m.triangle(int(t[1]), int(t[2]), crossing(t[2], t[0]))
		m.triangle(int(t[1]), crossing(t[2], t[0]), crossing(t[1], t[0]))
	}
	return levels
}
