package model

import (
	"slices"
	"sync"

	glazes "github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

// ware is how a porcelain horse is finished in one glaze.
type ware struct {
	coat, hair, hooves uint32
	washes             []wash
	painted            bool // the blossoms show through the glaze
}

// wash is a second colour over a part of the coat.
type wash struct {
	colour uint32
	cover  func(v *Vertex) float32 // from 0 to 1
}

// wares has a row for each glaze but blue-and-white, which is the costume Porcelain.
var wares = [glazes.Count]ware{
	glazes.Celadon:     {coat: 0xB4DCC0, hair: 0x4C9078, hooves: 0x7A4A30, washes: []wash{{0x6CB094, pooled}}},
	glazes.Oxblood:     {coat: 0xB01826, hair: 0xFFF4E4, hooves: 0xFFF4E4, washes: []wash{{0x640C1C, pooled}}},
	glazes.Tenmoku:     {coat: 0x16141E, hair: 0xF0E0B8, hooves: 0xF0E0B8, washes: []wash{{0x7898D8, dripping}}},
	glazes.Sancai:      {coat: 0xD88420, hair: 0xFFF0CC, hooves: 0xFFF0CC, washes: []wash{{0xFFF0CC, splashes(1)}, {0x187C40, dripping}}},
	glazes.Turquoise:   {coat: 0x38DCD8, hair: 0x143458, hooves: 0x143458, painted: true},
	glazes.Jun:         {coat: 0xA4C4FF, hair: 0x6C3C9C, hooves: 0x8C6C48, washes: []wash{{0x9840A4, splashes(4)}}},
	glazes.FamilleRose: {coat: 0xFFB4C4, hair: 0xD83C78, hooves: 0x48A888, painted: true, washes: []wash{{0xFFFFFF, pooled}}},
	glazes.Gold:        {coat: 0xFFC428, hair: 0xFFE070, hooves: 0xFFE070, washes: []wash{{0x8C5008, horizon}, {0xFFF8C0, dripping}}},
}

// pooled covers the belly and the legs, where a glaze runs thick.
func pooled(v *Vertex) float32 {
	return max(smoothstep(0.2, -0.7, v.Normal[1]), smoothstep(1, 0.3, v.Pos[1]))
}

// horizon is the dark line that polished metal mirrors.
func horizon(v *Vertex) float32 { return smoothstep(0.45, 0, abs(v.Normal[1]+0.3)) }

// dripping covers the back, and runs down the sides in streaks.
func dripping(v *Vertex) float32 {
	return smoothstep(0.35, 0.85, v.Normal[1]+0.4*sin(17*v.Pos[2]))
}

// splashes are a few broad patches.
func splashes(phase float32) func(*Vertex) float32 {
	return func(v *Vertex) float32 {
		return smoothstep(0.2, 0.9, sin(5.5*v.Pos[2]+phase+2*v.Pos[0])*0.7+sin(6*v.Pos[1]+2*phase)*0.5)
	}
}

// firstGlazed is the costume from which the glazes are counted.
const firstGlazed = Costume(len(costumes))

// Glazed returns the costume of a wild horse.
func Glazed(g glazes.Glaze) Costume {
	if g == glazes.BlueAndWhite {
		return Porcelain
	}
	return firstGlazed + Costume(g)
}

var glazedHorses = sync.OnceValue(func() (meshes [glazes.Count][Details]*Mesh) {
	// One horse is built for all, with its coat in red, its hair in green and its hooves in blue.
	stencil := costume{"", []string{"horse"}, blossomTile, map[string]uint32{
		"": 0xFF0000, "hair": 0x00F000, "hair shine": 0x00FF00, "hoof": 0x0000FF, "eye": 0, "muzzle": 0xB4B400,
	}}
	parts := readParts("horse.toml")
	for detail := range Detail(Details) {
		bare := stencil.build(parts, detail)
		for g := glazes.BlueAndWhite + 1; g < glazes.Count; g++ {
			meshes[g][detail] = wares[g].fire(bare)
		}
	}
	return meshes
})

// fire returns a copy of the stencilled horse in the ware's colours.
func (w *ware) fire(bare *Mesh) *Mesh {
	m := *bare
	m.Vertices = slices.Clone(bare.Vertices)
	for i := range m.Vertices {
		v := &m.Vertices[i]
		coat := RGB(w.coat)
		for _, wash := range w.washes {
			coat = mix3(coat, RGB(wash.colour), wash.cover(v))
		}
		v.Colour = coat.Mul(v.Colour[0]).Add(RGB(w.hair).Mul(v.Colour[1])).Add(RGB(w.hooves).Mul(v.Colour[2]))
		if !w.painted {
			v.UV = bareGlaze
		}
	}
	return &m
}

// bareGlaze is a texel that is white and glossy.
var bareGlaze = blossomTile.At(0.1, 0.1)
