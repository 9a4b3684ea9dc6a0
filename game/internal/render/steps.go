package render

// meshSteps draws each of the patch's cells as a column: flat on top, with a
// wall on each side that faces the eye.
func (t *terrain) meshSteps(fades bool) {
	var colOrder, rowOrder [maxPatchCells]int
	cols, side := t.nearestFirst(&colOrder, t.west), t.cells+1
	for _, j := range t.nearestFirst(&rowOrder, t.north) {
		for _, i := range cols {
			nw, ne, sw, se := &t.points[j*side+i], &t.points[j*side+i+1], &t.points[(j+1)*side+i], &t.points[(j+1)*side+i+1]
			if !fades || t.chooseBatch(nw, ne, sw, se) {
				t.column(nw, ne, sw, se)
			}
		}
	}
}

func (t *terrain) column(nw, ne, sw, se *point) {
	middle := *nw
	middle.sunk = (nw.sunk + ne.sunk + sw.sunk + se.sunk) / 4
	face := func(into *batch, corners [4]vec3) {
		var p polygon
		for _, at := range corners {
			t.addCorner(&p, &middle, at[0], at[1], at[2])
		}
		into.polygon(t.lens, &p)
	}
	level := func(y float32) [4]vec3 {
		return [4]vec3{{nw.x, y, nw.z}, {se.x, y, nw.z}, {se.x, y, se.z}, {nw.x, y, se.z}}
	}
	if middle.sunk > 0 {
		face(&t.water, level(t.waterY))
		return
	}
	top := t.waterY - t.flip*middle.sunk
	if top < 0 && t.flip > 0 {
		face(t.land, level(top))
	}
	// A wall goes down far enough to meet any neighbour, also a coarser one, which then hides the rest.
	drop := 2*(abs(nw.sunk-se.sunk)+abs(ne.sunk-sw.sunk)) + t.step/2
	foot := top - t.flip*lesser(drop, -middle.sunk)
	wall := func(faces bool, a, b *point) {
		if faces {
			face(t.land, [4]vec3{{a.x, top, a.z}, {b.x, top, b.z}, {b.x, foot, b.z}, {a.x, foot, a.z}})
		}
	}
	wall(nw.x > 0, nw, sw)
	wall(se.x < 0, ne, se)
	wall(nw.z > 0, nw, ne)
	wall(se.z < 0, sw, se)
}
