package render

// meshSteps draws each of the patch's cells as a column: flat on top, with a
// wall on each side that faces the eye.
func (t *terrain) meshSteps() {
	eyeCol, eyeRow := t.nearestCell(t.west), t.nearestCell(t.north)
	for n := range t.cells * t.cells {
		i, j := outward(n%t.cells, eyeCol, t.cells), outward(n/t.cells, eyeRow, t.cells)
		switch {
		case t.faded.all(j)>>i&1 != 0:
		case t.far.some(j)>>i&1 != 0:
			t.column(&t.edge, i, j)
		default:
			t.column(&t.near, i, j)
		}
	}
}

func (t *terrain) column(land *batch, i, j int) {
	at := j*rowLength + i
	nw, ne, sw, se := &t.points[at], &t.points[at+1], &t.points[at+rowLength], &t.points[at+rowLength+1]
	west, east, north, south := t.xs[i], t.xs[i+1], t.zs[j], t.zs[j+1]
	middle := *nw
	middle.sunk = (nw.sunk + ne.sunk + sw.sunk + se.sunk) / 4
	middle.rise = (nw.rise + ne.rise + sw.rise + se.rise) / 4
	wet := middle.waterDepth() > 0
	if wet && t.flip == mirrored {
		return
	}
	face := func(corners [4]vec3) {
		var p polygon
		for _, at := range corners {
			t.addCorner(&p, &middle, at[0], at[1], at[2])
		}
		if wet {
			t.waterPolygon(land, &p)
		} else {
			land.polygon(t.lens, &p)
		}
	}
	height := greater(-middle.sunk, middle.rise) // over the base
	top := t.baseY + t.flip*height
	if top < 0 && t.flip == upright {
		face([4]vec3{{west, top, north}, {east, top, north}, {east, top, south}, {west, top, south}})
	}
	if height == 0 {
		return
	}
	// A wall goes down far enough to meet any neighbour, also a coarser one, which then hides the rest.
	drop := 2*(abs(nw.sunk-se.sunk)+abs(ne.sunk-sw.sunk)+abs(nw.rise-se.rise)+abs(ne.rise-sw.rise)) + t.step/2
	foot := top - t.flip*lesser(drop, height)
	wall := func(faces bool, x1, z1, x2, z2 float32) {
		if faces {
			face([4]vec3{{x1, top, z1}, {x2, top, z2}, {x2, foot, z2}, {x1, foot, z1}})
		}
	}
	wall(west > 0, west, north, west, south)
	wall(east < 0, east, north, east, south)
	wall(north > 0, west, north, east, north)
	wall(south < 0, west, south, east, south)
}
