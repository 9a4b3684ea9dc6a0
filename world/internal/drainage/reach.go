package drainage

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// A reach is a straight piece of water: a river from one point to the next, or a lake from one node to the next.
type reach struct {
	from, to *Point
	course   *Course
	isLake   bool
}

// lakeDepth is in metres.
const lakeDepth = 7

// reaches visits the water of a course, keeping one of its points in every stride.
func (l *Land) reaches(c *Course, stride int, visit func(reach)) {
	last := len(c.Points) - 1
	for i := 0; i < last; i += stride {
		visit(reach{from: &c.Points[i], to: &c.Points[min(i+stride, last)], course: c})
	}
	pool := func(end int) *Point {
		p := c.Points[end*last]
		p.HalfWidth, p.Depth, p.tidal = c.Pools[end], lakeDepth, 0
		if p.Level == l.outline.Sea {
			p.tidal = 1
		}
		return &p
	}
	switch {
	case c.IsLake():
		visit(reach{pool(0), pool(1), c, true})
	case c.Pools[0] > 0:
		visit(reach{pool(0), pool(0), c, true})
	}
	if c.IsLast && c.Pools[1] > 0 && !c.IsLake() {
		visit(reach{pool(1), pool(1), c, true})
	}
}

// IsLake reports whether a lake runs all along the course.
func (c *Course) IsLake() bool {
	return c.Pools[0] > 0 && c.Pools[1] > 0 && c.Points[0].Level == c.Points[len(c.Points)-1].Level
}

// nearest returns how far along the reach its nearest point to p lies, from 0 to 1, and the offset from there to p.
func (r *reach) nearest(p exact.Vec2) (along exact.Dual, away exact.Vec2) {
	way := r.to.Sub(r.from.Vec2)
	away = p.Sub(r.from.Vec2)
	switch ahead, squared := away.Dot(way), way.Dot(way); {
	case ahead <= 0:
		return exact.Dual{}, away
	case ahead >= squared:
		return exact.Dual{V: 1}, away.Sub(way)
	default:
		along = exact.Dual{V: ahead, DX: way.X, DZ: way.Z}.Scale(1 / squared)
		return along, away.Sub(way.Scale(along.V))
	}
}

// between returns what goes from a at a reach's start to b at its end.
func between[T float32 | float64](a, b T, along exact.Dual) exact.Dual {
	return along.Scale(float64(b) - float64(a)).Plus(float64(a))
}

// bedRounding rounds the crease along the middle of a bed, over about this many metres.
const bedRounding = 0.5

// inland returns how far p lies from the reach's water, in metres: negative within it. Along eases from 0 to 1.
func (l *Land) inland(r *reach, p exact.Vec2) (inland, along exact.Dual) {
	along, away := r.nearest(p)
	return l.inlandFrom(r, p, along, away)
}

// inlandFrom is inland, given the results of nearest.
func (l *Land) inlandFrom(r *reach, p exact.Vec2, along exact.Dual, away exact.Vec2) (inland, eased exact.Dual) {
	along = along.Ease(0, 1)
	distance := math.Sqrt(away.Dot(away) + bedRounding*bedRounding)
	halfWidth := between(r.from.HalfWidth, r.to.HalfWidth, along)
	if r.isLake {
		var bays exact.Dual
		bays.V, bays.DX, bays.DZ = l.shores.At(p.X, p.Z)
		halfWidth = halfWidth.Mul(bays.Ease(-0.45, 0.45).Scale(-0.62).Plus(1))
	}
	return exact.Dual{V: distance, DX: away.X / distance, DZ: away.Z / distance}.Sub(halfWidth).Plus(-0.15), along
}

// square is some nodes of a lattice.
type square struct {
	corner exact.Vec2 // the first node
	step   float64
	side   int
}

func (s *square) at(col, row int) exact.Vec2 {
	return s.corner.Add(exact.Vec2{X: float64(col), Z: float64(row)}.Scale(s.step))
}

func (s *square) farCorner() exact.Vec2 { return s.at(s.side-1, s.side-1) }

// eachNear visits the nodes that lie within a margin of a reach's water, with their distance from it and its level there.
func (l *Land) eachNear(s *square, r *reach, margin float64, visit func(node int, inland, level float64)) {
	radius := margin + float64(max(r.from.HalfWidth, r.to.HalfWidth))
	span := func(a, b, corner float64) (first, last int) {
		return int(max(math.Ceil((min(a, b)-radius-corner)/s.step), 0)), int(min(math.Floor((max(a, b)+radius-corner)/s.step), float64(s.side-1)))
	}
	west, east := span(r.from.X, r.to.X, s.corner.X)
	north, south := span(r.from.Z, r.to.Z, s.corner.Z)
	for row := north; row <= south; row++ {
		for col := west; col <= east; col++ {
			if inland, along := l.inland(r, s.at(col, row)); inland.V < margin {
				visit(row*s.side+col, inland.V, exact.Lerp(r.from.Level, r.to.Level, along.V))
			}
		}
	}
}
