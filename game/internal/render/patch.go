package render

import "github.com/mountandteapot/mount-and-teapot/game/internal/chunk"

// patch is the one being meshed.
type patch struct {
	chunk       *chunk.Chunk
	col, row    int     // of its first vertex in the chunk
	stride      int     // the chunk's cells in one of its own
	cells       int     // along its side
	west, north float32 // from the eye
	step        float32
	hasLake     bool // some of its water lies above the base
	highestRise float32
	// xs and zs are its columns and rows, from the eye.
	xs, zs [rowLength]float32
	points [rowLength * rowLength]point
	marks
}

// point is a vertex of the patch.
type point struct {
	pixelX, pixelY  float32
	pixelGap        int32 // between rows of pixels
	perDepth, morph float32
	sunk            float32 // how far the land is under the base; negative above it
	rise            float32 // how far the water is above the base
	index           uint32  // in the batch that it was last sent to
	vertex          uint16  // in the chunk
	name            uint8   // in the patch
}

// waterDepth is how far under water the land is at a point; negative above it.
func (p *point) waterDepth() float32 { return p.sunk + p.rise }

// place is a point's level offset from the eye.
func (t *patch) place(p *point) (x, z float32) { return t.xs[p.name%rowLength], t.zs[p.name/rowLength] }

// projectPoints sets the patch's rows and columns, every stride-th of the chunk's. Two
// patches that share a vertex do the same sums on it, and so agree to the bit.
func (t *terrain) projectPoints(stride int) {
	c := t.chunk
	cornerX, cornerZ := c.Corner()
	step := c.Step()
	t.stride, t.cells, t.step = stride, c.Cells/2/stride, float32(step)*float32(stride)
	for i := range t.cells + 1 {
		t.xs[i] = float32(cornerX + float64(t.col+i*stride)*step - t.lens.eye[0])
		t.zs[i] = float32(cornerZ + float64(t.row+i*stride)*step - t.lens.eye[2])
	}
}

// loadHeights reads the patch's heights. In a loop this short, the waits for memory overlap.
func (t *terrain) loadHeights() {
	fine, side, stride, base := t.chunk.Fine, t.cells+1, t.stride, t.base
	for j := range side {
		vertex := (t.row+j*stride)*(t.chunk.Cells+1) + t.col
		for name, end := j*rowLength, j*rowLength+side; name < end; name++ {
			p := &t.points[uint8(name)]
			p.sunk, p.rise, p.morph, p.vertex, p.name = base-fine[vertex].Height, 0, 0, uint16(vertex), uint8(name)
			vertex += stride
		}
	}
}

// morph moves the points toward the next level's surface.
func (t *terrain) morph(band chunk.Morph) {
	side, base := t.cells+1, t.base
	for j, z := range t.zs[:side] {
		for i, x := range t.xs[:side] {
			if m := band.At(hypot(x, z)); m > 0 {
				p := &t.points[uint8(j*rowLength+i)]
				a, b := t.chunk.Parents(int(p.vertex))
				p.sunk, p.morph = p.sunk*(1-m)+(base-(a.Height+b.Height)/2)*m, m
			}
		}
	}
}

// stitch folds every second vertex of a fully morphed border into its
// neighbour. It lies on the coarser patch's edge, where rounding would leave pinholes.
func (t *terrain) stitch() {
	for _, border := range [4][2]int{{0, 1}, {t.cells * rowLength, 1}, {0, rowLength}, {t.cells, rowLength}} {
		for i := 1; i < t.cells; i += 2 {
			if at := border[0] + i*border[1]; t.points[at].morph == 1 {
				t.points[at] = t.points[at-border[1]]
			}
		}
	}
}

// project puts the points in the picture: on the land, or on the water where that is higher.
func (t *terrain) project() {
	l, side := t.lens, t.cells+1
	// In view space a point is a sum of parts for its column, its row and its height.
	perXRight, perXUp, perXDepth := l.right[0]*l.focal, l.up[0]*l.focal, l.forward[0]
	perSunkUp, perSunkDepth := -t.flip*l.up[1]*l.focal, -t.flip*l.forward[1]
	for j, z := range t.zs[:side] {
		rowRight, rowUp, rowDepth := l.view(0, t.baseY, z)
		rowRight, rowUp = rowRight*l.focal, rowUp*l.focal
		for i, x := range t.xs[:side] {
			p := &t.points[uint8(j*rowLength+i)]
			sunk := lesser(p.sunk, -p.rise)
			perDepth := 1 / (rowDepth + x*perXDepth + sunk*perSunkDepth)
			y := l.centreY - (rowUp+x*perXUp+sunk*perSunkUp)*perDepth
			p.pixelX, p.pixelY, p.perDepth, p.pixelGap = l.centreX+(rowRight+x*perXRight)*perDepth, y, perDepth, pixelGap(y)
		}
	}
}

// onWater is where a level offset lies on water that has some rise, in the picture.
func (t *terrain) onWater(x, z, rise float32) (pixelX, pixelY, perDepth float32) {
	right, up, depth := t.lens.view(x, t.baseY+rise, z)
	perDepth = 1 / depth
	pixelX, pixelY = t.lens.pixel(right, up, perDepth)
	return pixelX, pixelY, perDepth
}

// openWater lays a patch that is all under water with as few cells as show. Its
// borders are pushed out a little, to cover the seam with finer neighbours.
func (t *terrain) openWater(nearest float32) {
	const tallest, seam = 5, 0.2 // pixels
	pixels := t.lens.focal * float32(t.chunk.Step()) * abs(t.baseY) / (nearest*nearest + t.baseY*t.baseY)
	cells, stride := t.chunk.Cells/2, 1
	for cells%(2*stride) == 0 && pixels*float32(2*stride) < tallest {
		stride *= 2
	}
	t.projectPoints(stride)
	if stride > 1 {
		overlap := t.step * clamp(seam/(pixels*float32(stride)), 0.02, 1)
		t.xs[0], t.zs[0], t.xs[t.cells], t.zs[t.cells] = t.xs[0]-overlap, t.zs[0]-overlap, t.xs[t.cells]+overlap, t.zs[t.cells]+overlap
	}
}
