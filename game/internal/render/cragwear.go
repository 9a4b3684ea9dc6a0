package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// A block that is large in the picture is drawn worn: its edges are rounded, and seams part it into layers that stand in or out.
// It is then a stack of courses, each a ring of corners. With no wear they lie on the plain block, so nothing pops.

const (
	// A block wears between these radii, in pixels.
	wearsFrom, wearsBy = 16, 30
	// A seam opens between these thicknesses of its layers, in pixels.
	seamsFrom, seamsBy = 12, 24

	mostSeams = 5
	// mostCourses counts the foot, four for each seam, and two each for the shoulder and the top.
	mostCourses = 5 + 4*mostSeams
)

// course is one ring of a worn block.
type course struct {
	corners [chunk.MostCragCorners]vec3
	band    int     // the ring of the plain block whose face it is lit as
	tone    float32 // 1 as the plain block, and more in a pale layer
	// In a seam, lift is added to the upward part of a face's normal, and shade is the share of the tone that is lost.
	lift, shade float32
	strength    [chunk.MostCragCorners]float32 // the share of those two that each side has
}

// wornBlock is the courses of a block, from the lowest up.
type wornBlock struct {
	courses  [mostCourses]course
	count    int
	underEye int     // how many of them the eye is above
	rounding float32 // how far from an edge its faces end, in metres
}

func (w *wornBlock) add(c course) *course {
	w.courses[w.count] = c
	w.count++
	return &w.courses[w.count-1]
}

// layCourses makes those of one of the crag in hand. scale is the pixels to a metre.
func (c *crags) layCourses(b *block, wear, scale float32) {
	w := &c.worn
	w.count, w.underEye, w.rounding = 0, 0, wear*c.style.rounding*c.radius
	w.add(course{corners: b.rings[footRing], tone: 1})
	d := bedding{dipX: c.style.dip * (2*b.dice.share(1) - 1), dipZ: c.style.dip * (2*b.dice.share(2) - 1), thickness: c.style.layer * bedThickness(c.radius)}
	d.shown = wear * ease(seamsFrom, seamsBy, scale*d.thickness)
	layer := c.addSeams(b, &d)

	under, over := w.add(course{tone: layer.tone}), w.add(course{band: shoulderRing, tone: layer.tone})
	rim, top := w.add(course{band: shoulderRing, tone: layer.tone}), w.add(course{band: topRing, tone: 1})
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

// bedding is the parallel planes in which a block's seams lie.
type bedding struct {
	dipX, dipZ float32 // their slopes
	thickness  float32 // metres
	shown      float32 // from 0 to 1, as the seams come in sight
}

// levelOf is the height at the crag's middle of the plane through a point.
func (d *bedding) levelOf(p vec3) float32 { return p[1] - d.dipX*p[0] - d.dipZ*p[2] }

// addSeams adds the courses of all a block's seams. It returns the layer above the last.
func (c *crags) addSeams(b *block, d *bedding) rockLayer {
	layer := rockLayer{tone: 1}
	if d.shown == 0 {
		return layer
	}
	lowest, highest := float32(math.MaxFloat32), float32(-math.MaxFloat32)
	for n := range c.corners {
		lowest, highest = lesser(lowest, d.levelOf(b.cutFoot[n])), greater(highest, d.levelOf(b.rings[shoulderRing][n]))
	}
	// Beds are counted from the world's zero, so that neighbours of one size share them. The fitted foot moves with the eye, and so has no say.
	for bed := int64(math.Floor(float64((c.low+lowest)/d.thickness))) + 1; c.worn.count < 1+4*mostSeams; bed++ {
		shared, own := cellDice(bed, int64(d.thickness)), cellDice(int64(b.dice), bed)
		level := (float32(bed)+0.6*(shared.share(0)-0.5))*d.thickness - c.low
		if level > highest {
			break
		}
		if (own.share(0)+shared.share(2))/2 <= c.style.seams {
			above := rockLayer{tone: 1 + 0.5*d.shown*shared.share(1)*shared.share(1)}
			c.addSeam(b, d, level, own, &layer, &above)
			layer = above
		}
	}
	return layer
}

// addSeam adds the four courses of one at a level, and says how far the layer above it stands out.
func (c *crags) addSeam(b *block, d *bedding, level float32, own lot, below, above *rockLayer) {
	w := &c.worn
	lip, ledge := w.add(course{tone: below.tone}), w.add(course{tone: 1, lift: 1.2, shade: 0.2})
	if c.y+level < d.dipX*c.x+d.dipZ*c.z {
		w.underEye = w.count
	}
	roof, brow := w.add(course{tone: 1, lift: -0.6, shade: mix(0.5, 0.65, own.share(2))}), w.add(course{tone: above.tone, shade: 0.25})
	for n := range c.corners {
		foot, shoulder, dice := b.rings[footRing][n], toward(b.rings[shoulderRing][n], b.rings[footRing][n], 0.6*w.rounding), cellDice(int64(own), int64(n))
		overFoot := level + 0.16*d.thickness*(dice.share(2)-0.5) - d.levelOf(foot)
		rise := greater(d.levelOf(shoulder)-d.levelOf(foot), 0.01)
		at := func(metres, out float32) vec3 {
			return b.outward(mix3(foot, shoulder, clamp((overFoot+metres)/rise, 0, 1)), out)
		}
		// Beside the eye it is narrower, or it would be a smear. It closes where it runs into the foot or the shoulder.
		half := lesser(d.thickness*mix(0.04, 0.26, dice.share(0)), 0.06+0.008*c.distance*(1+dice.share(0)))
		open := d.shown * ease(0, 0.3*d.thickness, lesser(overFoot, rise-overFoot))
		above.out[n] = mix(below.out[n], c.style.steps*(0.7-0.8*own.share(1)-0.8*dice.share(1)), open)
		lip.corners[n], brow.corners[n] = at(-0.8*half, below.out[n]), at(half, above.out[n])
		ledge.corners[n] = at(0, mix(below.out[n], lesser(below.out[n], above.out[n])-0.9*half/c.radius, open))
	}
	for n, p := range ledge.corners[:c.corners] {
		// Where the foot or the shoulder has pushed it out of its plane, it would be a stray line.
		q := ledge.corners[(n+1)%c.corners]
		ledge.strength[n] = d.shown * ease(0.6*d.thickness, 0.25*d.thickness, greater(abs(d.levelOf(p)-level), abs(d.levelOf(q)-level)))
	}
	roof.corners, roof.strength, brow.strength = ledge.corners, ledge.strength, ledge.strength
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
