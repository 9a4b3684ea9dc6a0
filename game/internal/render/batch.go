package render

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// batch is the triangles of one draw call.
type batch struct {
	vertices []ebiten.Vertex
	indices  []uint32
}

func (b *batch) reset() { b.vertices, b.indices = b.vertices[:0], b.indices[:0] }

// reserve makes room for a busy frame, so that the batch need not grow during play.
func (b *batch) reserve(vertices int) {
	b.vertices, b.indices = make([]ebiten.Vertex, 0, vertices), make([]uint32, 0, 4*vertices)
}

// extend makes room for n vertices, and returns them with the index of the first.
func (b *batch) extend(n int) ([]ebiten.Vertex, uint32) {
	first := len(b.vertices)
	b.vertices = slices.Grow(b.vertices, n)[:first+n]
	return b.vertices[first:], uint32(first)
}

// add copies triangles from another batch, in which their vertices began at first.
func (b *batch) add(vertices []ebiten.Vertex, indices []uint32, first int) {
	b.indices = appendShifted(b.indices, indices, uint32(len(b.vertices)-first))
	b.vertices = append(b.vertices, vertices...)
}

func appendShifted(to, indices []uint32, shift uint32) []uint32 {
	to = append(to, indices...)
	added := to[len(to)-len(indices):]
	for i := range added {
		added[i] += shift
	}
	return to
}

// addQuads joins the vertices in fours, from far to near. The order has the first of each four.
func (b *batch) addQuads(o *order) {
	for _, entry := range o.sorted() {
		n := uint32(entry)
		b.indices = append(b.indices, n, n+1, n+3, n, n+3, n+2)
	}
}

// coloured gives every vertex the same four numbers.
func (b *batch) coloured(red, green, blue, alpha float32) *batch {
	for i := range b.vertices {
		v := &b.vertices[i]
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = red, green, blue, alpha
	}
	return b
}

// rectangle makes the batch one rectangle, from the picture's top left corner.
func (b *batch) rectangle(width, height float32) *batch {
	b.reset()
	for corner := range 4 {
		x, y := width*float32(corner&1), height*float32(corner>>1)
		b.vertices = append(b.vertices, ebiten.Vertex{DstX: x, DstY: y, SrcX: x, SrcY: y})
	}
	b.indices = append(b.indices, 0, 1, 3, 0, 3, 2)
	return b
}

// attributes are what a surface carries to its shader: the source's y, then the
// colour, then the custom values.
type attributes [9]float32

// The land's attributes that are not only its shader's concern.
const (
	depthAttribute   = 0 // in the water
	currentAttribute = 1 // the first of three, which only water has
	omittedAttribute = 3
)

// set fills in a vertex so that its shader can undo the affine interpolation:
// everything is divided by depth, and the source's x is 1 over the depth.
func (a *attributes) set(v *ebiten.Vertex, x, y, perDepth float32) {
	v.DstX, v.DstY, v.SrcX, v.SrcY = x, y, perDepth, a[0]*perDepth
	v.ColorR, v.ColorG, v.ColorB, v.ColorA = a[1]*perDepth, a[2]*perDepth, a[3]*perDepth, a[4]*perDepth
	v.Custom0, v.Custom1, v.Custom2, v.Custom3 = a[5]*perDepth, a[6]*perDepth, a[7]*perDepth, a[8]*perDepth
}

// corner is a point of a polygon, in view space.
type corner struct {
	right, up, depth float32
	attributes
}

// between makes c the corner that is a share of the way from one to another.
func (c *corner) between(from, to *corner, share float32) {
	c.right, c.up, c.depth = mix(from.right, to.right, share), mix(from.up, to.up, share), mix(from.depth, to.depth, share)
	for k := range c.attributes {
		c.attributes[k] = mix(from.attributes[k], to.attributes[k], share)
	}
}

// mostCorners leaves the top of a crag room to be cut by the near plane.
const mostCorners = chunk.MostCragCorners + 1

// polygon is convex. It is the slow way, for the faces that cross the near plane or the shore.
type polygon struct {
	corners [mostCorners]corner
	count   int
}

// next adds a corner, which is yet to be set. If there is no room, the last one gives way.
func (p *polygon) next() *corner {
	p.count = min(p.count+1, len(p.corners))
	return &p.corners[p.count-1]
}

// A plane is one that polygons are cut by.
type plane int

const (
	atNear  plane = iota
	atShore       // where the land's depth in the water is 0
)

// inside is not negative on the side that is kept.
func (by plane) inside(c *corner) float32 {
	if by == atShore {
		return -c.attributes[depthAttribute]
	}
	return c.depth - nearPlane
}

func (p *polygon) cut(by plane) {
	var kept polygon
	for i := range p.count {
		a, b := &p.corners[i], &p.corners[(i+1)%p.count]
		da, db := by.inside(a), by.inside(b)
		if da >= 0 {
			*kept.next() = *a
		}
		if da < 0 == (db < 0) {
			continue
		}
		if da < 0 { // always cut from the inside, so that neighbours get the same point
			a, b, da, db = b, a, db, da
		}
		kept.next().between(a, b, da/(da-db))
	}
	*p = kept
}

// polygon adds the part of p that is in front of the eye.
func (b *batch) polygon(l *Lens, p *polygon) {
	for i := range p.count {
		if p.corners[i].depth < nearPlane {
			p.cut(atNear)
			break
		}
	}
	vertices, first := b.extend(p.count)
	for i := range vertices {
		c := &p.corners[i]
		perDepth := 1 / c.depth
		x, y := l.pixel(c.right, c.up, perDepth)
		c.set(&vertices[i], x, y, perDepth)
		if i >= 2 {
			b.indices = append(b.indices, first, first+uint32(i)-1, first+uint32(i))
		}
	}
}
