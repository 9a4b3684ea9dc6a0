package render

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// Cliffs are cut into ledges as they are drawn. Each steep triangle is sliced along the beds of its rock, and the
// slices are tilted into risers and treads. Points only move up or down, so the land is still a height field.

const (
	// ledgesFrom is the least slope that has ledges. No horse climbs it, so the rules need not know of them.
	ledgesFrom = 0.95
	// bedThickness is the mean, in metres.
	bedThickness = 9
	// A riser's foot is this far under the smooth land, and a buttress juts at most this far under and over it, in metres.
	riserFoot, deepestJut, highestJut = 3, 4, 7
	// Together they move the land at most this far down and up.
	ledgeCut, ledgeLift = riserFoot + deepestJut, 8 + highestJut
)

// strata is where a point lies in the rock.
type strata struct {
	level    float32 // its height in metres, as the beds dip
	jut      float32 // metres by which a buttress raises it
	hardness float32 // from 0 for a smooth slope to 1 for whole ledges
}

// A knot is the foot or the top of a riser. They are numbered upward, and feet are even.
type knot struct{ level, lift float32 }

func knotAt(n int) knot {
	bed := n >> 1
	dice := cellDice(int64(bed), 0)
	foot := (float32(bed) + 0.8*dice.share(0)) * bedThickness
	if n&1 == 0 {
		return knot{foot, -riserFoot}
	}
	thickness := (float32(bed+1)+0.8*cellDice(int64(bed+1), 0).share(0))*bedThickness - foot
	run, rise := mix(0.3, 0.55, dice.share(1)), mix(0.88, 0.95, dice.share(2)) // the riser's shares of the bed's
	return knot{foot + run*thickness, (rise-run)*thickness - riserFoot}
}

// knotUnder returns the number of the last knot at or under a level.
func knotUnder(level float32) int {
	n := 2*int(math.Floor(float64(level/bedThickness))) + 1
	for knotAt(n).level > level {
		n--
	}
	return n
}

// lift is how far the ledges move a point up, in metres.
func (s strata) lift() float32 {
	if s.hardness == 0 {
		return 0
	}
	n := knotUnder(s.level)
	return s.jut + s.hardness*liftBetween(knotAt(n), knotAt(n+1), s.level)
}

func liftBetween(low, high knot, level float32) float32 {
	return mix(low.lift, high.lift, (level-low.level)/(high.level-low.level))
}

// ledgeReach is how far from the eye cliffs have ledges, in metres.
func (f *Frame) ledgeReach() float32 {
	return budgets[f.Quality].ledges * float32(bit(f.Look.isNatural()))
}

// strataOf gives those of land at an offset from the eye, and some metres above the water.
func strataOf(l *Lens, v *chunk.Vertex, offset vec3, overWater, reach float32) strata {
	x, z := l.eye[0]+float64(offset[0]), l.eye[2]+float64(offset[2])
	s, slope, distance := strata{level: v.Height + 20*facets(x/64, z/64)}, hypot(v.DHDX, v.DHDZ), hypot(offset[0], offset[2])
	if slope <= ledgesFrom {
		return s
	}
	// They keep clear of the water, and of the eye itself.
	s.hardness = ease(ledgesFrom, 1.4, slope) * ease(0.5, 1.2*ledgeCut, overWater) * ease(3, 10, offset.Len()) * ease(reach, 0.6*reach, distance)
	jut := 0.55*facets(x/16, z/16) + 0.45*mix(0.5, facets(x/4, z/4), ease(0.3*reach, 0.18*reach, distance))
	s.jut = s.hardness * mix(-deepestJut, highestJut, jut) * lesser(slope/2.6, 1)
	s.level += s.jut
	return s
}

// facets is a noise from 0 to 1 that is flat on each half of a unit square. The land's cells are halved the same way, so they hold it exactly.
func facets(x, z float64) float32 {
	col, row := math.Floor(x), math.Floor(z)
	east, south := float32(x-col), float32(z-row)
	at := func(i, j uint8) float32 {
		return ease(0.15, 0.85, cellDice(int64(col)+int64(i), int64(row)+int64(j)).share(0))
	}
	return at(0, 0)*(1-greater(east, south)) + at(1, 1)*lesser(east, south) + at(bit(east > south), bit(east <= south))*abs(east-south)
}

// markLedges finds the strata of the patch's points.
func (t *terrain) markLedges(reach float32) {
	for j := range t.cells + 1 {
		for i := range t.cells + 1 {
			p := &t.points[uint8(j*rowLength+i)]
			v := t.chunk.Fine[p.vertex]
			if p.morph > 0 {
				v = v.Toward(&t.chunk.Coarse[p.vertex], p.morph)
			}
			x, z := t.place(p)
			t.strata[p.name] = strataOf(t.lens, &v, vec3{x, t.baseY - p.sunk, z}, -p.waterDepth(), reach)
			t.ledged[j] |= uint32(bit(t.strata[p.name].hardness > 0)) << i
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
	halves := [2][3]*point{{nw, se, ne}, {nw, sw, se}}
	for n := range uint8(2) {
		half := &halves[n^bit(x > z)]
		t.ledgeTriangle(land, half)
		t.clipWater(land, half[0], half[1], half[2])
	}
}

// ledgeTriangle adds the slices of one from near to far.
func (t *terrain) ledgeTriangle(land *batch, points *[3]*point) {
	var face, slice polygon
	for _, p := range points {
		x, z := t.place(p)
		t.addCorner(&face, p, x, t.baseY-p.sunk, z)
		face.corners[face.count-1].strata = t.strata[p.name]
	}
	if points[0].waterDepth() > 0 || points[1].waterDepth() > 0 || points[2].waterDepth() > 0 {
		face.cut(atShore)
	}
	from, lowest := len(land.indices), float32(math.MaxFloat32)
	for i := range face.count {
		lowest = lesser(lowest, face.corners[i].level)
	}
	if face.count == 0 {
		return
	}
	n, eastward, southward := knotUnder(lowest), t.strataSlope(points, 0), t.strataSlope(points, 1)
	for low := knotAt(n); face.count > 2; n++ {
		high := knotAt(n + 1)
		face.sliceUnder(high.level, &slice)
		t.addSlice(land, &slice, low, high, [2]strata{eastward, southward})
		low = high
	}
	if x, z := t.place(points[0]); x*eastward.level+z*southward.level < 0 { // The higher beds are the nearer.
		slices.Reverse(land.indices[from:])
	}
}

// strataSlope is how those of half a cell change in a metre: to the east for axis 0, and to the south for 1.
func (t *terrain) strataSlope(points *[3]*point, axis int) strata {
	nw := points[0].name
	square := max(points[1].name, points[2].name) - 1 // the corner with the right angle, if that is the south-west one
	if points[2].name == nw+1 {
		square = nw + 1
	}
	from, to := &t.strata[nw], &t.strata[square]
	if square == nw+1 == (axis == 1) {
		from, to = to, &t.strata[nw+rowLength+1]
	}
	return strata{(to.level - from.level) / t.step, (to.jut - from.jut) / t.step, (to.hardness - from.hardness) / t.step}
}

// sliceUnder moves the part of p that is under a level of the beds to another polygon.
func (p *polygon) sliceUnder(level float32, under *polygon) {
	whole := true
	for i := range p.count {
		whole = whole && p.corners[i].level <= level
	}
	if whole {
		*under, p.count = *p, 0
		return
	}
	var over polygon
	under.count = 0
	for i := range p.count {
		a, b := &p.corners[i], &p.corners[(i+1)%p.count]
		if a.level <= level {
			under.add(*a)
		} else {
			over.add(*a)
		}
		if a.level <= level == (b.level <= level) {
			continue
		}
		if a.level > level { // always from below, so that neighbours get the same point
			a, b = b, a
		}
		c := *a // A smooth edge stays whole, as its other triangle may have no ledges.
		if a.hardness+b.hardness > 0 {
			c = a.toward(b, (level-a.level)/(b.level-a.level))
		}
		c.level = level
		under.add(c)
		over.add(c)
	}
	*p = over
}

// addSlice tilts one that lies between two knots, and adds what faces the eye.
func (t *terrain) addSlice(land *batch, slice *polygon, low, high knot, slopes [2]strata) {
	l, steepening := t.lens, (high.lift-low.lift)/(high.level-low.level)
	for i := range slice.count {
		c := &slice.corners[i]
		step := liftBetween(low, high, c.level)
		lift := c.jut + c.hardness*step
		c.up, c.depth = c.up+lift*l.up[1], c.depth+lift*l.forward[1]
		crisp := lesser(6*c.hardness, 1)
		if steepening > 0 { // A riser has no trees, and says in their place how far down it a point is.
			c.attributes[forestAttribute] = mix(c.attributes[forestAttribute], (c.level-high.level)/(high.level-low.level), ease(0, 0.9, c.hardness))
		}
		for axis, slope := range slopes {
			gradient := &c.attributes[gradientAttribute+axis]
			*gradient = (*gradient+crisp*slope.jut)*(1+c.hardness*steepening) + crisp*step*slope.hardness
		}
	}
	vertices, indices := len(land.vertices), len(land.indices)
	land.polygon(l, slice)
	if land.dropBackFaces(indices); len(land.indices) == indices {
		land.vertices = land.vertices[:vertices]
	}
}
