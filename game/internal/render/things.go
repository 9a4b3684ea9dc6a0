package render

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// things collects everything that is not land or water into one batch, sorted
// from far to near. Things are small in depth, so only their depth is corrected for
// perspective, and their shader hides them behind the land.
type things struct {
	all batch
	// solids are the near figures again, for the mask that lets their parts hide one another.
	solids batch
	// structures are those figures again, for the land's depth, behind which all things hide.
	structures batch

	lens  *Lens
	frame *Frame
	light *daylight

	order    order
	unsorted []uint32    // the indices of meshes, one after another
	spans    [][2]uint32 // of unsorted

	skin      skin
	triangles order    // of one mesh
	copies    []uint32 // of one mesh's vertices, in its outline
	crowns    []crown
	dappled   []dappling
	ordered   [][3]uint16 // of one mesh that has partitions
}

func (t *things) reserve(most int) {
	t.all.reserve(4 * most)
	t.unsorted, t.spans = make([]uint32, 0, cap(t.all.indices)/2), make([][2]uint32, 0, most/8)
	t.order.reserve(most)
	t.skin.reserve()
	t.triangles.reserve(8000)
	t.crowns = make([]crown, 0, 64)
}

func (t *things) reserveForFigures() {
	t.solids.reserve(18_000)
	t.structures.reserve(18_000)
	t.copies, t.ordered, t.dappled = make([]uint32, 0, 8000), make([][3]uint16, 0, 8000), make([]dappling, 0, 64)
	t.skin.reserveForCuts()
}

func (t *things) reset(l *Lens, f *Frame, light *daylight) {
	t.lens, t.frame, t.light = l, f, light
	t.all.reset()
	t.solids.reset()
	t.structures.reset()
	t.order.reset()
	t.unsorted, t.spans, t.crowns, t.dappled = t.unsorted[:0], t.spans[:0], t.crowns[:0], t.dappled[:0]
}

// An entry in the order is a shape, and a number: its span, or else its first vertex.
const (
	spanShape = iota << 30
	triangleShape
	quadShape

	shapeMask = 3 << 30
)

// close ends a thing whose indices began at from.
func (t *things) close(from int, key uint16) {
	t.order.add(key, spanShape|uint32(len(t.spans)))
	t.spans = append(t.spans, [2]uint32{uint32(from), uint32(len(t.unsorted))})
}

// take adds all of another's, which is not sorted yet.
func (t *things) take(other *things) {
	firstVertex, firstIndex, firstSpan := uint32(len(t.all.vertices)), uint32(len(t.unsorted)), uint32(len(t.spans))
	t.all.vertices = append(t.all.vertices, other.all.vertices...)
	t.unsorted = appendShifted(t.unsorted, other.unsorted, firstVertex)
	for _, span := range other.spans {
		t.spans = append(t.spans, [2]uint32{firstIndex + span[0], firstIndex + span[1]})
	}
	for _, entry := range other.order.entries {
		shift := firstVertex
		if uint32(entry)&shapeMask == spanShape {
			shift = firstSpan
		}
		t.order.entries = append(t.order.entries, entry+uint64(shift))
	}
}

func (t *things) sort() {
	indices := t.all.indices
	for _, entry := range t.order.sorted() {
		switch n := uint32(entry) &^ shapeMask; uint32(entry) & shapeMask {
		case triangleShape:
			indices = append(indices, n, n+1, n+2)
		case quadShape:
			indices = append(indices, n, n+1, n+3, n, n+3, n+2)
		default:
			indices = append(indices, t.unsorted[t.spans[n][0]:t.spans[n][1]]...)
		}
	}
	t.all.indices = indices
}

// paint is how a thing is coloured and lit.
type paint struct {
	red, green, blue, opacity float32
	// sun is the share of sunlight; negative also takes the shadows on the ground.
	sun  float32
	lake float32 // its lakeCode
}

func (p *paint) tint(by *vec3) { p.red, p.green, p.blue = p.red*by[0], p.green*by[1], p.blue*by[2] }

// paintAt returns the paint of a tinted thing at an offset.
func (t *things) paintAt(tint mgl32.Vec4, x, z float32) paint {
	return paint{tint[0], tint[1], tint[2], tint[3], t.sunOn(x, z), t.lakeCode(x, z)}
}

// mip is one of the atlas's copies.
type mip struct{ x, y, scale float32 }

var mips = func() (all [model.AtlasLevels]mip) {
	for level := range all {
		all[level].x, all[level].y, all[level].scale = model.AtlasLevel(level)
	}
	return all
}()

// mipFor picks the copy in which a pixel spans about one texel, or else the smallest allowed.
func mipFor(texelsPerPixel float32, smallest int) *mip {
	level := int(math.Float32bits(texelsPerPixel*1.3)>>23) - 127
	return &mips[min(max(level, 0), smallest)]
}

func (p *paint) set(v *ebiten.Vertex, x, y, depth, texelX, texelY, normalRight, normalUp float32) {
	v.DstX, v.DstY, v.SrcX, v.SrcY = x, y, texelX, texelY
	v.ColorR, v.ColorG, v.ColorB, v.ColorA = p.red, p.green, p.blue, p.opacity
	v.Custom0, v.Custom1, v.Custom2, v.Custom3 = normalRight, normalUp, 1/depth, p.sun+p.lake
}

// card is a flat picture that faces the eye. Its vectors are in view space.
type card struct {
	right, up, depth float32 // the middle of its foot
	acrossX, acrossY float32 // from there to a side
	riseX, riseY     float32 // from its foot to its top
	normalUp         float32
}

func (t *things) card(c *card, tile *model.Tile, p *paint, key uint16) {
	perDepth := 1 / c.depth
	x, y := t.lens.pixel(c.right, c.up, perDepth)
	scale := t.lens.focal * perDepth
	ax, ay, rx, ry := c.acrossX*scale, -c.acrossY*scale, c.riseX*scale, -c.riseY*scale
	m := mipFor(tile.Height/(abs(rx)+abs(ry)), model.AtlasLevels-1)
	// Half a texel in, so that filtering stays on the tile.
	left, top := m.x+tile.X*m.scale+0.5, m.y+tile.Y*m.scale+0.5
	right, bottom := left+tile.Width*m.scale-1, top+tile.Height*m.scale-1

	v, n := t.all.extend(4)
	p.set(&v[0], x-ax, y-ay, c.depth, left, bottom, 0, c.normalUp)
	p.set(&v[1], x+ax, y+ay, c.depth, right, bottom, 0, c.normalUp)
	p.set(&v[2], x-ax+rx, y-ay+ry, c.depth, left, top, 0, c.normalUp)
	p.set(&v[3], x+ax+rx, y+ay+ry, c.depth, right, top, 0, c.normalUp)
	t.order.add(key, quadShape|n)
}

// underTrees is the share of the sun that reaches a low thing through a forest's cover.
func underTrees(cover float32) float32 { return 1 - 0.45*cover }

// sunOn is the share of the sun at an offset.
func (t *things) sunOn(x, z float32) float32 {
	ground := t.frame.Land.Nearest(x, z)
	return t.light.sunAt(x, z, ground.Skyline[t.light.side]) * underTrees(ground.Forest)
}
