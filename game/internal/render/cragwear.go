package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// A block that is large in the picture is drawn worn: its edges are rounded, and seams part it into layers that stand in or out.
// It is then a stack of courses, each a ring of corners. With no wear they lie on the plain block, so nothing pops.

const (
	// A block wears between these radii, in pixels.
	wearsFrom, wearsBy = 13, 26
	// A seam opens between these thicknesses of its layers, in pixels.
	seamsFrom, seamsBy = 12, 24

	mostSeams = 5
	// mostCourses counts the foot, four for each seam, and two each for the shoulder and the top.
	mostCourses = 5 + 4*mostSeams
)

// course is one ring of a worn block.
type course struct {
	corners [chunk.MostCragCorners]vec3
	band    int                            // the ring of the plain block whose face it is lit as
	lift    float32                        // added to the upward part of that face's normal
	tone    float32                        // 1 as the plain block, and more in a pale layer
	shade   [chunk.MostCragCorners]float32 // the share of that which a seam takes
}

// wornBlock is the courses of a block, from the lowest up.
type wornBlock struct {
	courses  [mostCourses]course
	count    int
	underEye int     // how many of them the eye is above
	rounding float32 // how far from an edge its faces end, in metres
}

func (w *wornBlock) next(band int, lift, tone float32) *course {
	c := &w.courses[w.count]
	c.band, c.lift, c.tone, c.shade, w.count = band, lift, tone, [len(c.shade)]float32{}, w.count+1
	return c
}

// wear makes the courses of one of the crag in hand. scale is the pixels to a metre.
func (c *crags) wear(b *block, wear, scale float32) {
	w := &c.worn
	w.count, w.underEye, w.rounding = 0, 0, wear*c.style.rounding*c.radius
	foot := w.next(footRing, 0, 1)
	copy(foot.corners[:], b.rings[footRing][:])
	layer := c.openSeams(b, wear*ease(seamsFrom, seamsBy, scale*c.style.layer*bedThickness(c.radius)))

	under, over, rim, top := w.next(footRing, 0, layer.tone), w.next(shoulderRing, 0, layer.tone), w.next(shoulderRing, 0, layer.tone), w.next(topRing, 0, 1)
	middle := vec3{b.x, b.y, b.z}
	for n := range c.corners {
		foot, shoulder, crown := b.rings[footRing][n], b.rings[shoulderRing][n], b.rings[topRing][n]
		under.corners[n], over.corners[n] = b.outward(toward(shoulder, foot, 0.6*w.rounding), layer.out[n]), b.outward(toward(shoulder, crown, 0.6*w.rounding), layer.out[n])
		rim.corners[n], top.corners[n] = toward(crown, shoulder, 0.6*w.rounding), toward(crown, middle, 0.6*w.rounding)
	}
	if c.y+b.y < 0 {
		w.underEye = w.count
	}
}

// rockLayer is what lies between two seams.
type rockLayer struct {
	out  [chunk.MostCragCorners]float32 // how far each corner stands out, as a share of its distance from the middle
	tone float32
}

// openSeams adds the courses of a block's seams, opened by some share. It returns the layer above the last.
func (c *crags) openSeams(b *block, open float32) rockLayer {
	layer := rockLayer{tone: 1}
	if open == 0 {
		return layer
	}
	// The seams lie in parallel planes, which neighbours share if the rock is bedded.
	var dipX, dipZ float32
	if !c.style.isBedded {
		dipX, dipZ = c.style.dip*(2*b.dice.share(1)-1), c.style.dip*(2*b.dice.share(2)-1)
	}
	levelOf := func(p *vec3) float32 { return p[1] - dipX*p[0] - dipZ*p[2] }
	lowest, highest := float32(math.MaxFloat32), float32(-math.MaxFloat32)
	for n := range c.corners {
		lowest, highest = lesser(lowest, levelOf(&b.rings[footRing][n])), greater(highest, levelOf(&b.rings[shoulderRing][n]))
	}
	w, thickness := &c.worn, c.style.layer*bedThickness(c.radius)
	first := int64(math.Floor(float64((c.low + lowest) / thickness)))
	for bed := first + 1; w.count < 1+4*mostSeams; bed++ {
		shared := cellDice(bed, int64(thickness))
		level := (float32(bed)+0.6*(shared.share(0)-0.5))*thickness - c.low
		if level > highest {
			break
		}
		own := cellDice(int64(b.dice), bed)
		if 0.5*own.share(0)+0.5*shared.share(2) > c.style.seams {
			continue
		}
		above := rockLayer{tone: 1 + 0.5*open*shared.share(1)*shared.share(1)}
		lip, ledge, roof, brow := w.next(footRing, 0, layer.tone), w.next(footRing, 1.2*open, 1), w.next(footRing, -0.6*open, 1), w.next(footRing, 0, above.tone)
		if c.y+level < dipX*c.x+dipZ*c.z {
			w.underEye = w.count - 2
		}
		for n := range c.corners {
			foot, shoulder, dice := b.rings[footRing][n], toward(b.rings[shoulderRing][n], b.rings[footRing][n], 0.6*w.rounding), cellDice(int64(own), int64(n))
			from, rise := levelOf(&foot), greater(levelOf(&shoulder)-levelOf(&foot), 0.01)
			at := func(level float32) vec3 { return mix3(foot, shoulder, clamp((level-from)/rise, 0, 1)) }
			half, level := lesser(thickness*mix(0.04, 0.26, dice.share(0)), 0.06+0.008*c.distance*(1+dice.share(0))), level+0.16*thickness*(dice.share(2)-0.5)
			// A seam closes where it runs into the foot or the shoulder.
			within := open * ease(0, 0.3*thickness, level-from) * ease(0, 0.3*thickness, from+rise-level)
			above.out[n] = mix(layer.out[n], -c.style.steps*(0.8*own.share(1)+0.8*dice.share(1)-0.7), within)
			deepest := mix(layer.out[n], lesser(layer.out[n], above.out[n])-0.9*half/c.radius, within)
			lip.corners[n], brow.corners[n] = b.outward(at(level-0.8*half), layer.out[n]), b.outward(at(level+half), above.out[n])
			ledge.shade[n], roof.shade[n] = 0.2*within, within*mix(0.42, 0.65, dice.share(0))
			brow.shade[n] = 0.28 * within
			ledge.corners[n] = b.outward(at(level), deepest)
		}
		roof.corners, layer = ledge.corners, above
	}
	return layer
}

// outward moves a point away from the block's middle on the level, by a share of its distance.
func (b *block) outward(p vec3, share float32) vec3 {
	return vec3{p[0] + share*(p[0]-b.x), p[1], p[2] + share*(p[2]-b.z)}
}

// toward returns the point that is some metres from one toward another, and at most a third of the way.
func toward(from, to vec3, metres float32) vec3 {
	x, y, z := to[0]-from[0], to[1]-from[1], to[2]-from[2]
	share := lesser(metres/(sqrt(x*x+y*y+z*z)+1e-6), 1.0/3)
	return vec3{from[0] + share*x, from[1] + share*y, from[2] + share*z}
}
