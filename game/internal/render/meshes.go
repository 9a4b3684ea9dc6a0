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
	spots := t.skin.project(t.lens, m, scale)

	// The keys span the mesh from its front to its back.
	reach := 2 * m.Radius * scale
	front, perMetre := depth-reach, 65535/(6*reach)
	t.triangles.reset()
	for n := range len(m.Triangles) + len(m.Sheets) {
		face := m.Face(n)
		a, b, c := &spots[face[0]], &spots[face[1]], &spots[face[2]]
		if (n >= len(m.Triangles) || facing(a, b, c)) && showing(a, b, c) {
			depths := a.depth + b.depth + c.depth - 3*(front+m.Vertices[face[0]].Over*scale)
			t.triangles.add(uint16(clamp(depths*perMetre, 0, 65535)), n)
		}
	}

	// Only the vertices that those triangles use are lit and sent.
	mip, perScale := mipFor(90*abs(depth)/sqrt(scale)/t.lens.focal, 2), 1/scale
	vertices, first := t.all.extend(len(spots))
	from, used := len(t.unsorted), int32(0)
	for _, entry := range t.triangles.sorted() {
		for _, i := range m.Face(int(uint32(entry))) {
			s := &spots[i]
			if s.index < 0 {
				t.meshVertex(&vertices[used], &m.Vertices[i], s, p, mip, perScale)
				s.index, used = used, used+1
			}
			t.unsorted = append(t.unsorted, first+uint32(s.index))
		}
	}
	t.all.vertices = t.all.vertices[:int(first)+int(used)]
	t.close(from, key)

	if solid {
		shift := uint32(len(t.solids.vertices)) - first
		t.solids.vertices = append(t.solids.vertices, vertices[:used]...)
		for _, i := range t.unsorted[from:] {
			t.solids.indices = append(t.solids.indices, i+shift)
		}
	}
}

func (t *things) meshVertex(out *ebiten.Vertex, v *model.Vertex, s *spot, p *paint, mip *mip, perScale float32) {
	normalRight, normalUp := t.skin.tilt(v)
	out.DstX, out.DstY, out.SrcX, out.SrcY = s.x, s.y, mip.x+v.UV[0]*mip.scale, mip.y+v.UV[1]*mip.scale
	out.ColorR, out.ColorG, out.ColorB, out.ColorA = v.Colour[0]*p.red, v.Colour[1]*p.green, v.Colour[2]*p.blue, p.opacity
	out.Custom0, out.Custom1, out.Custom2, out.Custom3 = normalRight*perScale, normalUp*perScale, s.depth, p.sun
	if v.Spread[0] != 0 || s.depth < 1 { // leaves and all else thin out before they meet the eye
		out.ColorA *= ease(0.3, 1+3*abs(v.Spread[0])/perScale, s.depth)
	}
}
