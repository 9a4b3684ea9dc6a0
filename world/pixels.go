package world

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"math"
)

// pixels holds a height map's codes, most significant byte first.
type pixels struct {
	cols, rows      int
	depth           int // bytes a pixel: 2 for brightness, 3 for an encoding
	data            []byte
	least, greatest int
}

func (p *pixels) code(col, row int) int {
	b := p.data[(row*p.cols+col)*p.depth:]
	code := int(b[0])<<8 | int(b[1])
	if p.depth == 3 {
		code = code<<8 | int(b[2])
	}
	return code
}

// A pixelRequest is what a recipe says about its image's file.
type pixelRequest struct {
	name       string
	packed     bool // red, green and blue are the digits of a height
	cols, rows int  // of a RAW file; 0 if not given
	order      byteOrder
	maxSide    int // of a picture, if less than its format allows
}

// maxImageBytes is a little over the largest RAW file.
const maxImageBytes = 600 << 20

// read returns the pixels, and the file's hash.
func (r pixelRequest) read(files opener) (*pixels, string, error) {
	file, err := files(r.name)
	if err != nil {
		return nil, "", err
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, "", err
	case !info.Mode().IsRegular():
		return nil, "", errors.New("not a regular file")
	case info.Size() > maxImageBytes:
		return nil, "", errors.New("over 600 MB, which is too large for a height map")
	}

	content, ok := file.(io.ReaderAt)
	if !ok {
		all, err := io.ReadAll(io.LimitReader(file, maxImageBytes))
		if err != nil {
			return nil, "", err
		}
		content = bytes.NewReader(all)
	}
	return r.decode(imageFile{content, info.Size()})
}

// An imageFile can be read any number of times.
type imageFile struct {
	content io.ReaderAt
	length  int64
}

func (f imageFile) open() *io.SectionReader { return io.NewSectionReader(f.content, 0, f.length) }

// glance returns the file's first bytes, or with atEnd its last. A fault in
// reading is left for decoding to meet.
func (f imageFile) glance(atEnd bool) []byte {
	part, from := make([]byte, min(f.length, 64<<10)), int64(0)
	if atEnd {
		from = f.length - int64(len(part))
	}
	n, _ := f.content.ReadAt(part, from)
	return part[:n]
}

func (r pixelRequest) decode(file imageFile) (p *pixels, hash string, err error) {
	switch format := pictureFormat(file.glance(false)); {
	case r.cols > 0 || r.order != unknownOrder || format == nil && hasRawName(r.name):
		p, err = r.readRaw(file.open(), file.length)
	case format == nil:
		err = errors.New("not a height map (" + pictureFormats + ")")
	default:
		p, err = format.read(file, r)
	}
	sum := sha256.New()
	if err == nil {
		_, err = io.Copy(sum, file.open())
	}
	if err != nil {
		return nil, "", err
	}
	p.least = math.MaxInt
	for i := range p.cols * p.rows {
		code := p.code(i, 0)
		p.least, p.greatest = min(p.least, code), max(p.greatest, code)
	}
	return p, hex.EncodeToString(sum.Sum(nil)), nil
}
