package render

import "github.com/hajimehoshi/ebiten/v2"

// nearestFirst lists a patch's rows or columns from the eye outward. first is
// the offset of the patch's west or north border.
func (t *terrain) nearestFirst(order *[maxPatchCells]int, first float32) []int {
	eye := int(clamp(-first/t.step, 0, float32(t.cells-1)))
	list := order[:0]
	for i := eye; i < t.cells; i++ {
		list = append(list, i)
	}
	for i := eye - 1; i >= 0; i-- {
		list = append(list, i)
	}
	return list
}

// meshCells adds the patch's triangles. fades says that some may belong to the edge.
func (t *terrain) meshCells(fades bool) {
	var colOrder, rowOrder [maxPatchCells]int
	cols, side := t.nearestFirst(&colOrder, t.west), t.cells+1
	for _, j := range t.nearestFirst(&rowOrder, t.north) {
		north, south := t.points[j*side:][:side], t.points[(j+1)*side:][:side]
		for _, i := range cols {
			nw, ne, sw, se := &north[i], &north[i+1], &south[i], &south[i+1]
			all, some := nw.flags&ne.flags&sw.flags&se.flags, nw.flags|ne.flags|sw.flags|se.flags
			// With all its flags alike, a cell lies in one gap between rows, and on one side of the shore.
			if all&beyond != 0 || all == some && int32(all) >= 0 || fades && !t.chooseBatch(nw, ne, sw, se) {
				continue
			}
			// Two halves that both face the eye cannot overlap, so their order is free.
			switch {
			case some&(beyondNear|submerged) == 0:
				t.dryTriangle(nw, se, ne)
				t.dryTriangle(nw, sw, se)
			case some&beyondNear == 0 && all&submerged != 0:
				t.waterCell(nw, ne, se, sw)
			default:
				t.cutTriangle([3]*point{nw, se, ne})
				t.cutTriangle([3]*point{nw, sw, se})
			}
		}
	}
}

// chooseBatch sends a cell to the near land or to the edge, and reports false
// for one that has faded out altogether.
func (t *terrain) chooseBatch(nw, ne, sw, se *point) bool {
	farthest := hypot(greater(abs(nw.x), abs(se.x)), greater(abs(nw.z), abs(se.z)))
	t.land = &t.near
	if farthest > t.fadeFrom {
		t.land = &t.edge
	}
	// The corners may be in the other batch already.
	for _, p := range [4]*point{nw, ne, sw, se} {
		if p.inLand >= 0 && (p.inLand&inEdge != 0) != (t.land == &t.edge) {
			p.inLand = -1
		}
	}
	return farthest < float32(t.frame.Land.Distance)+2*t.step
}

// inEdge marks an index into the edge's batch.
const inEdge = 1 << 30

// dryTriangle adds one that runs anticlockwise seen from above, if it faces the eye.
func (t *terrain) dryTriangle(a, b, c *point) {
	if ((b.pixelX-a.pixelX)*(c.pixelY-a.pixelY)-(b.pixelY-a.pixelY)*(c.pixelX-a.pixelX))*t.flip >= 0 {
		return
	}
	land, mark := t.land, int32(flag(t.land == &t.edge, inEdge))
	if a.inLand < 0 {
		a.inLand = t.emit(land, a) | mark
	}
	if b.inLand < 0 {
		b.inLand = t.emit(land, b) | mark
	}
	if c.inLand < 0 {
		c.inLand = t.emit(land, c) | mark
	}
	land.indices = append(land.indices, uint32(a.inLand^mark), uint32(b.inLand^mark), uint32(c.inLand^mark))
}

func (t *terrain) waterCell(a, b, c, d *point) {
	if t.flip < 0 {
		return
	}
	for _, p := range [...]*point{a, b, c, d} {
		if p.inWater < 0 {
			p.inWater = t.emit(&t.water, p)
		}
	}
	t.water.indices = append(t.water.indices, uint32(a.inWater), uint32(c.inWater), uint32(b.inWater), uint32(a.inWater), uint32(d.inWater), uint32(c.inWater))
}

func (t *terrain) emit(into *batch, p *point) int32 {
	vertices, index := into.extend(1)
	v := &vertices[0]
	v.DstX, v.DstY = p.pixelX, p.pixelY
	t.describe(v, p, p.perDepth)
	return int32(index)
}

// describe gives a vertex the attributes that land.kage and water.kage read, times k.
func (t *terrain) describe(v *ebiten.Vertex, p *point, k float32) {
	fine, side := &t.chunk.Fine[p.vertex], t.sunSide&1
	v.SrcX, v.SrcY, v.Custom3 = k, p.sunk*k, (float32(t.chunk.Level)+p.morph*0.99)*k
	if p.morph == 0 {
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = fine.DHDX*k, fine.DHDZ*k, fine.Omitted*k, fine.Forest*k
		v.Custom0, v.Custom1, v.Custom2 = fine.Hollow*k, fine.Lush*k, fine.Skyline[side]*k
		return
	}
	coarse, c := &t.chunk.Coarse[p.vertex], p.morph*k
	f := k - c
	v.ColorR, v.ColorG = fine.DHDX*f+coarse.DHDX*c, fine.DHDZ*f+coarse.DHDZ*c
	v.ColorB, v.ColorA = fine.Omitted*f+coarse.Omitted*c, fine.Forest*f+coarse.Forest*c
	v.Custom0, v.Custom1 = fine.Hollow*f+coarse.Hollow*c, fine.Lush*f+coarse.Lush*c
	v.Custom2 = fine.Skyline[side]*f + coarse.Skyline[side]*c
}

// cutTriangle adds one that may cross the shore or the near plane. The water
// lies under all of it, and the land is cut where its depth in the water is 0.
func (t *terrain) cutTriangle(points [3]*point) {
	a, b, c := points[0], points[1], points[2]
	all, some := a.flags&b.flags&c.flags, a.flags|b.flags|c.flags
	if some&(beyondNear|submerged) == 0 {
		t.dryTriangle(a, b, c)
		return
	}
	var face polygon
	if some&submerged != 0 && t.flip > 0 {
		for _, p := range points {
			t.addCorner(&face, p, p.x, t.waterY, p.z)
		}
		t.water.polygon(t.lens, &face)
	}
	if all&submerged != 0 {
		return
	}
	at := func(p *point) vec3 { return vec3{p.x, t.waterY - t.flip*p.sunk, p.z} }
	if at(b).Sub(at(a)).Cross(at(c).Sub(at(a))).Dot(at(a))*t.flip < 0 {
		face.count = 0
		for _, p := range points {
			t.addCorner(&face, p, p.x, t.waterY-t.flip*p.sunk, p.z)
		}
		face.cut(atShore)
		t.land.polygon(t.lens, &face)
	}
}

// addCorner adds one that has a point's attributes, at another offset.
func (t *terrain) addCorner(face *polygon, p *point, x, y, z float32) {
	var v ebiten.Vertex
	t.describe(&v, p, 1)
	c := &face.corners[face.count]
	c.right, c.up, c.depth = t.lens.view(x, y, z)
	c.attributes = attributes{v.SrcY, v.ColorR, v.ColorG, v.ColorB, v.ColorA, v.Custom0, v.Custom1, v.Custom2, v.Custom3}
	face.count++
}
