package render

// cutCell adds the land of a cell that the shore crosses, or all of one that must be clipped.
func (t *terrain) cutCell(land *batch, at uint8, clipped bool) {
	nw, ne, sw, se := &t.points[at], &t.points[at+1], &t.points[at+rowLength], &t.points[at+rowLength+1]
	if clipped {
		t.clipTriangle(land, nw, se, ne)
		t.clipTriangle(land, nw, sw, se)
		return
	}
	t.shoreTriangle(land, nw, se, ne)
	t.shoreTriangle(land, nw, sw, se)
}

// shoreTriangle adds the dry part of one.
func (t *terrain) shoreTriangle(land *batch, a, b, c *point) {
	if a.waterDepth() > 0 && b.waterDepth() > 0 && c.waterDepth() > 0 || !t.facesEye(a, b, c) {
		return
	}
	var outline [4]uint32
	n, from := 0, c
	for _, to := range [3]*point{a, b, c} {
		if from.waterDepth() > 0 != (to.waterDepth() > 0) {
			outline[n], n = t.cutEdge(land, from, to), n+1
		}
		if to.waterDepth() <= 0 {
			outline[n], n = to.index, n+1
		}
		from = to
	}
	for i := 2; i < n; i++ {
		land.indices = append(land.indices, outline[0], outline[i-1], outline[i])
	}
}

// cutEdge adds the vertex at which an edge meets the water.
func (t *terrain) cutEdge(land *batch, dry, wet *point) uint32 {
	if dry.waterDepth() > 0 { // always from the dry end, so that neighbours get the same point
		dry, wet = wet, dry
	}
	share := dry.waterDepth() / (dry.waterDepth() - wet.waterDepth())
	var here, there attributes
	t.attributesOf(dry, &here)
	t.attributesOf(wet, &there)
	for k := range here {
		here[k] = mix(here[k], there[k], share)
	}
	dryX, dryZ := t.place(dry)
	wetX, wetZ := t.place(wet)
	x, y, perDepth := t.onWater(mix(dryX, wetX, share), mix(dryZ, wetZ, share), mix(dry.rise, wet.rise, share))
	vertices, index := land.extend(1)
	here.set(&vertices[0], x, y, perDepth)
	return index
}

// facesEye reports whether the eye sees the top of the land between three
// points, which run anticlockwise seen from above.
func (t *terrain) facesEye(a, b, c *point) bool {
	x, z := t.place(a)
	bx, bz := t.place(b)
	cx, cz := t.place(c)
	bx, bz, cx, cz = bx-x, bz-z, cx-x, cz-z
	y, by, cy := t.baseY*t.flip-a.sunk, a.sunk-b.sunk, a.sunk-c.sunk
	return x*(by*cz-bz*cy)+y*(bz*cx-bx*cz)+z*(bx*cy-by*cx) < 0
}

// clipTriangle adds one that may cross the near plane, and the shore too. The
// water lies under all of it, and the land is cut where its depth in the water is 0.
func (t *terrain) clipTriangle(land *batch, a, b, c *point) {
	var face polygon
	wet := bit(a.waterDepth() > 0) + bit(b.waterDepth() > 0) + bit(c.waterDepth() > 0)
	if wet < 3 && t.facesEye(a, b, c) {
		for _, p := range [3]*point{a, b, c} {
			x, z := t.place(p)
			t.addCorner(&face, p, x, t.baseY-t.flip*p.sunk, z)
		}
		if wet > 0 {
			face.cut(atShore)
		}
		land.polygon(t.lens, &face)
	}
	if wet > 0 && t.flip == upright {
		face.count = 0
		for _, p := range [3]*point{a, b, c} {
			x, z := t.place(p)
			t.addCorner(&face, p, x, t.baseY+p.rise, z)
			if t.frame.Land.Rivers {
				current, a := t.chunk.CurrentAt(int(p.vertex), p.morph), face.corners[face.count-1].attributes[currentAttribute:]
				a[0], a[1], a[2] = current.X, current.Z, current.Fall
			}
		}
		t.waterPolygon(land, &face)
	}
}

// addCorner adds one that has a point's attributes, at any offset.
func (t *terrain) addCorner(face *polygon, p *point, x, y, z float32) {
	c := &face.corners[face.count]
	c.right, c.up, c.depth = t.lens.view(x, y, z)
	t.attributesOf(p, &c.attributes)
	face.count++
}
