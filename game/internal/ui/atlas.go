package ui

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

// sprite is a mask in the atlas, in pixels. Its area includes a clear border, so
// that smoothing never reads a neighbour.
type sprite struct {
	area    image.Rectangle
	offset  image.Point // of the area's corner from a glyph's origin
	advance float64     // of a glyph
}

// spriteKey names a glyph or a drawing at one size in pixels.
type spriteKey struct {
	what rune // a character, or a drawing's number
	size uint16
	face uint16 // a typeface, or drawingFace
}

const drawingFace = 0xFFFF

// atlas packs masks onto shelves of one image, so that all of them take one draw call.
type atlas struct {
	image       *ebiten.Image
	sprites     map[spriteKey]*sprite
	x, y, shelf int
}

// solid is a point of the atlas that is always white.
var solid = image.Pt(2, 2)

func newAtlas(side int) *atlas {
	a := &atlas{image: ebiten.NewImageWithOptions(image.Rect(0, 0, side, side), &ebiten.NewImageOptions{Unmanaged: true})}
	a.empty()
	return a
}

func (a *atlas) empty() {
	a.sprites, a.x, a.y, a.shelf = map[spriteKey]*sprite{}, 0, 0, 0
	block := image.NewAlpha(image.Rect(0, 0, 3, 3))
	for i := range block.Pix {
		block.Pix[i] = 0xFF
	}
	a.add(block)
}

// add copies a mask in, unless the atlas is full.
func (a *atlas) add(mask *image.Alpha) (*sprite, bool) {
	bounds := mask.Bounds().Inset(-1)
	w, h, side := bounds.Dx(), bounds.Dy(), a.image.Bounds().Dx()
	if a.x+w > side {
		a.x, a.y, a.shelf = 0, a.y+a.shelf, 0
	}
	if w > side || a.y+h > side {
		return nil, false
	}
	s := &sprite{area: image.Rect(a.x, a.y, a.x+w, a.y+h), offset: bounds.Min}
	a.x, a.shelf = a.x+w, max(a.shelf, h)

	pixels := make([]byte, 0, 4*w*h)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			v := mask.AlphaAt(x, y).A
			pixels = append(pixels, v, v, v, v)
		}
	}
	a.image.SubImage(s.area).(*ebiten.Image).WritePixels(pixels)
	return s, true
}
