package model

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
