package sculpt

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
)

// A file keeps each number as a whole count of some step, and as its difference from a like one. That keeps the download small.
const (
	lengthStep = 1.0 / 1024 // metres
	shareStep  = 1.0 / 48
)

// eachNumber calls code with each of a skin's, in the file's order, and keeps what that returns.
func (s *Skin) eachNumber(code func(number, guess int64) int64) {
	column := func(step float32, field func(*Vertex) *float32) {
		var last int64
		for i := range s.Vertices {
			value := field(&s.Vertices[i])
			last = code(int64(math.Round(float64(*value/step))), last)
			*value = float32(last) * step
		}
	}
	for axis := range 3 {
		column(lengthStep, func(v *Vertex) *float32 { return &v.Pos[axis] })
		column(shareStep, func(v *Vertex) *float32 { return &v.Normal[axis] })
	}
	column(shareStep, func(v *Vertex) *float32 { return &v.Open })
	column(shareStep, func(v *Vertex) *float32 { return &v.Blend })
	for k := range 2 {
		column(4*lengthStep, func(v *Vertex) *float32 { return &v.Flat[k] })
		for i := range s.Vertices {
			bone := &s.Vertices[i].Bones[k]
			*bone = uint8(code(int64(*bone), 0))
		}
	}
	var last int64
	for i := range s.Triangles {
		for k, corner := range s.Triangles[i] {
			last = code(int64(corner), last)
			s.Triangles[i][k] = uint16(last)
		}
	}
}

// Encode writes skins one after another as varints, each after its counts of vertices and triangles. It rounds them as the file does.
func Encode(skins []Skin) (file []byte) {
	for _, s := range skins {
		file = binary.AppendVarint(binary.AppendVarint(file, int64(len(s.Vertices))), int64(len(s.Triangles)))
		s.eachNumber(func(number, guess int64) int64 {
			file = binary.AppendVarint(file, number-guess)
			return number
		})
	}
	return file
}

// Decode undoes [Encode].
func Decode(file []byte) (skins []Skin, err error) {
	r := bytes.NewReader(file)
	next := func(_, guess int64) (number int64) {
		if err == nil {
			number, err = binary.ReadVarint(r)
		}
		return guess + number
	}
	for r.Len() > 0 && err == nil {
		s := Skin{make([]Vertex, uint16(next(0, 0))), make([][3]uint16, uint16(next(0, 0)))}
		s.eachNumber(next)
		skins = append(skins, s)
	}
	if err != nil {
		return nil, fmt.Errorf("reading a skin: %w", err)
	}
	return skins, nil
}
