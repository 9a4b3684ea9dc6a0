package model

import (
	"math"
	"sync"

	"github.com/go-gl/mathgl/mgl32"
)

// Boulder returns one of the boulders: about 1 m tall and 1 m from middle to side.
func Boulder(variant uint32, detail Detail) *Mesh { return boulders()[variant%3][detail] }

var boulders = sync.OnceValue(func() (meshes [3][Details]*Mesh) {
	for variant := range meshes {
		for detail, rows := range [Details]int{8, 4, 3} {
			meshes[variant][detail] = boulder(newDice(uint64(variant)), rows)
		}
	}
	return meshes
})

// boulder is a dome with flat faces knocked off it.
func boulder(d dice, rows int) *Mesh {
	var cuts [16]vec3
	for i := range cuts {
		cuts[i] = d.direction()
		cuts[i][1] = abs(cuts[i][1])
		cuts[i] = cuts[i].Mul(d.between(0.85, 1.1))
	}
	m, cols := &Mesh{}, rows*2+1
	m.grid(rows, cols, func(row, col int) Vertex {
		up, turn := math.Pi/2*float32(row)/float32(rows-1), tau*float32(col%(cols-1))/float32(cols-1)
		p := vec3{sin(turn) * cos(up), sin(up), cos(turn) * cos(up)}.Mul(1.3)
		for _, cut := range cuts {
			p = p.Mul(min(1, cut.Dot(cut)/max(p.Dot(cut), 1e-6)))
		}
		colour := mix3(RGB(0x5E6448), RGB(0xA59C90), smoothstep(0, 0.35, p[1]))
		return Vertex{Pos: p, Colour: colour, UV: stoneTile.At(0.5+sin(turn)*(0.5-up/math.Pi), 0.5+cos(turn)*(0.5-up/math.Pi))}
	})
	return m.smooth().bounded(0)
}

// Log returns a fallen trunk 1 m long and 1 m thick, lying along z.
var Log = sync.OnceValue(func() *Mesh {
	const sides = 8
	var path []vec3
	for i := range 6 {
		path = append(path, vec3{float32(i)/5 - 0.5, 0.42, 0})
	}
	m := pole(sides, 0.5, 0.44, RGB(0x7A5C42), barkTile, path...)
	for i := range m.Vertices {
		v := &m.Vertices[i]
		v.Colour = mix3(v.Colour, RGB(0x6F8A3C), smoothstep(0.6, 1, v.Normal[1])*0.7) // moss
	}
	m.add(pole(sides, 0.01, 0.5, RGB(0xD8B986), stoneTile, path[0].Sub(vec3{0.01, 0, 0}), path[0]).faceted())
	m.add(pole(sides, 0.44, 0.01, RGB(0xD8B986), stoneTile, path[5], path[5].Add(vec3{0.01, 0, 0})).faceted())
	return m.moved(mgl32.HomogRotate3DY(math.Pi / 2)).bounded(0)
})
