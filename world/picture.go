package world

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"

	"golang.org/x/image/tiff"
	"golang.org/x/image/webp"
)

// A picture may have as many pixels as a square of this side. Each limit keeps
// decoding under 1 GB.
const (
	maxGreySide  = 16385 // RAW, and plain 16-bit grey PNG: what an export writes
	maxOtherSide = 8193  // other PNG, and TIFF
	maxPhotoSide = 6145  // JPEG and WebP
)

const pictureFormats = "PNG, TIFF, JPEG, WebP, or 16-bit RAW named .r16 or .raw"

type format struct {
	name   string
	side   int
	header func(io.Reader) (image.Config, error)
	decode func(io.Reader) (image.Image, error)
}

// pictureFormat knows a format by a file's first bytes. It returns nil for others.
func pictureFormat(start []byte) *format {
	has := func(at int, magic string) bool { return len(start) > at && bytes.HasPrefix(start[at:], []byte(magic)) }
	switch {
	case has(0, "\x89PNG"):
		return &format{"PNG", maxOtherSide, png.DecodeConfig, png.Decode}
	case has(0, "II*\x00"), has(0, "MM\x00*"):
		return &format{"TIFF", maxOtherSide, tiff.DecodeConfig, tiff.Decode}
	case has(0, "\xff\xd8\xff"):
		return &format{"JPEG", maxPhotoSide, jpeg.DecodeConfig, jpeg.Decode}
	case has(0, "RIFF") && has(8, "WEBP"):
		return &format{"WebP", maxPhotoSide, webp.DecodeConfig, webp.Decode}
	}
	return nil
}

func tooLarge(cols, rows, side int) error {
	return fmt.Errorf("it has %d × %d pixels; one of its kind may have as many as %d × %[3]d", cols, rows, side)
}

// check reads only a picture's header and its end, so that one which is too
// large or cut off costs neither time nor memory.
func (f *format) check(file imageFile, r pixelRequest) error {
	header, err := f.header(file.open())
	if err != nil {
		return f.explain(err)
	}
	side := f.side
	if f.name == "PNG" && header.ColorModel == color.Gray16Model && isPlainPNG(file.glance(false)) {
		side = maxGreySide
	}
	side = cmp.Or(r.maxSide, side)
	switch {
	case r.packed && (header.ColorModel == color.GrayModel || header.ColorModel == color.Gray16Model):
		return errors.New("it is grey, and an encoding needs colours; give range in place of encoding")
	case header.Width < 1 || header.Height < 1:
		return errors.New("it has no pixels")
	case float64(header.Width)*float64(header.Height) > float64(side*side):
		return tooLarge(header.Width, header.Height, side)
	case f.name == "PNG" && !bytes.Contains(file.glance(true), []byte("IEND")):
		return f.explain(io.ErrUnexpectedEOF)
	}
	return nil
}

// isPlainPNG reports whether a PNG has neither interlacing nor a transparent
// colour, either of which multiplies the memory that decoding takes.
func isPlainPNG(start []byte) bool {
	const interlacing = 28 // its place in the header
	chunks, _, found := bytes.Cut(start, []byte("IDAT"))
	return found && len(chunks) > interlacing && chunks[interlacing] == 0 && !bytes.Contains(chunks, []byte("tRNS"))
}

func (f *format) explain(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("the %s file is cut off", f.name)
	}
	if _, ok := errors.AsType[tiff.UnsupportedError](err); ok {
		return fmt.Errorf("%w; save it with unsigned whole numbers of 8 or 16 bits", err)
	}
	return fmt.Errorf("cannot read it as %s: %w", f.name, err)
}

func (f *format) read(file imageFile, r pixelRequest) (*pixels, error) {
	if err := f.check(file, r); err != nil {
		return nil, err
	}
	var content io.Reader = file.open()
	if f.name != "TIFF" { // whose decoder jumps about, and would copy a stream whole
		content = bufio.NewReader(content)
	}
	picture, err := f.decode(content)
	if err != nil {
		return nil, f.explain(err)
	}
	bounds := picture.Bounds()
	p := &pixels{cols: bounds.Dx(), rows: bounds.Dy(), depth: 2}
	if r.packed {
		p.depth = 3
	} else if grey, ok := picture.(*image.Gray16); ok && grey.Stride == 2*p.cols {
		p.data = grey.Pix
		return p, nil
	}
	p.data = make([]byte, 0, p.cols*p.rows*p.depth)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			red, green, blue := f.opaque(picture.At(x, y))
			if r.packed {
				p.data = append(p.data, byte(red>>8), byte(green>>8), byte(blue>>8))
			} else {
				brightness := luma(int(red), int(green), int(blue))
				p.data = append(p.data, byte(brightness>>8), byte(brightness))
			}
		}
	}
	return p, nil
}

// luma weighs channels of up to 16 bits as the eye does. It leaves a grey as it is.
func luma(r, g, b int) int { return (299*r + 587*g + 114*b + 500) / 1000 }

// opaque returns a colour's 16-bit channels as they would be with no alpha.
func (f *format) opaque(c color.Color) (r, g, b uint32) {
	switch v := c.(type) {
	case color.NRGBA:
		return 0x101 * uint32(v.R), 0x101 * uint32(v.G), 0x101 * uint32(v.B)
	case color.NYCbCrA:
		return f.opaque(v.YCbCr)
	case color.YCbCr:
		if f.name == "WebP" {
			// Lossy WebP keeps to video's narrower range, which Go's decoder does not undo.
			widen := func(x uint8, middle, by, to int) uint8 {
				return uint8(min(max(((int(x)-middle)*255+by/2)/by+to, 0), 255))
			}
			c = color.YCbCr{Y: widen(v.Y, 16, 219, 0), Cb: widen(v.Cb, 128, 224, 128), Cr: widen(v.Cr, 128, 224, 128)}
		}
	}
	straight := color.NRGBA64Model.Convert(c).(color.NRGBA64)
	return uint32(straight.R), uint32(straight.G), uint32(straight.B)
}
