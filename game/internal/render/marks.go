package render

// marks are the sets that a patch's points fall into. Most patches lie wholly
// on one side of each line, and are spared the search.
type marks struct {
	wet rows // under water
	far rows // where the land has begun to fade
	// A cell with all its corners in one of these does not show.
	left, right, above, below, behind, faded rows
	// outside is false if those are all empty.
	outside bool
}

func (t *terrain) markWet() {
	for j := range t.cells + 1 {
		var wet uint32
		for i := t.cells; i >= 0; i-- {
			wet = wet<<1 | uint32(bit(t.points[uint8(j*rowLength+i)].waterDepth() > 0))
		}
		t.wet[j] = wet
	}
}

// markOutside finds the points beyond each side of the picture.
func (t *terrain) markOutside() {
	t.outside = true
	width, height := 2*t.lens.centreX, 2*t.lens.centreY
	for j := range t.cells + 1 {
		for i := range t.cells + 1 {
			p, column := &t.points[uint8(j*rowLength+i)], uint32(1)<<(i&31)
			if p.perDepth > 1/nearPlane || p.perDepth < 0 {
				t.behind[j] |= column
				continue
			}
			if p.pixelX < 0 {
				t.left[j] |= column
			} else if p.pixelX > width {
				t.right[j] |= column
			}
			if p.pixelY < 0 {
				t.above[j] |= column
			} else if p.pixelY > height {
				t.below[j] |= column
			}
		}
	}
}

// markFar finds the points at which the land fades, or has faded out.
func (t *terrain) markFar() {
	t.outside = true
	for j, z := range t.zs[:t.cells+1] {
		for i, x := range t.xs[:t.cells+1] {
			distance := hypot(x, z)
			t.far[j] |= uint32(bit(distance > t.fadeFrom)) << i
			t.faded[j] |= uint32(bit(distance > float32(t.frame.Land.Distance)+t.step)) << i
		}
	}
}
