package model

import (
	"sync"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/internal/flora"
)

// rockModel is how one species of rock is made.
type rockModel struct {
	tile Tile
	// Each variant's main block, and that of its small companions.
	main      [speciesVariants]stoneShape
	companion stoneShape
	// places are its blocks' x, z, radius and height, largest first. The radius of what is solid is 1.
	places []mgl32.Vec4
}

// stoneShape makes a stone at a size in metres.
type stoneShape interface {
	build(d dice, radius, height float32, tile Tile) *Mesh
}

var (
	pebble    = &hewnStone{5, 2, 0.2, 0.8, 0.25, 0}
	scattered = []mgl32.Vec4{{0, 0, 1, 1}, {1.3, 0.45, 0.4, 0.36}, {-0.95, 0.95, 0.27, 0.22}, {1.1, 1.1, 0.17, 0.14}}
)

// rockModels has a row for each rock in flora.Table.
var rockModels = map[string]rockModel{
	"granite":       {graniteTile, [...]stoneShape{&hewnStone{6, 5, 0.14, 0.9, 0.15, 0.19}, &hewnStone{6, 4, 0.2, 0.8, 0.3, 0.19}}, pebble, scattered},
	"mossy-boulder": {mossTile, [...]stoneShape{&hewnStone{7, 6, 0.12, 0.92, 0.1, 0.19}, &hewnStone{6, 6, 0.18, 0.85, 0.2, 0.19}}, pebble, scattered},
	"limestone": {mossTile, [...]stoneShape{&hewnStone{7, 4, 0.26, 0.85, 0.2, 0.19}, &hewnStone{6, 4, 0.34, 0.75, 0.3, 0.19}}, &hewnStone{5, 1, 0.4, 0.85, 0.3, 0},
		[]mgl32.Vec4{{-0.15, 0, 0.85, 1}, {0.75, 0.35, 0.55, 0.64}, {-0.65, 0.8, 0.45, 0.34}, {0.3, -1.05, 0.4, 0.2}}},
	"sandstone": {graniteTile, [...]stoneShape{&hewnStone{7, 4, 0.14, 0.9, 0.08, 0.19}, &hewnStone{6, 4, 0.2, 0.85, 0.12, 0.19}}, &hewnStone{5, 1, 0.16, 0.85, 0.15, 0},
		[]mgl32.Vec4{{-0.1, 0, 0.95, 1}, {0.8, 0.3, 0.7, 0.62}, {-0.7, 0.75, 0.62, 0.36}, {0.3, -1.15, 0.45, 0.14}}},
	"slate": {graniteTile, [...]stoneShape{&hewnStone{6, 4, 0.16, 0.85, 0.25, 0.2}, &hewnStone{6, 3, 0.2, 0.8, 0.35, 0.2}}, &hewnStone{5, 2, 0.2, 0.8, 0.3, 0},
		[]mgl32.Vec4{{0, -0.1, 1, 1}, {0.45, -0.62, 0.8, 0.7}, {-0.55, 0.5, 0.72, 0.52}, {0.85, 0.95, 0.45, 0.26}}},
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
		b := r.companion
		if i == 0 {
			b = r.main[variant]
		}
		stone := b.build(d, place[2]*girth, place[3], r.tile).moved(mgl32.Translate3D(place[0]*girth, 0, place[1]*girth))
		for detail, blocks := range [Details]int{len(r.places), 3, 1} {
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

// Rubble returns a few loose stones. The largest is 1 m from middle to side, and RockGrey on the whole.
func Rubble(detail Detail) *Mesh { return rubble()[detail] }

var rubble = sync.OnceValue(func() [Details]*Mesh {
	small := &hewnStone{4, 2, 0.3, 0.75, 0.3, 0}
	heap := rockModel{graniteTile, [...]stoneShape{small, small}, small, []mgl32.Vec4{{0, 0, 1, 0.8}, {2, 0.8, 0.55, 0.45}, {-1.2, 1.9, 0.4, 0.3}}}
	return heap.build(newDice(60), 0, 1)
})
