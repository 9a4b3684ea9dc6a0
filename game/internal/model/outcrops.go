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
	main      [speciesVariants]block
	companion block
	// places are its blocks' x, z, radius and height, largest first. The radius of what is solid is 1.
	places []mgl32.Vec4
}

var (
	domed    = []pair{{0, 0.98}, {0.28, 1.15}, {0.66, 1.08}, {0.93, 0.68}, {1, 0}}
	humped   = []pair{{0, 1.1}, {0.35, 1.18}, {0.75, 0.95}, {0.96, 0.5}, {1, 0}}
	pebble   = []pair{{0, 1}, {0.45, 1}, {0.88, 0.58}, {1, 0}}
	pinnacle = []pair{{0, 1}, {0.25, 0.8}, {0.5, 0.76}, {0.72, 0.5}, {0.88, 0.36}, {1, 0}}
	stump    = []pair{{0, 1}, {0.4, 0.8}, {0.8, 0.55}, {1, 0}}
	hoodoo   = []pair{{0, 1.1}, {0.16, 0.85}, {0.3, 0.8}, {0.4, 0.56}, {0.55, 0.6}, {0.74, 0.34}, {0.79, 0.76}, {0.93, 0.7}, {1, 0}}
	stacked  = []pair{{0, 1.25}, {0.26, 1.08}, {0.31, 0.8}, {0.38, 0.88}, {0.6, 0.74}, {0.68, 0.45}, {0.75, 0.6}, {0.96, 0.46}, {1, 0}}
	slab     = []pair{{0, 1}, {0.85, 0.92}, {1, 0}}
	shard    = []pair{{0, 1}, {0.6, 0.7}, {1, 0}}

	scattered = []mgl32.Vec4{{0, 0, 1, 1}, {1.3, 0.45, 0.4, 0.36}, {-0.95, 0.95, 0.27, 0.22}, {1.1, 1.1, 0.17, 0.14}}
)

// rockModels has a row for each rock in flora.Table.
var rockModels = map[string]rockModel{
	"granite": {graniteTile, [...]block{
		{profile: domed, sides: 10, rough: 0.08, depth: 0.9, tilt: 0.1, round: 0.45, cuts: 7},
		{profile: humped, sides: 10, rough: 0.08, depth: 0.8, tilt: 0.2, round: 0.45, cuts: 7},
	}, block{profile: pebble, sides: 6, rough: 0.2, depth: 0.8, round: 0.45, cuts: 3}, scattered},
	"mossy-boulder": {mossTile, [...]block{
		{profile: domed, sides: 11, rough: 0.1, depth: 0.92, tilt: 0.1, round: 1, cuts: 5},
		{profile: humped, sides: 11, rough: 0.1, depth: 0.85, tilt: 0.15, round: 1, cuts: 5},
	}, block{profile: pebble, sides: 7, rough: 0.14, depth: 0.85, round: 1, cuts: 2}, scattered},
	"limestone": {flutedTile, [...]block{
		{profile: pinnacle, sides: 12, rough: 0.14, flutes: 0.3, depth: 0.85, tilt: 0.04, round: 0.3, stagger: 0.13},
		{profile: pinnacle, sides: 12, rough: 0.2, flutes: 0.32, depth: 0.7, tilt: -0.08, round: 0.3, stagger: 0.13},
	}, block{profile: stump, sides: 6, rough: 0.2, flutes: 0.25, depth: 0.85, round: 0.3, stagger: 0.12},
		[]mgl32.Vec4{{-0.15, 0, 0.85, 1}, {0.75, 0.35, 0.55, 0.64}, {-0.65, 0.8, 0.45, 0.34}, {0.3, -1.05, 0.4, 0.2}}},
	"sandstone": {bandedTile, [...]block{
		{profile: hoodoo, bedded: true, sides: 8, rough: 0.2, depth: 0.85, tilt: 0.04, round: 0.4, stagger: 0.1},
		{profile: stacked, bedded: true, sides: 7, rough: 0.24, depth: 0.72, tilt: 0.06, round: 0.3, stagger: 0.15},
	}, block{profile: slab, bedded: true, sides: 5, rough: 0.25, depth: 0.75, tilt: 0.3, round: 0.2},
		[]mgl32.Vec4{{0, 0, 1, 1}, {1.45, 0.45, 0.55, 0.2}, {-1, 1.05, 0.42, 0.11}, {-0.7, -1.2, 0.28, 0.08}}},
	"slate": {cleftTile, [...]block{
		{profile: stump, sides: 7, rough: 0.26, depth: 0.62, tilt: 0.16, stagger: 0.15},
		{profile: shard, sides: 6, rough: 0.3, depth: 0.52, tilt: 0.24, stagger: 0.15},
	}, block{profile: shard, sides: 5, rough: 0.28, depth: 0.6, tilt: 0.25},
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
		b := &r.companion
		if i == 0 {
			b = &r.main[variant]
		}
		stone := b.build(d, place[2]*girth, place[3], r.tile).moved(mgl32.Translate3D(place[0]*girth, 0, place[1]*girth))
		for detail, blocks := range [Details]int{len(r.places), 3, 2} {
			switch {
			case i < blocks && Detail(detail) == Rough: // facets are too small to see, and triple the vertices
				meshes[detail].add(stone)
			case i < blocks:
				meshes[detail].add(stone.softlyFaceted(b.round))
			}
		}
	}
	for _, m := range meshes {
		m.bounded(0)
	}
	return meshes
}
