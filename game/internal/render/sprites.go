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
		if s.Streak != (vec3{}) {
			c = streak(right, up, depth, s.Radius, t.lens, &s.Streak)
		}
		t.card(&c, &s.Tile, &p, distanceKey(hypot(x, z)))
	}
}

// streak returns a card about a point in view space, that reaches along a vector to either side.
func streak(right, up, depth, halfWidth float32, l *Lens, along *vec3) card {
	x, y, further := l.view(along.Elem())
	x, y = x-further*right/depth, y-further*up/depth+1e-6
	length := hypot(x, y)
	x, y, length = x/length, y/length, greater(length, halfWidth)
	return card{right: right - x*length, up: up - y*length, depth: depth, acrossX: y * halfWidth, acrossY: -x * halfWidth, riseX: 2 * x * length, riseY: 2 * y * length}
}

// drape lays a sprite over the ground as a small grid, under everything else.
func (t *things) drape(s *Sprite, x, z, ax, az float32, p *paint) {
	const most = 5
	side := 2 + (most-2)*int(bit(s.Radius > 0.3))
	// It is brought forward, to show through the grass.
	nearer := 1 - 0.22*float32(bit(s.Radius > 0.3))
	l, land := t.lens, t.frame.Land
	p.sun = -p.sun
	m := mipFor(s.Tile.Width*hypot(x, z)/(l.focal*s.Radius), 2)
	vertices, first := t.all.extend(side * side)
	from := len(t.unsorted)
	var depths [most * most]float32
	for n := range vertices {
		u, v := float32(n%side)/float32(side-1), float32(n/side)/float32(side-1)
		px, pz := x+ax*(2*u-1)-az*(2*v-1), z+az*(2*u-1)+ax*(2*v-1)
		right, up, depth := l.view(px, greater(land.Height(px, pz), land.WaterLevel(px, pz))+0.03-float32(l.eye[1]), pz)
		sx, sy := l.pixel(right, up, 1/greater(depth, nearPlane))
		tx, ty := s.Tile.X+2+u*(s.Tile.Width-4), s.Tile.Y+2+v*(s.Tile.Height-4)
		p.set(&vertices[n], sx, sy, greater(depth, nearPlane)*nearer, m.x+tx*m.scale, m.y+ty*m.scale, 0, l.up[1])
		depths[n] = depth
		if n%side > 0 && n >= side && min(depth, depths[n-1], depths[n-side], depths[n-side-1]) > nearPlane {
			i, above := first+uint32(n), first+uint32(n-side)
			t.unsorted = append(t.unsorted, i, i-1, above-1, i, above-1, above)
		}
	}
	t.close(from, math.MaxUint16)
}
