package route

import (
	"container/heap"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// gridStep is the spacing of the search's nodes, in metres.
const gridStep = 12.0

// search finds the pleasantest way from the start of a leg to every node within
// a leg's ride (Dijkstra's method). It samples the land only where it arrives.
type search struct {
	*planner
	from  Lookout // the leg starts here, already heading this way
	side  int     // of the square of nodes, whose middle is from.Pos
	nodes []node
}

type node struct {
	sampled       bool
	height, slope float64
	dislike       float64 // cost of a metre here; 1 on a plain meadow
	swim, shore   bool
	barred        uint8 // directions out of here that proved unrideable

	way
}

// climbEffort is the metres of level meadow that take as long as a metre of climbing.
const climbEffort = 1.2

// effortFrom returns the metres of level meadow that take as long as a step to n.
func (n *node) effortFrom(from *node, length float64) float64 {
	if n.swim {
		return float64(1.7 * length)
	}
	return length + float64(climbEffort*max(0, n.height-from.height))
}

// way is how the search got to a node.
type way struct {
	settled bool
	parent  int
	leaving int     // the direction from the parent
	cost    float64 // what the search minimises
	effort  float64 // metres of level meadow that take as long to ride
	swum    float64 // metres
	byShore float64 // metres
}

func newSearch(p *planner, from Lookout) *search {
	side := 2*int(math.Ceil(p.Leg*legSlack/gridStep)) + 5
	return &search{p, from, side, make([]node, side*side)}
}

func (s *search) pos(i int) exact.Vec2 {
	return toward(s.from.Pos, i%s.side-s.side/2, i/s.side-s.side/2, gridStep)
}

func (s *search) node(i int) *node {
	n := &s.nodes[i]
	if n.sampled {
		return n
	}
	p := s.pos(i)
	ground, water := s.world.GroundAndWater(p.X, p.Z)
	above := ground.Height - water.Level
	n.sampled, n.height, n.slope = true, ground.Height, ground.Slope()
	n.dislike = 1 + float64(2*exact.Ramp(n.slope, 0.2, s.Climb))
	switch {
	case s.isBeyondEdge(p) || s.isNearBuilt(p, p, gridStep/2):
		n.slope = math.Inf(1)
	case above < -s.Swim:
		n.swim, n.height, n.slope, n.dislike = true, water.Level, 0, 6
	case above < 0.3:
		n.dislike += 3
	case s.world.Biome(p.X, p.Z) == world.Forest:
		n.dislike += 0.6 // Trunks hide the view and stop teapots.
	case above < 6:
		n.shore, n.dislike = true, n.dislike-0.2
	}
	return n
}

// spread settles every node within a leg's effort, and returns those far enough to end it.
func (s *search) spread() (ends []int) {
	for i := range s.nodes {
		s.nodes[i].way = way{}
	}
	start := len(s.nodes) / 2
	open := &frontier{{start, way{parent: start}}}
	for open.Len() > 0 {
		next, _ := heap.Pop(open).(arrival)
		n := s.node(next.node)
		if n.settled || !s.looksRideable(next) {
			continue
		}
		n.way, n.settled = next.way, true
		if n.effort > s.Leg*legSlack {
			continue
		}
		if n.effort > s.Leg/legSlack {
			ends = append(ends, next.node)
		}
		for direction := range compass {
			if a, ok := s.step(next.node, direction); ok {
				heap.Push(open, a)
			}
		}
	}
	return ends
}

// looksRideable checks the ground between two nodes where it looks steep. Checking
// every step would cost ten times as much, so that is left for the chosen way.
func (s *search) looksRideable(a arrival) bool {
	from := &s.nodes[a.parent]
	if a.node == a.parent || s.gentle(from, &s.nodes[a.node]) || s.rideable(s.pos(a.parent), s.pos(a.node), 3) {
		return true
	}
	from.barred |= 1 << a.leaving
	return false
}

func (s *search) gentle(a, b *node) bool { return max(a.slope, b.slope) < s.Climb/2 }

// step returns the way on from a settled node in one direction, if that is worth trying.
func (s *search) step(i, direction int) (arrival, bool) {
	d := compass[direction]
	j := i + d.z*s.side + d.x
	from, to := &s.nodes[i], s.node(j)
	if to.settled || from.barred&(1<<direction) != 0 || to.slope > s.Climb {
		return arrival{}, false
	}
	along := toward(exact.Vec2{}, d.x, d.z, gridStep)
	length := along.Len()
	effort := to.effortFrom(from, length)

	w := from.way
	w.settled, w.parent, w.leaving = false, i, direction
	if to.swim {
		w.swum += length
	}
	if to.shore {
		w.byShore += length
	}
	w.effort += effort
	w.cost += float64(effort * to.dislike)
	if from.effort < 4*gridStep { // Set out the way that the horse is facing.
		w.cost += float64(3 * (length - along.Dot(exact.Forward(s.from.Heading))))
	}
	if to.cost > 0 && w.cost >= to.cost {
		return arrival{}, false
	}
	if s.gentle(from, to) { // This step cannot prove implausible, so no dearer one is needed.
		to.cost = w.cost
	}
	return arrival{j, w}, true
}

// checkWay checks every metre of the way to a node. It returns that way without its
// first point, or bars the steps that fail so that the next spread avoids them.
func (s *search) checkWay(end int) (backward []exact.Vec2, ok bool) {
	ok = true
	for i := end; s.nodes[i].parent != i; i = s.nodes[i].parent {
		n := &s.nodes[i]
		if !s.rideable(s.pos(n.parent), s.pos(i), 1) {
			s.nodes[n.parent].barred |= 1 << n.leaving
			ok = false
		}
		backward = append(backward, s.pos(i))
	}
	return backward, ok
}

type arrival struct {
	node int
	way
}

// frontier is a heap of arrivals. Its order is total, so the result does not
// depend on how package heap breaks ties.
type frontier []arrival

func (f frontier) Len() int      { return len(f) }
func (f frontier) Swap(i, j int) { f[i], f[j] = f[j], f[i] }

func (f frontier) Less(i, j int) bool {
	a, b := &f[i], &f[j]
	switch {
	case a.cost != b.cost:
		return a.cost < b.cost
	case a.node != b.node:
		return a.node < b.node
	}
	return a.parent < b.parent
}

func (f *frontier) Push(x any) {
	a, _ := x.(arrival)
	*f = append(*f, a)
}

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
