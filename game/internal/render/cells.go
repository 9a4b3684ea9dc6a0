package render

// maxPatchCells is the most cells along a patch's side.
const maxPatchCells = 16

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
			// At the shore, water is also drawn where the corners' land is not.
			unseen := (nw.row^ne.row)|(nw.row^sw.row)|(nw.row^se.row) == 0 && nw.row != unsure &&
				(nw.isUnder+ne.isUnder+sw.isUnder+se.isUnder)%4 == 0
			if unseen || nw.outside&ne.outside&sw.outside&se.outside != 0 || fades && !t.chooseBatch(nw, ne, sw, se) {
				continue
			}
			if t.west+float32(i)*t.step < t.north+float32(j)*t.step { // the eye is north-east of the diagonal
				t.triangle(nw, se, ne)
				t.triangle(nw, sw, se)
			} else {
				t.triangle(nw, sw, se)
				t.triangle(nw, se, ne)
			}
		}
	}
}

// chooseBatch sends a cell to the near land or to the edge, and reports false
// for one that has faded out altogether.
func (t *terrain) chooseBatch(nw, ne, sw, se *point) bool {
	farthest := hypot(greater(abs(nw.x), abs(se.x)), greater(abs(nw.z), abs(se.z)))
	t.land = &t.near
	if farthest > t.edgeFrom {
		t.land = &t.edge
	}
	// The corners may be in the other batch already.
	for _, p := range [4]*point{nw, ne, sw, se} {
		if p.inLand >= 0 && (p.inLand&inEdge != 0) != (t.land == &t.edge) {
			p.inLand = -1
		}
	}
	return farthest < t.edgeFrom/edgeFrom+2*t.step
}

// inEdge marks an index into the edge's batch.
const inEdge = 1 << 30

// triangle adds one that runs anticlockwise seen from above.
func (t *terrain) triangle(a, b, c *point) {
	under := a.isUnder + b.isUnder + c.isUnder
	whole := (a.outside|b.outside|c.outside)&beyondNear == 0
	switch {
	case whole && under == 0:
		if ((b.pixelX-a.pixelX)*(c.pixelY-a.pixelY)-(b.pixelY-a.pixelY)*(c.pixelX-a.pixelX))*t.flip < 0 {
			if a.inLand < 0 {
				t.emitLand(a)
			}
			if b.inLand < 0 {
				t.emitLand(b)
			}
			if c.inLand < 0 {
				t.emitLand(c)
			}
			t.land.indices = append(t.land.indices, uint32(a.inLand&^inEdge), uint32(b.inLand&^inEdge), uint32(c.inLand&^inEdge))
		}
	case under == 3 && t.flip < 0:
	case whole && under == 3:
		t.water.indices = append(t.water.indices, t.emitWater(a), t.emitWater(b), t.emitWater(c))
	default:
		t.cutTriangle([3]*point{a, b, c}, under)
	}
}

func (t *terrain) emitLand(p *point) {
	p.inLand = t.emit(t.land, p)
	if t.land == &t.edge {
		p.inLand |= inEdge
	}
}

func (t *terrain) emitWater(p *point) uint32 {
	if p.inWater < 0 {
		p.inWater = t.emit(&t.water, p)
	}
	return uint32(p.inWater)
}

func (t *terrain) emit(into *batch, p *point) int32 {
	var a attributes
	t.describe(&a, p)
	vertices, index := into.extend(1)
	a.set(&vertices[0], p.pixelX, p.pixelY, p.perDepth)
	return int32(index)
}

// describe gives a point the attributes that land.kage and water.kage read.
func (t *terrain) describe(a *attributes, p *point) {
	fine, coarse, m := &t.chunk.Fine[p.vertex], &t.chunk.Coarse[p.vertex], p.morph
	a[0] = p.sunk
	a[1], a[2] = mix(fine.DHDX, coarse.DHDX, m), mix(fine.DHDZ, coarse.DHDZ, m)
	a[3], a[4] = mix(fine.Omitted, coarse.Omitted, m), mix(fine.Forest, coarse.Forest, m)
	a[5], a[6] = mix(fine.Hollow, coarse.Hollow, m), mix(fine.Lush, coarse.Lush, m)
	a[7], a[8] = mix(fine.Skyline[t.sunSide&1], coarse.Skyline[t.sunSide&1], m), float32(t.chunk.Level)+m*0.99
}

// cutTriangle adds one that crosses the shore or the near plane. The water lies
// under all of it, and the land is cut where its depth in the water is 0.
func (t *terrain) cutTriangle(points [3]*point, under uint8) {
	var land, water polygon
	var at [3]vec3
	for i, p := range points {
		at[i] = vec3{p.x, t.waterY - t.flip*p.sunk, p.z}
		land.add(t.corner(p, at[i]))
		water.add(t.corner(p, vec3{p.x, t.waterY, p.z}))
	}
	if under > 0 && t.flip > 0 {
		t.water.polygon(t.lens, &water)
	}
	if under < 3 && at[1].Sub(at[0]).Cross(at[2].Sub(at[0])).Dot(at[0])*t.flip < 0 {
		land.cut(atShore)
		t.land.polygon(t.lens, &land)
	}
}

// corner has a point's attributes, at another offset.
func (t *terrain) corner(p *point, at vec3) (c corner) {
	c.right, c.up, c.depth = t.lens.view(at[0], at[1], at[2])
	t.describe(&c.attributes, p)
	return c
}
