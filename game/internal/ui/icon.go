package ui

import (
	"image"
	"image/color"
	"image/draw"
)

// Icon returns the window's icon, a paper teapot on cobalt, at a size in pixels.
func Icon(size int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, size, size))
	for _, layer := range []struct {
		what  drawing
		inset int
		tint  colour
	}{{disc, 0, cobalt}, {teapot, size / 8, paper}} {
		area := picture.Rect.Inset(layer.inset)
		draw.DrawMask(picture, area, image.NewUniform(layer.tint.bytes()), image.Point{}, drawings[layer.what].paint(area.Dy()), image.Point{}, draw.Over)
	}
	return picture
}

func (c colour) bytes() color.RGBA {
	return color.RGBA{uint8(255 * c[0]), uint8(255 * c[1]), uint8(255 * c[2]), uint8(255 * c[3])}
}
