package drainage

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// A channel's ground crosses the water's level at edgeSlope, and flattens out into the bed and the bank.
// From bankTop to bankWidth, in metres from the water, the bank gives way to the land.
const (
	edgeSlope  = 0.38
	bankHeight = 0.8
	bankTop    = 4
	bankWidth  = 24
)

// The current is slowest where a river is level, and quickens with its grade. These are metres a second.
const slowestCurrent, fastestCurrent, currentPerGrade = 0.7, 3.2, 30

// Water is that which is nearest to a point.
type Water struct {
	Level  float64 // never above the ground on dry land, nor below the sea
	Flow   exact.Vec2
	Inland float64 // metres from a river or a lake: negative within one, and infinite far from any
}

// channel is the reaches round a point, mixed. The nearer a reach's water, the more it weighs, and
// very much more: so a bank follows the nearest, yet has no crease where that changes.
type channel struct {
	inland, level, depth, tidal exact.Dual
	flow                        exact.Vec2
}

// Nearness returns a weight that is 1 at a distance of 0, and falls very steeply to 0 at some width, which the distance must be under.
func Nearness(distance exact.Dual, width float64) exact.Dual {
	per := 1 / width
	share := 1 - float64(distance.V*per)
	power := share
	for range 5 {
		power = float64(power * power)
	}
	return distance.Through(power, -32*per*power/share)
}

func (t *Tile) mix(c *channel, reaches []uint16, p exact.Vec2) (isNear bool) {
	var total exact.Dual
	base := t.reaches[reaches[0]].from.Level // Mixing differences from it keeps level water exactly level.
	for _, i := range reaches {
		r := &t.reaches[i]
		along, away := r.nearest(p)
		if outermost := float64(max(r.from.HalfWidth, r.to.HalfWidth)) + bankWidth + 1; away.Dot(away) > outermost*outermost {
			continue
		}
		inland, along := t.land.inlandFrom(r, p, along, away)
		if inland.V > 0.999*bankWidth {
			continue
		}
		weight := Nearness(inland, bankWidth)
		if total.V == 0 {
			base = r.from.Level
		}
		total = total.Add(weight)
		c.inland = c.inland.Add(weight.Mul(inland))
		c.level = c.level.Add(weight.Mul(between(r.from.Level-base, r.to.Level-base, along)))
		c.depth = c.depth.Add(weight.Mul(between(r.from.Depth, r.to.Depth, along)))
		c.tidal = c.tidal.Add(weight.Mul(between(r.from.tidal, r.to.tidal, along)))
		if inland.V < bankTop {
			c.flow = c.flow.Add(r.current().Scale(weight.V))
		}
	}
	if total.V == 0 {
		return false
	}
	per := total.Inverse()
	c.inland, c.level, c.depth, c.tidal = c.inland.Mul(per), c.level.Mul(per).Plus(base), c.depth.Mul(per), c.tidal.Mul(per)
	c.flow = c.flow.Scale(per.V)
	return true
}

// current returns the reach's, in metres a second.
func (r *reach) current() exact.Vec2 {
	if r.isLake {
		return exact.Vec2{}
	}
	way := r.to.Sub(r.from.Vec2)
	length := way.Len()
	return way.Scale(min(slowestCurrent+currentPerGrade*(r.from.Level-r.to.Level)/length, fastestCurrent) / length)
}

// levelOff returns what starts as edgeSlope times a distance, and levels off at a limit.
func levelOff(distance, limit exact.Dual) exact.Dual {
	t := distance.Scale(edgeSlope / 2).Mul(limit.Inverse())
	if t.V >= 1 {
		return limit
	}
	return limit.Mul(t.Through(t.V*(2-t.V), 2*(1-t.V)))
}

// HasChannels reports whether Cut can change the ground at a point.
func (t *Tile) HasChannels(x, z *tiles.Axis) bool {
	n := z.Node*tileSide + x.Node
	return t.starts[n] != t.starts[n+1]
}

// A Radius stands for some metres from a river or a lake.
type Radius uint8

// RadiusOf returns that of some metres. From about 80 it takes in all the water that Cut can find.
func (s *Scale) RadiusOf(metres float64) Radius {
	return Radius(math.Ceil(255 * exact.Ease(metres+s.Step, openFrom, openAt)))
}

// IsNearWater reports whether Cut may find a river or a lake within a radius of a point.
func (t *Tile) IsNearWater(x, z *tiles.Axis, r Radius) bool {
	n := z.Node*tileSide + x.Node
	return t.nearest[n] != 0 && Radius(t.open[n]) <= r
}

// Cut returns the ground at a point once the channels are cut into land of some height. If w is not nil, it is set.
func (t *Tile) Cut(land exact.Dual, p exact.Vec2, x, z *tiles.Axis, w *Water) exact.Dual {
	n := z.Node*tileSide + x.Node
	var c channel
	if first, end := t.starts[n], t.starts[n+1]; first == end || !t.mix(&c, t.cutting[first:end], p) {
		if w != nil {
			t.findDistantWater(w, n, p, land.V)
		}
		return land
	}
	var ground exact.Dual
	if c.inland.V < 0 {
		ground = c.level.Sub(levelOff(c.inland.Scale(-1), c.depth))
	} else {
		ground = c.level.Add(levelOff(c.inland, exact.Dual{V: bankHeight}))
	}
	if c.tidal.V > 0 {
		ground = ground.Lerp(ground.Min(land, 0.5), c.tidal)
	}
	ground = ground.Lerp(land, c.inland.Ease(bankTop, bankWidth-0.1))
	if w != nil {
		*w = Water{Level: t.levelBeside(c.level.V, c.inland.V, ground.V), Inland: c.inland.V}
		if c.inland.V < 0 { // It is slack at the edge.
			w.Flow = c.flow.Scale(exact.Ease(c.inland.V, 0, -0.5) * exact.Lerp(0.55, 1, exact.Ramp(c.inland.V, 0, -6)))
		}
	}
	return ground
}

// Shore is the nearest river or lake, for what builds beside it.
type Shore struct{ Inland, Level exact.Dual }

// Shore returns that of a point. Beyond the banks, Inland is infinite.
func (t *Tile) Shore(p exact.Vec2, x, z *tiles.Axis) Shore {
	n := z.Node*tileSide + x.Node
	var c channel
	if !t.HasChannels(x, z) || !t.mix(&c, t.cutting[t.starts[n]:t.starts[n+1]], p) {
		return Shore{Inland: exact.Dual{V: math.Inf(1)}}
	}
	return Shore{c.inland, c.level}
}

// KeepDry lowers the level beside the water, where the ground has been lowered since Cut.
func (t *Tile) KeepDry(w *Water, ground float64) { w.Level = t.levelBeside(w.Level, w.Inland, ground) }

// levelBeside returns the level to report at some distance from water. Land that falls away behind a bank stays dry.
func (t *Tile) levelBeside(level, inland, ground float64) float64 {
	if inland > 0 {
		level = min(level, ground-min(float64(0.15*inland), 0.6))
	}
	return max(level, t.land.outline.Sea)
}

func (t *Tile) findDistantWater(w *Water, node int, p exact.Vec2, ground float64) {
	*w = Water{Level: t.land.outline.Sea, Inland: math.Inf(1)}
	if i := t.nearest[node]; i != 0 {
		r := &t.reaches[i-1]
		inland, along := t.land.inland(r, p)
		w.Inland = max(inland.V, bankWidth)
		w.Level = t.levelBeside(exact.Lerp(r.from.Level, r.to.Level, along.V), w.Inland, ground)
	}
}

// Beside is where a point lies beside the nearest river or lake.
type Beside struct {
	Course    *Course
	IsLake    bool
	Right     float64 // metres to the right of its middle, looking downstream; negative on the left
	HalfWidth float64
	Inland    float64 // as in [Water]
}

// Beside finds the nearest river or lake, if one is within about 130 m.
func (t *Tile) Beside(p exact.Vec2, x, z *tiles.Axis) (b Beside, ok bool) {
	n := z.Node*tileSide + x.Node
	if t.nearest[n] == 0 {
		return b, false
	}
	least := math.Inf(1)
	try := func(r *reach) {
		along, away := r.nearest(p)
		distance, halfWidth := away.Len(), between(r.from.HalfWidth, r.to.HalfWidth, along).V
		inland := distance - halfWidth
		if r.isLake {
			shore, _ := t.land.inland(r, p)
			inland = shore.V
		}
		if inland < least {
			least, b = inland, Beside{r.course, r.isLake, math.Copysign(distance, away.Dot(r.to.Sub(r.from.Vec2).Right())), halfWidth, inland}
		}
	}
	// A point is not at its node, so the reaches before and after the node's may be nearer.
	nearest := int(t.nearest[n]) - 1
	for i := max(nearest-2, 0); i <= min(nearest+2, len(t.reaches)-1); i++ {
		try(&t.reaches[i])
	}
	for _, i := range t.cutting[t.starts[n]:t.starts[n+1]] {
		try(&t.reaches[i])
	}
	return b, true
}
