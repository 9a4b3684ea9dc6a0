package render

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// edgeFrom is the share of the view distance at which the land starts to fade into the sky.
const edgeFrom = 0.8

// tallestProp is how far a tree may stand above the ground, in metres.
const tallestProp = 30

// terrain turns the chosen patches of land into triangles in the picture.
//
// A height field needs no depth test. Patches, rows, cells and a cell's two
// triangles are all met from near to far, and the list is then drawn backward.
// Water is behind all land that is above it, so it has a batch of its own.
type terrain struct {
	// The edge is the land that fades into the sky.
	near, edge, water batch
	horizon           horizon

	lens     *Lens
	frame    *Frame
	sunSide  int     // which of a vertex's skylines shades it
	flip     float32 // -1 draws the land mirrored in the water, and 1 as it is
	waterY   float32 // from the eye
	edgeFrom float32 // metres

	patch
}

// patch is the one being meshed.
type patch struct {
	chunk       *chunk.Chunk
	cells       int // along its side
	points      []point
	west, north float32 // from the eye
	step        float32
	land        *batch
}

// point is a vertex of the patch.
type point struct {
	x, y, z          float32 // from the eye; on the water's surface where that is higher
	sunk             float32 // how far under water the land is; negative above it
	pixelX, pixelY   float32
	perDepth, morph  float32
	row              int32 // its gap between rows of pixels
	vertex           int32 // in the chunk
	inLand, inWater  int32 // its index in a batch, or -1
	outside, isUnder uint8
}

// The sides of the picture that a point is beyond.
const (
	beyondLeft = 1 << iota
	beyondRight
	beyondTop
	beyondBottom
	beyondNear
)

func (t *terrain) reserve() {
	t.near.reserve(40_000)
	t.edge.reserve(6000)
	t.water.reserve(16_000)
}

// build fills the batches. With props, it also gathers what stands on the land.
func (t *terrain) build(l *Lens, f *Frame, sunSide int, flip float32, props *props) {
	t.lens, t.frame, t.sunSide, t.flip = l, f, sunSide, flip
	t.waterY, t.edgeFrom = float32(f.Water-l.eye[1]), float32(f.Land.Distance*edgeFrom)
	t.near.reset()
	t.edge.reset()
	t.water.reset()
	t.horizon.reset(l)
	for _, p := range f.Land.Patches {
		t.visit(p, props)
	}
	slices.Reverse(t.near.indices)
	slices.Reverse(t.edge.indices)
}

func (t *terrain) visit(p chunk.Patch, props *props) {
	l, quarter := t.lens, &p.Chunk.Quarters[p.Quarter]
	col, row := p.First()
	cornerX, cornerZ := p.Chunk.Corner()
	step := p.Chunk.Step()
	t.chunk, t.cells, t.step = p.Chunk, p.Chunk.Cells/2, float32(step)
	t.west, t.north = float32(cornerX+float64(col)*step-l.eye[0]), float32(cornerZ+float64(row)*step-l.eye[2])

	half := t.step * float32(t.cells) / 2
	x, z := t.west+half, t.north+half
	low, high := t.surface(quarter.Low), t.surface(quarter.High)
	if props != nil && len(quarter.Props) > 0 {
		// What stands just outside the picture may lean or cast its shadow into it.
		if l.seesBox(x, (low+high+tallestProp)/2, z, half+tallestProp, (high-low+tallestProp)/2) {
			props.gather(p, &t.horizon)
		}
	}
	if !l.seesBox(x, (low+high)/2, z, half, abs(high-low)/2+t.step) || high < t.horizon.clearance(t.west, t.north, 2*half) {
		return
	}

	t.land = &t.near
	fades := hypot(abs(x)+half, abs(z)+half) > t.edgeFrom
	t.project(col, row)
	if t.frame.Look == Stepped {
		t.meshSteps(fades)
		return
	}
	t.meshCells(fades)
	if !fades && t.flip > 0 {
		t.raiseHorizon(x, z)
	}
}

// surface is the height from the eye at which land is drawn, or the water over it.
func (t *terrain) surface(height float32) float32 {
	return t.waterY + t.flip*greater(height-float32(t.frame.Water), 0)
}

// project morphs and projects the patch's vertices. Two patches that share a
// vertex do the same sums on it, and so agree to the bit.
func (t *terrain) project(col, row int) {
	l, c, side := t.lens, t.chunk, t.cells+1
	t.points = slices.Grow(t.points[:0], side*side)[:side*side]
	morph, water, step := t.frame.Land.Morphs[c.Level], float32(t.frame.Water), c.Step()
	cornerX, cornerZ := c.Corner()
	for j := range side {
		z := float32(cornerZ + float64(row+j)*step - l.eye[2])
		first := (row+j)*(c.Cells+1) + col
		points, fine, coarse := t.points[j*side:][:side], c.Fine[first:][:side], c.Coarse[first:][:side]
		for i := range points {
			p := &points[i]
			x := float32(cornerX + float64(col+i)*step - l.eye[0])
			m := morph.At(hypot(x, z))
			sunk := water - (fine[i].Height*(1-m) + coarse[i].Height*m)
			y, under := t.waterY, uint8(1)
			if sunk <= 0 {
				y, under = y-t.flip*sunk, 0
			}
			right, up, depth := l.view(x, y, z)
			perDepth := 1 / depth
			px, py := l.pixel(right, up, perDepth)
			halfWidth, halfHeight := depth*l.tanX, depth*l.tanY
			outside := bit(right < -halfWidth)*beyondLeft | bit(right > halfWidth)*beyondRight |
				bit(up > halfHeight)*beyondTop | bit(up < -halfHeight)*beyondBottom | bit(depth < nearPlane)*beyondNear
			p.x, p.y, p.z, p.sunk, p.pixelX, p.pixelY, p.perDepth, p.morph = x, y, z, sunk, px, py, perDepth, m
			if p.row = gap(py); depth < nearPlane {
				p.row = unsure
			}
			p.vertex, p.inLand, p.inWater, p.outside, p.isUnder = int32(first+i), -1, -1, outside, under
		}
	}
	if t.frame.Look != Stepped {
		t.stitch()
	}
}

func bit(set bool) uint8 {
	if set {
		return 1
	}
	return 0
}

// stitch folds every second vertex of a fully morphed border into its
// neighbour. It lies on the coarser patch's edge, where rounding would leave pinholes.
func (t *terrain) stitch() {
	side := t.cells + 1
	for _, border := range [4][2]int{{0, 1}, {t.cells * side, 1}, {0, side}, {t.cells, side}} {
		for i := 1; i < t.cells; i += 2 {
			if at := border[0] + i*border[1]; t.points[at].morph == 1 {
				t.points[at] = t.points[at-border[1]]
			}
		}
	}
}

// raiseHorizon adds the patch's two far borders to the horizon; x, z is its middle.
func (t *terrain) raiseHorizon(x, z float32) {
	side := t.cells + 1
	t.horizon.ridge(t.points[int(bit(z > 0))*t.cells*side:], 1, side)
	t.horizon.ridge(t.points[int(bit(x > 0))*t.cells:], side, side)
}
