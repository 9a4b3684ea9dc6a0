package render

import "math"

// sprite adds a puff, a drop or the like.
func (t *things) sprite(s *Sprite) {
	x, y, z := t.lens.offset(s.Pos)
	right, up, depth := t.lens.view(x, y, z)
	if !t.lens.sees(right, up, depth, s.Radius*1.5) {
		return
	}
	sin, cos := math.Sincos(float64(s.Spin))
	ax, ay := float32(cos)*s.Radius, float32(sin)*s.Radius
	p := t.paintAt(s.Tint, x, z)
	if s.Lying {
		t.drape(s, x, z, ax, ay, &p)
		return
	}
	// It thins out before it can fill the picture.
	p.opacity *= ease(nearPlane+s.Radius, nearPlane+2.5*s.Radius, depth)
	if p.opacity > 0 {
		c := card{right: right + ay, up: up - ax, depth: depth, acrossX: ax, acrossY: ay, riseX: -2 * ay, riseY: 2 * ax}
		t.card(&c, &s.Tile, &p, distanceKey(hypot(x, z)))
	}
}

// drape lays a sprite over the ground as a small grid, under everything else.
func (t *things) drape(s *Sprite, x, z, ax, az float32, p *paint) {
	const side = 5
	l, land := t.lens, t.frame.Land
	p.sun = -p.sun
	m := mipFor(s.Tile.Width*hypot(x, z)/(l.focal*s.Radius), 2)
	vertices, first := t.all.extend(side * side)
	from := len(t.unsorted)
	var depths [side * side]float32
	for n := range vertices {
		u, v := float32(n%side)/(side-1), float32(n/side)/(side-1)
		px, pz := x+ax*(2*u-1)-az*(2*v-1), z+az*(2*u-1)+ax*(2*v-1)
		right, up, depth := l.view(px, greater(land.Height(px, pz), land.WaterLevel(px, pz))+0.03-float32(l.eye[1]), pz)
		sx, sy := l.pixel(right, up, 1/greater(depth, nearPlane))
		tx, ty := s.Tile.X+2+u*(s.Tile.Width-4), s.Tile.Y+2+v*(s.Tile.Height-4)
		p.set(&vertices[n], sx, sy, greater(depth, nearPlane), m.x+tx*m.scale, m.y+ty*m.scale, 0, l.up[1])
		depths[n] = depth
		if n%side > 0 && n >= side && min(depth, depths[n-1], depths[n-side], depths[n-side-1]) > nearPlane {
			i := first + uint32(n)
			t.unsorted = append(t.unsorted, i, i-1, i-side-1, i, i-side-1, i-side)
		}
	}
	t.close(from, math.MaxUint16)
}
