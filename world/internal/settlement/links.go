package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// The borders that a district owns.
const east, south = 0, 1

// A link is the cheapest way from a district's hub to that of its neighbour to the east or the south.
// Its gate is the straight piece that crosses the border, from the first of its nodes to the second.
type link struct {
	cost   float64 // infinite if there is none
	nodes  [2]node
	levels [2]float64
	names  [2]string // of the hubs
}

// offsetTo returns that of the neighbour over a border.
func offsetTo(border int) exact.Vec2 {
	return exact.Vec2{X: float64(district.Side * (1 - border)), Z: float64(district.Side * border)}
}

// findLink tries every gate between the frame's district, whose survey is a, and the next.
func (f *frame) findLink(a, b *survey, border int) link {
	const corner, slant = 6, 2 // nodes that a gate keeps from a corner, and that it may go sideways
	best := link{cost: math.Inf(1)}
	if a.hub == none || b.hub == none {
		return best
	}
	along, across := node(side), node(1)
	if border == south {
		along, across = across, along
	}
	for i := node(corner); i < side-corner; i++ {
		for j := i - slant; j <= i+slant; j++ {
			m, n := i*along+(side-2)*across, j*along+across
			if cost := float64(a.cost[m]) + float64(b.cost[n]); cost < best.cost {
				l := link{cost, [2]node{m, n}, [2]float64{float64(a.level[m]), float64(b.level[n])}, [2]string{a.name, b.name}}
				if f.addGate(&l, a, b, border, best.cost) {
					best = l
				}
			}
		}
	}
	return best
}

// addGate adds the cost of a link's gate, and reports whether a road can take it for less than a limit.
func (f *frame) addGate(l *link, a, b *survey, border int, limit float64) bool {
	m, n, g := l.nodes[0], l.nodes[1], f.roadGait()
	from, to := place(m), place(n).Add(offsetTo(border))
	length, rise := from.Dist(to), l.levels[1]-l.levels[0]
	_, leaving, canLeave := a.turnCost(m, to.Sub(from).Unit())
	_, arriving, canArrive := b.turnCost(n, from.Sub(to).Unit())
	// A gate cannot bend or give, so it keeps clear of sharp turns and of bridges.
	l.cost += float64(3*(leaving+arriving)) + float64(length*float64(int(a.toll[m])+int(b.toll[n]))/(2*tollUnits)) + g.climbToll*rise*rise/length
	if l.cost >= limit || !canLeave || !canArrive || math.Abs(rise) > g.grade*length || a.endsOnBridge(m) || b.endsOnBridge(n) ||
		float64(a.inland[m])+float64(b.inland[n]) < length+2*bankClearance {
		return false
	}
	const samples = 4
	for i := 1.0; i < samples; i++ {
		at := f.spotAt(from.Lerp(to, i/samples))
		off := at.V - exact.Lerp(l.levels[0], l.levels[1], i/samples)
		if math.Abs(off) > g.earthwork || at.Inland < bankClearance || at.V < f.Sea+aboveSurf/2 {
			return false
		}
		l.cost += float64(earthworkToll * off * off * length / samples)
	}
	if l.cost >= limit {
		return false
	}
	for i := 0.5; i < samples; i++ { // A gate cannot swerve round a rock between those samples.
		if math.Abs(f.spotAt(from.Lerp(to, i/samples)).V-exact.Lerp(l.levels[0], l.levels[1], i/samples)) > deepCut {
			return false
		}
	}
	return true
}

// endsOnBridge reports whether the way to a node has crossed a river in its last two moves.
func (w *ways) endsOnBridge(n node) bool {
	return w.isCrossing(n) || w.parent[n] != none && w.isCrossing(w.parent[n])
}

// A gate is one as a district sees it, from its own node to its neighbour's.
type gate struct {
	node   node
	beyond exact.Vec2
	levels [2]float64
	name   string // of the neighbour's hub
}

// linkBuilder returns what builds the links over one border.
func (c *Country) linkBuilder(border int) func(tiles.Key, tiles.Pause) (*link, int) {
	const bytes = 220 // with its names and its place in the cache
	return func(k tiles.Key, pause tiles.Pause) (*link, int) {
		f := c.frameOf(k, pause)
		l := f.findLink(c.surveys.Get(k, pause), c.surveys.Get(step(k, border, 1), pause), border)
		pause.Now()
		return &l, bytes
	}
}

// step returns the district that lies some borders to the east or the south of one.
func step(k tiles.Key, border, count int) tiles.Key {
	return tiles.Key{X: k.X + int64(count*(1-border)), Z: k.Z + int64(count*border)}
}

// isNeeded reports whether a link is built. Four links make a loop round each corner of a district, and the dearest of
// those is left out. That never parts two places, and leaves the roads that follow the land.
func (f *frame) isNeeded(k tiles.Key, border int) bool {
	cost, aside := f.links[border].Get(k, f.pause).cost, 1-border
	isCheaper := func(k tiles.Key, border int) bool { return f.links[border].Get(k, f.pause).cost < cost }
	for _, way := range [...]int{1, -1} {
		corner := step(k, aside, min(way, 0))
		if isCheaper(corner, aside) && isCheaper(step(corner, border, 1), aside) && isCheaper(step(k, aside, way), border) {
			return false
		}
	}
	return true
}

func (f *frame) gates() (all []gate) {
	for i := range 4 {
		border, mine := i%2, i/2 // The second is this district's end of the link.
		owner := step(f.key, border, -mine)
		l, dice := f.links[border].Get(owner, f.pause), f.dice.WithText("loop").With(owner.X).With(owner.Z).With(int64(border))
		if math.IsInf(l.cost, 1) || dice.Float() >= f.roads.Loops.Value && !f.isNeeded(owner, border) {
			continue
		}
		beyond := place(l.nodes[1-mine]).Add(offsetTo(border).Scale(float64(1 - 2*mine)))
		all = append(all, gate{l.nodes[mine], beyond, [2]float64{l.levels[mine], l.levels[1-mine]}, l.names[1-mine]})
	}
	return all
}
