package render

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// The land fades into the sky between these shares of the view distance.
const edgeFrom, edgeEnd = 0.8, 0.99

// The ways up that land is drawn.
const upright, mirrored = 1, -1

// tallestProp is how far a tree may stand above the ground, in metres.
const tallestProp = 30

// widestCrag is about how far one may reach outside its patch, in metres.
const widestCrag = 55

// terrain turns the chosen patches of land into triangles in the picture.
//
// A height field needs no depth test. Patches, rows and cells
// are all met from near to far, and the list is then drawn backward.
// The sea is behind all land, so it has a batch of its own. lakes.go explains other water.
type terrain struct {
	// The edge is the land that fades into the sky.
	near, edge, sea, lakes batch
	horizon                horizon
	// layers has the near land again if it has roads, and is otherwise empty.
	layers layers

	lens    *Lens
	frame   *Frame
	sunSide int     // which of a vertex's skylines shades it
	flip    float32 // upright, or mirrored in the water
	// base is the level of the sea, or of the mirror's water, and baseY its height from the eye.
	base, baseY float32
	fadeFrom    float32 // metres
	// threads says that a vertex carries how far it is across a river, in place of its chunk's level.
	threads bool

	patch
	// Scratch space.
	lake  lakeMesh
	ridge [rowLength]vec3
	names [rowLength * rowLength]uint8
}

func (t *terrain) reserve() {
	t.near.reserve(30_000)
	t.edge.reserve(6000)
	t.sea.reserve(10_000)
}

// build fills the batches. It tells a partner, if there is one, of the patches on which something may show.
func (t *terrain) build(l *Lens, f *Frame, sunSide int, base float64, flip float32, partner *partner) {
	t.lens, t.frame, t.sunSide, t.flip = l, f, sunSide, flip
	t.base, t.baseY, t.fadeFrom = float32(base), float32(base-l.eye[1]), float32(f.Land.Distance*edgeFrom)
	t.threads = f.Land.Rivers && f.Look.isNatural()
	t.near.reset()
	t.edge.reset()
	t.sea.reset()
	t.lakes.reset()
	t.horizon.reset(l)
	t.layers.reset()
	isLayered := flip == upright && f.showsRoads()
	for i := range f.Land.Patches {
		p, before := &f.Land.Patches[i], len(t.near.indices)
		if t.visit(p, partner); isLayered && len(t.near.indices) > before {
			t.layers.add(&t.near, p.West, p.North, p.Width, f.Land.IsWorn(p))
		}
	}
	slices.Reverse(t.near.indices)
	slices.Reverse(t.edge.indices)
	slices.Reverse(t.lakes.indices)
}

// visit draws what shows of a patch, and of what stands on it.
func (t *terrain) visit(p *chunk.Patch, partner *partner) {
	l, half := t.lens, p.Width/2
	x, z := p.West+half, p.North+half
	nearest := hypot(greater(abs(x)-half, 0), greater(abs(z)-half, 0))
	// What stands just outside the picture may lean or cast its shadow into it.
	margin, shades := float32(tallestProp/3), partner != nil && nearest < budgets[t.frame.Quality].shadows
	if shades {
		margin = tallestProp
	}
	if t.horizon.isAside(x, z, half+widestCrag) {
		return
	}

	quarter := &p.Chunk.Quarters[p.Quarter]
	t.highestRise = quarter.Rise * greater(t.flip, 0) // A mirror has only the water that it lies in.
	t.hasLake = t.highestRise > 0
	low, high, clearance := t.surface(quarter.Low), t.surface(greater(quarter.High, t.base+t.highestRise)), t.horizon.clearance(p.West, p.North, p.Width)
	margin, top := greater(margin, quarter.CragMargin), greater(high, t.surface(quarter.CragHigh))
	if partner != nil && len(quarter.Props)+len(quarter.Crags) > 0 && (shades || quarter.CragMargin > half || top+tallestProp*farTreeScale(nearest) > clearance) &&
		l.visibilityOf(x, (low+top+tallestProp)/2, z, half+margin, (top-low+tallestProp)/2+2*quarter.CragMargin) != outOfSight {
		partner.add(&sighting{patch: p, hasProps: true, horizon: t.horizon})
	}
	afloat := quarter.High < t.base && !t.hasLake
	if high < clearance || afloat && t.flip < 0 {
		return
	}
	visibility := l.visibilityOf(x, (low+high)/2, z, half, abs(high-low)/2+p.Width/16)
	if visibility == outOfSight {
		return
	}

	if partner != nil && len(p.Chunk.Waterfalls) > 0 {
		partner.add(&sighting{patch: p, hasSpray: true})
	}
	farthest := hypot(abs(x)+half, abs(z)+half)
	t.take(p, nearest, farthest, afloat)
	t.marks = marks{}
	if quarter.Low < t.base+t.highestRise {
		t.markWet()
	}
	if visibility != inSight || afloat { // open water reaches past its box
		t.markOutside()
	}
	fades := farthest > t.fadeFrom
	if fades {
		t.markFar()
	}
	if t.frame.Look == Stepped {
		t.meshSteps()
		return
	}
	t.meshCells(fades)
	if !fades && t.flip > 0 {
		t.raiseHorizon(x, z, half)
	}
}

// take makes p the patch being meshed, and projects it. It spans the given distances from the eye.
func (t *terrain) take(p *chunk.Patch, nearest, farthest float32, afloat bool) {
	t.chunk, t.west, t.north = p.Chunk, p.West, p.North
	t.col, t.row = p.First()
	band, smooth := t.frame.Land.Morphs[p.Chunk.Level], t.frame.Look != Stepped
	switch {
	case smooth && afloat:
		t.openWater(nearest)
	case smooth && band.At(nearest*0.999) == 1:
		t.projectPoints(2) // it has become the next level's surface, which has no more vertices
	default:
		t.projectPoints(1)
	}
	t.loadHeights()
	morphs := band.At(farthest*1.001) > 0
	if morphs {
		t.morph(band)
	}
	if t.hasLake {
		t.raise()
	}
	t.project()
	if morphs && smooth && t.stride == 1 {
		t.stitch()
	}
}

// surface is the height from the eye at which land is drawn, or the sea over it.
func (t *terrain) surface(height float32) float32 {
	return t.baseY + t.flip*greater(height-t.base, 0)
}

// raiseHorizon adds the patch's two far borders to the horizon; x, z is its middle.
func (t *terrain) raiseHorizon(x, z, halfWidth float32) {
	// Open water overlaps its neighbours, some of which are nearer; there it hides nothing.
	t.xs[0], t.zs[0], t.xs[t.cells], t.zs[t.cells] = x-halfWidth, z-halfWidth, x+halfWidth, z+halfWidth
	line := t.ridge[:t.cells+1]
	for _, border := range [2][2]int{{int(bit(z > 0)) * t.cells * rowLength, 1}, {int(bit(x > 0)) * t.cells, rowLength}} {
		for i := range line {
			p, at := &t.points[uint8(border[0]+i*border[1])], &line[i]
			at[0], at[2] = t.place(p)
			at[1] = t.baseY - lesser(p.sunk, -p.rise)
		}
		t.horizon.raise(line)
	}
}
