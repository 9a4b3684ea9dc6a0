package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// A span is the straight part of a line that crosses water. Its ends are on dry land.
type span struct {
	first, last int // among the line's points
	kind        district.CrossingType
	water       float64 // its level
}

// These are metres.
const (
	abutment   = 5    // from the water, at least, to a span's ends
	headroom   = 3.2  // from the water to a deck
	fordLevel  = 0.3  // from the water to a ford's ends
	widestFord = 14   // of water
	deckWidth  = 4.6  // between the parapets or the ropes
	freeboard  = 0.65 // from the water to a road beside it
)

func (w *network) isByWater(p *point) bool {
	return p.land.Inland < abutment || p.land.V < w.Sea+aboveSurf/4
}

// findSpans finds where a line crosses water, straightens it there, and bounds its levels.
func (w *network) findSpans(l *line) {
	at := func(i int) *point { return &w.points[l.points[i]] }
	isAloft := func(i int) bool { return w.isByWater(at(i)) || at(i).isOver && at(i).level > at(i).land.V+headroom }
	for i := 1; i+1 < len(l.points); i++ {
		if !isAloft(i) {
			continue
		}
		s := span{first: i - 1}
		for i+1 < len(l.points) && isAloft(i) {
			i++
		}
		s.last = i
		from, to := at(s.first), at(s.last)
		if !w.chooseCrossing(&s, from, to) {
			continue
		}
		for k := s.first; k <= s.last; k++ {
			p := at(k)
			if k > s.first && k < s.last {
				p.Vec2, p.isBridged = from.Lerp(to.Vec2, s.share(k)), s.kind != district.Ford
			}
			switch {
			case p.low == p.high:
			case s.kind == district.Ford:
				p.low, p.high = s.water+fordLevel, s.water+fordLevel
			default:
				p.low = s.water + headroom
			}
		}
		l.spans = append(l.spans, s)
	}
}

// share returns how far along the span one of its line's points is, from 0 to 1.
func (s *span) share(i int) float64 { return float64(i-s.first) / float64(s.last-s.first) }

// chooseCrossing sets a span's kind and its water, and reports whether it has any.
func (w *network) chooseCrossing(s *span, from, to *point) bool {
	const step = 1 // metres
	steps, aside := math.Ceil(from.Dist(to.Vec2)/step), to.Sub(from.Vec2).Unit().Right().Scale(district.RoadWidth)
	var wet, deepest float64
	lowest := math.Inf(1)
	s.water = math.Inf(-1)
	for i := 1.0; i < steps; i++ {
		p := from.Lerp(to.Vec2, i/steps)
		at := w.spotAt(p)
		if at.Inland > abutment/2 && at.V > w.Sea {
			continue
		}
		wet, deepest = wet+step, max(deepest, at.Level-at.V)
		lowest, s.water = min(lowest, at.Level), max(s.water, at.Level)
		if wet == 3*step { // A ford must be level from side to side too.
			left, right := w.spotAt(p.Sub(aside)).Level, w.spotAt(p.Add(aside)).Level
			lowest = min(lowest, s.water-float64(math.Abs(left-right)/2))
		}
	}
	dice := w.diceFor("ford").With(int64(from.X))
	switch over := min(from.level, to.level) - s.water; {
	case over >= gorgeDepth:
		s.kind = district.Planks
	case wet < widestFord+abutment && deepest > 0.15 && s.water-lowest < 0.35 && s.water > w.Sea && max(from.level, to.level) < s.water+2.6 && dice.Float() < w.roads.Fords.Value:
		s.kind = district.Ford
	default:
		s.kind = district.Arch
	}
	return wet > 0
}

func (w *network) crossing(l *line, s *span) district.Crossing {
	from, to := &w.points[l.points[s.first]], &w.points[l.points[s.last]]
	length := from.Dist(to.Vec2)
	return district.Crossing{
		Type: s.kind, Point: w.inWorld(from.Lerp(to.Vec2, 0.5), exact.Lerp(from.level, to.level, 0.5)),
		Heading: to.Sub(from.Vec2).Heading(), Length: length, Width: deckWidth, Grade: (to.level - from.level) / length, Water: s.water,
	}
}

// spanAt returns the span that takes a line from one of its points to the next, or nil.
func (l *line) spanAt(i int) *span {
	for k := range l.spans {
		if s := &l.spans[k]; i >= s.first && i < s.last {
			return s
		}
	}
	return nil
}

func (l *line) isBridgedAt(i int) bool {
	s := l.spanAt(i)
	return s != nil && s.kind != district.Ford
}
