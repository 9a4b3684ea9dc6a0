package model

import "sync"

// Tree is one shape of tree, 1 m tall. Its mesh has two bones: the first stands
// still, and the second sways.
type Tree struct {
	Mesh *Mesh
	// Picture is the mesh seen from the side, to stand for it far away. Its foot
	// is the tree's, and it is PictureHeight tall.
	Picture Tile
	// reaches are how far it spreads from its foot, at or below each tenth of its height.
	reaches [10]float32
}

// PictureHeight is the height of a tree's picture, for a tree of 1 m.
const PictureHeight = 1.06

// Conifer returns one of the conifers.
func Conifer(variant uint32) *Tree { return trees()[variant%uint32(len(coniferTiles))] }

// Broadleaf returns one of the broadleaf trees.
func Broadleaf(variant uint32) *Tree {
	return trees()[len(coniferTiles)+int(variant%uint32(len(broadleafTiles)))]
}

var trees = sync.OnceValue(func() (all []*Tree) {
	for i, tile := range coniferTiles {
		all = append(all, &Tree{Mesh: swaying(conifer(newDice(uint64(i)), 0.17+0.03*float32(i))), Picture: tile})
	}
	for i, tile := range broadleafTiles {
		all = append(all, &Tree{Mesh: swaying(broadleaf(newDice(uint64(i + 3)))), Picture: tile})
	}
	for _, tree := range all {
		tree.reaches = reachesOf(tree.Mesh)
	}
	return all
})

func swaying(m *Mesh) *Mesh {
	for i := range m.Vertices {
		v := &m.Vertices[i]
		v.Bones, v.Blend = [2]Bone{0, 1}, v.Pos[1]*v.Pos[1]+hypot(v.Pos[0], v.Pos[2])
	}
	return m.bounded(0)
}

// pole is a tapering tube through the given points, whose texture runs along it.
func pole(sides int, radius, endRadius float32, colour vec3, tile Tile, path ...vec3) *Mesh {
	along := unit(path[len(path)-1].Sub(path[0]))
	across := unit(along.Cross(vec3{0.01, 0.02, 1}))
	other := along.Cross(across)
	m := &Mesh{}
	m.grid(len(path), sides+1, func(row, col int) Vertex {
		t, turn := float32(row)/float32(len(path)-1), float32(col)/float32(sides)
		out := across.Mul(cos(turn * tau)).Add(other.Mul(sin(turn * tau)))
		return Vertex{Pos: path[row].Add(out.Mul(mix(radius, endRadius, t))), Normal: out, Colour: colour, UV: tile.At(turn, t)}
	})
	return m
}

func conifer(d dice, spread float32) *Mesh {
	const tiers = 13
	m := pole(6, 0.021, 0.008, RGB(0x54443A), barkTile, vec3{}, vec3{0, 0.1, 0}, vec3{0, 0.2, 0}, vec3{0, 0.4, 0})
	for i := range m.Vertices {
		m.Vertices[i].Over = -0.1 // behind every bough
	}
	for tier := range tiers {
		t := float32(tier) / (tiers - 1)
		height, count := mix(0.31, 1.01, pow(t, 0.92)), int(mix(7.9, 4, t))
		for i := range count {
			angle := tau * (float32(i) + 0.5*float32(tier) + d.between(-0.2, 0.2)) / float32(count)
			reach := mix(spread, 0.022, pow(t, 0.9)) * d.between(0.85, 1.15)
			m.add(bough(vec3{0, height + d.between(-0.012, 0.012), 0}, angle, reach, RGB(0x4E8450).Mul(d.between(0.85, 1.15)*mix(0.8, 1.2, t))))
		}
	}
	return m
}

// bough is a drooping sheet, folded like a roof so that it shows from the side.
func bough(root vec3, angle, reach float32, colour vec3) *Mesh {
	out, side := vec3{cos(angle), 0, sin(angle)}, vec3{-sin(angle), 0, cos(angle)}
	droop := 0.065 + reach*0.3
	m := &Mesh{}
	m.grid(2, 3, func(row, col int) Vertex {
		along, across := float32(row), float32(col-1)
		width := (reach*0.55 + 0.012) * across
		pos := root.Add(out.Mul(reach * along)).Add(side.Mul(width))
		pos[1] -= droop*along + abs(width)*0.5
		return Vertex{
			Pos: pos, Normal: unit(out.Add(side.Mul(across * 0.3)).Add(vec3{0, 0.7, 0})),
			Colour: colour.Mul(mix(0.3, 1.15, along)), UV: boughTile.At(float32(col)/2, along), Over: root[1] * 0.5,
		}
	})
	return m.asSheets()
}

func broadleaf(d dice) *Mesh {
	const lobes, clumps = 8, 6
	bark, fork, crown := RGB(0x585048), vec3{0.01, 0.27, 0}, vec3{0, 0.62, 0}
	m := pole(7, 0.036, 0.024, bark, barkTile, vec3{}, vec3{-0.006, 0.09, 0}, vec3{0, 0.18, 0}, fork)
	for lobe := range lobes {
		t := float32(lobe) / (lobes - 1)
		angle, out := float32(lobe)*2.4+d.between(-0.3, 0.3), 0.29*sqrt(1-t*t*0.95)
		centre := vec3{cos(angle) * out, mix(0.43, 0.82, t), sin(angle) * out}
		if lobe < 5 {
			m.add(pole(4, 0.018, 0.002, bark, barkTile, fork.Sub(vec3{0, 0.03, 0}), mix3(fork, centre, 0.5).Add(vec3{0, 0.02, 0}), centre))
		}
		for n := range clumps {
			away := d.direction()
			if n == 0 { // one covers the end of the branch
				away = vec3{0, -0.3, 0}
			}
			at := centre.Add(vec3{away[0] * 0.11, away[1] * 0.075, away[2] * 0.11})
			normal := unit(unit(at.Sub(crown)).Add(away.Mul(0.6)).Add(vec3{0, 0.25, 0}))
			m.add(clump(at, normal, d.between(0.115, 0.15), RGB(0x78A445).Mul(0.8+0.35*normal[1])))
		}
	}
	return m
}

// clump is a square of leaves that always faces the eye.
func clump(at, normal vec3, radius float32, colour vec3) *Mesh {
	m := &Mesh{Sheets: [][3]uint16{{0, 1, 3}, {0, 3, 2}}}
	for corner := range 4 {
		u, v := float32(corner&1), float32(corner>>1)
		m.Vertices = append(m.Vertices, Vertex{
			Pos: at, Normal: normal.Mul(0.8), Colour: colour, UV: leavesTile.At(u, 1-v),
			Spread: vec2{2*u - 1, 2*v - 1}.Mul(radius), Over: 0.04,
		})
	}
	return m
}
