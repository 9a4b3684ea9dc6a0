package model

import (
	"cmp"
	"slices"
)

// bakeImpostor draws a tree's mesh from the side, far to near, with its colours
// and normals. worn has the tiles that the mesh wears.
func (c *canvas) bakeImpostor(tree *Tree, worn map[Tile]*canvas) {
	m := tree.Mesh
	faces := slices.Concat(m.Sheets, slices.DeleteFunc(slices.Clone(m.Triangles), func(t [3]uint16) bool {
		return m.faceNormal(t)[2] < 0
	}))
	nearness := func(t [3]uint16) (sum float32) {
		for _, i := range t {
			sum += m.Vertices[i].Pos[2] + m.Vertices[i].Over
		}
		return sum
	}
	slices.SortStableFunc(faces, func(a, b [3]uint16) int { return cmp.Compare(nearness(a), nearness(b)) })
	for _, t := range faces {
		corners := [3]*Vertex{&m.Vertices[t[0]], &m.Vertices[t[1]], &m.Vertices[t[2]]}
		for tile, source := range worn {
			if uv := corners[0].UV; uv[0] > tile.X && uv[0] < tile.X+tile.Width && uv[1] > tile.Y && uv[1] < tile.Y+tile.Height {
				c.triangle(corners, tile, source)
			}
		}
	}
}

func (c *canvas) triangle(corners [3]*Vertex, tile Tile, source *canvas) {
	scale := float32(c.height) / PictureHeight
	var p [3]vec2
	for i, v := range corners {
		p[i] = vec2{float32(c.width)/2 + (v.Pos[0]+v.Spread[0])*scale, float32(c.height) - (v.Pos[1]+v.Spread[1])*scale}
	}
	area := func(a, b, c vec2) float32 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }
	whole := area(p[0], p[1], p[2])
	if whole == 0 {
		return
	}
	for y := int(min(p[0][1], p[1][1], p[2][1])); y <= int(max(p[0][1], p[1][1], p[2][1])); y++ {
		for x := int(min(p[0][0], p[1][0], p[2][0])); x <= int(max(p[0][0], p[1][0], p[2][0])); x++ {
			at := vec2{float32(x) + 0.5, float32(y) + 0.5}
			weights := vec3{area(at, p[1], p[2]), area(p[0], at, p[2]), area(p[0], p[1], at)}.Mul(1 / whole)
			if weights[0] < 0 || weights[1] < 0 || weights[2] < 0 {
				continue
			}
			var v Vertex
			for i, w := range weights {
				v.UV, v.Colour, v.Normal = v.UV.Add(corners[i].UV.Mul(w)), v.Colour.Add(corners[i].Colour.Mul(w)), v.Normal.Add(corners[i].Normal.Mul(w))
			}
			t := *source.at(int(v.UV[0]-tile.X), int(v.UV[1]-tile.Y))
			t.colour = vec3{t.colour[0] * v.Colour[0], t.colour[1] * v.Colour[1], t.colour[2] * v.Colour[2]}
			t.tilt = t.tilt.Add(v.Normal.Vec2().Mul(t.cover))
			c.put(x, y, t)
		}
	}
}
