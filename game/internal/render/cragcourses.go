package render

import "github.com/mountandteapot/mount-and-teapot/game/internal/chunk"

// wornSide is the points of one side of a worn block in each course: the two ends of its flat face, and the far end of the rounded edge after that.
type wornSide struct {
	points [mostCourses][3]corner
	sent   [3 * mostCourses]uint32 // one more than the index of each point's vertex, or 0 if it has none yet
}

// addWorn adds the faces of a block that has been worn. Courses that are further above or below the eye come first.
func (c *crags) addWorn(b *block) {
	w := &c.worn
	var normals [chunk.MostCragCorners][ringCount]vec3
	var away [chunk.MostCragCorners]float32 // how far the eye is behind each side's plane, and that of its bevel
	top, at := b.topNormal(c.corners), vec3{c.x, c.y, c.z}
	for n := range c.corners {
		normals[n] = [ringCount]vec3{b.sideNormal(footRing, n, c.corners), b.sideNormal(shoulderRing, n, c.corners), top}
		to := b.rings[shoulderRing][n].Add(at)
		away[n] = lesser(normals[n][footRing].Dot(to), normals[n][shoulderRing].Dot(to))
	}
	if w.underEye < w.count {
		c.addWornTop(b, top)
	}
	// A side that faces away may show a ledge or its rounded edge, and goes behind the others.
	for _, facesEye := range [...]bool{false, true} {
		sides := c.sides[:0]
		for n := range c.corners {
			next, isFront := (n+1)%c.corners, normals[n][footRing].Dot(b.rings[shoulderRing][n].Add(at)) < 0
			if isFront == facesEye && lesser(away[n], away[next]) < 0.15*c.nearest+0.2*c.radius {
				sides = sides[:len(sides)+1]
				c.placeSide(&sides[len(sides)-1], b, n, &normals[n], &normals[next])
			}
		}
		for row := range min(w.underEye, w.count-1) {
			c.addBand(sides, row)
		}
		for row := w.count - 2; row >= w.underEye; row-- {
			c.addBand(sides, row)
		}
	}
	if w.underEye == w.count {
		c.addWornTop(b, top)
	}
}

// placeSide works out the side that begins at a corner. It takes the plain block's normals there and on the next side.
func (c *crags) placeSide(s *wornSide, b *block, n int, own, after *[ringCount]vec3) {
	w, next, last := &c.worn, (n+1)%c.corners, (n+2)%c.corners
	f, along := c.faceOf(b, vec3{}), alongSide(own[footRing])
	for row := range w.count {
		course := &w.courses[row]
		p, q, r := course.corners[n], course.corners[next], course.corners[last]
		for col, v := range [3]vec3{toward(p, q, w.rounding), toward(q, p, w.rounding), toward(q, r, w.rounding)} {
			normal, strength := own[course.band], course.strength[n]
			if col == 2 {
				normal, strength = after[course.band], course.strength[next]
			}
			normal[1] += strength * course.lift
			f.normal = normal.Mul(course.tone * (1 - strength*course.shade) / normal.Len())
			if f.place(b, [3]int{n, next, next}[col], v, along); course.band == topRing {
				f.exposure = 1
			}
			point := &s.points[row][col]
			point.right, point.up, point.depth = c.lens.view(c.x+v[0], c.y+v[1], c.z+v[2])
			point.attributes = f.attributes()
		}
	}
	clear(s.sent[:3*w.count])
}

// send returns the index of the vertex of one of a side's points, and adds that if it is new.
func (c *crags) send(s *wornSide, point int) uint32 {
	if s.sent[point] == 0 {
		vertices, index := c.extend(1)
		p := &s.points[point/3][point%3]
		x, y := c.lens.pixel(p.right, p.up, 1/p.depth)
		p.set(&vertices[0], x, y, 1/p.depth)
		s.sent[point] = index + 1
	}
	return s.sent[point] - 1
}

// isClearOfEye reports whether all of the block in hand is beyond the near plane, however its layers stand out.
func (c *crags) isClearOfEye() bool { return c.nearest > nearPlane+0.4*c.radius }

// addBand adds what faces the eye between a course and the next.
func (c *crags) addBand(sides []wornSide, row int) {
	for i := range sides {
		for col := range 2 {
			at := 3*row + col
			c.addWornTriangle(&sides[i], at, at+4, at+1)
			c.addWornTriangle(&sides[i], at, at+3, at+4)
		}
	}
}

func (c *crags) addWornTriangle(s *wornSide, i, j, k int) {
	p, q, r := &s.points[i/3][i%3], &s.points[j/3][j%3], &s.points[k/3][k%3]
	if p.offsetTo(q).Cross(p.offsetTo(r)).Dot(vec3{p.right, p.up, p.depth}) <= 0 {
		return
	}
	if c.isClearOfEye() {
		c.indices = append(c.indices, c.send(s, i), c.send(s, j), c.send(s, k))
		return
	}
	c.face.count, c.face.corners[0], c.face.corners[1], c.face.corners[2] = 3, *p, *q, *r
	c.polygon(c.lens, &c.face)
}

func (c *corner) offsetTo(d *corner) vec3 {
	return vec3{d.right - c.right, d.up - c.up, d.depth - c.depth}
}

// addWornTop adds the top course's lid.
func (c *crags) addWornTop(b *block, normal vec3) {
	ring := c.worn.courses[c.worn.count-1].corners[:c.corners]
	if normal.Dot(vec3{c.x + b.x, c.y + b.y, c.z + b.z}) > 0.1*c.radius {
		return
	}
	f := c.faceOf(b, normal)
	for n, q := range ring {
		p, r := ring[(n+len(ring)-1)%len(ring)], ring[(n+1)%len(ring)]
		c.face.count = 0
		for _, v := range [...]vec3{{b.x, b.y, b.z}, toward(q, p, c.worn.rounding), toward(q, r, c.worn.rounding), toward(r, q, c.worn.rounding)} {
			var s seenCorner
			s.right, s.up, s.depth = c.lens.view(c.x+v[0], c.y+v[1], c.z+v[2])
			c.addCorner(&s, &f)
		}
		c.polygon(c.lens, &c.face)
	}
}
