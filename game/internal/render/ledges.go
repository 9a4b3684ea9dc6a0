package render

import (
	"math"
	"slices"
)

// Cliffs are cut into ledges as they are drawn. Each steep triangle is sliced along the beds
// of strata.go, and the slices are tilted into risers and treads.

// markLedges finds the strata of the patch's points.
func (t *terrain) markLedges(reach float32) {
	for j := range t.cells + 1 {
		for i := range t.cells + 1 {
			p := &t.points[uint8(j*rowLength+i)]
			v := t.chunk.Morphed(int(p.vertex), p.morph)
			x, z := t.place(p)
			s := strataOf(t.lens, &v, vec3{x, t.baseY - p.sunk, z}, -p.waterDepth(), reach)
			t.strata[p.name] = s
			t.ledged[j] |= uint32(bit(s.hardness[thickBeds]+s.hardness[thinBeds] > 0)) << i
		}
	}
}

// ledgeCell adds a cell that has ledges, the half that is nearer to the eye first.
func (t *terrain) ledgeCell(land *batch, at uint8) {
	nw, ne, sw, se := &t.points[at], &t.points[at+1], &t.points[at+rowLength], &t.points[at+rowLength+1]
	x, z := t.place(nw)
	right, up, depth := t.lens.view(x, t.baseY-nw.sunk, z)
	if !t.lens.sees(right, up, depth, 3*t.step+abs(ne.sunk-nw.sunk)+abs(sw.sunk-nw.sunk)+ledgeLift) {
		return
	}
	if t.horizon.hides(x+t.step/2, t.highestLedge(nw, ne, sw, se), z+t.step/2, t.step) {
		return
	}
	halves := [2]struct {
		corners     [3]*point
		east, south [2]*point // its edges
	}{
		{[3]*point{nw, se, ne}, [2]*point{nw, ne}, [2]*point{ne, se}},
		{[3]*point{nw, sw, se}, [2]*point{sw, se}, [2]*point{nw, sw}},
	}
	for n := range uint8(2) {
		half := &halves[n^bit(x > z)]
		c, from := &t.cutter, len(land.indices)
		c.land, c.lens, c.slopes = land, t.lens, [2]strata{t.strataSlope(half.east), t.strataSlope(half.south)}
		t.juttingFace(&c.face, &half.corners, &c.slopes)
		c.cut(&c.face, thickBeds)
		if x*c.slopes[0].level[thickBeds]+z*c.slopes[1].level[thickBeds] < 0 { // The higher beds are the nearer.
			slices.Reverse(land.indices[from:])
		}
		t.clipWater(land, half.corners[0], half.corners[1], half.corners[2])
	}
}

// highestLedge is a height from the eye that the ledges between some points stay under, with room for the points' spread.
func (t *terrain) highestLedge(points ...*point) float32 {
	top := float32(lowest)
	for _, p := range points {
		s := &t.strata[p.name]
		top = greater(top, s.jut-p.sunk+(ledgeLift-highestJut)*lesser(s.hardness[thickBeds]+0.3*s.hardness[thinBeds], 1))
	}
	return t.baseY + top + t.step
}

// strataSlope is how they change in a metre along an edge.
func (t *terrain) strataSlope(edge [2]*point) (slope strata) {
	from, to := &t.strata[edge[0].name], &t.strata[edge[1].name]
	for tier := range tierCount {
		slope.level[tier], slope.hardness[tier] = (to.level[tier]-from.level[tier])/t.step, (to.hardness[tier]-from.hardness[tier])/t.step
	}
	slope.jut = (to.jut - from.jut) / t.step
	return slope
}

// juttingFace makes a face the dry part of a triangle, with its buttresses and without its beds.
func (t *terrain) juttingFace(face *polygon, points *[3]*point, slopes *[2]strata) {
	isWet := false
	face.count = 0
	for i, p := range points {
		x, z := t.place(p)
		t.addCorner(face, p, x, t.baseY-p.sunk, z)
		face.corners[i].strata, isWet = t.strata[p.name], isWet || p.waterDepth() > 0
	}
	if isWet {
		face.cut(atShore)
	}
	for i := range face.count {
		c := &face.corners[i]
		c.raise(t.lens, c.jut)
		for axis := range slopes {
			c.attributes[gradientAttribute+axis] += c.crispness() * slopes[axis].jut
		}
	}
}

func (c *corner) raise(l *Lens, metres float32) {
	c.up, c.depth = c.up+metres*l.up[1], c.depth+metres*l.forward[1]
}

// crispness is how far a point is shaded as part of a flat face. It is 0 where the smooth land begins.
func (s *strata) crispness() float32 {
	return lesser(6*(s.hardness[thickBeds]+s.hardness[thinBeds]), 1)
}

// cutter slices one triangle.
type cutter struct {
	land   *batch
	lens   *Lens
	slopes [2]strata // to the east and to the south

	// Scratch space. A polygon is too large to clear or copy for each slice.
	face          polygon
	slices, rests [tierCount]polygon
}

// cut adds a face from its lowest slice up, with the beds of a tier and those after it. It uses the face up.
func (c *cutter) cut(face *polygon, tier int) {
	if tier == tierCount {
		c.land.frontOf(c.lens, face)
		return
	}
	lowest, hardness := float32(math.MaxFloat32), float32(0)
	for i := range face.count {
		lowest, hardness = lesser(lowest, face.corners[i].level[tier]), hardness+face.corners[i].hardness[tier]
	}
	if hardness == 0 {
		c.cut(face, tier+1)
		return
	}
	slice, rest := &c.slices[tier], &c.rests[tier]
	n := knotUnder(tier, lowest)
	for low := knotAt(tier, n); face.count > 2; n++ {
		high := knotAt(tier, n+1)
		if face.isUnder(tier, high.level) {
			c.tilt(face, tier, low, high)
			c.cut(face, tier+1)
			return
		}
		face.split(tier, high.level, slice, rest)
		c.tilt(slice, tier, low, high)
		c.cut(slice, tier+1)
		low, face, rest = high, rest, face
	}
}

// tilt makes a slice that lies between two knots into a riser or a tread.
func (c *cutter) tilt(slice *polygon, tier int, low, high knot) {
	steepening := (high.lift - low.lift) / (high.level - low.level)
	for i := range slice.count {
		p := &slice.corners[i]
		step, hardness := liftBetween(low, high, p.level[tier]), p.hardness[tier]
		p.raise(c.lens, hardness*step)
		if tier == thickBeds {
			p.level[thinBeds] += hardness * step
		}
		if steepening > 0 { // A riser has no trees, and says in their place how far down it a point is.
			p.attributes[forestAttribute] = mix(p.attributes[forestAttribute], (p.level[tier]-high.level)/(high.level-low.level), ease(0, 0.8, hardness))
		} else { // A tread counts as its lip.
			p.attributes[forestAttribute] = mix(p.attributes[forestAttribute], lesser(p.attributes[forestAttribute], -0.02), ease(0, 0.8, hardness))
		}
		for axis := range c.slopes {
			gradient := &p.attributes[gradientAttribute+axis]
			*gradient = *gradient*(1+hardness*steepening) + p.crispness()*step*c.slopes[axis].hardness[tier]
		}
	}
}

func (p *polygon) isUnder(tier int, level float32) bool {
	for i := range p.count {
		if p.corners[i].level[tier] > level {
			return false
		}
	}
	return true
}

// split makes two other polygons the parts of p that are under and over a level of a tier.
func (p *polygon) split(tier int, level float32, under, over *polygon) {
	under.count, over.count = 0, 0
	for i := range p.count {
		a, b := &p.corners[i], &p.corners[(i+1)*int(bit(i+1 < p.count))]
		if a.level[tier] <= level {
			*under.next() = *a
		} else {
			*over.next() = *a
		}
		if a.level[tier] <= level == (b.level[tier] <= level) {
			continue
		}
		if a.level[tier] > level { // always from below, so that neighbours get the same point
			a, b = b, a
		}
		c := under.next()
		if a.hardness[tier]+b.hardness[tier] > 0 {
			c.between(a, b, (level-a.level[tier])/(b.level[tier]-a.level[tier]))
		} else { // A smooth edge stays whole, as its other triangle may not be sliced.
			*c = *a
		}
		c.level[tier] = level
		*over.next() = *c
	}
}
