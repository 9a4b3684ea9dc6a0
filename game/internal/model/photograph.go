package model

import (
	"cmp"
	"slices"
)

// wornTile is a tile that trees wear, at full size and in two smaller copies.
type wornTile struct {
	Tile
	copies [3]*canvas
}

func wear(tile Tile, c *canvas) wornTile {
	full, half := &canvas{width: c.width, height: c.height, texels: slices.Clone(c.texels)}, c.halved()
	return wornTile{tile, [3]*canvas{full, half, half.halved()}}
}

func (t Tile) contains(uv vec2) bool {
	return uv[0] > t.X && uv[0] < t.X+t.Width && uv[1] > t.Y && uv[1] < t.Y+t.Height
}

// bakeImpostor draws a tree's mesh from the side, far to near, with its colours and normals.
// The picture is filtered, and as it may be mirrored, its normals lean to neither side.
func (c *canvas) bakeImpostor(m *Mesh, worn []wornTile) {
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
		if i := slices.IndexFunc(worn, func(w wornTile) bool { return w.contains(corners[0].UV) }); i >= 0 {
			c.triangle(corners, &worn[i])
		}
	}
}

// signedArea is twice that of a triangle.
func signedArea(a, b, c vec2) float32 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }

func (c *canvas) triangle(corners [3]*Vertex, tile *wornTile) {
	scale := float32(c.height) / PictureHeight
	var p [3]vec2
	for i, v := range corners {
		p[i] = vec2{float32(c.width)/2 + (v.Pos[0]+v.Spread[0])*scale, float32(c.height) - (v.Pos[1]+v.Spread[1])*scale}
	}
	whole := signedArea(p[0], p[1], p[2])
	if whole == 0 {
		return
	}
	v0, v1, v2 := corners[0], corners[1], corners[2]
	level := 0
	for texels := abs(signedArea(v0.UV, v1.UV, v2.UV) / whole); texels > 3 && level < len(tile.copies)-1; texels /= 4 {
		level++
	}
	// The first two corners' weights change steadily across the picture.
	step0, step1 := (p[1][1]-p[2][1])/whole, (p[2][1]-p[0][1])/whole
	left, right := int(min(p[0][0], p[1][0], p[2][0])), int(max(p[0][0], p[1][0], p[2][0]))
	for y := int(min(p[0][1], p[1][1], p[2][1])); y <= int(max(p[0][1], p[1][1], p[2][1])); y++ {
		at := vec2{float32(left) + 0.5, float32(y) + 0.5}
		w0, w1 := signedArea(at, p[1], p[2])/whole, signedArea(p[0], at, p[2])/whole
		for x := left; x <= right; x, w0, w1 = x+1, w0+step0, w1+step1 {
			w2 := 1 - w0 - w1
			if w0 < 0 || w1 < 0 || w2 < 0 {
				continue
			}
			u, v := w0*v0.UV[0]+w1*v1.UV[0]+w2*v2.UV[0], w0*v0.UV[1]+w1*v1.UV[1]+w2*v2.UV[1]
			t := *tile.copies[level].at(int(u-tile.X)>>level, int(v-tile.Y)>>level)
			if t.cover == 0 {
				continue
			}
			for k := range 3 {
				t.colour[k] *= w0*v0.Colour[k] + w1*v1.Colour[k] + w2*v2.Colour[k]
			}
			for k := range 2 {
				t.tilt[k] += (w0*v0.Normal[k] + w1*v1.Normal[k] + w2*v2.Normal[k]) * t.cover
			}
			t.tilt[0] = 0
			c.put(x, y, &t, 1)
		}
	}
}
