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
	p := painted(s.Tint, t.sunOn(x, z))
	if s.Lying {
		t.drape(s, x, z, ax, ay, &p)
		return
	}
	// It thins out before it can fill the picture.
	if p.opacity *= ease(nearPlane+s.Radius, nearPlane+2.5*s.Radius, depth); p.opacity > 0 {
		c := card{right: right + ay, up: up - ax, depth: depth, acrossX: ax, acrossY: ay, riseX: -2 * ay, riseY: 2 * ax}
		t.card(&c, &s.Tile, &p, distanceKey(hypot(x, z)))
	}
}

// drape lays a sprite over the ground as a small grid, under everything else.
func (t *things) drape(s *Sprite, x, z, ax, az float32, p *paint) {
	const side = 5
	l, water := t.lens, float32(t.frame.Water)
	p.sun = -p.sun
	m := mipFor(s.Tile.Width*hypot(x, z)/(l.focal*s.Radius), 2)
	vertices, first := t.all.extend(side * side)
	from := len(t.unsorted)
	for n := range vertices {
		u, v := float32(n%side)/(side-1), float32(n/side)/(side-1)
		px, pz := x+ax*(2*u-1)-az*(2*v-1), z+az*(2*u-1)+ax*(2*v-1)
		right, up, depth := l.view(px, greater(t.frame.Land.Height(px, pz), water)+0.03-float32(l.eye[1]), pz)
		sx, sy := l.pixel(right, up, 1/greater(depth, nearPlane))
		tx, ty := s.Tile.X+2+u*(s.Tile.Width-4), s.Tile.Y+2+v*(s.Tile.Height-4)
		p.set(&vertices[n], sx, sy, depth, m.x+tx*m.scale, m.y+ty*m.scale, 0, l.up[1])
		if n%side > 0 && n >= side && min(depth, vertices[n-1].Custom2, vertices[n-side].Custom2, vertices[n-side-1].Custom2) > nearPlane {
			i := first + uint32(n)
			t.unsorted = append(t.unsorted, i, i-1, i-side-1, i, i-side-1, i-side)
		}
	}
	t.close(from, math.MaxUint16)
}

// burst adds an explosion's shards, which are lit on whichever side shows.
func (t *things) burst(b *Burst) {
	l := t.lens
	x, y, z := l.offset(b.Pos)
	distance := sqrt(x*x + y*y + z*z)
	p := paint{opacity: b.Opacity, sun: t.sunOn(x, z)}
	m := mipFor(100*distance/l.focal, 2)
	for i := range b.Shards {
		s := &b.Shards[i]
		sx, sy, sz := x+s.Pos[0]+s.Vel[0]*b.Lead, y+s.Pos[1]+s.Vel[1]*b.Lead, z+s.Pos[2]+s.Vel[2]*b.Lead
		right, up, depth := l.view(sx, sy, sz)
		if depth < 1 || !l.sees(right, up, depth, 0.4) {
			continue
		}
		var at [3]spot
		perDepth := 1 / depth
		for k := range at {
			cRight, cUp, _ := l.view(s.Corners[k][0], s.Corners[k][1], s.Corners[k][2])
			px, py := l.pixel(right+cRight, up+cUp, perDepth)
			at[k] = spot{x: px, y: py, depth: depth, column: gap(px), row: gap(py)}
		}
		if !showing(&at[0], &at[1], &at[2]) {
			continue
		}
		nRight, nUp, nDepth := l.view(s.Normal[0], s.Normal[1], s.Normal[2])
		if nRight*right+nUp*up+nDepth*depth > 0 {
			nRight, nUp = -nRight, -nUp
		}
		p.red, p.green, p.blue = s.Colour[0], s.Colour[1], s.Colour[2]
		vertices, n := t.all.extend(3)
		for k := range at {
			p.set(&vertices[k], at[k].x, at[k].y, depth, m.x+s.UV[k][0]*m.scale, m.y+s.UV[k][1]*m.scale, nRight, nUp)
		}
		from := len(t.unsorted)
		t.unsorted = append(t.unsorted, n, n+1, n+2)
		t.close(from, distanceKey(hypot(sx, sz)))
	}
}
