package world

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"path"
	"strings"
)

type byteOrder uint8

const (
	unknownOrder byteOrder = iota
	littleEndian
	bigEndian
)

func hasRawName(name string) bool {
	ext := strings.ToLower(path.Ext(name))
	return ext == ".r16" || ext == ".raw"
}

// readRaw reads unsigned 16-bit heights with no header, from length bytes.
func (r pixelRequest) readRaw(content io.Reader, length int64) (*pixels, error) {
	p := &pixels{cols: r.cols, rows: r.rows, depth: 2}
	if p.cols == 0 {
		p.cols = int(math.Sqrt(float64(length / 2)))
		p.rows = p.cols
	}
	switch want := 2 * int64(p.cols) * int64(p.rows); {
	case r.packed:
		return nil, errors.New("a RAW file has no colours to encode heights in; give range in place of encoding")
	case length != want && r.cols > 0:
		return nil, fmt.Errorf("it has %d bytes, but %d × %d heights of 16 bits take %d", length, p.cols, p.rows, want)
	case length != want || length == 0:
		return nil, fmt.Errorf("its %d bytes are no square of 16-bit heights; give size = [width, height] in a recipe's [image] table", length)
	case length > 2*maxGreySide*maxGreySide:
		return nil, tooLarge(p.cols, p.rows, maxGreySide)
	}
	p.data = make([]byte, length)
	if _, err := io.ReadFull(content, p.data); err != nil {
		return nil, err
	}
	if r.order == unknownOrder {
		r.order = guessOrder(p.data)
		if r.order == unknownOrder {
			return nil, errors.New(`its byte order is unclear; give byte_order = "little" or "big" in a recipe's [image] table`)
		}
	}
	if r.order == littleEndian {
		for i := 0; i < len(p.data); i += 2 {
			p.data[i], p.data[i+1] = p.data[i+1], p.data[i]
		}
	}
	return p, nil
}

// guessOrder returns the order that gives clearly smoother land: the wrong one
// turns small steps into leaps. Level land is taken as little-endian.
func guessOrder(data []byte) byteOrder {
	roughness := func(order binary.ByteOrder) (sum int64) {
		stride := 2 * (len(data)>>21 | 1)
		for i := 0; i+4 <= len(data); i += stride {
			step := int64(order.Uint16(data[i:])) - int64(order.Uint16(data[i+2:]))
			sum += max(step, -step)
		}
		return sum
	}
	switch little, big := roughness(binary.LittleEndian), roughness(binary.BigEndian); {
	case little == big || 3*little < 2*big:
		return littleEndian
	case 3*big < 2*little:
		return bigEndian
	}
	return unknownOrder
}
