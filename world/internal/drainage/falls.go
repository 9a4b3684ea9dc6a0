package drainage

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	leastWaterfall   = 2.5 // metres
	highestWaterfall = 26
	// forkMargin is the land between two rivers, in metres, up to which they keep the level of their fork.
	forkMargin = 9
	wellApart  = 50
)

// descend gives a link's points their levels. It stays level as long as it is near a lake or another
// branch, since one water cannot stand beside a lower one, and makes its drop in between.
func (l *Land) descend(b *basin, n int32, points []Point) {
	from, to := &b.nodes[n], &b.nodes[b.nodes[n].down]
	drop, last := from.level-to.level, len(points)-1
	if drop == 0 {
		for i := range points {
			points[i].Level = from.level
		}
		return
	}
	// Two branches can part and then swing back, so the search goes on until they are well apart.
	top, foot := 0, last
	for i, gap := 0, l.gapAt(b, n, n); i < last-1; i++ {
		if apart := gap(&points[i]); apart < forkMargin {
			top = i + 1
		} else if apart > wellApart {
			break
		}
	}
	for i, gap := last, l.gapAt(b, from.down, n); i > top+1; i-- {
		if apart := gap(&points[i]); apart < forkMargin {
			foot = i - 1
		} else if apart > wellApart {
			break
		}
	}

	dice := l.diceOf(b.site(n), forCourse).With(1)
	shares := make([]float64, foot-top) // of the drop, in each step
	var sum float64
	isFolded := folds(points)
	for i := range shares {
		roll := dice.Float()
		shares[i] = 0.25 + float64(roll*roll*roll)
		if isFolded[top+i] {
			shares[i] = float64(0.01 * shares[i])
		}
		sum += shares[i]
	}
	if fall := min(float64(drop*dice.Between(0.4, 0.8)), highestWaterfall); fall > leastWaterfall && dice.Float() < float64(from.falls) {
		extra := sum * fall / (drop - fall)
		shares[slices.Index(shares, slices.Max(shares))] += extra
		sum += extra
	}
	level := from.level
	for i := range points {
		if i >= foot {
			level = to.level
		} else if i > top {
			before := level
			level -= drop * shares[i-top-1] / sum
			if drop > highestWaterfall && !isFolded[i-1] { // Where the land falls early, so must the water, or it would run on a spur.
				level = min(level, max(l.outline.At(points[i].X, points[i].Z).Height, before-highestWaterfall/2))
			}
			level = max(level, to.level)
		}
		points[i].Level = level
	}
}

// folds reports for each step whether it lies in a bend so tight that the water touches itself inside it. There it must be nearly level.
func folds(points []Point) []bool {
	isFolded := make([]bool, len(points))
	for i := range points {
		var along float64
		for j := i + 1; j < len(points) && j < i+12; j++ {
			along += points[j].Dist(points[j-1].Vec2)
			apart := points[j].Dist(points[i].Vec2)
			if apart < float64(points[i].HalfWidth+points[j].HalfWidth)+forkMargin && along > 1.08*apart && points[i].HalfWidth > 3 {
				for k := i; k < j; k++ {
					isFolded[k] = true
				}
			}
		}
	}
	return isFolded
}

// gapAt returns a function that gives the land, in metres, between a point of a link and the other water that meets it at a node.
func (l *Land) gapAt(b *basin, fork, link int32) func(*Point) float64 {
	type water struct {
		line      []Point
		halfWidth float64
	}
	var others []water
	here, branches := &b.nodes[fork], 0
	for _, n := range b.neighbours(fork) {
		if b.isJoined(fork, n) {
			branches++
		}
	}
	if here.lake > 0 {
		others = append(others, water{[]Point{{Vec2: here.at}, {Vec2: here.at}}, float64(here.lake) + lakeMargin})
	}
	for _, n := range b.neighbours(fork) {
		if !b.isJoined(fork, n) {
			continue
		}
		other := n
		if n == here.down {
			other = fork
		}
		switch {
		case other == link:
		case here.lake > 0 && b.nodes[n].lake > 0:
			others = append(others, water{[]Point{{Vec2: here.at}, {Vec2: b.nodes[n].at}}, float64(max(here.lake, b.nodes[n].lake)) + lakeMargin})
		// A stream that only goes on is no other water, but a wide river can fold back on itself at a node.
		case branches > 2 || here.lake > 0 || l.halfWidth(here) > 4:
			others = append(others, water{l.wind(b, other, pointStep), l.halfWidth(here)})
		}
	}
	return func(p *Point) float64 {
		gap := math.Inf(1)
		for _, w := range others {
			gap = min(gap, distanceTo(w.line, p.Vec2)-w.halfWidth-float64(p.HalfWidth))
		}
		return gap
	}
}

func distanceTo(line []Point, p exact.Vec2) float64 {
	squared := math.Inf(1)
	for i := 1; i < len(line); i++ {
		if away := p.Sub(p.Nearest(line[i-1].Vec2, line[i].Vec2)); away.Dot(away) < squared {
			squared = away.Dot(away)
		}
	}
	return math.Sqrt(squared)
}
