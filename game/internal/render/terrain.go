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
// A height field needs no depth test. Patches, rows and cells
// are all met from near to far, and the list is then drawn backward.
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
	fadeFrom float32 // metres

	patch
	land *batch // near or edge, for the cell being meshed
}

func (t *terrain) reserve() {
	t.near.reserve(40_000)
	t.edge.reserve(6000)
	t.water.reserve(16_000)
}

// build fills the batches. With props, it also gathers what stands on the land.
func (t *terrain) build(l *Lens, f *Frame, sunSide int, flip float32, props *props) {
	t.lens, t.frame, t.sunSide, t.flip = l, f, sunSide, flip
	t.waterY, t.fadeFrom = float32(f.Water-l.eye[1]), float32(f.Land.Distance*edgeFrom)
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
	t.chunk, t.col, t.row = p.Chunk, col, row
	t.west, t.north = float32(cornerX+float64(col)*step-l.eye[0]), float32(cornerZ+float64(row)*step-l.eye[2])

	half := float32(step) * float32(p.Chunk.Cells) / 4
	x, z := t.west+half, t.north+half
	low, high := t.surface(quarter.Low), t.surface(quarter.High)
	if props != nil && len(quarter.Props) > 0 {
		// What stands just outside the picture may lean or cast its shadow into it.
		margin := float32(tallestProp)
		if hypot(x, z)-1.5*half > props.budget.shadows {
			margin /= 3
		}
		if l.seesBox(x, (low+high+tallestProp)/2, z, half+margin, (high-low+tallestProp)/2) {
			props.gather(p, &t.horizon)
		}
	}
	if !l.seesBox(x, (low+high)/2, z, half, abs(high-low)/2+float32(step)) || high < t.horizon.clearance(t.west, t.north, 2*half) {
		return
	}

	t.land = &t.near
	farthest, afloat := hypot(abs(x)+half, abs(z)+half), quarter.High < float32(t.frame.Water)
	switch {
	case afloat && t.flip < 0:
		return
	case afloat && t.frame.Look != Stepped:
		t.openWater(hypot(greater(abs(x)-half, 0), greater(abs(z)-half, 0)))
	default:
		t.lay(1)
	}
	t.project(farthest)
	fades := farthest > t.fadeFrom
	if t.frame.Look == Stepped {
		t.meshSteps(fades)
		return
	}
	t.meshCells(fades)
	if !fades && t.flip > 0 {
		t.raiseHorizon(x, z, half)
	}
}

// surface is the height from the eye at which land is drawn, or the water over it.
func (t *terrain) surface(height float32) float32 {
	return t.waterY + t.flip*greater(height-float32(t.frame.Water), 0)
}

// raiseHorizon adds the patch's two far borders to the horizon; x, z is its middle.
func (t *terrain) raiseHorizon(x, z, halfWidth float32) {
	side := t.cells + 1
	for _, border := range [2][2]int{{int(bit(z > 0)) * t.cells * side, 1}, {int(bit(x > 0)) * t.cells, side}} {
		for i := range side {
			p := &t.points[border[0]+i*border[1]]
			// Open water overlaps its neighbours, some of which are nearer; there it hides nothing.
			t.horizon.ridge(clamp(p.x, x-halfWidth, x+halfWidth), t.height(p), clamp(p.z, z-halfWidth, z+halfWidth), i > 0)
		}
	}
}
