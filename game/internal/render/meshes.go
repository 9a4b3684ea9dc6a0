package render

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// solidReach is how far from the focus a figure's parts are hidden by the mask,
// in metres. Beyond it the mask's steps are too long to help the sort.
const solidReach = 9

// scale is how much its Turn enlarges it.
func (f *Figure) scale() float32 { return greater(f.Turn.Col(1).Len(), 1e-6) }

func (t *things) figure(f *Figure) {
	x, y, z := t.lens.offset(f.Pos)
	if f.IsBedded {
		y = t.settled(x, y, z)
	}
	place := t.lens.placed(&f.Turn, x, y, z)
	right, up, depth := place.point(&f.Mesh.Centre)
	if !t.lens.sees(right, up, depth, f.Mesh.Radius*f.scale()) {
		return
	}
	t.skin.pose(&place, f.Bones)
	p, distance, extent := t.paintAt(f.Tint, x, z), hypot(x, z), float32(0)
	structure := f.Structure && p.opacity == 1
	if structure {
		// It is drawn before all that is on it or beside it, and its depth hides what is behind it.
		// Far off that depth is too coarse, and its middle is the better guide.
		extent = f.Mesh.Radius
		distance += extent * ease(160, 80, distance-extent)
	}
	firstVertex, firstIndex := len(t.all.vertices), len(t.unsorted)
	mesh := f.Mesh
	if f.IsForeign && canBeCut(mesh) {
		mesh, _ = t.skin.cutAtEye(mesh, mesh.Triangles)
	}
	if len(mesh.Partitions) > 0 {
		t.partitioned(f, &p, distanceKey(distance))
	} else {
		t.mesh(mesh, f.scale(), &p, distanceKey(distance))
	}
	isSolid := p.opacity == 1 && abs(depth-float32(t.frame.Camera.Focus)) < solidReach+extent
	if isSolid {
		t.copyMesh(&t.solids, firstVertex, firstIndex)
	}
	if structure {
		t.copyMesh(&t.structures, firstVertex, firstIndex)
	}
	if f.Outlined && p.opacity == 1 && depth < outlineReach && t.frame.Quality > Low {
		t.outline(mesh, firstVertex, firstIndex, depth, isSolid)
	}
	if f.Outlined && distance < dappleReach {
		sunlight := t.light.sunAt(x, z, t.frame.Land.Nearest(x, z).Skyline[t.light.side])
		t.dappled = append(t.dappled, dappling{firstVertex, len(t.all.vertices), vec3{right, up, depth}, p.lake, sunlight})
	}
}

// copyMesh copies the mesh that was last added, which began at a vertex and an index.
func (t *things) copyMesh(into *batch, firstVertex, firstIndex int) {
	into.add(t.all.vertices[firstVertex:], t.unsorted[firstIndex:], firstVertex)
}

// mesh adds a mesh as t.skin has it posed, with its triangles from far to near.
// scale is about how much the pose enlarges it.
func (t *things) mesh(m *model.Mesh, scale float32, p *paint, key uint16) {
	_, _, depth := t.skin.bones[0].point(&m.Centre)
	t.skin.project(t.lens, m, scale)
	t.skin.cull(m.Triangles, false)
	t.skin.cull(m.Sheets, true)
	spots, faces := t.skin.spots, t.skin.faces

	// Only the vertices that those triangles use are lit and sent.
	list := t.skin.number(uint32(len(t.all.vertices)))
	vertices, _ := t.all.extend(len(list))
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
		out.Custom0, out.Custom1, out.Custom2, out.Custom3 = normalRight*perScale, normalUp*perScale, 1/s.depth, p.sun+p.lake
		if s.depth < 1 { // It thins out before it meets the eye.
			out.ColorA *= ease(0.3, 1, s.depth)
		}
	}
}
