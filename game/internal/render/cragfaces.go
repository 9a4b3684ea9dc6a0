package render

import "math"

// cragFace is what crag.kage is told of a corner of a face. Lengths are in metres.
type cragFace struct {
	underTop float32 // 0 on the top itself, and negative in the shade round a block
	normal   vec3
	along    float32 // the face, on the level
	exposure float32 // from 0 at the foot to 1 at the top; in the shade, how dark that is
	skyline  float32
	own      float32 // the block's random number
	region   float32 // its number, less up to 0.4 as the crag fades out
}

func (f *cragFace) attributes() attributes {
	return attributes{f.underTop, f.normal[0], f.normal[1], f.normal[2], f.along, f.exposure, f.skyline, f.own, f.region}
}

// seenCorner is a block's corner in view space, and in the picture if it is in front of the eye.
type seenCorner struct{ right, up, depth, x, y float32 }

// addBlock adds the shade round one of the crag in hand, and then the faces that the eye can see.
func (c *crags) addBlock(b *block) {
	c.nearest = math.MaxFloat32
	for n := range c.corners {
		for r := range b.rings {
			p, s := &b.rings[r][n], &c.seen[r][n]
			s.right, s.up, s.depth = c.lens.view(c.x+p.x, c.y+p.y, c.z+p.z)
			s.x, s.y = c.lens.pixel(s.right, s.up, 1/s.depth)
			c.nearest = lesser(c.nearest, s.depth)
		}
	}
	c.addShade(b)
	for n := range c.corners {
		c.addSide(b, footRing, n)
		c.addSide(b, shoulderRing, n)
	}
	c.addTop(b)
}

func (c *crags) addTop(b *block) {
	top := b.rings[topRing][:c.corners]
	f := cragFace{exposure: 1, skyline: c.skyline, region: c.region, own: b.dice.share(3)}
	for n, p := range top {
		q := top[(n+1)%len(top)]
		f.normal = f.normal.Add(vec3{q.x, q.y, q.z}.Cross(vec3{p.x, p.y, p.z}))
	}
	if f.normal.Dot(vec3{c.x + top[0].x, c.y + top[0].y, c.z + top[0].z}) < 0 {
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
	p, q, r, s := &b.rings[lower][n], &b.rings[lower][next], &b.rings[lower+1][next], &b.rings[lower+1][n]
	ax, ay, az, bx, by, bz := r.x-p.x, r.y-p.y, r.z-p.z, q.x-s.x, q.y-s.y, q.z-s.z
	x, y, z := ay*bz-az*by, az*bx-ax*bz, ax*by-ay*bx
	// It is a little twisted, so either diagonal may show it.
	if x*(c.x+p.x)+y*(c.y+p.y)+z*(c.z+p.z) >= 0 && x*(c.x+q.x)+y*(c.y+q.y)+z*(c.z+q.z) >= 0 {
		return
	}
	perLength, perLevel := 1/sqrt(x*x+y*y+z*z), 1/(hypot(x, z)+1e-6)
	f := cragFace{normal: vec3{x * perLength, y * perLength, z * perLength}, skyline: c.skyline, region: c.region, own: b.dice.share(3)}
	c.face.count = 0
	for _, at := range [4][2]int{{lower, n}, {lower, next}, {lower + 1, next}, {lower + 1, n}} {
		v, top, foot := &b.rings[at[0]][at[1]], b.rings[topRing][at[1]].y, b.rings[footRing][at[1]].y
		f.underTop, f.along, f.exposure = top-v.y+0.001, (v.x*z-v.z*x)*perLevel, (v.y-foot)/(top-foot+0.3)
		c.addCorner(&c.seen[at[0]][at[1]], &f)
	}
	c.polygon(c.lens, &c.face)
}

func (c *crags) addCorner(s *seenCorner, f *cragFace) {
	p := c.face.next()
	p.right, p.up, p.depth, p.attributes = s.right, s.up, s.depth, f.attributes()
}

// addShade darkens whatever lies just behind a block's outline, most on the side away from the sun. That deepens the joints, and beds it in the ground.
func (c *crags) addShade(b *block) {
	width := (0.3 + 0.11*c.radius) * c.lens.focal / c.nearest // pixels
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
	vertices, first := c.extend(2 * len(hull))
	var shares [len(c.hull)]float32
	for n, p := range hull {
		outX, outY := wayOut(hull[(n+len(hull)-1)%len(hull)], p, hull[(n+1)%len(hull)])
		shares[n] = ease(-0.6, 0.3, outY-0.5*outX*c.sunRight)
		reach := width * c.nearest / p.depth * shares[n] * (1 - 0.7*outX*c.sunRight)
		shade := cragFace{underTop: -1, normal: vec3{0, 1, 0}, exposure: strength * mix(0.5, 1, shares[n])}
		inner := shade.attributes()
		inner.set(&vertices[2*n], p.x, p.y, 1/p.depth)
		shade.exposure = 0
		outer := shade.attributes()
		outer.set(&vertices[2*n+1], p.x+outX*reach, p.y+outY*reach, 1/p.depth)
	}
	for n := range hull {
		if next := (n + 1) % len(hull); shares[n]+shares[next] > 0 {
			here, there := first+uint32(2*n), first+uint32(2*next)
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
