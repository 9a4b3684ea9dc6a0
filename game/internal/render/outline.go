package render

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// outlineReach is the distance within which a figure has an outline, in metres.
const outlineReach = 50

// outline draws a fine dark line round the mesh that was last added, which began at a vertex and an index.
// The faces that are nearly edge on are drawn again, a little wider and a little behind.
// On a solid the mask then keeps them behind its own surface, and lets them show over its further parts.
func (t *things) outline(m *model.Mesh, firstVertex, firstIndex int, depth float32, isSolid bool) {
	const edgeOn = 0.6 // the square of the sine of the angle between a normal and the eye
	own, indices := t.all.vertices[firstVertex:], t.unsorted[firstIndex:]
	width, strength := 0.6+t.lens.centreY/500, ease(outlineReach, 0.25*outlineReach, depth)
	fromFocus := abs(depth-float32(t.frame.Camera.Focus)) + 2.6
	behind := 0.11 + 0.006*fromFocus*fromFocus

	const unused = 0
	t.copies = append(t.copies[:0], make([]uint32, len(own))...)
	isEdge := func(i uint32) bool {
		v := &own[int(i)-firstVertex]
		return v.Custom0*v.Custom0+v.Custom1*v.Custom1 > edgeOn && !m.Vertices[t.skin.list[int(i)-firstVertex]].IsHair
	}
	from := len(t.unsorted)
	for ; len(indices) > 0; indices = indices[3:] {
		if !isEdge(indices[0]) && !isEdge(indices[1]) && !isEdge(indices[2]) {
			continue
		}
		for _, i := range indices[:3] {
			n := int(i) - firstVertex
			if t.copies[n] == unused {
				v := own[n]
				out := width * (0.4 + 0.6*strength) / greater(hypot(v.Custom0, v.Custom1), 0.6)
				v.DstX, v.DstY = v.DstX+out*v.Custom0, v.DstY-out*v.Custom1
				v.ColorR, v.ColorG, v.ColorB, v.ColorA = 0.42*v.ColorR, 0.3*v.ColorG, 0.3*v.ColorB, v.ColorA*lesser(2*strength, 1)
				v.Custom0, v.Custom1, v.Custom2 = 0, 0, 1/(1/v.Custom2+behind)
				t.copies[n], t.all.vertices = uint32(len(t.all.vertices)), append(t.all.vertices, v)
			}
			t.unsorted = append(t.unsorted, t.copies[n])
		}
	}
	// It joins the figure's own span: after it on a solid, and otherwise before it.
	span := &t.spans[len(t.spans)-1]
	if span[1] = uint32(len(t.unsorted)); !isSolid {
		slices.Reverse(t.unsorted[firstIndex:from])
		slices.Reverse(t.unsorted[firstIndex:])
	}
}
