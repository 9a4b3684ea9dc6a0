package sculpt

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
)

// A file keeps each number of a vertex as a whole count of some step, which keeps the download small.
const (
	lengthStep = 1.0 / 2048 // metres
	shareStep  = 1.0 / 100
)

// columns lists the numbers of a vertex, and the step of each.
func (v *Vertex) columns() [10]column {
	return [...]column{
		{&v.Pos[0], lengthStep}, {&v.Pos[1], lengthStep}, {&v.Pos[2], lengthStep}, {&v.Flat[0], 8 * lengthStep}, {&v.Flat[1], 8 * lengthStep},
		{&v.Normal[0], shareStep}, {&v.Normal[1], shareStep}, {&v.Normal[2], shareStep}, {&v.Open, 2 * shareStep}, {&v.Blend, 2 * shareStep},
	}
}

type column struct {
	value *float32
	step  float32
}

// packed is a skin as it is stored, little-endian. Like numbers stand together, and so compress well.
type packed struct {
	numbers   []int16 // a column at a time
	bones     [][2]uint8
	triangles [][3]uint16
}

func newPacked(vertices, triangles int) packed {
	return packed{make([]int16, vertices*len(new(Vertex).columns())), make([][2]uint8, vertices), make([][3]uint16, triangles)}
}

// Encode writes skins one after another, each after its counts of vertices and triangles.
func Encode(skins []Skin) (file []byte, err error) {
	for _, s := range skins {
		p := newPacked(len(s.Vertices), 0)
		for i, v := range s.Vertices {
			p.bones[i] = v.Bones
			for k, c := range v.columns() {
				p.numbers[k*len(s.Vertices)+i] = int16(math.Round(float64(*c.value / c.step)))
			}
		}
		for _, part := range []any{[2]uint16{uint16(len(s.Vertices)), uint16(len(s.Triangles))}, p.numbers, p.bones, s.Triangles} {
			if file, err = binary.Append(file, binary.LittleEndian, part); err != nil {
				return nil, fmt.Errorf("writing a skin: %w", err)
			}
		}
	}
	return file, nil
}

// Decode undoes [Encode], to within its steps.
func Decode(file []byte) (skins []Skin, err error) {
	for r := bytes.NewReader(file); r.Len() > 0; {
		read := func(into any) error { return binary.Read(r, binary.LittleEndian, into) }
		var counts [2]uint16
		err = read(&counts)
		p := newPacked(int(counts[0]), int(counts[1]))
		if err = errors.Join(err, read(p.numbers), read(p.bones), read(p.triangles)); err != nil {
			return nil, fmt.Errorf("reading a skin: %w", err)
		}
		s := Skin{make([]Vertex, counts[0]), p.triangles}
		for i := range s.Vertices {
			s.Vertices[i].Bones = p.bones[i]
			for k, c := range s.Vertices[i].columns() {
				*c.value = float32(p.numbers[k*len(s.Vertices)+i]) * c.step
			}
		}
		skins = append(skins, s)
	}
	return skins, nil
}
