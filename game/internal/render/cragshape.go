package render

import (
	"cmp"
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// A crag is a stack of blocks, each set back from the one below. A block has three rings of corners: its foot, its shoulder and its top.

// between is the least and the most that chance may give.
type between struct{ least, most float32 }

func (b between) at(share float32) float32 { return mix(b.least, b.most, share) }

// rockStyle is how one kind of rock breaks.
type rockStyle struct {
	thickness between // of a block, in radii of its crag
	waist     between // the width at its shoulder, as a share of that at its foot
	bevel     between // from there to its top, in radii
	lean      float32 // the slope of its top, down the hill
	tilt      float32 // the most that chance adds to that
	isBedded  bool    // Its blocks end at the same heights as its neighbours'.
	rounding  float32 // how far a near block's edges are worn back, in radii
	layer     float32 // the thickness of its layers, in beds
	seams     float32 // the chance that a seam parts two of them
	dip       float32 // their steepest slope
	steps     float32 // the most that one stands in, in radii
	taper     float32 // the share by which the top of a far block is drawn in
	bushes    float32 // the chance of one on a block
}

// rockStyles are by the name of a region's cliff. Others have that of rock.
var rockStyles = map[string]rockStyle{
	"rock":      {thickness: between{1.1, 2.4}, waist: between{0.76, 0.98}, bevel: between{0.15, 0.5}, lean: 0.3, tilt: 0.3, rounding: 0.1, layer: 0.7, seams: 0.55, dip: 0.35, steps: 0.24, taper: 0.4, bushes: 0.3},
	"limestone": {thickness: between{1.5, 3}, waist: between{0.8, 1}, bevel: between{0.15, 0.5}, lean: 0.25, tilt: 0.2, rounding: 0.14, layer: 0.9, seams: 0.42, dip: 0.3, steps: 0.2, taper: 0.7, bushes: 1},
	"sandstone": {thickness: between{0.9, 3.2}, waist: between{0.72, 1}, bevel: between{0.1, 0.42}, lean: 0.12, tilt: 0.16, isBedded: true, rounding: 0.1, layer: 0.55, seams: 0.64, steps: 0.24},
	"slate":     {thickness: between{1.1, 2.2}, waist: between{0.62, 0.92}, bevel: between{0.15, 0.65}, lean: 0.35, tilt: 0.45, rounding: 0.07, layer: 0.55, seams: 0.6, dip: 0.3, steps: 0.26, taper: 0.5, bushes: 0.12},
}

var plainCrags = rockStyles["rock"]

func rockStyleOf(cliff string) rockStyle { return cmp.Or(rockStyles[cliff], plainCrags) }

const (
	mostBlocks = 5
	// highestOverLand is how far a crag may rise above its highest ground, in metres. More would be a spike, and could hide a raider on the rim.
	highestOverLand = 1.2
)

// ring is the corners of a block at one level, in metres from the crag's middle and its lowest ground.
type ring [chunk.MostCragCorners]vec3

const (
	footRing = iota
	shoulderRing
	topRing
	ringCount
)

type block struct {
	rings   [ringCount]ring
	cutFoot ring    // its foot before that is fitted to the drawn land
	x, y, z float32 // the middle of its top
	dice    lot
}

// cragShape is the blocks of a crag, from the lowest up.
type cragShape struct {
	blocks [mostBlocks]block
	count  int
}

// bedThickness is that of the beds which a crag of some radius follows, in metres. Thicker ones end where thinner ones do.
func bedThickness(radius float32) float32 {
	return 2.5 * float32(int(1)<<(bit(radius > 4.5)+bit(radius > 10)+bit(radius > 21)))
}

// build shapes a crag. With a presence under 1 it sinks toward the land.
func (s *cragShape) build(c *chunk.Crag, m *rockStyle, presence float32) {
	var land ring
	front, back := float32(0), float32(0) // along the way uphill
	for n := range land[:c.CornerCount] {
		p := &land[n]
		p[0], p[1], p[2] = c.Corner(n)
		front, back = lesser(front, p[0]*c.UpX+p[2]*c.UpZ), greater(back, p[0]*c.UpX+p[2]*c.UpZ)
	}
	dice, run := lot(c.Variant), (back-front)/c.Tall
	thickness := c.Radius * m.thickness.at(dice.share(0))
	blocks := clamp(float32(int(c.Tall/thickness+0.6)), 1, mostBlocks)
	s.count = 0
	for n, under := float32(1), float32(0); n <= blocks; n++ {
		b := &s.blocks[s.count]
		b.dice = cellDice(int64(c.Variant), int64(n))
		top := c.Tall * (n + 0.6*(b.dice.share(0)-0.5)) / blocks
		if n == blocks {
			top = c.Tall + lesser(c.Tall, c.Radius)*mix(-0.3, 0.25, b.dice.share(0))
		}
		if m.isBedded {
			bed := bedThickness(c.Radius)
			top = bed*float32(math.Floor(float64((c.Low+top)/bed+0.4))) - c.Low
		}
		if n == blocks && s.count == 0 { // Its only bed is too thin.
			top = greater(top, greater(c.Tall, 0.2*c.Radius))
		}
		if top > under+0.15*c.Radius {
			b.cut(c, &land, m, run, under, top, presence)
			s.count, under = s.count+1, top
		}
	}
}

// cut makes the block that lies between two heights. run is that of the land for each metre that it rises.
func (b *block) cut(c *chunk.Crag, land *ring, m *rockStyle, run, under, top, presence float32) {
	var ground [chunk.MostCragCorners]float32
	var x, z, highest float32
	count, setBack := int(c.CornerCount), under*mix(0.55, 0.85, b.dice.share(4))
	// Its corners slide up or down the land, into the part that it covers.
	for n := range count {
		p, foot := &land[n], &b.rings[footRing][n]
		ground[n] = mix(setBack, lesser(top, c.Tall), p[1]/c.Tall)
		if under == 0 || p[1] > setBack {
			ground[n] = lesser(p[1], mix(ground[n], top, 0.7))
		} else {
			ground[n] = mix(ground[n], setBack, 0.7)
		}
		shift := (ground[n] - p[1]) * run
		foot[0], foot[1], foot[2] = p[0]+shift*c.UpX, ground[n], p[2]+shift*c.UpZ
		x, z, highest = x+foot[0]/float32(count), z+foot[2]/float32(count), greater(highest, foot[0]*c.UpX+foot[2]*c.UpZ)
	}
	lean := m.lean * (1 + ease(0.4, 0.7, run)) // On a gentler slope it lies lower.
	tiltX, tiltZ := lean*c.UpX+m.tilt*(2*b.dice.share(1)-1), lean*c.UpZ+m.tilt*(2*b.dice.share(2)-1)
	b.x, b.y, b.z = x, top-0.7*lean*(highest-x*c.UpX-z*c.UpZ), z
	inset := mix(1, mix(0.86, 1, b.dice.share(3)), float32(bit(under > 0)))
	for n := range count {
		foot, shoulder, crown := &b.rings[footRing][n], &b.rings[shoulderRing][n], &b.rings[topRing][n]
		own, outX, outZ := cellDice(int64(b.dice), int64(n)), (foot[0]-x)*inset, (foot[2]-z)*inset
		waist, bevel := m.waist.at(own.share(1)), lesser(c.Radius*m.bevel.at(own.share(0)), 0.45*(top-under))
		narrow := greater(waist-bevel/c.Radius*mix(0.6, 1.1, own.share(2)), 0.3)
		height, floor := lesser(b.y+narrow*(tiltX*outX+tiltZ*outZ), c.Tall+highestOverLand), ground[n]
		foot[0], foot[1], foot[2] = x+outX, mix(floor, greater(floor, under-0.45*c.Radius), presence), z+outZ
		shoulder[0], shoulder[1], shoulder[2] = x+outX*waist, greater(mix(floor, height-bevel, presence), foot[1]), z+outZ*waist
		crown[0], crown[1], crown[2] = x+outX*narrow, greater(mix(floor, height, presence), shoulder[1]), z+outZ*narrow
		// Its sides spread down the land, or they would seem to hang from the wall.
		drop := 0.85 * ease(0.7, 0.35, run) * greater(foot[1]-under, 0) * ease(1, 0.6, (floor-under)/(top-under))
		foot[0], foot[1], foot[2] = foot[0]-drop*run*c.UpX, foot[1]-drop, foot[2]-drop*run*c.UpZ
	}
	b.cutFoot = b.rings[footRing]
}

// sideNormal is that of the face above a ring, from one of its corners to the next.
func (b *block) sideNormal(lower, n, corners int) vec3 {
	next := (n + 1) % corners
	normal := b.rings[lower+1][next].Sub(b.rings[lower][n]).Cross(b.rings[lower][next].Sub(b.rings[lower+1][n]))
	return normal.Mul(1 / (normal.Len() + 1e-9))
}

func (b *block) topNormal(corners int) (normal vec3) {
	for n, p := range b.rings[topRing][:corners] {
		normal = normal.Add(b.rings[topRing][(n+1)%corners].Cross(p))
	}
	return normal.Mul(1 / (normal.Len() + 1e-9))
}
