package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// signposts returns one for each fork, except where a short cut leaves a road.
func (b *builder) signposts(t *Tile, stretches []stretch) (all []district.Signpost) {
	for fork := range b.points {
		var arms []district.Arm
		for _, s := range stretches {
			const sighted = 4 // points along the stretch that an arm points at
			first, last := s.ends()
			toward, next := s.points[min(s.first+sighted, s.last)], last
			if last == fork {
				toward, next = s.points[max(s.last-sighted, s.first)], first
			} else if first != fork {
				continue
			}
			if name, _ := b.nextPlace(stretches, fork, next); name != "" && !b.isShortCut(s.line) {
				arms = append(arms, district.Arm{Heading: b.points[toward].Sub(b.points[fork].Vec2).Heading(), Name: name})
			}
		}
		if len(arms) < 3 && (fork != hubPoint || len(arms) < 2) {
			continue
		}
		if at, ok := b.verge(t, b.points[fork].Vec2); ok {
			all = append(all, district.Signpost{Point: b.inWorld(at, b.groundAt(t, at)), Arms: arms})
		}
	}
	return all
}

func (w *network) isShortCut(l *line) bool {
	return l.isPath && !w.points[l.points[len(l.points)-1]].isPath
}

// nextPlace returns the nearest place that the roads lead to, going on from one fork to the next, and how far it is from the hub.
func (w *network) nextPlace(stretches []stretch, from, at int) (name string, metres float64) {
	if p := &w.points[at]; p.name != "" {
		return p.name, p.metres
	}
	metres = math.Inf(1)
	for _, s := range stretches {
		first, last := s.ends()
		if next := first + last - at; !s.isPath && (first == at || last == at) && next != from {
			if other, away := w.nextPlace(stretches, at, next); away < metres {
				name, metres = other, away
			}
		}
	}
	return name, metres
}

// verge returns the nearest point to a fork that is just off its roads, and dry.
func (f *frame) verge(t *Tile, fork exact.Vec2) (exact.Vec2, bool) {
	const directions = 12
	for radius := 3.5; radius < 20; radius++ {
		for i := range directions {
			p := fork.Add(exact.Forward(float64(i) * (2 * math.Pi / directions)).Scale(radius))
			if road, plot := t.Edges(f.corner.Add(p)); road > 0.8 && plot > 0 && f.spotAt(p).Inland > abutment/2 {
				return p, true
			}
		}
	}
	return exact.Vec2{}, false
}
