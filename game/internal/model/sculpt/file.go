package sculpt

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
)

// Encode writes skins one after another: two counts, the vertices and the triangles, all little-endian.
func Encode(skins []Skin) (file []byte, err error) {
	for _, s := range skins {
		for _, part := range []any{[2]uint16{uint16(len(s.Vertices)), uint16(len(s.Triangles))}, s.Vertices, s.Triangles} {
			if file, err = binary.Append(file, binary.LittleEndian, part); err != nil {
				return nil, fmt.Errorf("writing a skin: %w", err)
			}
		}
	}
	return file, nil
}

// Decode undoes [Encode].
func Decode(file []byte) (skins []Skin, err error) {
	for r := bytes.NewReader(file); r.Len() > 0; {
		var counts [2]uint16
		err = binary.Read(r, binary.LittleEndian, &counts)
		s := Skin{make([]Vertex, counts[0]), make([][3]uint16, counts[1])}
		if err = errors.Join(err, binary.Read(r, binary.LittleEndian, s.Vertices), binary.Read(r, binary.LittleEndian, s.Triangles)); err != nil {
			return nil, fmt.Errorf("reading a skin: %w", err)
		}
		skins = append(skins, s)
	}
	return skins, nil
}
