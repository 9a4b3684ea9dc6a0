package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

// unmanaged makes an image that is on no atlas, so that a shader's places on it
// are its own pixels.
func unmanaged(size image.Point) *ebiten.Image {
	return ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
}

// texture copies bytes as they are; they need not be premultiplied colours.
func texture(pixels *image.RGBA) *ebiten.Image {
	img := unmanaged(pixels.Rect.Size())
	img.WritePixels(pixels.Pix)
	return img
}

// target is an image to draw into, which follows the picture's size.
type target struct{ image *ebiten.Image }

func (t *target) sized(size image.Point) *ebiten.Image {
	if t.image == nil || t.image.Bounds().Size() != size {
		t.free()
		t.image = unmanaged(size)
	}
	return t.image
}

func (t *target) free() {
	if t.image != nil {
		t.image.Deallocate()
		t.image = nil
	}
}
