package replay

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strconv"
)

// Version is the version of the replay and ghost formats that this release writes.
const Version = 1

// The limits on what is read.
const (
	MaxBytes    = 16 << 20 // of a file
	maxUnpacked = 32 << 20
)

// ErrNewer means that a file is from a later release, and may well be whole.
var ErrNewer = errors.New("it is from a newer version of the game")

var errCutOff = errors.New("it is cut off or damaged")

// pack wraps a body as a file: the line "teapot KIND VERSION", then gzip.
func pack(kind string, body []byte, level int) ([]byte, error) {
	var file bytes.Buffer
	fmt.Fprintf(&file, "teapot %s %d\n", kind, Version)
	packer, err := gzip.NewWriterLevel(&file, level)
	if err != nil {
		return nil, err
	}
	_, err = packer.Write(body)
	if err = errors.Join(err, packer.Close()); err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}

// unpack is the inverse of pack.
func unpack(kind string, file []byte) ([]byte, error) {
	rest, ok := bytes.CutPrefix(file, []byte("teapot "+kind+" "))
	if !ok {
		return nil, fmt.Errorf("it is not a %s of this game", kind)
	}
	number, packed, _ := bytes.Cut(rest, []byte("\n"))
	switch version, err := strconv.Atoi(string(number)); {
	case err != nil || version < 1:
		return nil, errCutOff
	case version > Version:
		return nil, fmt.Errorf("%w (format %d; this one reads up to %d)", ErrNewer, version, Version)
	case len(file) > MaxBytes:
		return nil, fmt.Errorf("it is larger than the limit of %d MB", MaxBytes>>20)
	}
	unpacker, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, errCutOff
	}
	body, err := io.ReadAll(io.LimitReader(unpacker, maxUnpacked+1))
	switch {
	case err != nil:
		return nil, errCutOff
	case len(body) > maxUnpacked:
		return nil, fmt.Errorf("it unpacks to more than the limit of %d MB", maxUnpacked>>20)
	}
	return body, nil
}
