//go:build !js

package ui

import (
	"image"
	"os"
	"sync"

	"golang.org/x/image/font/opentype"
)

// systemFontFiles are where systems keep fonts that cover many scripts.
var systemFontFiles = []string{
	"/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
	"/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
	"/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
	"/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
	"/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
	"${WINDIR}/Fonts/msyh.ttc", "${WINDIR}/Fonts/malgun.ttf", "${WINDIR}/Fonts/segoeui.ttf",
}

// systemFonts stay open, and are read a glyph at a time.
var systemFonts = sync.OnceValue(func() (found []*opentype.Font) {
	for _, path := range systemFontFiles {
		file, err := os.Open(os.ExpandEnv(path))
		if err != nil {
			continue
		}
		if collection, err := opentype.ParseCollectionReaderAt(file); err == nil {
			if first, err := collection.Font(0); err == nil {
				found = append(found, first)
			}
		}
	}
	return found
})

// systemGlyph draws a character in one of the system's fonts, or returns nil.
func systemGlyph(r rune, pixels float64) (mask *image.Alpha, advance float64) {
	for _, f := range systemFonts() {
		if hasGlyph(f, r) {
			return drawGlyph(f, r, pixels)
		}
	}
	return nil, 0
}
