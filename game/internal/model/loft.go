package model

import (
	"fmt"
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/pelletier/go-toml/v2"

	"github.com/mountandteapot/mount-and-teapot/assets"
)

// part is a tube through cross-sections. assets/models/horse.toml explains it.
type part struct {
	Group                     string
	Sides                     int
	Mirror, Near              bool
	Wears, Lining             string
	Arc, Square, Ragged, Over float32
	Fringe, Pleats            float32
	Bones, Paints             []string
	Sections                  [][]float32
}

// pleatDepths repeat round a part that has pleats. They are uneven, as cloth is.
var pleatDepths = [...]float32{-0.3, 1, -0.5, 0, 0.8, -0.6, 0.5}

// section is one row of a part, indexed by these columns.
type section [9]float32

const (
	aheadA = iota
	upA
	aheadB
	upB
	right
	halfWidth
	boneIndex
	paintIndex
	egg
)

// readTable decodes one of the embedded tables. They are part of the program,
// so a fault in one is a bug, and panics.
func readTable(name string, into any) {
	text, err := assets.Models.ReadFile("models/" + name)
	if err == nil {
		err = toml.Unmarshal(text, into)
	}
	if err != nil {
		panic(fmt.Sprintf("model table %s: %v", name, err))
	}
}

// Detail is how finely a model is built.
type Detail int

// The details, for things near, in the middle distance and far.
const (
	Fine Detail = iota
	Plain
	Rough
	Details = 3
)

// loft builds the part on the right side, or mirrored on the left.
func (p *part) loft(detail Detail, side string, c *costume) *Mesh {
	rings, sides := p.rings(detail), max(p.Sides*[Details]int{10, 7, 4}[detail]/10, 4)
	arc := p.Arc
	if arc == 0 {
		arc = 1
	}
	m := &Mesh{}
	m.grid(len(rings), sides+1, func(row, col int) Vertex {
		s := &rings[row]
		around := float32(col) / float32(sides)
		turn := (around - 0.5) * arc // from A, in whole turns
		v := Vertex{Pos: s.point(turn, p.Square), Over: p.Over}
		if row == len(rings)-1 && col%sides%2 == 1 {
			v.Pos[1] -= p.Fringe
		}
		fold := p.Pleats * float32(row) / float32(len(rings)-1) * pleatDepths[col%len(pleatDepths)]
		v.Pos = mix3(v.Pos, s.centre(), fold)
		if side == "left" {
			v.Pos[0] = -v.Pos[0]
		}
		first, second, share := between(p.Bones, s[boneIndex])
		v.Bones, v.Blend = [2]Bone{boneNamed(first, side), boneNamed(second, side)}, share
		first, second, share = between(p.Paints, s[paintIndex])
		v.Colour = mix3(c.paint(first), c.paint(second), share).Mul(1 - 2.5*max(fold, 0))
		v.UV = p.texel(c, v.Pos, vec2{around, float32(row) / float32(len(rings)-1)})
		return v
	})
	if m.facesInward(rings, sides, side) {
		m.insideOut()
	}
	m.smooth()
	if p.Lining != "" {
		inside := &Mesh{}
		inside.add(m)
		inside.insideOut()
		m.add(repainted(inside, func(v *Vertex) {
			v.Normal, v.Colour, v.UV = v.Normal.Mul(-1), c.paint(p.Lining), PlainTile.At(0.5, 0.5)
		}))
	}
	return m
}

// texel returns the one for a point of the part. wrapped is the shares of the way round it and along it.
func (p *part) texel(c *costume, pos vec3, wrapped vec2) vec2 {
	if p.Wears != "" {
		return wrappings[p.Wears].At(wrapped.Elem())
	}
	if p.Group == "horse" || c.raider != "" {
		return c.onCoat(vec2{0.6*abs(pos[0]) - pos[2], pos[1]})
	}
	return clayTile.At((1.1-pos[2])/patternSize, 1-pos[1]/patternSize) // Cloth and leather are matt.
}

// facesInward tells which way a tube came out; sections may run in any direction.
func (m *Mesh) facesInward(rings []section, sides int, side string) bool {
	var outward float32
	for _, t := range m.Triangles {
		centre := rings[int(t[0])/(sides+1)].centre()
		if side == "left" {
			centre[0] = -centre[0]
		}
		outward += m.faceNormal(t).Dot(m.Vertices[t[0]].Pos.Sub(centre))
	}
	return outward < 0
}

func between(names []string, index float32) (first, second string, share float32) {
	index = clamp(index, 0, float32(len(names)-1))
	i := int(index)
	return names[i], names[min(i+1, len(names)-1)], index - float32(i)
}

func boneNamed(name, side string) Bone {
	name = strings.Replace(strings.Replace(name, "* ", "*", 1), "*", side+" ", 1)
	i := slices.Index(boneNames, name)
	if i < 0 {
		panic("model: there is no bone " + name)
	}
	return Bone(i)
}

// longGap is the distance between sections, in metres, over which the fine
// detail adds one between them.
const longGap = 0.13

func (p *part) rings(detail Detail) []section {
	last := len(p.Sections) - 1
	at := func(i int) (s section) {
		copy(s[:], p.Sections[min(max(i, 0), last)])
		return s
	}
	var rings []section
	for i := range p.Sections {
		s, next := at(i), at(i+1)
		if detail == Rough && i%2 == 1 && i < last && last > 4 {
			continue
		}
		rings = append(rings, s)
		if detail == Fine && p.Square == 0 && s.centre().Sub(next.centre()).Len() > longGap {
			rings = append(rings, midway(at(i-1), s, next, at(i+2), 1-p.Ragged))
		}
	}
	return rings
}

// midway is the Catmull-Rom section between b and c, scaled about its centre.
func midway(a, b, c, d section, scale float32) (s section) {
	for i := range s {
		s[i] = (b[i] + c[i]) / 2
		if i <= halfWidth {
			s[i] += (b[i] + c[i] - a[i] - d[i]) / 16
		}
	}
	s[aheadA], s[upA] = mix(s[aheadB], s[aheadA], scale), mix(s[upB], s[upA], scale)
	s[halfWidth] *= scale
	return s
}

func (s *section) centre() vec3 {
	return vec3{s[right], (s[upA] + s[upB]) / 2, -(s[aheadA] + s[aheadB]) / 2}
}

func (s *section) toA() vec3 { return vec3{0, s[upA] - s[upB], s[aheadB] - s[aheadA]}.Mul(0.5) }

func (s *section) point(turn, square float32) vec3 {
	along, across := cos(turn*tau), sin(turn*tau)
	if abs(across) < 1e-6 {
		across = 0 // so that the two ends of a ring weld
	}
	swell := mix(1, 1/max(abs(along), abs(across)), square)
	p := s.centre().Add(s.toA().Mul(along * swell))
	return p.Add(mgl32.Vec3{across * swell * s[halfWidth] * (1 - s[egg]*along), 0, 0})
}
