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
	_, _, depth := t.skin[0].point(&m.Centre)
	vertices, first := t.all.extend(len(m.Vertices))
	t.project(m, vertices, scale, p, mipFor(90*abs(depth)/sqrt(scale)/t.lens.focal, 2))

	// The keys span the mesh from its front to its back.
	reach := 2 * m.Radius * scale
	t.triangles.reset()
	t.keyTriangles(m, vertices, false, scale, depth-reach, 65535/(6*reach))
	t.keyTriangles(m, vertices, true, scale, depth-reach, 65535/(6*reach))
	from := len(t.unsorted)
	for _, entry := range t.triangles.sorted() {
		var tri *[3]uint16
		if n := int(uint32(entry)); n < len(m.Triangles) {
			tri = &m.Triangles[n]
		} else {
			tri = &m.Sheets[n-len(m.Triangles)]
		}
		t.unsorted = append(t.unsorted, first+uint32(tri[0]), first+uint32(tri[1]), first+uint32(tri[2]))
	}
	t.close(from, key)

	if solid {
		shift := uint32(len(t.solids.vertices)) - first
		t.solids.vertices = append(t.solids.vertices, vertices...)
		for _, i := range t.unsorted[from:] {
			t.solids.indices = append(t.solids.indices, i+shift)
		}
	}
}

func (t *things) project(m *model.Mesh, into []ebiten.Vertex, scale float32, p *paint, mip *mip) {
	perScale := 1 / scale
	for i := range m.Vertices {
		v, out := &m.Vertices[i], &into[i]
		right, up, depth := t.skin.point(v)
		normalRight, normalUp := t.skin.tilt(v)
		out.DstX, out.DstY = t.lens.pixel(right+v.Spread[0]*scale, up+v.Spread[1]*scale, 1/greater(depth, nearPlane))
		out.SrcX, out.SrcY = mip.x+v.UV[0]*mip.scale, mip.y+v.UV[1]*mip.scale
		out.ColorR, out.ColorG, out.ColorB, out.ColorA = v.Colour[0]*p.red, v.Colour[1]*p.green, v.Colour[2]*p.blue, p.opacity
		out.Custom0, out.Custom1, out.Custom2, out.Custom3 = normalRight*perScale, normalUp*perScale, depth, p.sun
		if v.Spread[0] != 0 || depth < 1 { // leaves and all else thin out before they meet the eye
			out.ColorA *= ease(0.3, 1+3*abs(v.Spread[0])*scale, depth)
		}
	}
}

// keyTriangles enters the mesh's sheets, or those of its triangles that face the eye.
func (t *things) keyTriangles(m *model.Mesh, vertices []ebiten.Vertex, sheets bool, scale, front, perMetre float32) {
	list, first := m.Triangles, 0
	if sheets {
		list, first = m.Sheets, len(m.Triangles)
	}
	for n := range list {
		tri := &list[n]
		a, b, c := &vertices[tri[0]], &vertices[tri[1]], &vertices[tri[2]]
		if !sheets && (b.DstX-a.DstX)*(c.DstY-a.DstY) >= (b.DstY-a.DstY)*(c.DstX-a.DstX) {
			continue
		}
		if a.Custom2 > nearPlane && b.Custom2 > nearPlane && c.Custom2 > nearPlane {
			depths := a.Custom2 + b.Custom2 + c.Custom2 - 3*(front+m.Vertices[tri[0]].Over*scale)
			t.triangles.add(uint16(clamp(depths*perMetre, 0, 65535)), first+n)
		}
	}
}
