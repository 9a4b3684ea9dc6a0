package model

// horn is a tube on the right of a beast's head that tapers to a point. Its path may curl.
type horn struct {
	radius float32 // at its root
	path   []vec3
}

// smoothHorn is the sides from which a horn also has twice the rings.
const smoothHorn = 7

// rounded returns the horn with a point between each two, on a smooth curve.
func (h horn) rounded() horn {
	at := func(i int) vec3 { return h.path[min(max(i, 0), len(h.path)-1)] }
	path := []vec3{at(0)}
	for i := range len(h.path) - 1 {
		path = append(path, at(i).Add(at(i+1)).Mul(9.0/16).Sub(at(i-1).Add(at(i+2)).Mul(1.0/16)), at(i+1))
	}
	return horn{h.radius, path}
}

func (h horn) build(sides int, colour vec3) *Mesh {
	if sides >= smoothHorn {
		h = h.rounded()
	}
	m, last, across := &Mesh{}, len(h.path)-1, vec3{0.3, 0.2, 1}
	m.grid(len(h.path), sides+1, func(row, col int) Vertex {
		along := unit(h.path[min(row+1, last)].Sub(h.path[max(row-1, 0)]))
		across = unit(across.Sub(along.Mul(across.Dot(along)))) // Each ring follows the one before, so none twists.
		t, turn := float32(row)/float32(last), tau*float32(col)/float32(sides)
		out := across.Mul(cos(turn)).Add(along.Cross(across).Mul(sin(turn)))
		return Vertex{
			Pos: h.path[row].Add(out.Mul(mix(h.radius, 0.008, t*sqrt(t)))), Colour: colour,
			UV: PlainTile.At(0.5, 0.5), Bones: [2]Bone{head, head}, Over: 0.04,
		}
	})
	return m.smooth()
}
