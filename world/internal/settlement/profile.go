package settlement

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// A tie says that the levels of two points differ by at most some metres.
type tie struct {
	a, b int
	most float64
}

// pathGrade is the steepest that a footpath is, as rise over run.
const pathGrade = 0.58

// findLevels gives the new points levels that are near the land's, smooth, and within the grade.
// It reports false if they had to be steeper.
func (w *network) findLevels(bends []bend) (keepsGrade bool) {
	const rounds, passes = 7, 4
	count := len(w.points)
	levels, low, high := make([]float64, count), make([]float64, count), make([]float64, count)
	ties := w.ties(bends)
	// Very seldom no levels can keep to the grade. Then the road is as little steeper as it must be.
	tries := 0
	for ; !w.findBounds(low, high, ties) && tries < 40; tries++ {
		for i := range ties {
			t := &ties[i]
			steepest := float64(0.93 * w.grade * w.points[t.a].Dist(w.points[t.b].Vec2))
			if tries < 12 { // First the bends, the forks and the decks give up what they were spared.
				t.most = max(t.most, min(float64(1.08*t.most), steepest))
			} else {
				t.most = float64(1.03 * t.most)
			}
		}
	}
	for i := range levels {
		if p := &w.points[i]; p.isOver || i < w.settledPoints {
			levels[i] = p.level
		} else {
			levels[i] = p.land.V
		}
	}
	for range rounds {
		for range passes {
			w.smoothLevels(levels, bends)
		}
		keepTies(levels, low, high, ties)
		w.straightenDecks(levels)
		w.pause.Now()
	}
	for i := w.settledPoints; i < count; i++ {
		if p := &w.points[i]; p.low == p.high {
			p.level = p.low
		} else {
			p.level = levels[i]
		}
	}
	return tries == 0
}

// ties holds each line to its grade, and holds together the points of any two that touch.
func (w *network) ties(bends []bend) (all []tie) {
	// The inside of a bend is shorter than its middle, and so steeper.
	straightness := slices.Repeat([]float64{1}, len(w.points))
	for _, b := range bends {
		straightness[b[1]] = min(straightness[b[1]], exact.Lerp(0.75, 1, exact.Ramp(w.cosine(b), 0.7, 1)))
	}
	for _, l := range w.lines[w.settledLines:] { // Where roads part, their surfaces lie over one another.
		straightness[l.points[0]] = 0.45
	}
	for _, l := range w.lines[w.settledLines:] {
		for i, b := range l.points[1:] {
			a, grade := l.points[i], float64(0.91*w.grade)
			switch {
			case l.isPath && (i == 0 || i == len(l.points)-2): // It runs level off its road, and onto its landmark's plot.
				grade = 0.12
			case l.isPath:
				grade = pathGrade
			case w.points[a].isBridged || w.points[b].isBridged:
				grade = float64(0.4 * grade)
			case l.isBridgedAt(i-1) || l.isBridgedAt(i+1): // A steep approach would rise through the end of the deck.
				grade = float64(0.7 * grade)
			}
			all = append(all, tie{a, b, float64(grade * w.points[a].Dist(w.points[b].Vec2) * min(straightness[a], straightness[b]))})
		}
	}
	for b := w.settledPoints; b < len(w.points); b++ {
		for a := range b {
			if most, ok := w.touch(a, b); ok {
				all = append(all, tie{a, b, most})
			}
		}
	}
	return all
}

// touch reports whether two points are on different stretches that lie close, and how far their levels may then differ.
func (w *network) touch(a, b int) (most float64, ok bool) {
	const near, wallSlope = 11, 1.1 // metres; rise over run of the bank between them
	p, q := &w.points[a], &w.points[b]
	if math.Abs(p.X-q.X) > near || math.Abs(p.Z-q.Z) > near || p.isBridged || q.isBridged {
		return 0, false
	}
	apart := p.Dist(q.Vec2)
	for before := q.parent; before != none && q.metres-w.points[before].metres < float64(1.25*apart)+4; before = w.points[before].parent {
		if before == a { // They only follow one another.
			return 0, false
		}
	}
	gap := apart - halfWidth(p.isPath) - halfWidth(q.isPath) - 1.5
	return float64(0.3*w.grade*apart) + float64(wallSlope*max(gap, 0)), apart < near
}

// findBounds sets the lowest and the highest level that each point can have, and reports whether all can have one.
func (w *network) findBounds(low, high []float64, ties []tie) bool {
	for i := range w.points {
		p := &w.points[i]
		switch low[i], high[i] = p.low, p.high; {
		case i < w.settledPoints:
			low[i], high[i] = p.level, p.level
		case p.low == p.high:
		case p.land.Inland < 1.5*abutment:
			low[i] = max(p.low, p.land.Level+freeboard, w.Sea+aboveSurf/2)
		default:
			low[i] = max(p.low, w.Sea+aboveSurf/2)
		}
	}
	spread(low, ties, -1)
	spread(high, ties, 1)
	for i := range low {
		if low[i] > high[i]+1e-9 {
			return false
		}
	}
	return true
}

// spread lowers levels as little as makes all ties hold, or raises them if sign is -1.
func spread(levels []float64, ties []tie, sign float64) {
	pull := func(from, to int, most float64) bool {
		limit := levels[from] + float64(sign*most)
		if !(sign*(levels[to]-limit) > 0) {
			return false
		}
		levels[to] = limit
		return true
	}
	for changed := true; changed; {
		changed = false
		for i := range 2 * len(ties) { // out and back
			t := &ties[min(i, 2*len(ties)-1-i)]
			changed = pull(t.a, t.b, t.most) || pull(t.b, t.a, t.most) || changed
		}
	}
}

// keepTies moves levels within their bounds, midway between all cutting and all filling. Both of those keep the ties, so their mean does.
func keepTies(levels, low, high []float64, ties []tie) {
	for i := range levels {
		levels[i] = exact.Clamp(levels[i], low[i], high[i])
	}
	filled := slices.Clone(levels)
	spread(levels, ties, 1)
	spread(filled, ties, -1)
	for i := range levels {
		levels[i] = (levels[i] + filled[i]) / 2
	}
}

// smoothLevels evens out the change of grade at each bend.
func (w *network) smoothLevels(levels []float64, bends []bend) {
	for _, b := range bends {
		middle := w.points[b[1]].Vec2
		before, after := middle.Dist(w.points[b[0]].Vec2), middle.Dist(w.points[b[2]].Vec2)
		kink := exact.Lerp(levels[b[0]], levels[b[2]], before/(before+after)) - levels[b[1]]
		for k, share := range [...]float64{-0.25, 0.6, -0.25} {
			if p := &w.points[b[k]]; p.low != p.high && b[k] >= w.settledPoints {
				levels[b[k]] += float64(share * kink)
			}
		}
	}
}

func (w *network) straightenDecks(levels []float64) {
	for _, l := range w.lines[w.settledLines:] {
		for _, s := range l.spans {
			for i := s.first + 1; i < s.last; i++ {
				levels[l.points[i]] = exact.Lerp(levels[l.points[s.first]], levels[l.points[s.last]], s.share(i))
			}
		}
	}
}
