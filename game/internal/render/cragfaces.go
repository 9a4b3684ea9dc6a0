package render

import "math"

// cragFace is what crag.kage is told of a corner of a face. Lengths are in metres.
type cragFace struct {
	underTop float32 // 0 on the top itself, and negative in the shade round a block
	normal   vec3    // as long as the rock is pale
	along    float32 // the face, on the level
	exposure float32 // from 0 at the foot to 1 at the top; in the shade, how dark that is
	skyline  float32
	own      float32 // the block's random number
	region   float32 // its number, less up to 0.4 as the crag fades out
}

func (f *cragFace) attributes() attributes {
	return attributes{f.underTop, f.normal[0], f.normal[1], f.normal[2], f.along, f.exposure, f.skyline, f.own, f.region}
}

// faceOf returns a face of the crag in hand. It is one of a top until it is placed.
func (c *crags) faceOf(b *block, normal vec3) cragFace {
	return cragFace{normal: normal, exposure: 1, skyline: c.skyline, region: c.region, own: b.dice.share(3)}
}

// place sets it at a point that is on or beside one of a block's upright edges. along is from alongSide.
func (f *cragFace) place(b *block, corner int, p, along vec3) {
	top, foot := b.rings[topRing][corner][1], b.rings[footRing][corner][1]
	f.underTop, f.along, f.exposure = greater(top-p[1], 0)+0.001, p.Dot(along), (p[1]-foot)/(top-foot+0.3)
}

// alongSide is the level way along a face with some normal.
func alongSide(normal vec3) vec3 {
	return vec3{normal[2], 0, -normal[0]}.Mul(1 / (hypot(normal[0], normal[2]) + 1e-6))
}

// seenCorner is a block's corner in view space, and in the picture if it is in front of the eye.
type seenCorner struct{ right, up, depth, x, y float32 }

// addBlock adds the shade round one of the crag in hand, and then the faces that the eye can see.
func (c *crags) addBlock(b *block) {
	scale := c.lens.focal / greater(c.distance, c.radius)
	wear := ease(wearsFrom, wearsBy, scale*c.radius)
	c.nearest = math.MaxFloat32
	for n := range c.corners {
		for r := range b.rings {
			// The shade must begin inside what is worn away.
			p, s := b.outward(b.rings[r][n], -0.16*wear), &c.seen[r][n]
			s.right, s.up, s.depth = c.lens.view(c.x+p[0], c.y+p[1], c.z+p[2])
			s.x, s.y = c.lens.pixel(s.right, s.up, 1/s.depth)
			c.nearest = lesser(c.nearest, s.depth)
		}
	}
	c.addShade(b, wear)
	if wear > 0 {
		c.layCourses(b, wear, scale)
		c.addWorn(b)
		return
	}
	for n := range c.corners {
		c.addSide(b, footRing, n)
		c.addSide(b, shoulderRing, n)
	}
	c.addTop(b)
}

func (c *crags) addTop(b *block) {
	top := b.rings[topRing][:c.corners]
	f := c.faceOf(b, b.topNormal(c.corners))
	if f.normal.Dot(top[0].Add(vec3{c.x, c.y, c.z})) < 0 {
		c.face.count = 0
		for n := range top {
			c.addCorner(&c.seen[topRing][n], &f)
		}
		c.polygon(c.lens, &c.face)
	}
}

// addSide adds the face above a ring, from one corner to the next.
func (c *crags) addSide(b *block, lower, n int) {
	next := (n + 1) % c.corners
	normal, at := b.sideNormal(lower, n, c.corners), vec3{c.x, c.y, c.z}
	// It is a little twisted, so either diagonal may show it.
	if normal.Dot(at.Add(b.rings[lower][n])) >= 0 && normal.Dot(at.Add(b.rings[lower][next])) >= 0 {
		return
	}
	f, along := c.faceOf(b, normal), alongSide(b.sideNormal(footRing, n, c.corners))
	c.face.count = 0
	for _, at := range [4][2]int{{lower, n}, {lower, next}, {lower + 1, next}, {lower + 1, n}} {
		f.place(b, at[1], b.rings[at[0]][at[1]], along)
		c.addCorner(&c.seen[at[0]][at[1]], &f)
	}
	c.polygon(c.lens, &c.face)
}

func (c *crags) addCorner(s *seenCorner, f *cragFace) {
	p := c.face.next()
	p.right, p.up, p.depth, p.attributes = s.right, s.up, s.depth, f.attributes()
}

// addShade darkens whatever lies just behind a block's outline, most on the side away from the sun. That deepens the joints, and beds it in the ground.
func (c *crags) addShade(b *block, wear float32) {
	width := (0.3 + (0.11+0.08*wear)*c.radius) * c.lens.focal / c.nearest // pixels
	strength := ease(1.2, 2.5, width) * ease(1, 5, c.nearest) * c.presence
	if strength == 0 {
		return
	}
	points := c.hull[:0]
	for r := range c.seen {
		for n := range c.corners {
			points = append(points, &c.seen[r][n])
		}
	}
	hull := convexHull(points)
	// It fades outward, and on a worn block inward too, where grass may take the place of the rock's foot.
	rows := [...]struct{ out, shade float32 }{{1, 0}, {0, 1}, {-1.3 * wear, 0}}
	count := len(rows) - int(bit(wear == 0))
	vertices, first := c.extend(count * len(hull))
	var shares [len(c.hull)]float32
	for n, p := range hull {
		outX, outY := wayOut(hull[(n+len(hull)-1)%len(hull)], p, hull[(n+1)%len(hull)])
		shares[n] = ease(-0.6, 0.3, outY-0.5*outX*c.sunRight)
		reach := width * c.nearest / p.depth * shares[n] * (1 - 0.7*outX*c.sunRight)
		for i, row := range rows[:count] {
			shade := cragFace{underTop: -1, normal: vec3{0, 1, 0}, exposure: row.shade * strength * mix(0.5, 1, shares[n])}
			a := shade.attributes()
			a.set(&vertices[count*n+i], p.x+outX*reach*row.out, p.y+outY*reach*row.out, 1/p.depth)
		}
	}
	for n := range hull {
		next := (n + 1) % len(hull)
		for i := 0; i < count-1 && shares[n]+shares[next] > 0; i++ {
			here, there := first+uint32(count*n+i), first+uint32(count*next+i)
			c.indices = append(c.indices, here, here+1, there+1, here, there+1, there)
		}
	}
}

// wayOut is the way out of a clockwise outline at one of its corners, a pixel long.
func wayOut(before, p, after *seenCorner) (x, y float32) {
	const tiny = 1e-6
	perBefore, perAfter := 1/(hypot(p.x-before.x, p.y-before.y)+tiny), 1/(hypot(after.x-p.x, after.y-p.y)+tiny)
	x, y = (p.y-before.y)*perBefore+(after.y-p.y)*perAfter, (before.x-p.x)*perBefore+(p.x-after.x)*perAfter
	length := hypot(x, y) + tiny
	return x / length, y / length
}

// convexHull reorders some corners, and returns those that outline the rest in the picture, clockwise.
func convexHull(points []*seenCorner) []*seenCorner {
	for n, p := range points {
		if p.x < points[0].x {
			points[0], points[n] = p, points[0]
		}
	}
	for count := 1; count < len(points); count++ {
		from, best := points[count-1], 0
		for n := count; n < len(points); n++ {
			to, p := points[best], points[n]
			if to == from || (to.x-from.x)*(p.y-from.y) < (to.y-from.y)*(p.x-from.x) {
				best = n
			}
		}
		if best == 0 {
			return points[:count]
		}
		points[count], points[best] = points[best], points[count]
	}
	return points
}
