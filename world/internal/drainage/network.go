package drainage

import (
	"cmp"
	"math"
	"slices"
	"unsafe"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/queue"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// none stands for no node.
const none = -1

// A basin is a forest of nodes, each with one way down. Its roots lie in the sea or in a closed lake.
type basin struct {
	nodes []node
	// index has the node of each site of a rectangle, or none.
	index      []int32
	first      Site
	cols, rows int64
}

type node struct {
	at         exact.Vec2
	level      float64
	down, main int32   // the next node downstream, and the one upstream that brings the most water
	stem       int32   // the last node of the river that it belongs to
	water      float32 // the land that drains through it, in square kilometres of usual rain
	falls      float32
	lake       float32 // the radius of the lake round it, or 0
	col, row   int16   // of its site, from the basin's first
	isRiver    bool
	isValley   bool // enough land drains through it to make one, wet or dry
	isSea      bool // the outline there is under the sea
}

func (b *basin) site(n int32) Site {
	return Site{b.first.Col + int64(b.nodes[n].col), b.first.Row + int64(b.nodes[n].row)}
}

func (b *basin) find(s Site) int32 {
	col, row := s.Col-b.first.Col, s.Row-b.first.Row
	if col < 0 || row < 0 || col >= b.cols || row >= b.rows {
		return none
	}
	return b.index[row*b.cols+col]
}

// neighbours has none for those in other basins.
func (b *basin) neighbours(n int32) (found [6]int32) {
	for i, s := range b.site(n).neighbours() {
		found[i] = b.find(s)
	}
	return found
}

// network is a basin that is being worked out.
type network struct {
	*basin
	land   *Land
	pause  tiles.Pause
	ground []nodeGround
	order  []int32 // each node comes after the one that it drains to
	roots  []int32
}

// nodeGround is the outline at a node, and what else is needed only until the basin is built.
type nodeGround struct {
	height, lift, slope, rain, lakes float64
	toll                             float64 // for a metre of river
	area                             float64 // how many nodes drain through it
	around                           [6]int32
}

// A node is a river's mouth where the outline is this far under the sea, in metres.
const mouthDepth = 4

func (l *Land) buildBasin(key tiles.Key, pause tiles.Pause) (*basin, int) {
	n := &network{basin: &basin{}, land: l, pause: pause}
	n.placeNodes(l.sitesOf(key, pause))
	n.findRoots()
	// In each round big rivers grow cheaper, and so capture their neighbours.
	for range 3 {
		n.drain()
	}
	n.findRivers()
	n.setLevels()
	n.addLakes()
	return n.basin, len(n.nodes)*int(unsafe.Sizeof(node{})) + 4*len(n.index) + 100
}

func (l *Land) sitesOf(key tiles.Key, pause tiles.Pause) (sites []Site) {
	var owners tiles.Cursor[ownerTile]
	for z := (key.Z - 1) * squarePlots; z < (key.Z+2)*squarePlots; z++ {
		for x := (key.X - 1) * squarePlots; x < (key.X+2)*squarePlots; x++ {
			if plot := (tiles.Key{X: x, Z: z}); l.ownerOf(plot, &owners, pause) == key {
				sitesIn(plot, func(s Site) { sites = append(sites, s) })
			}
		}
	}
	return sites
}

// pauseAt pauses after every so many nodes.
func (n *network) pauseAt(count int) {
	if count%128 == 0 {
		n.pause.Now()
	}
}

func (n *network) placeNodes(sites []Site) {
	first, last := sites[0], sites[0]
	for _, s := range sites {
		first, last = Site{min(first.Col, s.Col), min(first.Row, s.Row)}, Site{max(last.Col, s.Col), max(last.Row, s.Row)}
	}
	n.first, n.cols, n.rows = first, last.Col-first.Col+1, last.Row-first.Row+1
	n.index = slices.Repeat([]int32{none}, int(n.cols*n.rows))
	n.nodes, n.ground = make([]node, len(sites)), make([]nodeGround, len(sites))
	sea := n.land.outline.Sea
	for i, s := range sites {
		n.pauseAt(i)
		at, dice := n.land.placeOf(s), n.land.diceOf(s, forToll)
		p := n.land.outline.At(at.X, at.Z)
		n.index[(s.Row-first.Row)*n.cols+s.Col-first.Col] = int32(i)
		n.nodes[i] = node{at: at, col: int16(s.Col - first.Col), row: int16(s.Row - first.Row), falls: float32(p.Falls), isSea: p.Height < sea+1}
		// High ground is dear, so that big rivers go round a range. The noise makes winding ways cheap.
		bend, _, _ := n.land.tolls.At(at.X, at.Z)
		toll := dice.Between(0.4, 2.4) + float64(9*math.Abs(bend)) + max(p.Height-p.Lift-sea, 0)/500
		n.ground[i] = nodeGround{height: p.Height, lift: p.Lift, slope: p.Slope, rain: p.Rain, lakes: p.Lakes, toll: toll, area: 1}
	}
	for i := range n.ground {
		n.ground[i].around = n.neighbours(int32(i))
	}
}

// findRoots takes every node in the sea, and the lowest node of any part of the basin that has none.
func (n *network) findRoots() {
	reached := make([]bool, len(n.nodes))
	for start := range int32(len(n.nodes)) {
		if reached[start] {
			continue
		}
		n.pause.Now()
		part, roots := []int32{start}, len(n.roots)
		reached[start] = true
		for i := 0; i < len(part); i++ {
			g := &n.ground[part[i]]
			if g.height < n.land.outline.Sea-mouthDepth {
				n.roots = append(n.roots, part[i])
			}
			for _, next := range g.around {
				if next != none && !reached[next] {
					reached[next], part = true, append(part, next)
				}
			}
		}
		if len(n.roots) == roots {
			n.roots = append(n.roots, slices.MinFunc(part, func(a, b int32) int { return cmp.Compare(n.ground[a].height, n.ground[b].height) }))
		}
	}
}

// spread runs Dijkstra's method from nodes whose cost is finite. Step gives the cost at the far end of a link.
func (n *network) spread(costs []float32, step func(from, to int32, cost, length float64) float64, settle func(node, from int32)) {
	var open queue.Queue
	from := slices.Repeat([]int32{none}, len(costs))
	for _, root := range n.roots {
		open.Push(costs[root], root)
	}
	settled := make([]bool, len(costs))
	for count := 0; len(open) > 0; count++ {
		n.pauseAt(count)
		cost, here := open.Pop()
		if settled[here] {
			continue
		}
		settled[here] = true
		settle(here, from[here])
		for _, next := range n.ground[here].around {
			if next == none || settled[next] {
				continue
			}
			if c := float32(step(here, next, float64(cost), n.nodes[here].at.Dist(n.nodes[next].at))); c < costs[next] {
				costs[next], from[next] = c, here
				open.Push(c, next)
			}
		}
	}
}

// costsFromRoots returns infinity for every node but the roots.
func (n *network) costsFromRoots(root func(int32) float64) []float32 {
	costs := slices.Repeat([]float32{float32(math.Inf(1))}, len(n.nodes))
	for _, r := range n.roots {
		costs[r] = float32(root(r))
	}
	return costs
}

// drain gives every node the cheapest way to a root, and adds up what drains through it.
func (n *network) drain() {
	const uphillToll = 10 // for a metre that water would have to climb
	n.order = n.order[:0]
	n.spread(n.costsFromRoots(func(int32) float64 { return 0 }), func(from, to int32, cost, length float64) float64 {
		below, above := &n.ground[from], &n.ground[to]
		climb := max(below.height-below.lift-above.height+above.lift, 0)
		return cost + length*above.toll/math.Sqrt(min(above.area, 150)) + float64(uphillToll*climb)
	}, func(node, from int32) {
		n.nodes[node].down, n.order = from, append(n.order, node)
	})
	for i := range n.nodes {
		n.ground[i].area, n.nodes[i].water = 1, float32(siteArea*n.ground[i].rain)
	}
	for _, i := range slices.Backward(n.order) {
		if down := n.nodes[i].down; down != none {
			n.ground[down].area += n.ground[i].area
			n.nodes[down].water += n.nodes[i].water
		}
	}
}

// findRivers says which links carry water, and which branch of each fork is the river itself.
func (n *network) findRivers() {
	rivers := &n.land.rivers
	for _, i := range n.order {
		here := &n.nodes[i]
		here.main, here.isRiver = none, rivers.Given && float64(here.water) >= rivers.Catchment.Value
		here.isValley = n.ground[i].area >= 3
		if here.down == none {
			continue
		}
		if down := &n.nodes[here.down]; down.main == none || here.water > n.nodes[down.main].water {
			down.main = i
		}
	}
	for _, i := range n.order {
		here := &n.nodes[i]
		here.stem = i
		if here.down != none && n.nodes[here.down].main == i {
			here.stem = n.nodes[here.down].stem
		}
	}
}
