package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// The sea lies under all land, so it is simply drawn first. A lake, which here is any water
// above the sea, can hide lower land behind it, and so must take its place in the land's order.
// Its triangles go into two batches. The water's shader draws one into an image of its own.
// The other is the land's, whose shader copies that image's pixel wherever it meets a lake.
// Land and water so keep their own shaders, and still take one draw call each.

// lakeMark stands in a vertex for the omitted slope, and tells land.kage that it is a lake's.
const lakeMark = -1

// lakeMesh is where the lake of the patch in hand is in the batches.
type lakeMesh struct {
	surface [rowLength * rowLength]point // the patch's points, all on the water
	// copyOffset takes a vertex's index among the lakes to that of its copy among the land.
	copyOffset uint32
}

// raise lifts the patch's water from the sea to its own level.
func (t *terrain) raise() {
	for j := range t.cells + 1 {
		for i := range t.cells + 1 {
			p := &t.points[uint8(j*rowLength+i)]
			p.rise = t.chunk.RiseAt(int(p.vertex), p.morph)
		}
	}
}

// sendWater is send for water, whose vertices carry its current in place of the ground's slopes.
func (t *terrain) sendWater(into *batch, points *[rowLength * rowLength]point, used *rows) {
	first := len(into.vertices)
	t.send(into, points, used)
	if !t.frame.Land.Rivers {
		return
	}
	for n := range into.vertices[first:] {
		v, p := &into.vertices[first+n], &points[t.names[n]]
		c := t.chunk.CurrentAt(int(p.vertex), p.morph)
		v.ColorR, v.ColorG, v.ColorB = c.X*v.SrcX, c.Z*v.SrcX, c.Fall*v.SrcX
	}
}

// sendLake adds the vertices of a lake's triangles to both batches.
func (t *terrain) sendLake(land *batch, water *halves) {
	used, first := water.corners(), len(t.lakes.vertices)
	t.lake.surface = t.points
	t.lowerToWater(&t.lake.surface, &used)
	t.sendWater(&t.lakes, &t.lake.surface, &used)
	copies, firstCopy := land.extend(len(t.lakes.vertices) - first)
	for i, v := range t.lakes.vertices[first:] {
		v.ColorB = lakeMark * v.SrcX
		copies[i] = v
	}
	t.lake.copyOffset = firstCopy - uint32(first)
}

// lakeCell adds the water of cell i in row j. It follows the cell's land, and so is drawn before it.
func (t *terrain) lakeCell(land *batch, water *halves, i, j int) {
	at, points := uint8(j*rowLength+i), &t.lake.surface
	nw, ne, sw, se := points[at].index, points[at+1].index, points[at+rowLength].index, points[at+rowLength+1].index
	add := func(a, b, c uint32) {
		offset := t.lake.copyOffset
		t.lakes.indices, land.indices = append(t.lakes.indices, a, b, c), append(land.indices, a+offset, b+offset, c+offset)
	}
	if water.upper[j]>>i&1 != 0 {
		add(nw, se, ne)
	}
	if water.lower[j]>>i&1 != 0 {
		add(nw, sw, se)
	}
}

// waterPolygon adds a face of the sea or of a lake, the slow way.
func (t *terrain) waterPolygon(land *batch, face *polygon) {
	if !t.hasLake {
		t.sea.polygon(t.lens, face)
		return
	}
	t.lakes.polygon(t.lens, face)
	for i := range face.count {
		face.corners[i].attributes[omittedAttribute] = lakeMark
	}
	land.polygon(t.lens, face)
}

// mirrorLevel returns the level of the nearest water in view, which is the one that reflects the land.
func mirrorLevel(l *Lens, land *chunk.Selection) float64 {
	if !land.Lakes {
		return land.Sea
	}
	for _, p := range land.Patches {
		q, half := &p.Chunk.Quarters[p.Quarter], p.Width/2
		level := land.Sea + float64(q.WetRise)
		if below := float32(level - l.eye[1]); float64(q.Low) < level && below < 0 && l.visibilityOf(p.West+half, below, p.North+half, half, 0) != outOfSight {
			return level
		}
	}
	return land.Sea
}

// A thing's vertices have no room left for the level of the lake that it stands in. So that is
// numbered in steps from the eye's height, and added to their share of the sun, which is under 2.
const (
	lakeCodeUnit  = 4
	lakeCodeSteps = 32   // a metre
	lakeCodeAtEye = 4096 // 0 is the sea; a lake more than 128 m above or below the eye counts as that too
)

// lakeCode returns what to add to the share of the sun, for a thing at an offset.
func (t *things) lakeCode(x, z float32) float32 {
	land := t.frame.Land
	rise := land.Rise(x, z)
	if rise == 0 {
		return 0
	}
	code := math.Round((land.Sea+float64(rise)-math.Floor(float64(float32(t.lens.eye[1]))))*lakeCodeSteps) + lakeCodeAtEye
	if code < 0 || code > 2*lakeCodeAtEye {
		return 0
	}
	return float32(code) * lakeCodeUnit
}
