package ui

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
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
	c.world, c.wanted, c.row = w, s, 0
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
	g.Step, g.Cols, g.Rows, g.Smooth, g.Cover = step, c.size, min(rows, c.size-c.row), true, true
	c.world.Fill(g)

	bands, water := c.world.Bands(), c.world.Water()
	out := c.pixels[4*c.row*c.size:]
	for i := range g.Height {
		tint := chartColour(g, i, &bands, water)
		out[4*i], out[4*i+1], out[4*i+2], out[4*i+3] = tint.R, tint.G, tint.B, 0xFF
	}
	if c.row += g.Rows; c.row == c.size {
		c.image.WritePixels(c.pixels)
		c.shown = c.wanted
	}
}

var (
	chartLow     = rgb(0xE9EBD3)
	chartHigh    = rgb(0xFBF9F3)
	chartForest  = rgb(0xB4CDAE)
	chartCliff   = rgb(0xB9AFA6)
	chartShallow = rgb(0xA5C6E4)
	chartDeep    = rgb(0x6F9BD2)
)

// chartColour paints one sample: a tint for the ground, cobalt shade for slopes that
// face away from the north-west, and an inked shore.
func chartColour(g *world.Grid, i int, bands *world.Bands, water float64) color.RGBA {
	height, east, south := float64(g.Height[i]), float64(g.DHDX[i]), float64(g.DHDZ[i])
	slope := math.Sqrt(east*east + south*south)

	tint := chartLow.toward(chartHigh, exact.Ramp(height, bands.Low, bands.High))
	tint = tint.toward(chartForest, float64(g.Forest[i]))
	tint = tint.toward(chartCliff, 0.7*exact.Ramp(slope, 0.7, 0.95))
	tint = tint.toward(cobalt, 0.5*exact.Ramp(-east-south, -0.15, 1.6))

	inland := (height - water) / (slope*g.Step + 1e-6) // pixels from the shore
	tint = tint.toward(chartShallow.toward(chartDeep, exact.Ramp(water-height, 0, 25)), exact.Ramp(-inland, -0.5, 0.5))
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
