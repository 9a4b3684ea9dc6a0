package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// Rock lies in beds, and each bed wears into a riser and a tread. Thick beds shape the walls, and thin ones
// then step whatever is still steep. Points only move up or down, so the land is still a height field.

// The tiers of beds.
const (
	thickBeds = iota
	thinBeds
	tierCount
)

// bedThickness is the mean of each tier's, in metres.
var bedThickness = [tierCount]float32{10, 3}

const (
	// ledgesFrom is the least slope that has ledges. No horse climbs it, so the rules need not know of them.
	ledgesFrom = 1.35
	// A buttress juts at most this far under and over the smooth land, in metres.
	deepestJut, highestJut = 4, 7
	// All together they move the land at most this far down and up.
	ledgeCut, ledgeLift = 4.5 + deepestJut, 11 + highestJut
)

// strata is where a point lies in the rock.
type strata struct {
	level    [tierCount]float32 // its height in metres, as the beds dip
	hardness [tierCount]float32 // from 0 for a smooth slope to 1 for whole ledges
	jut      float32            // metres by which a buttress raises it
}

func (s *strata) toward(other *strata, share float32) (between strata) {
	for tier := range tierCount {
		between.level[tier], between.hardness[tier] = mix(s.level[tier], other.level[tier], share), mix(s.hardness[tier], other.hardness[tier], share)
	}
	between.jut = mix(s.jut, other.jut, share)
	return between
}

// ledgeReach is how far from the eye cliffs have ledges, in metres.
func (f *Frame) ledgeReach() float32 {
	return budgets[f.Quality].ledges * float32(bit(f.Look.isNatural()))
}

// strataOf gives those of land at an offset from the eye, and some metres above the water.
func strataOf(l *Lens, v *chunk.Vertex, offset vec3, overWater, reach float32) (s strata) {
	x, z := l.eye[0]+float64(offset[0]), l.eye[2]+float64(offset[2])
	level := v.Height + 16*facets(x/64, z/64)
	if slope := hypot(v.DHDX, v.DHDZ); slope > ledgesFrom {
		// They keep clear of the water, and of the eye itself.
		distance := offset.Len()
		near := ease(0.17*reach, 0.1*reach, distance)
		thin := ease(ledgesFrom, 1.75, slope) * ease(0.3, 2, overWater) * ease(3, 11, distance) * near
		thick := ease(1.45, 2.4, slope) * ease(0.5, 1.2*ledgeCut, overWater) * ease(4, 14, distance) * ease(reach, 0.6*reach, distance)
		broad, narrow := facets(x/16, z/16), mix(0.5, facets(x/4, z/4), near)
		thin *= mix(1, ease(0.35, 0.75, facets(z/16, x/16)), lesser(3*thick, 1)) // A wall has sheer faces too.
		// Ledges die out along a wall and start again higher up, or they would ring it.
		s.hardness = [...]float32{thick * mix(0.25, 1, ease(0.25, 0.6, facets(x/32+float64(level)/24, z/32))), thin}
		s.jut = 0.85*thick*mix(-deepestJut, highestJut, 0.6*broad+0.4*narrow)*lesser(slope/3, 1) + thin*1.2*(narrow-0.5)
	}
	s.level = [...]float32{level + s.jut, level + s.jut}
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

// A knot is the foot or the top of a riser. They are numbered upward, and feet are even.
type knot struct{ level, lift float32 }

func knotAt(tier, n int) knot {
	const sunk = 0.35 // of a mean bed, by which each foot lies under the smooth land
	bed, mean := n>>1, bedThickness[tier]
	dice := cellDice(int64(bed), int64(tier))
	foot := (float32(bed) + 0.8*dice.share(0)) * mean
	if n&1 == 0 {
		return knot{foot, -sunk * mean}
	}
	thickness := (float32(bed+1)+0.8*cellDice(int64(bed+1), int64(tier)).share(0))*mean - foot
	run, rise := mix(0.3, 0.5, dice.share(1)), mix(0.88, 0.95, dice.share(2)) // the riser's shares of the bed's
	return knot{foot + run*thickness, (rise-run)*thickness - sunk*mean}
}

// knotUnder returns the number of the last knot at or under a level.
func knotUnder(tier int, level float32) int {
	n := 2*int(math.Floor(float64(level/bedThickness[tier]))) + 1
	for knotAt(tier, n).level > level {
		n--
	}
	return n
}

func liftBetween(low, high knot, level float32) float32 {
	return mix(low.lift, high.lift, (level-low.level)/(high.level-low.level))
}

// lift is how far the ledges move a point up, in metres.
func (s strata) lift() float32 {
	var sum float32
	for tier, hardness := range s.hardness {
		if level := s.level[tier] + sum; hardness > 0 {
			n := knotUnder(tier, level)
			sum += hardness * liftBetween(knotAt(tier, n), knotAt(tier, n+1), level)
		}
	}
	return sum + s.jut
}

// liftOf is how far the ledges move a prop at an offset from the eye. It follows the corners of its triangle, as the land does.
func liftOf(l *Lens, c *chunk.Chunk, prop *chunk.Prop, offset vec3, morph chunk.Morph, sea, reach float32) float32 {
	step := float32(c.Step())
	col, row := min(int(prop.X/step), c.Cells-1), min(int(prop.Z/step), c.Cells-1)
	east, south := prop.X/step-float32(col), prop.Z/step-float32(row)
	vertex := func(i, j uint8) int { return (row+int(j))*(c.Cells+1) + col + int(i) }
	isSteep := func(n int) bool {
		a, b := c.Parents(n)
		return greater(hypot(c.Fine[n].DHDX, c.Fine[n].DHDZ), hypot(a.DHDX+b.DHDX, a.DHDZ+b.DHDZ)/2) > ledgesFrom
	}
	if !isSteep(vertex(0, 0)) && !isSteep(vertex(1, 1)) && !isSteep(vertex(bit(east > south), bit(east <= south))) {
		return 0
	}
	at := func(i, j uint8) strata {
		n := vertex(i, j)
		x, z := offset[0]+(float32(i)-east)*step, offset[2]+(float32(j)-south)*step
		v := c.Morphed(n, morph.At(hypot(x, z)))
		return strataOf(l, &v, vec3{x, v.Height - float32(l.eye[1]), z}, v.Height-sea, reach)
	}
	first, square, last := at(0, 0), at(bit(east > south), bit(east <= south)), at(1, 1)
	far := square.toward(&last, lesser(east, south)/greater(greater(east, south), 1e-6))
	return first.toward(&far, greater(east, south)).lift()
}
