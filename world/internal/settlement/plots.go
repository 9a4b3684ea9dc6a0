package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// A builder adds places to a network.
type builder struct {
	*network
	plots           []plot
	built, waysides []district.Place
}

// A plot is level ground for a yard.
type plot struct {
	*yard
	middle, facing exact.Vec2
	level          float64
}

// plotGap is the least land between a plot and another, or a road, in metres.
const plotGap = 1.6

func (p *plot) axis() (from, to exact.Vec2) {
	half := p.facing.Right().Scale(p.halfAxis)
	return p.middle.Sub(half), p.middle.Add(half)
}

// outside returns how far a point lies outside the plot.
func (p *plot) outside(at exact.Vec2) float64 { return at.Dist(at.Nearest(p.axis())) - p.radius }

// beside returns a plot that faces a point of a road from one side, at its level.
func (w *network) beside(y *yard, point int, side float64) plot {
	p := &w.points[point]
	out := p.Sub(w.points[p.parent].Vec2).Unit().Right().Scale(side)
	return plot{y, p.Add(out.Scale(district.RoadWidth/2 + plotGap + 0.6 + y.radius)), out.Scale(-1), p.level}
}

// isFree reports whether a plot is clear of the border, of every line and of every other plot.
func (b *builder) isFree(p *plot) bool {
	reach := p.halfAxis + p.radius
	if margin := reach + bankWidth; min(p.middle.X, p.middle.Z) < margin || max(p.middle.X, p.middle.Z) > district.Side-margin {
		return false
	}
	from, to := p.axis()
	for i := range b.plots {
		other := &b.plots[i]
		start, end := other.axis()
		if min(p.outside(start), p.outside(end)) < other.radius+plotGap || min(other.outside(from), other.outside(to), other.outside(p.middle)) < p.radius+plotGap {
			return false
		}
	}
	for i := range b.points {
		q := &b.points[i]
		if math.Abs(q.X-p.middle.X) > reach+2*pointStep || math.Abs(q.Z-p.middle.Z) > reach+2*pointStep {
			continue
		}
		before := b.points[max(q.parent, hubPoint)].Vec2
		if min(p.outside(q.Vec2), p.outside(from.Nearest(before, q.Vec2)), p.outside(to.Nearest(before, q.Vec2))) < halfWidth(q.isPath)+plotGap {
			return false
		}
	}
	return true
}

// earthwork returns about the most that a plot lies over or under the land, in metres. It is infinite by water.
func (f *frame) earthwork(p *plot) (most float64) {
	if p.level < f.Sea+aboveSurf {
		return math.Inf(1)
	}
	from, to := p.axis()
	ahead := p.facing.Scale(p.radius)
	for i, at := range [...]exact.Vec2{from, to, p.middle.Add(ahead), p.middle.Sub(ahead), from.Sub(ahead.Right()), to.Add(ahead.Right())} {
		land, dry := f.spotAt(at), float64(abutment)
		if i < 2 {
			dry += p.radius
		}
		if land.Inland < dry || land.V < f.Sea+aboveSurf/2 {
			return math.Inf(1)
		}
		most = max(most, math.Abs(land.V-p.level))
	}
	return most
}

func (b *builder) newPlace(t district.PlaceType, name string, at exact.Vec2, level float64) district.Place {
	place := district.Place{Type: t, Name: name, Point: b.inWorld(at, level), Region: b.reader.RegionAt(b.corner.Add(at))}
	if place.Region >= 0 {
		place.Manner = b.manners[place.Region]
	}
	return place
}

// found starts a place.
func (b *builder) found(t district.PlaceType, name string, arrival *point) {
	b.built = append(b.built, b.newPlace(t, name, arrival.Vec2, arrival.level))
}

// furnish adds a plot's pieces to a place.
func (b *builder) furnish(place *district.Place, p *plot, dice *exact.Dice) {
	mirror := dice.Sign()
	for i, f := range p.furnishings {
		if dice.Float() >= f.chance {
			continue
		}
		scale := 1.0
		if i == 0 {
			scale = p.scale
		}
		size := func(axis int) float64 {
			return float64(scale * dice.Between(sizes[f.kind][axis][0], sizes[f.kind][axis][1]))
		}
		place.Pieces = append(place.Pieces, district.Piece{
			Kind: f.kind, Point: b.inWorld(p.middle.Add(p.facing.Right().Scale(mirror*f.right)).Add(p.facing.Scale(f.ahead)), p.level),
			Heading: exact.Wrap(p.facing.Heading() + float64(2*math.Pi*mirror*f.turns)), Width: size(0), Depth: size(1), Height: size(2), Variant: uint32(dice.Bits()),
		})
	}
}

// build adds a plot to the latest place.
func (b *builder) build(p *plot, dice *exact.Dice) {
	b.plots = append(b.plots, *p)
	b.furnish(&b.built[len(b.built)-1], p, dice)
}
