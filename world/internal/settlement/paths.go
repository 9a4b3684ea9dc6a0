package settlement

import (
	"maps"
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

var pathGait = gait{grade: 0.45, earthwork: 3.5, climbToll: 2}

const (
	longestPath   = 900 // metres of good ground
	mostLandmarks = 2   // in a district, besides a cairn
)

func (b *builder) addLandmarksAndPaths() {
	s := scout{b, new(ways), b.diceFor("landmarks")}
	if s.dice.Float() < b.places.Cairns.Value {
		b.addCairn(&s.dice)
	}
	search := b.land.newSearch(s.paths, pathGait, b.pause)
	for _, n := range slices.Sorted(maps.Keys(b.atNode)) {
		search.start(n, b.points[b.atNode[n]].level)
	}
	search.spread(longestPath)
	built := 0
	for _, kind := range landmarkKinds {
		if built == mostLandmarks || s.dice.Float() >= kind.chance(b.Country) {
			continue
		}
		if at, ok := kind.find(&s, &landmarkYards[kind.PlaceType]); ok && s.addLandmark(kind.PlaceType, &at) {
			built++
		}
		b.pause.Now()
	}
	if s.dice.Float() < b.roads.ShortCuts.Value {
		s.addShortCut()
	}
}

// isPathClear reports whether the way to a node keeps off every plot and every earlier path, and leaves its road on solid ground.
func (b *builder) isPathClear(found *ways, end node) bool {
	const margin = 9 // metres, since it will be smoothed
	way := b.wayTo(found, end)
	start := &b.points[b.atNode[way[0]]]
	if start.land.Inland < 3*abutment {
		return false
	}
	from := start.Vec2
	for _, n := range way[1:] {
		to := place(n)
		for i := range b.plots {
			if p := &b.plots[i]; p.middle.Dist(p.middle.Nearest(from, to)) < p.halfAxis+p.radius+margin {
				return false
			}
		}
		if slices.ContainsFunc(b.points, func(p point) bool { return (p.isPath || p.isOver) && p.Dist(p.Nearest(from, to)) < margin }) {
			return false
		}
		from = to
	}
	return true
}

// addLandmark builds one, with a path that ends at the edge of its plot, and reports whether it could.
func (s *scout) addLandmark(t district.PlaceType, at *site) bool {
	l := s.follow(s.paths, s.wayTo(s.paths, at.node), true)
	if t == district.Mill { // Its door faces away from the river.
		s.extendTo(&l, at.middle.Add(at.facing.Scale(at.radius+4)), at.level, 0.5)
	}
	s.extendTo(&l, at.middle, at.level, 0.5)
	last := 1 + slices.IndexFunc(l.points[1:], func(i int) bool { return at.outside(s.points[i].Vec2) < 2 })
	l.points, s.points = l.points[:last+1], s.points[:l.points[last]+1]
	end := &s.points[l.points[last]]
	if t == district.Mill { // Its floor and its back are set by the river.
		end.low, end.high = at.level, at.level
	} else {
		at.facing = s.points[end.parent].Sub(at.middle).Unit()
	}
	end.Vec2, end.hold, end.name = at.middle.Add(at.facing.Scale(at.radius)), 1, s.nameOf(t)
	if !s.tryPath(l) {
		return false
	}
	at.level = end.level
	s.found(t, end.name, end)
	s.build(&at.plot, &s.dice)
	s.clearLanterns(&l)
	return true
}

// clearLanterns takes from the latest place any that stands on its path, which may arrive from the side.
func (b *builder) clearLanterns(l *line) {
	const clearance = district.PathWidth/2 + 1 // metres
	place := &b.built[len(b.built)-1]
	place.Pieces = slices.DeleteFunc(place.Pieces, func(piece district.Piece) bool {
		at := exact.Vec2{X: piece.X, Z: piece.Z}.Sub(b.corner)
		return piece.Kind == district.LanternPiece && slices.ContainsFunc(l.points[1:], func(i int) bool {
			p := &b.points[i]
			return at.Dist(at.Nearest(b.points[p.parent].Vec2, p.Vec2)) < clearance
		})
	})
}

// addShortCut joins the two points of the roads between which a path saves most, if that is much.
// It looks where the ways from two different starts meet.
func (s *scout) addShortCut() {
	const longest, leastSaving, leastRatio = 330, 140, 2 // metres of good ground; metres
	var starts [nodes]int16
	var metres [nodes]float32
	eachNode(1, func(n node) {
		if starts[n] = none; s.paths.cost[n] < longest {
			at := n
			for ; s.paths.parent[at] != none; at = s.paths.parent[at] {
				metres[n] += float32(moves[s.paths.heading[at]].length)
			}
			starts[n] = int16(s.atNode[at])
		}
	})
	best, most := [2]node{none}, float64(leastSaving)
	eachNode(2, func(a node) {
		for _, b := range [...]node{a + 1, a + side} {
			if starts[a] == none || starts[b] == none || starts[a] == starts[b] || s.isOnRoad(a) || s.isOnRoad(b) ||
				math.Abs(float64(s.paths.level[a]-s.paths.level[b])) > pathGait.grade*nodeStep || int(s.land.inland[a])+int(s.land.inland[b]) < nodeStep+2*bankClearance {
				continue
			}
			byPath, byRoad := float64(metres[a]+metres[b])+nodeStep, s.byRoad(int(starts[a]), int(starts[b]))
			if byRoad-byPath > most && byRoad > leastRatio*byPath && s.isPathClear(s.paths, a) && s.isPathClear(s.paths, b) {
				best, most = [2]node{a, b}, byRoad-byPath
			}
		}
	})
	if best[0] == none {
		return
	}
	l, back := s.follow(s.paths, s.wayTo(s.paths, best[0]), true), s.wayTo(s.paths, best[1])
	for _, n := range slices.Backward(back[1:]) {
		s.extendTo(&l, place(n), float64(s.paths.level[n]), s.holdAt(n))
	}
	end := s.atNode[back[0]]
	s.extendTo(&l, s.points[end].Vec2, s.points[end].level, s.holdAt(back[0]))
	l.points[len(l.points)-1], s.points = end, s.points[:len(s.points)-1]
	s.tryPath(l)
}

// byRoad returns the metres between two points of the roads.
func (w *network) byRoad(a, b int) float64 {
	sum := w.points[a].metres + w.points[b].metres
	for a != b { // A point comes after its parent.
		a, b = min(a, b), w.points[max(a, b)].parent
	}
	return sum - float64(2*w.points[a].metres)
}
