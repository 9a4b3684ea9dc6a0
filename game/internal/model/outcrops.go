package model

import (
	"sync"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/internal/flora"
)

// block is the shape of one stone, 1 m tall and 1 m from middle to side.
type block struct {
	profile []pair  // the height and the radius of each ring, from the ground up
	sides   int     // at the finest detail
	rough   float32 // how far each corner strays, as a share of the radius
	flutes  float32 // how deep every other side is cut, as that share
	depth   float32 // from front to back, as a share of its width
	tilt    float32 // metres that its top leans, for each of height
	round   float32 // 0 shows every facet, and 1 none
}

// rockModel is how one species of rock is made.
type rockModel struct {
	tile Tile
	// Each variant's main block, and that of its small companions.
	main      [speciesVariants]block
	companion block
	// places are its blocks' x, z, radius and height, largest first. The radius of what is solid is 1.
	places []mgl32.Vec4
}

var (
	domed    = []pair{{0, 0.92}, {0.25, 1.05}, {0.62, 0.92}, {0.88, 0.58}, {1, 0}}
	humped   = []pair{{0, 1.05}, {0.4, 1.02}, {0.8, 0.72}, {0.97, 0.35}, {1, 0}}
	pebble   = []pair{{0, 1}, {0.45, 1}, {0.88, 0.58}, {1, 0}}
	pinnacle = []pair{{0, 1}, {0.25, 0.8}, {0.5, 0.76}, {0.72, 0.5}, {0.88, 0.36}, {1, 0}}
	hoodoo   = []pair{{0, 1.1}, {0.16, 0.85}, {0.3, 0.8}, {0.4, 0.56}, {0.55, 0.6}, {0.74, 0.34}, {0.79, 0.76}, {0.93, 0.7}, {1, 0}}
	stacked  = []pair{{0, 1.05}, {0.28, 1.02}, {0.33, 0.82}, {0.38, 0.94}, {0.64, 0.88}, {0.69, 0.62}, {0.74, 0.76}, {0.96, 0.68}, {1, 0}}
	slab     = []pair{{0, 1}, {0.85, 0.92}, {1, 0}}
	shard    = []pair{{0, 1}, {0.66, 0.82}, {1, 0}}

	scattered = []mgl32.Vec4{{0, 0, 1, 1}, {1.3, 0.45, 0.4, 0.36}, {-0.95, 0.95, 0.27, 0.22}, {1.1, 1.1, 0.17, 0.14}}
)

// rockModels has a row for each rock in flora.Table.
var rockModels = map[string]rockModel{
	"granite": {graniteTile, [...]block{{domed, 9, 0.17, 0, 0.9, 0.1, 0.35}, {humped, 8, 0.2, 0, 0.85, 0.2, 0.35}}, block{pebble, 6, 0.2, 0, 0.85, 0, 0.35}, scattered},
	"mossy-boulder": {
		mossTile, [...]block{{domed, 10, 0.12, 0, 0.92, 0.05, 0.8}, {humped, 10, 0.14, 0, 0.85, 0.15, 0.8}}, block{pebble, 6, 0.14, 0, 0.9, 0, 0.8}, scattered,
	},
	"limestone": {
		flutedTile, [...]block{{pinnacle, 12, 0.12, 0.28, 0.85, 0.04, 0.3}, {pinnacle, 12, 0.2, 0.32, 0.7, -0.08, 0.3}}, block{pinnacle[1:], 6, 0.2, 0.25, 0.85, 0, 0.3},
		[]mgl32.Vec4{{-0.15, 0, 0.85, 1}, {0.85, 0.4, 0.48, 0.6}, {-0.7, 0.95, 0.38, 0.3}, {0.3, -1.1, 0.32, 0.2}},
	},
	"sandstone": {
		bandedTile, [...]block{{hoodoo, 9, 0.1, 0, 0.88, 0.03, 0.55}, {stacked, 8, 0.13, 0, 0.8, 0.05, 0.45}}, block{slab, 5, 0.2, 0, 0.8, 0.1, 0.2},
		[]mgl32.Vec4{{0, 0, 1, 1}, {1.45, 0.45, 0.45, 0.2}, {-1, 1.05, 0.38, 0.11}, {-0.7, -1.2, 0.24, 0.08}},
	},
	"slate": {
		cleftTile, [...]block{{shard, 6, 0.26, 0, 0.3, 0.36, 0}, {shard, 6, 0.3, 0, 0.26, 0.5, 0}}, block{shard, 4, 0.28, 0, 0.3, 0.45, 0},
		[]mgl32.Vec4{{0, -0.1, 1, 1}, {0.25, -0.62, 0.8, 0.66}, {-0.25, 0.5, 0.72, 0.52}, {0.75, 0.95, 0.4, 0.24}},
	},
}

// RockOf returns one of the shapes of a species of rock, with its small companions. It is 1 m tall,
// and solid to the species' girth. Its bare stone is RockGrey on the whole.
func RockOf(id flora.ID, variant uint32, detail Detail) *Mesh {
	return speciesRocks()[id][variant%speciesVariants][detail]
}

var speciesRocks = sync.OnceValue(func() [][speciesVariants][Details]*Mesh {
	all := make([][speciesVariants][Details]*Mesh, len(flora.Table))
	for id, s := range flora.Table {
		if row, found := rockModels[s.Name]; found {
			for variant := range speciesVariants {
				all[id][variant] = row.build(speciesDice(s.Name, variant), variant, float32(s.Girth))
			}
		}
	}
	return all
})

// build makes a rock at each detail. The coarser ones leave out the smallest companions, so its outline never changes.
func (r *rockModel) build(d dice, variant int, girth float32) (meshes [Details]*Mesh) {
	for detail := range meshes {
		meshes[detail] = &Mesh{}
	}
	for i, place := range r.places {
		b := &r.companion
		if i == 0 {
			b = &r.main[variant]
		}
		stone := b.build(d, place[2]*girth, place[3], r.tile).moved(mgl32.Translate3D(place[0]*girth, 0, place[1]*girth))
		for detail, blocks := range [Details]int{len(r.places), 3, 2} {
			if i < blocks {
				meshes[detail].add(stone)
			}
		}
	}
	for _, m := range meshes {
		m.bounded(0)
	}
	return meshes
}

func (b *block) build(d dice, radius, height float32, tile Tile) *Mesh {
	m, ribs, ring := &Mesh{}, make([]float32, b.sides), make([]vec3, b.sides)
	for side := range ribs {
		ribs[side] = 1 + d.between(-b.rough, b.rough)*0.7 - b.flutes*(float32(side&1)-0.3)
	}
	m.grid(len(b.profile), b.sides+1, func(row, col int) Vertex {
		up, out := b.profile[row][0]-b.profile[0][0], b.profile[row][1]*radius
		up /= 1 - b.profile[0][0]
		if col < b.sides {
			// Corners stray less than the rings are apart, or a face would turn inside out.
			gap := min(b.profile[row][0]-b.profile[max(row-1, 0)][0], b.profile[min(row+1, len(b.profile)-1)][0]-b.profile[row][0])
			y := (up + gap*d.between(-2, 2)*b.rough) * height
			sine, cosine := sincos(tau * (float32(col) + d.between(-b.rough, b.rough)) / float32(b.sides))
			out *= ribs[col] + d.between(-b.rough, b.rough)*0.6
			ring[col] = vec3{sine*out + 0.4*b.tilt*y, y, cosine*out*b.depth + b.tilt*y}
		}
		// The tile runs half way round and back, so that it has no seam.
		u := abs(2*float32(col)/float32(b.sides) - 1)
		if b.profile[row][1] == 0 {
			u = 0.5
		}
		shade := mix(0.72, 1.12, smoothstep(0, 0.6, up))
		return Vertex{Pos: ring[col%b.sides], Colour: vec3{shade, shade, shade}, UV: tile.At(u, 1-up)}
	})
	return m.smooth().softlyFaceted(b.round)
}

// softlyFaceted is faceted, but keeps a share of each vertex's own normal.
func (m *Mesh) softlyFaceted(keep float32) *Mesh {
	if keep > 0.5 { // few facets would show, and shared vertices cost less
		return m
	}
	flat := m.faceted()
	for i := range flat.Vertices {
		v := &flat.Vertices[i]
		v.Normal = unit(mix3(v.Normal, m.Vertices[m.Triangles[i/3][i%3]].Normal, keep))
	}
	return flat
}
