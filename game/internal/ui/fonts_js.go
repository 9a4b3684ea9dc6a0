package ui

import (
	"fmt"
	"image"
	"syscall/js"
)

// systemGlyph has the browser draw a character, in whichever font it finds for it.
func systemGlyph(r rune, pixels float64) (mask *image.Alpha, advance float64) {
	em := int(pixels) + 1
	mask = image.NewAlpha(image.Rect(0, -em-em/4, 2*em, em/2))
	width, height := mask.Rect.Dx(), mask.Rect.Dy()

	canvas := js.Global().Get("document").Call("createElement", "canvas")
	canvas.Set("width", width)
	canvas.Set("height", height)
	pen := canvas.Call("getContext", "2d", map[string]any{"willReadFrequently": true})
	pen.Set("font", fmt.Sprintf("%.2fpx sans-serif", pixels))
	pen.Call("fillText", string(r), 0, -mask.Rect.Min.Y)

	rgba := make([]byte, 4*len(mask.Pix))
	js.CopyBytesToGo(rgba, pen.Call("getImageData", 0, 0, width, height).Get("data"))
	for i := range mask.Pix {
		mask.Pix[i] = rgba[4*i+3]
	}
	return mask, pen.Call("measureText", string(r)).Get("width").Float()
}
