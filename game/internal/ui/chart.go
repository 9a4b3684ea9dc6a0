package ui

import (
	"image"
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

func (s square) rect() world.Rect {
	half := s.side / 2
	return world.Rect{West: s.centre.X - half, North: s.centre.Z - half, East: s.centre.X + half, South: s.centre.Z + half}
}

func (s square) holds(other square) bool {
	offset := other.centre.Sub(s.centre)
	return max(math.Abs(offset.X), math.Abs(offset.Z))+other.side/2 <= s.side/2
}

// chart is a finished picture of the land from above.
type chart struct {
	shown square // zero until there is one
	size  int    // pixels a side; the same for every picture
	image *ebiten.Image
}

// reserve makes the image. It is called as a picture is begun, so that the frame which finishes one allocates nothing.
func (c *chart) reserve(size int) {
	if c.image == nil {
		c.size, c.image = size, ebiten.NewImageWithOptions(image.Rect(0, 0, size, size), &ebiten.NewImageOptions{Unmanaged: true})
	}
}

func (c *chart) show(area square, pixels []byte) {
	c.image.WritePixels(pixels)
	c.shown = area
}

// texel returns where a point of the land is in the image.
func (c *chart) texel(p exact.Vec2) (u, v float64) { return c.shown.texel(p, c.size) }

// texel returns where a point of the land is in a picture of the square.
func (s square) texel(p exact.Vec2, size int) (u, v float64) {
	scale := float64(size) / s.side
	return (p.X-s.centre.X)*scale + float64(size)/2, (p.Z-s.centre.Z)*scale + float64(size)/2
}

// point returns the land at the middle of a pixel, in a picture of the square.
func (s square) point(col, row, size int) exact.Vec2 {
	return s.centre.Add(exact.Vec2{X: float64(2*col + 1 - size), Z: float64(2*row + 1 - size)}.Scale(s.side / float64(2*size)))
}
