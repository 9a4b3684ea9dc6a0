package model

import (
	"hash/fnv"
	"sync"

	"github.com/mountandteapot/mount-and-teapot/internal/flora"
)

// speciesVariants is how many shapes each species of tree, shrub or rock has.
const speciesVariants = 2

// TreeOf returns one of the shapes of a species of tree or shrub. Its picture
// may be mirrored, and so leaves it to the card to round it from side to side.
func TreeOf(id flora.ID, variant uint32) *Tree { return speciesTrees()[id][variant%speciesVariants] }

// ReachBelow is how far a tree spreads from its foot, at or below a share of its height.
func (t *Tree) ReachBelow(height float32) float32 {
	last := float32(len(t.reaches) - 1)
	return t.reaches[int(clamp(height*(last+1), 0, last))]
}

// speciesPictures has the tiles of each row of flora.Table. Shapes take turns at them.
var speciesPictures = func() [][]Tile {
	tiles := make([][]Tile, len(flora.Table))
	for id, s := range flora.Table {
		row := treeModels[s.Name]
		for range row.pictures {
			tiles[id] = append(tiles[id], newTile(row.width, row.height, nil))
		}
	}
	return tiles
}()

var speciesTrees = sync.OnceValue(func() [][speciesVariants]*Tree {
	all := make([][speciesVariants]*Tree, len(flora.Table))
	for id, pictures := range speciesPictures {
		if len(pictures) == 0 {
			continue
		}
		name := flora.Table[id].Name
		spread := 0.97 * PictureHeight * pictures[0].Width / pictures[0].Height / 2
		for variant := range speciesVariants {
			m := swaying(treeModels[name].build(speciesDice(name, variant), spread))
			all[id][variant] = &Tree{m, pictures[variant%len(pictures)], reachesOf(m)}
		}
	}
	return all
})

// speciesDice go by name, so that a new row changes no other's shape.
func speciesDice(name string, variant int) dice {
	h := fnv.New64a()
	h.Write([]byte(name))
	return newDice(h.Sum64() + uint64(variant))
}

func reachesOf(m *Mesh) (reaches [10]float32) {
	const filled = 0.6 // the share of a card, from its middle, that is thick with leaves
	for _, v := range m.Vertices {
		lowest := int((v.Pos[1] + filled*v.Spread[1]) * float32(len(reaches)))
		for i := max(lowest, 0); i < len(reaches); i++ {
			reaches[i] = max(reaches[i], hypot(v.Pos[0], v.Pos[2])+filled*abs(v.Spread[0]))
		}
	}
	return reaches
}
