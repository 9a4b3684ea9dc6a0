package render

import (
	"math/bits"
	"slices"
)

// cellSets are a patch's triangles and cells, by what must be done with them.
type cellSets struct {
	land, water halves // these are drawn whole
	shore       rows   // cells that the water's edge crosses
	clipped     rows   // cells that the near plane may cross
}

// meshCells adds the patch's triangles. fades says that some may belong to the edge.
func (t *terrain) meshCells(fades bool) {
	var all cellSets
	t.classify(&all)
	if fades {
		near, far := all, all
		for j := range t.cells {
			near.keep(j, ^t.far.some(j))
			far.keep(j, t.far.some(j))
		}
		t.meshLand(&t.near, &near)
		t.meshLand(&t.edge, &far)
	} else {
		t.meshLand(&t.near, &all)
	}
	if t.flip == upright && !t.hasLake && all.water != (halves{}) {
		t.meshSea(&all.water)
	}
}

func (s *cellSets) keep(j int, cells uint32) {
	s.water.upper[j] &= cells
	s.water.lower[j] &= cells
	s.land.upper[j] &= cells
	s.land.lower[j] &= cells
	s.shore[j] &= cells
	s.clipped[j] &= cells
}

func (t *terrain) classify(into *cellSets) {
	waterIsAhead := t.waterIsAhead()
	for j := range t.cells {
		shown, clipped := uint32(1)<<t.cells-1, uint32(0)
		if t.outside {
			shown &^= t.left.all(j) | t.right.all(j) | t.above.all(j) | t.below.all(j) | t.behind.all(j) | t.faded.all(j)
			clipped = t.behind.some(j) & shown
		}
		wet, sunk := t.wet.some(j)&shown, t.wet.all(j)&shown
		if !waterIsAhead {
			clipped |= wet &^ sunk
		}
		shore, sunk := wet&^sunk&^clipped, sunk&^clipped
		into.clipped[j], into.shore[j] = clipped, shore

		dry := shown &^ wet &^ clipped
		into.land.upper[j], into.land.lower[j] = t.visibleHalves(j, dry, t.flip)
		if wet != 0 {
			// Water lies under each half that has a wet corner.
			north, south := t.wet[j], t.wet[j+1]
			upper, lower := t.visibleHalves(j, sunk, 1)
			into.water.upper[j], into.water.lower[j] = upper|shore&(north|south>>1|north>>1), lower|shore&(north|south>>1|south)
		}
	}
}

// waterIsAhead reports whether the water's level is past the near plane all over the patch.
func (t *terrain) waterIsAhead() bool {
	f := &t.lens.forward
	return lesser(t.xs[0]*f[0], t.xs[t.cells]*f[0])+lesser(t.baseY*f[1], (t.baseY+t.highestRise)*f[1])+lesser(t.zs[0]*f[2], t.zs[t.cells]*f[2]) > 2*nearPlane
}

// visibleHalves finds which halves of some cells in row j face the eye, and may cover a pixel.
func (t *terrain) visibleHalves(j int, cells uint32, flip float32) (upper, lower uint32) {
	if cells == 0 {
		return 0, 0
	}
	first := bits.TrailingZeros32(cells)
	for i := bits.Len32(cells) - 1; i >= first; i-- {
		at := uint8(j*rowLength + i)
		nw, ne, sw, se := &t.points[at], &t.points[at+1], &t.points[at+rowLength], &t.points[at+rowLength+1]
		x, y := nw.pixelX, nw.pixelY
		acrossX, acrossY := (se.pixelX-x)*flip, (se.pixelY-y)*flip
		upper = upper<<1 | uint32(bit(acrossX*(ne.pixelY-y) < acrossY*(ne.pixelX-x))&straddles(nw.pixelGap, se.pixelGap, ne.pixelGap))
		lower = lower<<1 | uint32(bit(acrossY*(sw.pixelX-x) < acrossX*(sw.pixelY-y))&straddles(nw.pixelGap, se.pixelGap, sw.pixelGap))
	}
	return upper << first & cells, lower << first & cells
}

// meshLand adds triangles from the eye outward. Two halves of a cell that both
// face the eye cannot overlap, so their order is free.
func (t *terrain) meshLand(into *batch, s *cellSets) {
	used := s.land.corners()
	for j := range t.cells {
		corners := s.shore[j] | s.shore[j]<<1
		used[j] |= corners &^ t.wet[j]
		used[j+1] |= corners &^ t.wet[j+1]
	}
	t.send(into, &t.points, &used)
	if t.hasLake && s.water != (halves{}) {
		t.sendLake(into, &s.water)
	}

	eyeCol, eyeRow := t.nearestCell(t.west), t.nearestCell(t.north)
	for n := range t.cells {
		j := outward(n, eyeRow, t.cells)
		upper, lower, cut := s.land.upper[j], s.land.lower[j], s.shore[j]|s.clipped[j]
		var lake uint32
		if t.hasLake {
			lake = s.water.upper[j] | s.water.lower[j]
		}
		for cells := upper | lower | cut | lake; cells != 0; {
			// The whole ones are taken in runs, up to the next that is cut or has a lake.
			cells = t.addWholeCells(into, j, cells, upper, lower, eyeCol)
			if cells != 0 {
				i := nextCell(cells, eyeCol)
				cells &^= 1 << i
				if cut>>i&1 != 0 {
					t.cutCell(into, uint8(j*rowLength+i), s.clipped[j]>>i&1 != 0)
				}
				if lake>>i&1 != 0 {
					t.lakeCell(into, &s.water, i, j)
				}
			}
		}
	}
}

// nearestCell is the column or row under the eye, or nearest to it. first is
// the offset of the patch's west or north border.
func (t *terrain) nearestCell(first float32) int {
	return int(clamp(-first/t.step, 0, float32(t.cells-1)))
}

// outward is the nth of count rows or columns: from the eye's up, and then down from it.
func outward(n, eye, count int) int {
	if n < count-eye {
		return eye + n
	}
	return count - 1 - n
}

// nextCell is the first of a row's cells in the order of outward.
func nextCell(cells uint32, eye int) int {
	if east := cells >> (eye & 31); east != 0 {
		return eye + bits.TrailingZeros32(east)
	}
	return bits.Len32(cells) - 1
}

// addWholeCells adds the halves of cells in row j, in order. It stops at a cell that has
// neither half, and returns those that are left.
func (t *terrain) addWholeCells(into *batch, j int, cells, upper, lower uint32, eyeCol int) (left uint32) {
	n := len(into.indices)
	indices := slices.Grow(into.indices, 6*rowLength)[:n+6*rowLength]
	for cells != 0 {
		i := nextCell(cells, eyeCol) & 31
		if (upper|lower)>>i&1 == 0 {
			break
		}
		cells &^= 1 << i
		// Both are written, and one that does not show is written over: a branch would guess wrong too often.
		at := uint8(j*rowLength + i)
		nw, se := t.points[at].index, t.points[at+rowLength+1].index
		next := (*[3]uint32)(indices[n : n+3])
		next[0], next[1], next[2] = nw, se, t.points[at+1].index
		n += int(upper>>i&1) * 3
		next = (*[3]uint32)(indices[n : n+3])
		next[0], next[1], next[2] = nw, t.points[at+rowLength].index, se
		n += int(lower>>i&1) * 3
	}
	into.indices = indices[:n]
	return cells
}

// meshSea adds the sea. It moves the dry corners down to it, so the land must be done.
func (t *terrain) meshSea(water *halves) {
	used := water.corners()
	t.lowerToWater(&t.points, &used)
	t.sendWater(&t.sea, &t.points, &used)
	for j := range t.cells {
		if cells := water.upper[j] | water.lower[j]; cells != 0 {
			t.addWholeCells(&t.sea, j, cells, water.upper[j], water.lower[j], 0)
		}
	}
}

// lowerToWater moves the dry ones among some points down to the water's level.
func (t *terrain) lowerToWater(points *[rowLength * rowLength]point, used *rows) {
	// A point that is fewer pixels over the water keeps its row, or rounding could leave a hole under it.
	const lowShore = 1.0 / 8
	for j := range t.cells + 1 {
		for dry := used[j] &^ t.wet[j]; dry != 0; dry &= dry - 1 {
			p := &points[uint8(j*rowLength+bits.TrailingZeros32(dry))]
			x, z := t.place(p)
			onLand := p.pixelY
			p.pixelX, p.pixelY, p.perDepth = t.onWater(x, z, p.rise)
			if abs(p.pixelY-onLand) < lowShore {
				p.pixelY = onLand
			}
		}
	}
}

// send adds a vertex for each of some points, with what attributesOf gives. It
// is spelled out here, as most of a frame's vertices pass through it.
func (t *terrain) send(into *batch, points *[rowLength * rowLength]point, used *rows) {
	names := used.list(&t.names)
	vertices, first := into.extend(len(names))
	fines, side, level := t.chunk.Fine, t.sunSide&1, float32(t.chunk.Level)
	for n, name := range names[:len(vertices)] {
		p, v := &points[name], &vertices[n]
		fine, k := &fines[p.vertex], p.perDepth
		p.index = first + uint32(n)
		v.DstX, v.DstY, v.SrcX, v.SrcY = p.pixelX, p.pixelY, k, p.waterDepth()*k
		if p.morph == 0 {
			v.ColorR, v.ColorG, v.ColorB, v.ColorA = fine.DHDX*k, fine.DHDZ*k, fine.Omitted*k, fine.Forest*k
			v.Custom0, v.Custom1, v.Custom2, v.Custom3 = fine.Hollow*k, fine.Lush*k, fine.Skyline[side]*k, level*k
			if t.threads {
				v.Custom3 = fine.Across * k
			}
			continue
		}
		a, b := t.chunk.Parents(int(p.vertex))
		c := p.morph * k / 2
		f := k - 2*c
		v.ColorR, v.ColorG = fine.DHDX*f+(a.DHDX+b.DHDX)*c, fine.DHDZ*f+(a.DHDZ+b.DHDZ)*c
		v.ColorB, v.ColorA = fine.Omitted*f+(a.Omitted+b.Omitted)*c, fine.Forest*f+(a.Forest+b.Forest)*c
		v.Custom0, v.Custom1 = fine.Hollow*f+(a.Hollow+b.Hollow)*c, fine.Lush*f+(a.Lush+b.Lush)*c
		v.Custom2, v.Custom3 = fine.Skyline[side]*f+(a.Skyline[side]+b.Skyline[side])*c, level*k+2*morphInLevel*c
		if t.threads {
			v.Custom3 = fine.Across*f + (a.Across+b.Across)*c
		}
	}
}

// morphInLevel is what a full morph adds to the level that the shaders are told: not quite a whole one.
const morphInLevel = 0.99

// attributesOf gives a point's, as land.kage and water.kage read them.
func (t *terrain) attributesOf(p *point, a *attributes) {
	v := t.chunk.Morphed(int(p.vertex), p.morph)
	level := float32(t.chunk.Level) + p.morph*morphInLevel
	if t.threads {
		level = v.Across
	}
	*a = attributes{p.waterDepth(), v.DHDX, v.DHDZ, v.Omitted, v.Forest, v.Hollow, v.Lush, v.Skyline[t.sunSide&1], level}
}
