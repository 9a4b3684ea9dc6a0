package model

import (
	"slices"
	"sync"

	glazes "github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

// ware is how a porcelain horse is finished in one glaze. Its body is white, and shows on its legs and its face or muzzle.
type ware struct {
	coat         uint32
	hair, hooves uint32
	washes       []wash
	border       uint32 // the line where the coat ends; with none it fades out in drips
	crackle      uint32 // the colour of its cracks, if it has any
	// These are the colours of its peonies, if it has any.
	petals, hearts, leaves uint32
}

// wash is a second colour over a part of the coat.
type wash struct {
	colour uint32
	cover  func(ahead, up float32) float32 // from 0 to 1
}

const (
	white = 0xF8F6F0
	ivory = 0xECE8DE
	gilt  = 0xD0A850
)

// wares has a row for each glaze but blue-and-white, which is the costume Porcelain, and gold.
var wares = [glazes.Gold]ware{
	glazes.Celadon: {coat: 0x7CB48C, hair: white, hooves: 0x7A4A30, washes: []wash{{0x4C845C, pooled}}, crackle: 0x3C5C50},
	glazes.Oxblood: {
		coat: 0xA02820, hair: white, hooves: 0x8C1C24, washes: []wash{{0x701818, pooled}},
		border: gilt, petals: gilt, hearts: ivory, leaves: 0xC07038,
	},
	glazes.Tenmoku: {coat: 0x181820, hair: white, hooves: gilt, border: gilt, petals: gilt, hearts: ivory, leaves: gilt},
	glazes.Sancai: {
		coat: ivory, hair: 0xC09030, hooves: 0x2C6840, crackle: 0xA08858,
		washes: []wash{{0xC09030, pooled}, {0x389868, runs}},
	},
	glazes.Turquoise: {
		coat: 0x24747C, hair: 0x147080, hooves: 0x183860, washes: []wash{{0x184C60, pooled}},
		border: 0x183860, petals: ivory, hearts: gilt, leaves: ivory,
	},
	glazes.Jun:         {coat: 0x98B0C4, hair: 0x6880B0, hooves: 0x8C6C48, washes: []wash{{0x506890, splashes}}, crackle: 0x44546C},
	glazes.FamilleRose: {coat: ivory, hair: 0x78A890, hooves: gilt, border: gilt, petals: 0xA84058, hearts: gilt, leaves: 0x40805C},
}

// pooled covers the belly, where a glaze runs thick.
func pooled(_, up float32) float32 { return smoothstep(1.25, 0.8, up) }

// runs cover the back like a saddle cloth, and drip from it.
func runs(ahead, up float32) float32 {
	return smoothstep(-0.03, 0.03, min(up-1.12-0.08*sin(34*ahead), 0.34-abs(ahead+0.08)))
}

// splashes are a few soft patches.
func splashes(ahead, up float32) float32 {
	return smoothstep(0.55, 1.15, 0.7*sin(5.5*ahead+4)+0.5*sin(6*up+0.5))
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

// firstSaddled is the costume from which the tamed ones are counted.
const firstSaddled = firstGlazed + Costume(glazes.Count)

// Saddled returns the costume of a tamed horse, with the player on it.
func Saddled(g glazes.Glaze) Costume { return firstSaddled + Costume(g) }

// saddledHorses builds each when it is first ridden.
var saddledHorses [glazes.Count]func() [Details]*Mesh

func init() {
	for g := range glazes.Count {
		saddledHorses[g] = sync.OnceValue(func() (meshes [Details]*Mesh) {
			gear := costumes[Courier]
			gear.groups = slices.DeleteFunc(slices.Clone(gear.groups), func(group string) bool { return group == "horse" })
			parts := slices.Concat(readParts("horse.toml"), readParts("rider.toml"))
			for detail := range Detail(Details) {
				m := gear.build(parts, detail)
				m.add(Horse(Glazed(g), detail))
				m.bounded(0.6)
				m.Centre[2], meshes[detail] = 0, m
			}
			return meshes
		})
	}
}

var glazedHorses = sync.OnceValue(func() (meshes [glazes.Count][Details]*Mesh) {
	// One horse is built for all, with its coat in red, its hair in green and its hooves in blue.
	stencil := costume{"", 1, []string{"horse"}, blossomTile, 0, paints{
		"": 0xFF0000, "hair": 0x00F000, "hair shine": 0x00FF00, "hoof": 0x0000FF, "eye": 0,
	}}
	parts := readParts("horse.toml")
	for detail := range Detail(Details) {
		bare := stencil.build(parts, detail)
		for g := glazes.BlueAndWhite + 1; g < glazes.Gold; g++ {
			meshes[g][detail] = wares[g].fire(bare, wareTiles[g])
		}
		meshes[glazes.Gold][detail] = gild(bare)
	}
	return meshes
})

// fire returns a copy of the stencilled horse that wears the ware's tile.
func (w *ware) fire(bare *Mesh, tile Tile) *Mesh {
	return repainted(bare, func(v *Vertex) {
		coat, hair, hoof := v.Colour.Elem()
		v.Colour = vec3{coat, coat, coat}.Add(RGB(w.hair).Mul(hair)).Add(RGB(w.hooves).Mul(hoof))
		flat := v.UV.Sub(blossomTile.At(0, 1)).Mul(patternSize / (blossomTile.Width - 2*tileMargin))
		v.UV = onWare(min(flat[0]-1.1, 1.7), clamp(-flat[1], 0.06, 2.2)).Mul(wareWidth).Add(vec2{tile.X, tile.Y})
		if hair > 0 {
			v.UV = bareGlaze
		}
	})
}

// gild returns a copy in gold, with a bright back and the dark line that polished metal mirrors.
func gild(bare *Mesh) *Mesh {
	return repainted(bare, func(v *Vertex) {
		coat := mix3(RGB(0xFFC428), RGB(0x8C5008), smoothstep(0.45, 0, abs(v.Normal[1]+0.3)))
		coat = mix3(coat, RGB(0xFFF8C0), smoothstep(0.35, 0.85, v.Normal[1]+0.4*sin(17*v.Pos[2])))
		v.Colour, v.UV = coat.Mul(v.Colour[0]).Add(RGB(0xFFE070).Mul(v.Colour[1]+v.Colour[2])), bareGlaze
	})
}

func repainted(bare *Mesh, paint func(*Vertex)) *Mesh {
	m := *bare
	m.Vertices = slices.Clone(bare.Vertices)
	for i := range m.Vertices {
		paint(&m.Vertices[i])
	}
	return &m
}

// bareGlaze is a texel that is white and glossy.
var bareGlaze = blossomTile.At(0.1, 0.1)
