package ui

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// square is a part of the land.
type square struct {
	centre exact.Vec2
	side   float64 // metres
}

// chart is a picture of the land from above. A new one is painted a few rows a
// frame, and the old one stays in view until it is whole.
type chart struct {
	size  int // pixels a side
	image *ebiten.Image
	shown square // zero until the first is whole

	world  *world.World
	bands  ground.Bands
	washes [ground.MaxMaterials]colour
	wanted square
	row    int
	grid   world.Grid
	pixels []byte

	kept       square // a picture to come back to
	keptPixels []byte
}

// want asks for a square of a world.
func (c *chart) want(w *world.World, s square) {
	if w == c.world && s == c.wanted {
		return
	}
	if w != c.world || s.centre.Dist(c.shown.centre) > s.side/2 { // the old picture is of no use
		c.shown = square{}
	}
	if w != c.world {
		c.setWorld(w)
	}
	c.wanted, c.row = s, 0
}

// setWorld gives each material its wash, which leans toward the recipe's colour where that is not the usual one.
func (c *chart) setWorld(w *world.World) {
	c.world, c.bands = w, ground.Bands(w.Bands())
	palette := ground.NewPalette(w.GroundColour)
	for id, m := range ground.Materials {
		own := rgb(uint32(palette[id].R)<<16 | uint32(palette[id].G)<<8 | uint32(palette[id].B))
		c.washes[id] = rgb(uint32(m.Wash)).toward(chartHigh.toward(own, 0.45), float64(palette.Change(ground.ID(id))))
	}
}

// paint adds some rows, if any are missing.
func (c *chart) paint(rows int) {
	if c.world == nil || c.row == c.size {
		return
	}
	if c.image == nil {
		c.image = ebiten.NewImageWithOptions(image.Rect(0, 0, c.size, c.size), &ebiten.NewImageOptions{Unmanaged: true})
		c.pixels = make([]byte, 4*c.size*c.size)
	}
	for ; rows > 0 && c.row < c.size; rows -= chartBand {
		c.paintBand(min(rows, chartBand))
	}
}

// keep remembers the picture that has just been painted.
func (c *chart) keep() { c.kept, c.keptPixels = c.shown, append(c.keptPixels[:0], c.pixels...) }

// restore shows the kept picture at once.
func (c *chart) restore() {
	c.image.WritePixels(c.keptPixels)
	c.shown, c.wanted, c.row = c.kept, c.kept, c.size
}

// chartBand is the most rows sampled at once, which keeps the grid small.
const chartBand = 16

func (c *chart) paintBand(rows int) {
	g, step := &c.grid, c.wanted.side/float64(c.size)
	g.X, g.Z = c.wanted.centre.X+(step-c.wanted.side)/2, c.wanted.centre.Z+(step-c.wanted.side)/2+float64(c.row)*step
	g.Step, g.Cols, g.Rows, g.Smooth, g.Cover, g.Water = step, c.size, min(rows, c.size-c.row), true, true, true
	c.world.Fill(g)

	out := c.pixels[4*c.row*c.size:]
	for i := range g.Height {
		tint := c.colourAt(i)
		out[4*i], out[4*i+1], out[4*i+2], out[4*i+3] = tint.R, tint.G, tint.B, 0xFF
	}
	c.row += g.Rows
	if c.row == c.size {
		c.image.WritePixels(c.pixels)
		c.shown = c.wanted
	}
}

var (
	chartHigh  = rgb(0xFBF9F3)
	chartCliff = rgb(0xB9AFA6)
	chartDeep  = rgb(0x6F9BD2)
)

// colourAt paints one sample of the grid: the material's wash, paler with height; grey where it is
// too steep to ride; cobalt shade on slopes that face away from the north-west; and an inked shore.
func (c *chart) colourAt(i int) color.RGBA {
	g := &c.grid
	height, east, south, water := float64(g.Height[i]), float64(g.DHDX[i]), float64(g.DHDZ[i]), float64(g.Level[i])
	slope := math.Sqrt(east*east + south*south)

	var site ground.Site
	site.Measure(&c.bands, max(height, water), slope, float64(g.Forest[i]), water) // as if dry: the shore is drawn softly below
	open, wooded := site.OpenAndWooded()
	tint := c.washes[open].toward(chartHigh, exact.Ramp(height-c.bands.Low, 0, c.bands.Span()))
	tint = tint.toward(c.washes[wooded], site[ground.Cover])
	tint = tint.toward(chartCliff, 0.7*exact.Ramp(slope, 0.7, 0.95))
	tint = tint.toward(cobalt, 0.5*exact.Ramp(-east-south, -0.15, 1.6))

	inland := (height - water) / (slope*g.Step + 1e-6) // pixels from the shore
	tint = tint.toward(c.washes[ground.Water].toward(chartDeep, exact.Ramp(water-height, 0, 25)), exact.Ramp(-inland, -0.5, 0.5))
	tint = tint.toward(cobalt, 0.55*max(1-math.Abs(inland), 0))
	return tint.bytes()
}

func (c colour) toward(d colour, share float64) colour {
	s := float32(share)
	return colour{c[0] + (d[0]-c[0])*s, c[1] + (d[1]-c[1])*s, c[2] + (d[2]-c[2])*s, 1}
}

// texel returns where a point of the land is in the image.
func (c *chart) texel(p exact.Vec2) (u, v float64) {
	scale := float64(c.size) / c.shown.side
	return (p.X-c.shown.centre.X)*scale + float64(c.size)/2, (p.Z-c.shown.centre.Z)*scale + float64(c.size)/2
}
