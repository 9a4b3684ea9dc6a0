package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/queue"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// A gait says what one kind of way can do.
type gait struct {
	grade     float64 // the steepest, as rise over run
	earthwork float64 // the most that it lies over or under the land, in metres
	climbToll float64 // what a metre costs more at a grade of 1
	crosses   bool    // it may cross rivers
}

// roadGait keeps well under the true limit. Rounding corners, forks and bridges use up the rest.
func (c *Country) roadGait() gait { return gait{float64(0.66 * c.grade), 9, 22, true} }

// ways are the cheapest that a search has found to each node.
type ways struct {
	cost    [nodes]float32 // in metres of good ground; infinite where there is no way
	level   [nodes]float32 // of the way, which cuts and fills where the land is too steep for it
	parent  [nodes]node    // none at a start
	heading [nodes]uint8   // the move by which it arrives, or anyHeading
}

func (w *ways) reaches(n node) bool { return w.cost[n] < math.MaxFloat32 }

// A move is a king's or a knight's, from one node to another.
type move struct {
	by     node
	passes [2]node // the nodes on both sides of its middle
	length float64
	way    exact.Vec2
}

const headings, anyHeading = 16, 255

// moves run clockwise.
var moves = func() (all [headings]move) {
	for i := range all {
		x, z := [...]node{1, 2, 1, 1}[i%4], [...]node{0, 1, 1, 2}[i%4]
		for range i / 4 {
			x, z = -z, x
		}
		way := exact.Vec2{X: float64(x), Z: float64(z)}.Scale(nodeStep)
		all[i] = move{z*side + x, [2]node{z/2*side + x/2, (z-z/2)*side + x - x/2}, way.Len(), way.Unit()}
	}
	return all
}()

// turnCosts are those of turning by each number of headings, in metres. No turn is sharper than a right angle.
var turnCosts = [...]float64{0, 2, 10, 26, 48}

// turnCost returns that of leaving a node some way, or false if the turn is too sharp.
func (w *ways) turnCost(n node, way exact.Vec2) (heading uint8, cost float64, ok bool) {
	for i := range moves {
		if way.Dot(moves[i].way) > way.Dot(moves[heading].way) {
			heading = uint8(i)
		}
	}
	if w.heading[n] == anyHeading {
		return heading, 0, true
	}
	turn := int(heading-w.heading[n]) % headings
	if turn = min(turn, headings-turn); turn >= len(turnCosts) {
		return heading, 0, false
	}
	return heading, turnCosts[turn], true
}

// A search is Dijkstra's. A node keeps only its cheapest arrival, whose heading and level limit the next move.
// So on a hillside it makes long traverses, and turns where it can afford the earthwork.
type search struct {
	*ways
	gait
	land  *survey
	open  queue.Queue
	pause tiles.Pause
}

func (s *survey) newSearch(into *ways, g gait, pause tiles.Pause) *search {
	for n := range into.cost {
		into.cost[n] = float32(math.Inf(1))
	}
	return &search{into, g, s, make(queue.Queue, 0, 1024), pause}
}

func (s *search) start(n node, level float64) {
	s.cost[n], s.level[n], s.parent[n], s.heading[n] = 0, float32(level), none, anyHeading
	s.open.Push(0, int32(n))
}

// spread settles every node that costs less than a limit.
func (s *search) spread(limit float64) {
	for settled := 1; len(s.open) > 0; settled++ {
		cost, popped := s.open.Pop()
		n := node(popped)
		if cost > s.cost[n] || float64(cost) > limit {
			continue
		}
		if settled%512 == 0 {
			s.pause.Now()
		}
		arrival, sharpest := int(s.heading[n]), len(turnCosts)-1
		if arrival == anyHeading {
			for heading := range headings {
				s.tryMove(n, heading, 0)
			}
		} else {
			for turn := -sharpest; turn <= sharpest; turn++ {
				s.tryMove(n, (arrival+turn)&(headings-1), turnCosts[max(turn, -turn)])
			}
		}
		if s.crosses && s.land.inland[n] < 60 {
			s.tryCrossings(n)
		}
	}
}

// bankClearance is the least distance from the middle of a way to water that it does not cross, in metres.
const bankClearance = 7

func (s *search) tryMove(from node, heading int, turning float64) {
	m, land := &moves[heading], s.land
	to, left, right := from+m.by, from+m.passes[0], from+m.passes[1]
	// A move that leaves the lattice passes the rim.
	if land.toll[left] == 0 || land.toll[right] == 0 || land.toll[to] == 0 || s.cost[to] <= s.cost[from] ||
		float64(land.inland[from])+float64(land.inland[to]) < m.length+2*bankClearance {
		return
	}
	toll := float64(float64(int(land.toll[from])+int(land.toll[left])+int(land.toll[right])+int(land.toll[to])) / (4 * tollUnits))
	level, cost, ok := s.climb(float64(s.level[from]), float64(land.height[to]), m.length, s.grade)
	midway := float64(math.Abs(float64(land.height[left])+float64(land.height[right])-level-float64(s.level[from])) / 2)
	if ok && midway < s.earthwork {
		s.offer(from, to, uint8(heading), level, cost+turning+float64(m.length*(toll+float64(earthworkToll*midway*midway))))
	}
}

// earthworkToll is what a metre of way costs more for the square of its height over or under the land.
const earthworkToll = 0.05

// climb returns the level nearest to the land's height that a way reaches over some length, and what the climb and the earthwork cost.
func (g *gait) climb(from, height, length, grade float64) (level, cost float64, ok bool) {
	rise := exact.Clamp(height-from, float64(-grade*length), float64(grade*length))
	level = from + rise
	off := level - height
	return level, float64(g.climbToll*rise*rise/length) + float64(earthworkToll*off*off*length), math.Abs(off) < g.earthwork
}

func (s *search) tryCrossings(from node) {
	const bridgeCost, costPerMetre, deckGrade = 110, 2.5, 0.07
	for _, b := range s.land.banksFrom(from) {
		span, start := place(b.to).Sub(place(from)), float64(s.level[from])
		heading, turning, canTurn := s.turnCost(from, span.Unit())
		level, cost, ok := s.climb(start, float64(s.land.height[b.to]), span.Len(), deckGrade)
		if canTurn && ok && min(start, level) > float64(b.water) {
			s.offer(from, b.to, heading, level, bridgeCost+float64(costPerMetre*span.Len())+turning+cost)
		}
	}
}

func (s *search) offer(from, to node, heading uint8, level, cost float64) {
	if total := float32(float64(s.cost[from]) + cost); total < s.cost[to] {
		s.cost[to], s.level[to], s.parent[to], s.heading[to] = total, float32(level), from, heading
		s.open.Push(total, int32(to))
	}
}

// isCrossing reports whether the way to a node arrives over a river.
func (w *ways) isCrossing(n node) bool {
	return w.parent[n] != none && w.parent[n]+moves[w.heading[n]].by != n
}

// crossingsTo returns how many rivers the way to a node crosses.
func (w *ways) crossingsTo(n node) (count int) {
	for ; n != none; n = w.parent[n] {
		if w.isCrossing(n) {
			count++
		}
	}
	return count
}
