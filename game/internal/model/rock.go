package model

import (
	"math"
	"sync"

	"github.com/go-gl/mathgl/mgl32"
)

// Boulder returns one of the boulders: about 1 m tall and 1 m from middle to side.
func Boulder(variant uint32) *Mesh { return boulders()[variant%3] }

var boulders = sync.OnceValue(func() (meshes [3]*Mesh) {
	for variant := range meshes {
		m := (&hewnStone{6, 5, 0.16, 1, 0.2, 0.14}).build(newDice(uint64(variant)), 1, 1, graniteTile)
		for i := range m.Vertices {
			v := &m.Vertices[i]
			v.Colour = mix3(RGB(0x9C9C80), RGB(0xC8C0B4), v.Pos[1]).Mul(v.Colour[0])
		}
		meshes[variant] = m.bounded(0)
	}
	return meshes
})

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
