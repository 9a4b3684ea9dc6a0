package ui

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
)

// Target is what a Canvas draws on: an image, or the final screen.
type Target interface {
	DrawTriangles32(vertices []ebiten.Vertex, indices []uint32, img *ebiten.Image, options *ebiten.DrawTrianglesOptions)
}

// Canvas gathers shapes and text into as few draw calls as it can: one, and two more
// for each map. Once its glyphs are cached it allocates nothing.
type Canvas struct {
	Width, Height float64 // in layout units
	Unit          float64 // pixels to a layout unit

	target    Target
	atlas     *atlas
	fonts     fonts
	source    *ebiten.Image // of the triangles gathered so far
	vertices  []ebiten.Vertex
	indices   []uint32
	options   ebiten.DrawTrianglesOptions
	opacity   float64
	calls     int
	columnEnd float64 // where the next message goes
	text      []byte  // scratch for numbers
}

// Resize fits the layout to a screen of the given pixels, of which density make
// one of the system's own points.
func (c *Canvas) Resize(width, height, density float64) {
	const roomy, cramped = 540, 340 // layout units across the shorter side
	short := max(min(width, height), 1)
	c.Unit = min(max(density, short/roomy), short/cramped)
	c.Width, c.Height = width/c.Unit, height/c.Unit
}

// Begin starts a frame.
func (c *Canvas) Begin(target Target) {
	side := 1024
	for float64(side) < 480*c.Unit && side < 4096 {
		side *= 2
	}
	if c.atlas == nil || c.atlas.image.Bounds().Dx() < side {
		c.atlas = newAtlas(side)
	}
	c.options = ebiten.DrawTrianglesOptions{Filter: ebiten.FilterLinear, ColorScaleMode: ebiten.ColorScaleModePremultipliedAlpha, DisableMipmaps: true}
	c.target, c.source, c.opacity, c.calls, c.columnEnd = target, c.atlas.image, 1, 0, margin
}

// End draws what is left of the frame.
func (c *Canvas) End() { c.flush() }

// DrawCalls returns how many the last frame took.
func (c *Canvas) DrawCalls() int { return c.calls }

func (c *Canvas) flush() {
	if len(c.indices) > 0 {
		c.target.DrawTriangles32(c.vertices, c.indices, c.source, &c.options)
		c.calls++
	}
	c.vertices, c.indices = c.vertices[:0], c.indices[:0]
}

func (c *Canvas) use(source *ebiten.Image) {
	if source != c.source {
		c.flush()
		c.source = source
	}
}

// cache stores a mask, and starts the atlas afresh when it is full.
func (c *Canvas) cache(key spriteKey, mask *image.Alpha) *sprite {
	s, ok := c.atlas.add(mask)
	if !ok {
		c.flush()
		c.atlas.empty()
		s, ok = c.atlas.add(mask)
		if !ok {
			s = &sprite{}
		}
	}
	c.atlas.sprites[key] = s
	return s
}

// vertex adds a corner at pixel x, y that shows the source's u, v.
func (c *Canvas) vertex(x, y, u, v float64, tint colour) {
	o := float32(c.opacity)
	c.vertices = append(c.vertices, ebiten.Vertex{
		DstX: float32(x), DstY: float32(y), SrcX: float32(u), SrcY: float32(v),
		ColorR: tint[0] * o, ColorG: tint[1] * o, ColorB: tint[2] * o, ColorA: tint[3] * o,
	})
}

// join makes triangles of the last cols × rows vertices, which lie in a grid.
func (c *Canvas) join(cols, rows uint32) {
	first := uint32(len(c.vertices)) - cols*rows
	for row := range rows - 1 {
		for col := range cols - 1 {
			i := first + row*cols + col
			c.indices = append(c.indices, i, i+1, i+cols, i+1, i+cols+1, i+cols)
		}
	}
}

// blit copies a sprite pixel for pixel.
func (c *Canvas) blit(s *sprite, x, y float64, tint colour) {
	u, v, w, h := float64(s.area.Min.X), float64(s.area.Min.Y), float64(s.area.Dx()), float64(s.area.Dy())
	c.vertex(x, y, u, v, tint)
	c.vertex(x+w, y, u+w, v, tint)
	c.vertex(x, y+h, u, v+h, tint)
	c.vertex(x+w, y+h, u+w, v+h, tint)
	c.join(2, 2)
}

// snap returns the pixel boundary nearest to a coordinate.
func (c *Canvas) snap(units float64) float64 { return math.Floor(units*c.Unit + 0.5) }

func (c *Canvas) screen() box { return box{0, 0, c.Width, c.Height} }
