// Package chunk decides which squares of land a viewer needs at what detail,
// builds them in the background and keeps a bounded number of them.
//
// A chunk of level n has vertices 2ⁿ metres apart. Each level is drawn out to
// three or four of its chunks' widths from the eye, and over the last quarter of that
// its vertices morph into the next level's surface, so nothing cracks or pops.
package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// Land is the part of a [world.World] that chunks are built from.
type Land interface {
	RoadAt(x, z float64) float64
	Fill(*world.Grid)
	Prop(cellX, cellZ int64) (world.Prop, bool)
	Plant(cellX, cellZ int64) (world.Prop, bool)
	At(x, z float64) world.Sample
	RegionAt(x, z float64) int
	Water() float64
	GroundAndWater(x, z float64) (world.Sample, world.WaterSample)
	HasRivers() bool
	Regions() []world.Region
	Prepare(x, z, radius float64, pause func())
	IsPrepared(x, z, radius float64) bool
	HasRoads() bool
	District(x, z int64, pause func()) *district.District
}

// Key names a chunk: its level, and its place in that level's grid.
type Key struct {
	Level int
	X, Z  int64
}

// Vertex is what the land is like at one point of a chunk.
type Vertex struct {
	Height     float32 // metres
	DHDX, DHDZ float32
	Omitted    float32 // typical slope of the relief too fine for this level
	Forest     float32 // tree cover, 0 to 1
	Hollow     float32 // how far below its surroundings, as a slope; negative on ridges
	Lush       float32 // broad patches of greener and drier ground, about -1 to 1
	Across     float32 // as in world.Grid
	// Skyline is the rise over run of the horizon to the east and to the west.
	// The sun keeps near that plane, so the two give the shade at every hour.
	Skyline [2]float32
}

// Toward returns v moved by the share t of the way to u.
func (v *Vertex) Toward(u *Vertex, t float32) Vertex {
	return Vertex{
		Height:  lerp(v.Height, u.Height, t),
		DHDX:    lerp(v.DHDX, u.DHDX, t),
		DHDZ:    lerp(v.DHDZ, u.DHDZ, t),
		Omitted: lerp(v.Omitted, u.Omitted, t),
		Forest:  lerp(v.Forest, u.Forest, t),
		Hollow:  lerp(v.Hollow, u.Hollow, t),
		Lush:    lerp(v.Lush, u.Lush, t),
		Across:  lerp(v.Across, u.Across, t),
		Skyline: [2]float32{lerp(v.Skyline[0], u.Skyline[0], t), lerp(v.Skyline[1], u.Skyline[1], t)},
	}
}

func (v *Vertex) slopeSquared() float32 { return v.DHDX*v.DHDX + v.DHDZ*v.DHDZ }

func lerp(a, b, t float32) float32 { return a + (b-a)*t }

// Chunk is a square grid of vertices. Each cell is two triangles, split from its
// north-west corner to its south-east one.
type Chunk struct {
	Key
	Cells int // along a side
	// Fine has (Cells+1)² vertices in rows that run south. parent has every second row and column, as the next level has them.
	Fine, parent []Vertex
	// between has the two of those that each fine vertex lies halfway between. The chunks of a layout share it.
	between [][2]uint16
	// These are how far above the sea the water lies at each vertex. They are empty unless it HasLakes.
	fineRise, parentRise []float32
	// These are empty where no water moves. parentCurrents has only the next level's own vertices.
	currents, parentCurrents []Current
	Waterfalls               []Waterfall
	// shares has those of the regions at each vertex, in the coarsest chunks alone.
	shares []byte
	crags  []Crag // those of all its quarters
	// stores hold its rises, currents, crags and props.
	stores *stores
	// Quarters are north-west, north-east, south-west and south-east.
	Quarters [4]Quarter
}

// Quarter is the part of a chunk that is chosen, culled and drawn as one.
type Quarter struct {
	Low, High float32 // bounds of both surfaces, metres
	Steepest  float32 // slope, on either
	// Rise is the greatest of the water's, and WetRise the greatest where the land is under it.
	Rise, WetRise float32
	Props         []Prop
	Crags         []Crag
	// Its crags reach this many metres outside it at most, and up to this height.
	CragMargin, CragHigh float32
}

// Prop is a tree, boulder, log or plant, set on its chunk's surface.
type Prop struct {
	Kind               world.PropKind
	Species            world.Species
	Region             uint8
	Clings             bool    // to a cliff, in the picture only
	IsInCrag           bool    // and so is not drawn where crags are
	IsFarHedge         bool    // a piece of a row that is HedgePiece long
	X, Z               float32 // metres from the chunk's corner
	FineY, CoarseY     float32 // the ground under it on the two surfaces
	Size, Radius, Turn float32 // as in world.Prop
	Variant            uint32
	Reach              float32 // metres from the eye beyond which no chunk holds it
	Vertex             int32   // the nearest of the chunk's vertices
}

// Step is the distance between vertices, in metres.
func (k Key) Step() float64 { return float64(int64(1) << k.Level) }

// Corner is the world position of the chunk's north-west vertex.
func (c *Chunk) Corner() (x, z float64) {
	size := c.Step() * float64(c.Cells)
	return float64(c.X) * size, float64(c.Z) * size
}

// fineHeight is that of the chunk's own triangles, at a place given in cells.
func (c *Chunk) fineHeight(col, row float32) float32 { return heightOn(c.Fine, c.Cells, col, row) }

func heightOn(surface []Vertex, cells int, col, row float32) float32 {
	t := triangleAt(cells, col, row)
	return t.blend(surface[t.first].Height, surface[t.square].Height, surface[t.last].Height)
}

// triangle is half a cell, and a place in it. Its vertices are the north-west one, the one at its right angle, and the south-east one.
type triangle struct {
	first, square, last int
	toSquare, toLast    float32 // shares of the way along its two short sides
}

func triangleAt(cells int, col, row float32) triangle {
	i, j := min(int(col), cells-1), min(int(row), cells-1)
	east, south, first := col-float32(i), row-float32(j), j*(cells+1)+i
	if east > south {
		return triangle{first, first + 1, first + cells + 2, east, south}
	}
	return triangle{first, first + cells + 1, first + cells + 2, south, east}
}

func (t triangle) blend(first, square, last float32) float32 {
	return first + (square-first)*t.toSquare + (last-square)*t.toLast
}

// Layout is how finely and how far the land is cut into chunks.
type Layout struct {
	Cells     int     // along a chunk's side; a multiple of 4, up to 28
	Distance  float64 // how far the land is drawn, metres
	PropLevel int     // the coarsest level that has trees
	// Finest is the first level that is built. An eye that is far from all land needs no fine one, and no land prepared ahead.
	Finest int
}

const (
	// widthsDrawn is how far a level is drawn, in widths of its chunks.
	widthsDrawn = 4
	// The finest levels add little to the shape of the land, and are drawn less far.
	nearLevels, nearWidths = 3, 3
	// morphFrom is the share of a level's reach at which it starts to morph. A
	// finer neighbour ends its own diagonal beyond half the reach, which is at most 0.74.
	morphFrom = 0.74
	// maxLevels lets the coarsest layout reach beyond 100 km.
	maxLevels = 14
)

func (l Layout) size(level int) float64 { return float64(int64(l.Cells) << level) }

// reach is how far from the eye a level is drawn once all of it is built.
func (l Layout) reach(level int) float64 {
	if level < nearLevels {
		return min(nearWidths*l.size(level), l.Distance)
	}
	return min(widthsDrawn*l.size(level), l.Distance)
}

// BushReach is how far chunks hold the single bushes of a hedge, in metres.
func (l Layout) BushReach() float64 { return l.reach(0) }

// trueHills is how far the land's own hills are drawn at least, in metres. Levels that start beyond that show the world's
// coarser form of them, which is far quicker to work out.
const trueHills = 4000

func (l Layout) isFar(level int) bool { return level > 0 && l.reach(level-1) >= trueHills }

// nearReach is how far the levels that are not far are drawn.
func (l Layout) nearReach() float64 {
	level := l.topLevel()
	for l.isFar(level) {
		level--
	}
	return l.reach(level)
}

func (l Layout) topLevel() int {
	level := 0
	for l.reach(level) < l.Distance && level < maxLevels-1 {
		level++
	}
	return level
}

// distance is from a point to the nearest point of a chunk, on the level.
func (l Layout) distance(k Key, x, z float64) float64 {
	size := l.size(k.Level)
	dx := max(math.Abs((float64(k.X)+0.5)*size-x)-size/2, 0)
	dz := max(math.Abs((float64(k.Z)+0.5)*size-z)-size/2, 0)
	return math.Sqrt(dx*dx + dz*dz)
}

func floorDiv(x, size float64) int64 { return int64(math.Floor(x / size)) }
