package model

import "github.com/go-gl/mathgl/mgl32"

// lock is a pointed tress of hair.
type lock struct {
	path      [4]vec3 // a Bézier curve from its root
	broad     vec3    // the way that it is widest
	halfWidth float32
	roundness float32 // its thickness over its width
	bones     []Bone  // evenly along it
	shine     float32 // its share of the paler paint
}

func (l *lock) mesh(detail Detail, c *costume) *Mesh {
	rings, sides := [Details]int{14, 8, 5}[detail], [Details]int{12, 7, 4}[detail]
	if l.halfWidth < 0.06 {
		rings, sides = min(rings, 8), 4
	}
	if len(l.bones) == 2 {
		rings, sides = [Details]int{4, 3, 3}[detail], [Details]int{4, 3, 3}[detail]
	}
	at := func(t float32) vec3 {
		return mgl32.CubicBezierCurve3D(clamp(t, 0, 1), l.path[0], l.path[1], l.path[2], l.path[3])
	}
	m := &Mesh{}
	m.grid(rings, sides+1, func(row, col int) Vertex {
		t := float32(row) / float32(rings-1)
		way := unit(at(t + 0.02).Sub(at(t - 0.02)))
		thin := unit(way.Cross(l.broad))
		across, along := sincos(tau * float32(col%sides) / float32(sides))
		width := l.halfWidth * (0.45 + 2.3*t - 1.2*t*t) * sqrt(1-t) / 1.05
		v := Vertex{Pos: at(t).Add(thin.Cross(way).Mul(along * width)).Add(thin.Mul(l.roundness * across * width)), Over: 0.06, IsHair: true}
		link := min(t*1.15, 0.999) * float32(len(l.bones)-1)
		v.Bones, v.Blend = [2]Bone{l.bones[int(link)], l.bones[int(link)+1]}, fract(link)
		pale := l.shine*0.5 + t*0.5 + 0.15*across*across
		if sides > 9 && col%3 == 1 { // a darker strand
			pale -= 0.35
		}
		v.Colour, v.UV = mix3(c.paint("hair"), c.paint("hair shine"), clamp(pale, 0, 1)), c.hairTexel(float32(col)/float32(sides), t)
		return v
	})
	return m.smooth()
}

// hair returns a horse's tail, mane and forelock. The further off, the fewer and wider the locks.
func hair(detail Detail, c *costume) *Mesh {
	m := &Mesh{}
	for _, l := range append(tailLocks(detail), maneLocks(detail)...) {
		m.add(l.mesh(detail, c))
	}
	return m
}

// tailLocks are one full plume, and thinner ones that part from it toward its end.
func tailLocks(detail Detail) []lock {
	along := func(id strandID) []Bone { return []Bone{body, id.bone(0), id.bone(1), id.bone(2)} }
	all := []lock{{
		path:  [4]vec3{{0, 1.47, 0.74}, {0, 1.62, 1.16}, {0, 1, 1.04}, {0, 0.5, 1.14}},
		broad: vec3{1, 0, 0}, halfWidth: 0.145, roundness: 1, shine: 0.8, bones: along(middleTail),
	}}
	for _, side := range []float32{-1, 1}[:[Details]int{2, 2, 0}[detail]] {
		all = append(all, lock{
			path:  [4]vec3{{0.01 * side, 1.45, 0.8}, {0.03 * side, 1.5, 1.1}, {0.06 * side, 1.02, 1.02}, {0.11 * side, 0.66 + 0.06*side, 1.12 + 0.06*side}},
			broad: vec3{1, 0, 0}, halfWidth: 0.08, roundness: 1, shine: 0.5, bones: along(middleTail + strandID(side)),
		})
	}
	for i, tip := range []vec3{{-0.07, 0.72, 1.3}, {0.08, 0.86, 1.29}, {-0.05, 0.56, 0.98}, {0.07, 0.47, 1.24}}[:[Details]int{4, 2, 0}[detail]] {
		all = append(all, lock{
			path:  [4]vec3{{0, 1.47, 0.8}, {tip[0], 1.6, 1.18}, {1.5 * tip[0], 1.05, mix(1.06, tip[2], 0.5)}, tip},
			broad: vec3{1, 0, 0}, halfWidth: 0.05, roundness: 1, shine: 1.2 * float32(i&1), bones: along(middleTail + strandID(2*(i&1)-1)),
		})
	}
	return all
}

func maneLocks(detail Detail) (all []lock) {
	d, count := newDice(41), [Details]int{15, 8, 4}[detail]
	ridge := [4]vec3{{0, 1.62, -0.43}, {0, 1.85, -0.6}, {0, 2.02, -0.78}, {0, 2.045, -1.11}}
	for i := range count {
		t := (float32(i) + 0.5) / float32(count)
		root, group := mgl32.CubicBezierCurve3D(t, ridge[0], ridge[1], ridge[2], ridge[3]), int(t*2*links)
		id, link := lowerMane+strandID(group/links), group%links
		side, drop := float32(1), d.between(0.24, 0.34)*(1.1-0.9*(t-0.45)*(t-0.45))
		if i%3 == 1 { // Most of it lies to the right.
			side = -1
		}
		out := side * mix(0.2, 0.13, t)
		all = append(all, lock{
			path:  [4]vec3{root.Add(vec3{-0.02 * side, -0.02, 0}), root.Add(vec3{0.5 * out, 0.09, 0.03}), root.Add(vec3{0.8 * out, -0.4 * drop, 0.04}), root.Add(vec3{out, -drop, 0.01})},
			broad: vec3{0, 0.3, -1}, halfWidth: 0.04 + 0.75/float32(count), roundness: 0.55, shine: d.between(-0.7, 0.1), bones: []Bone{strands[id].from[link], id.bone(link)},
		})
	}
	for _, side := range []float32{0.2, -1, 1}[:Details-detail] {
		all = append(all, lock{
			path:  [4]vec3{{0, 2.03, -1.13}, {0.01 * side, 2.09, -1.26}, {0.03 * side, 2.01, -1.35}, {0.055 * side, 1.88, -1.385}},
			broad: vec3{1, 0, 0}, halfWidth: 0.035, roundness: 0.55, shine: d.Float32(), bones: []Bone{head, head},
		})
	}
	return all
}

var hairTile = newTile(96, 64, paintHair)

// paintHair paints strands that run down the tile.
func paintHair(c *canvas) {
	d := newDice(44)
	c.flood(grey(1))
	for range 34 {
		from := vec2{d.Float32(), d.between(-0.2, 0.45)}
		c.stroke(from, from.Add(vec2{d.between(-0.05, 0.05), d.between(0.3, 0.6)}), d.between(0.008, 0.02), leafNib, 0, grey(d.between(0.58, 0.82)))
	}
}
