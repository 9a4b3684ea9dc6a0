package render

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// maxPatchCells is the most cells along a patch's side.
const maxPatchCells = 16

// patch is the one being meshed.
type patch struct {
	chunk       *chunk.Chunk
	col, row    int // of its first vertex in the chunk
	stride      int // the chunk's cells in one of its own
	cells       int // along its side
	points      []point
	west, north float32 // from the eye
	step        float32
	// xs and zs are its columns and rows, from the eye.
	xs, zs [maxPatchCells + 1]float32
}

// point is a vertex of the patch.
type point struct {
	pixelX, pixelY  float32
	flags           uint32
	inLand, inWater int32 // its index in a batch, or -1
	vertex          int32 // in the chunk
	perDepth, morph float32
	x, z            float32 // from the eye
	sunk            float32 // how far under water the land is; negative above it
}

// A point's flags: the sides of the picture that it is beyond, whether it is
// under water, and above those its gap between rows of pixels.
const (
	beyondLeft = 1 << iota
	beyondRight
	beyondTop
	beyondBottom
	beyondNear
	submerged
	rowShift = iota

	beyond    = submerged - 1
	unsureRow = 1<<32 - 1<<rowShift
)

func flag(set bool, f uint32) uint32 { return uint32(bit(set)) * f }

func bit(set bool) uint8 {
	if set {
		return 1
	}
	return 0
}

// height is that of a point from the eye: of the water where that is higher.
func (t *terrain) height(p *point) float32 { return t.waterY - t.flip*lesser(p.sunk, 0) }

// lay sets the patch's rows and columns, every stride-th of the chunk's. Two
// patches that share a vertex do the same sums on it, and so agree to the bit.
func (t *terrain) lay(stride int) {
	c := t.chunk
	cornerX, cornerZ := c.Corner()
	t.stride, t.cells, t.step = stride, c.Cells/2/stride, float32(c.Step())*float32(stride)
	for i := range t.cells + 1 {
		t.xs[i] = float32(cornerX + float64(t.col+i*stride)*c.Step() - t.lens.eye[0])
		t.zs[i] = float32(cornerZ + float64(t.row+i*stride)*c.Step() - t.lens.eye[2])
	}
	t.points = slices.Grow(t.points[:0], (t.cells+1)*(t.cells+1))[:(t.cells+1)*(t.cells+1)]
}

// project morphs and projects the patch's vertices. farthest is the distance to its far corner.
func (t *terrain) project(farthest float32) {
	l, c, side := t.lens, t.chunk, t.cells+1
	morph, water := t.frame.Land.Morphs[c.Level], float32(t.frame.Water)
	morphs, width, height := morph.At(farthest*1.001) > 0, 2*l.centreX, 2*l.centreY
	// The heights are fetched first. In a loop this short, the waits for memory overlap.
	for j := range side {
		vertex, points := (t.row+j*t.stride)*(c.Cells+1)+t.col, t.points[j*side:][:side]
		for i := range points {
			if points[i].sunk = water - c.Fine[vertex+i*t.stride].Height; morphs {
				points[i].morph = water - c.Coarse[vertex+i*t.stride].Height // until its morph is known
			}
		}
	}
	for j, z := range t.zs[:side] {
		vertex, points := (t.row+j*t.stride)*(c.Cells+1)+t.col, t.points[j*side:][:side]
		rowRight, rowUp, rowDepth := l.view(0, t.waterY, z)
		for i, x := range t.xs[:side] {
			sunk, m := points[i].sunk, float32(0)
			if morphs {
				m = morph.At(hypot(x, z))
				sunk = sunk*(1-m) + points[i].morph*m
			}
			y, flags := -t.flip*sunk, uint32(0)
			if sunk > 0 {
				y, flags = 0, submerged
			}
			right, up, depth := rowRight+x*l.right[0], rowUp+x*l.up[0]+y*l.up[1], rowDepth+x*l.forward[0]+y*l.forward[1]
			perDepth := 1 / depth
			px, py := l.pixel(right, up, perDepth)
			if depth >= nearPlane && px >= 0 && px <= width && py >= 0 && py <= height {
				flags |= uint32(gap(py)) << rowShift
			} else {
				flags |= l.beyond(right, up, depth) | unsureRow
			}
			p := &points[i]
			p.pixelX, p.pixelY, p.flags, p.inLand, p.inWater, p.vertex = px, py, flags, -1, -1, int32(vertex)
			p.perDepth, p.morph, p.x, p.z, p.sunk = perDepth, m, x, z, sunk
			vertex += t.stride
		}
	}
	if morphs && t.stride == 1 && t.frame.Look != Stepped {
		t.stitch()
	}
}

func (l *Lens) beyond(right, up, depth float32) uint32 {
	halfWidth, halfHeight := depth*l.tanX, depth*l.tanY
	return flag(right < -halfWidth, beyondLeft) | flag(right > halfWidth, beyondRight) |
		flag(up > halfHeight, beyondTop) | flag(up < -halfHeight, beyondBottom) | flag(depth < nearPlane, beyondNear)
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

// openWater lays a patch that is all under water with as few cells as show. Its
// borders are pushed out a little, to cover the seam with finer neighbours.
func (t *terrain) openWater(nearest float32) {
	const tallest, seam = 5, 0.2 // pixels
	pixels := t.lens.focal * float32(t.chunk.Step()) * abs(t.waterY) / (nearest*nearest + t.waterY*t.waterY)
	cells, stride := t.chunk.Cells/2, 1
	for cells%(2*stride) == 0 && pixels*float32(2*stride) < tallest {
		stride *= 2
	}
	if t.lay(stride); stride > 1 {
		overlap := t.step * clamp(seam/(pixels*float32(stride)), 0.02, 1)
		t.xs[0], t.zs[0], t.xs[t.cells], t.zs[t.cells] = t.xs[0]-overlap, t.zs[0]-overlap, t.xs[t.cells]+overlap, t.zs[t.cells]+overlap
	}
}
