// Package model builds the game's meshes, skeletons, gaits and textures by code.
//
// A model's space has x to its right, y up and -z ahead, in metres, with the
// origin on the ground under it. Colours are linear.
package model

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl32"
)

type (
	vec2 = mgl32.Vec2
	vec3 = mgl32.Vec3
)

// Vertex is a corner of a mesh's triangles.
type Vertex struct {
	Pos, Normal vec3
	Colour      vec3    // multiplies the atlas
	UV          vec2    // texels in the atlas, or a place on a Cladding
	Spread      vec2    // metres right and up across the view, for leaves that face the eye
	Over        float32 // metres by which it is sorted toward the eye
	Bones       [2]Bone
	IsHair      bool    // too fine for an outline
	Blend       float32 // the share of the second bone
}

// Toward returns the vertex that is a share of the way along an edge to another.
func (v *Vertex) Toward(to *Vertex, share float32) Vertex {
	between := *v
	between.Pos, between.Normal, between.Colour = mix3(v.Pos, to.Pos, share), mix3(v.Normal, to.Normal, share), mix3(v.Colour, to.Colour, share)
	between.UV, between.Blend = v.UV.Add(to.UV.Sub(v.UV).Mul(share)), mix(v.Blend, to.Blend, share)
	return between
}

// Mesh is triangles that run anticlockwise seen from outside.
type Mesh struct {
	Vertices  []Vertex
	Triangles [][3]uint16
	// Sheets are triangles seen from both sides, whose outline is in the atlas.
	Sheets [][3]uint16
	// Partitions, if it has any, order its triangles. It then has no sheets.
	Partitions []Partition
	// Centre and Radius bound it in any pose.
	Centre vec3
	Radius float32
}

// Posed returns where a vertex is after its bones, if any, have moved it.
func (v *Vertex) Posed(bones []mgl32.Mat4) mgl32.Vec3 {
	if bones == nil {
		return v.Pos
	}
	p := v.Pos.Vec4(1)
	return mix3(bones[v.Bones[0]].Mul4x1(p).Vec3(), bones[v.Bones[1]].Mul4x1(p).Vec3(), v.Blend)
}

// grid adds a surface of rows by cols vertices. Seen from outside, its columns
// run to the right when its rows run up.
func (m *Mesh) grid(rows, cols int, at func(row, col int) Vertex) {
	first := len(m.Vertices)
	for row := range rows {
		for col := range cols {
			m.Vertices = append(m.Vertices, at(row, col))
		}
	}
	for row := range rows - 1 {
		for col := range cols - 1 {
			n := first + row*cols + col
			m.triangle(n, n+1, n+cols+1)
			m.triangle(n, n+cols+1, n+cols)
		}
	}
}

// triangle adds one, unless it has no area, as at a pole.
func (m *Mesh) triangle(a, b, c int) {
	t := [3]uint16{uint16(a), uint16(b), uint16(c)}
	if m.faceNormal(t).Len() > 1e-9 {
		m.Triangles = append(m.Triangles, t)
	}
}

// faceNormal points out of a triangle, and is twice as long as it is large.
func (m *Mesh) faceNormal(t [3]uint16) vec3 {
	a := m.Vertices[t[0]].Pos
	return m.Vertices[t[1]].Pos.Sub(a).Cross(m.Vertices[t[2]].Pos.Sub(a))
}

// smooth welds vertices that are alike, and sets each normal from the
// triangles that meet at that place.
func (m *Mesh) smooth() *Mesh {
	// Vertices at one place share the first one's sum.
	firstAt, places := make(map[[3]int32]int, len(m.Vertices)), make([]int, len(m.Vertices))
	for i := range m.Vertices {
		p := m.Vertices[i].Pos
		places[i] = indexOf(firstAt, [3]int32{int32(round(p[0] * 1e4)), int32(round(p[1] * 1e4)), int32(round(p[2] * 1e4))}, i)
	}
	sums := make([]vec3, len(m.Vertices))
	for _, t := range m.Triangles {
		normal := m.faceNormal(t)
		for _, i := range t {
			sums[places[i]] = sums[places[i]].Add(normal)
		}
	}
	var welded []Vertex
	seen, moved := make(map[Vertex]int, len(m.Vertices)), slices.Repeat([]int{-1}, len(m.Vertices))
	for i, t := range m.Triangles {
		for corner, n := range t {
			if moved[n] < 0 {
				v := m.Vertices[n]
				v.Normal = unit(sums[places[n]])
				moved[n] = indexOf(seen, v, len(welded))
				if moved[n] == len(welded) {
					welded = append(welded, v)
				}
			}
			m.Triangles[i][corner] = uint16(moved[n])
		}
	}
	m.Vertices = welded
	return m
}

// indexOf returns a key's number, which is next if it had none.
func indexOf[K comparable](numbers map[K]int, key K, next int) int {
	if n, ok := numbers[key]; ok {
		return n
	}
	numbers[key] = next
	return next
}

// faceted gives each triangle vertices of its own, with its own normal.
func (m *Mesh) faceted() *Mesh {
	flat := &Mesh{}
	for _, t := range m.Triangles {
		n := len(flat.Vertices)
		for _, i := range t {
			v := m.Vertices[i]
			v.Normal = unit(m.faceNormal(t))
			flat.Vertices = append(flat.Vertices, v)
		}
		flat.triangle(n, n+1, n+2)
	}
	return flat
}

// add appends another mesh.
func (m *Mesh) add(part *Mesh) {
	first := uint16(len(m.Vertices))
	m.Vertices = append(m.Vertices, part.Vertices...)
	for _, t := range part.Triangles {
		m.Triangles = append(m.Triangles, [3]uint16{t[0] + first, t[1] + first, t[2] + first})
	}
	for _, t := range part.Sheets {
		m.Sheets = append(m.Sheets, [3]uint16{t[0] + first, t[1] + first, t[2] + first})
	}
}

// asSheets makes every triangle a sheet.
func (m *Mesh) asSheets() *Mesh {
	m.Sheets, m.Triangles = append(m.Sheets, m.Triangles...), nil
	return m
}

// moved turns and shifts the mesh.
func (m *Mesh) moved(by mgl32.Mat4) *Mesh {
	for i := range m.Vertices {
		v := &m.Vertices[i]
		v.Pos, v.Normal = mgl32.TransformCoordinate(v.Pos, by), mgl32.TransformNormal(v.Normal, by)
	}
	return m
}

// insideOut reverses every triangle.
func (m *Mesh) insideOut() {
	for i, t := range m.Triangles {
		m.Triangles[i] = [3]uint16{t[0], t[2], t[1]}
	}
}

// bounded sets Centre and Radius, with slack in metres for what bones may add.
func (m *Mesh) bounded(slack float32) *Mesh {
	all := emptyBox
	for _, v := range m.Vertices {
		all.include(v.Pos)
	}
	m.Centre = mix3(all.low, all.high, 0.5)
	for _, v := range m.Vertices {
		m.Radius = max(m.Radius, v.Pos.Sub(m.Centre).Len()+v.Spread.Len()+slack)
	}
	return m
}

// RGB converts a colour written as 0xRRGGBB to linear light. Everything drawn
// uses a gamma of 2, which costs a shader one square root.
func RGB(hex uint32) mgl32.Vec3 {
	channel := func(shift int) float32 {
		c := float32(hex>>shift&255) / 255
		return c * c
	}
	return vec3{channel(16), channel(8), channel(0)}
}

func unit(v vec3) vec3 {
	if length := v.Len(); length > 0 {
		return v.Mul(1 / length)
	}
	return vec3{0, 1, 0}
}

const tau = 2 * math.Pi
