package ui

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// riverList is the rivers of a square. It reaches beyond a picture, so that one list serves the small map for a while.
type riverList struct {
	world  *world.World
	area   square
	rivers []world.River
}

// threadRivers marks how far inside a river's thread each pixel lies.
func (s *sheet) threadRivers() {
	const beyond, spare = 100, 2000 // metres: a river is cut off short of an edge; room to ride
	o, list := &s.of, &s.rivers
	if list.world != o.world || !list.area.holds(square{o.area.centre, o.area.side + beyond}) || list.area.side > o.area.side+spare {
		list.world, list.area = o.world, square{o.area.centre, o.area.side + spare}
		list.rivers = o.world.Rivers(list.area.rect(), s.pause)
	}
	step := s.step()
	for _, river := range list.rivers {
		from := river.Points[0]
		for i, to := range river.Points {
			// Points closer than a pixel or two would only blot the line.
			if i == len(river.Points)-1 || placeOf(from).Dist(placeOf(to)) > 1.5*step {
				s.stroke(placeOf(from), placeOf(to), threadRadius(to.Width, step), riverLine)
				from = to
			}
		}
		if s.pause(); !s.isWanted() {
			return
		}
	}
}

func placeOf(p world.RiverPoint) exact.Vec2 { return exact.Vec2{X: p.X, Z: p.Z} }

// threadRadius returns half the width in pixels of a river's thread, in a picture whose pixels are step metres.
// It is the river's own if that shows. The least streams taper away as the step grows; at -0.5 they leave no ink.
func threadRadius(width, step float64) float64 {
	least := 0.5 * math.Sqrt(step) // metres: 5 at a span of 50 km
	weight := 0.35 + 0.2*math.Sqrt(width) - 0.4*exact.Ramp(step, 7, 50)
	return max(exact.Lerp(-0.5, weight, exact.Ramp(width, 0.4*least, 1.1*least)), width/step/2-0.5*exact.Ramp(step, 10, 30))
}

// stroke adds a straight piece of line, with round ends.
func (s *sheet) stroke(from, to exact.Vec2, radius float64, kind lineKind) {
	size := s.of.size
	from.X, from.Z = s.of.area.texel(from, size)
	to.X, to.Z = s.of.area.texel(to, size)
	along, reach := to.Sub(from), radius+1.5 // A road has a pale edge.
	squared := max(along.Dot(along), 1e-9)
	for row := max(int(min(from.Z, to.Z)-reach), 0); row <= min(int(max(from.Z, to.Z)+reach), size-1); row++ {
		for col := max(int(min(from.X, to.X)-reach), 0); col <= min(int(max(from.X, to.X)+reach), size-1); col++ {
			offset := exact.Vec2{X: float64(col) + 0.5, Z: float64(row) + 0.5}.Sub(from)
			inside := &s.spots[row*size+col].inside[kind]
			*inside = max(*inside, float32(radius-offset.Dist(along.Scale(exact.Clamp(offset.Dot(along)/squared, 0, 1)))))
		}
	}
}
