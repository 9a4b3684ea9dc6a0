package ui

import (
	"image"
	"image/draw"

	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// fonts are the typefaces, each parsed when it is first used.
type fonts [len(typefaces)]*opentype.Font

// mask draws one character. One that the typeface lacks, as a seed may hold, comes
// from the system's fonts, and failing that is an empty box.
func (f *fonts) mask(key spriteKey) (mask *image.Alpha, advance float64) {
	if f[key.face] == nil {
		f[key.face], _ = opentype.Parse(typefaces[key.face]) // compiled in, and tested
	}
	pixels := float64(key.size) / 4
	if !hasGlyph(f[key.face], key.what) {
		mask, advance = systemGlyph(key.what, pixels)
		if mask != nil {
			return mask, advance
		}
	}
	return drawGlyph(f[key.face], key.what, pixels)
}

func hasGlyph(f *opentype.Font, r rune) bool {
	index, err := f.GlyphIndex(nil, r)
	return err == nil && index != 0
}

func drawGlyph(f *opentype.Font, r rune, pixels float64) (mask *image.Alpha, advance float64) {
	face, _ := opentype.NewFace(f, &opentype.FaceOptions{Size: pixels, DPI: 72}) // it never fails
	area, glyph, at, width, _ := face.Glyph(fixed.Point26_6{}, r)
	mask = image.NewAlpha(area)
	if glyph != nil {
		draw.Draw(mask, area, glyph, at, draw.Src)
	}
	return mask, float64(width) / 64
}
