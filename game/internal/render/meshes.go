package render

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// solidReach is how far from the focus a figure's parts are hidden by the mask,
// in metres. Beyond it the mask's steps are too long to help the sort.
const solidReach = 9

func (t *things) figure(f *Figure) {
	x, y, z := t.lens.offset(f.Pos)
	place := t.lens.placed(&f.Turn, x, y, z)
	right, up, depth := place.point(&f.Mesh.Centre)
	if !t.lens.sees(right, up, depth, f.Mesh.Radius) {
		return
	}
	t.skin.pose(&place, f.Bones)
	p := painted(f.Tint, t.sunOn(x, z))
	solid := p.opacity == 1 && abs(depth-float32(t.frame.Camera.Focus)) < solidReach
	t.mesh(f.Mesh, 1, &p, distanceKey(hypot(x, z)), solid)
}

// mesh adds a mesh as t.skin has it posed, with its triangles from far to near.
// scale is about how much the pose enlarges it.
func (t *things) mesh(m *model.Mesh, scale float32, p *paint, key uint16, solid bool) {
	_, _, depth := t.skin.bones[0].point(&m.Centre)
	t.skin.project(t.lens, m, scale)
	t.skin.cull(m.Triangles, false)
	t.skin.cull(m.Sheets, true)
	spots, faces := t.skin.spots, t.skin.faces

	// Only the vertices that those triangles use are lit and sent.
	list := t.skin.number(uint32(len(t.all.vertices)))
	vertices, first := t.all.extend(len(list))
	t.paintVertices(vertices, m, list, p, mipFor(90*abs(depth)/sqrt(scale)/t.lens.focal, 2), scale)

	// The keys span the mesh from its front to its back.
	reach := 2 * m.Radius * scale
	front, perMetre := 3*(depth-reach), 65535/(6*reach)
	t.triangles.reset()
	for n, f := range faces {
		t.triangles.add(uint16(min(max(int32((spots[f.a].rank+spots[f.b].rank+spots[f.c].rank-front)*perMetre), 0), 65535)), uint32(n))
	}
	from, indices := len(t.unsorted), t.unsorted
	for _, entry := range t.triangles.sorted() {
		f := faces[uint32(entry)]
		indices = append(indices, spots[f.a].index, spots[f.b].index, spots[f.c].index)
	}
	t.unsorted = indices
	t.close(from, key)

	if solid {
		shift := uint32(len(t.solids.vertices)) - first
		t.solids.vertices = append(t.solids.vertices, vertices...)
		for _, i := range indices[from:] {
			t.solids.indices = append(t.solids.indices, i+shift)
		}
	}
}

// paintVertices fills in one for each in a list of the projected mesh's.
func (t *things) paintVertices(vertices []ebiten.Vertex, m *model.Mesh, list []uint16, p *paint, mip *mip, scale float32) {
	perScale := 1 / scale
	for n, i := range list[:len(vertices)] {
		v, s, out := &m.Vertices[i], &t.skin.spots[i], &vertices[n]
		x, y, z, a := v.Normal[0], v.Normal[1], v.Normal[2], &t.skin.bones[v.Bones[0]]
		normalRight, normalUp := a.right.along(x, y, z), a.up.along(x, y, z)
		if v.Blend != 0 {
			b := &t.skin.bones[v.Bones[1]]
			normalRight, normalUp = mix(normalRight, b.right.along(x, y, z), v.Blend), mix(normalUp, b.up.along(x, y, z), v.Blend)
		}
		out.DstX, out.DstY, out.SrcX, out.SrcY = s.x, s.y, mip.x+v.UV[0]*mip.scale, mip.y+v.UV[1]*mip.scale
		out.ColorR, out.ColorG, out.ColorB, out.ColorA = v.Colour[0]*p.red, v.Colour[1]*p.green, v.Colour[2]*p.blue, p.opacity
		out.Custom0, out.Custom1, out.Custom2, out.Custom3 = normalRight*perScale, normalUp*perScale, s.depth, p.sun
		if v.Spread[0] != 0 || s.depth < 1 { // leaves and all else thin out before they meet the eye
			out.ColorA *= ease(0.3, 1+3*abs(v.Spread[0])*scale, s.depth)
		}
	}
}
