package drainage

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// A lake is a stretch of river that is held level and widened: a disc round a node, or a chain of them.
const (
	smallLake   = 80  // metres: a radius for which any node has room
	largestLake = 300 // metres of radius
	mostDrowned = 14  // metres by which a lake may lower the node upstream of it
	longestLake = 4   // nodes
	lakeMargin  = 20  // metres beyond its shore in which every river is at the lake's level
)

// addLakes ends every river in one, which at a mouth is a bay, and puts others along the way.
func (n *network) addLakes() {
	for count, i := range n.order {
		n.pauseAt(count)
		here, dice := &n.nodes[i], n.land.diceOf(n.site(i), forLakes)
		switch {
		case !here.isRiver || here.lake > 0:
		case here.down == none && here.isSea:
			here.lake = smallLake
		case here.down == none:
			n.flood(i, longestLake, largestLake)
		case here.level > n.land.outline.Sea && n.nodes[here.down].lake == 0 && dice.Float() < n.ground[i].lakes:
			size := dice.Float()
			n.flood(i, 1+dice.Below(longestLake), exact.Lerp(smallLake, largestLake, float64(size*exact.Ramp(float64(here.water), -2, 6))))
		}
	}
}

// flood makes a lake from a node upstream, of up to some nodes and some radius.
func (n *network) flood(outlet int32, length int, radius float64) {
	chain, level := []int32{outlet}, n.nodes[outlet].level
	for up := n.nodes[outlet].main; len(chain) < length && up != none && n.nodes[up].isRiver && n.nodes[up].level-level < mostDrowned; up = n.nodes[up].main {
		chain = append(chain, up)
	}
	radius = max(min(radius, n.roomRound(chain)), smallLake)
	for _, i := range chain {
		n.nodes[i].level, n.nodes[i].lake = level, float32(radius)
	}
}

// roomRound returns the greatest radius at which a lake along a chain of nodes touches no other water.
func (n *network) roomRound(chain []int32) float64 {
	room := float64(largestLake)
	for _, i := range chain {
		for _, near := range n.ground[i].around {
			if near == none {
				return 0 // Another basin's water may be near.
			}
			for _, other := range n.ground[near].around {
				if other == none {
					return 0
				}
				if !slices.Contains(chain, other) {
					room = min(room, n.roomBeside(chain, other))
				}
			}
		}
	}
	return room
}

// roomBeside is roomRound for the water of one other node.
func (n *network) roomBeside(chain []int32, other int32) float64 {
	o := &n.nodes[other]
	if !o.isRiver {
		return largestLake
	}
	points := []exact.Vec2{o.at}
	if o.down != none && !slices.Contains(chain, o.down) {
		points = append(points, o.at.Lerp(n.nodes[o.down].at, 0.5))
	}
	room := float64(largestLake)
	for i, here := range chain {
		from, to := n.nodes[here].at, n.nodes[chain[max(i-1, 0)]].at
		for _, p := range points {
			room = min(room, p.Dist(p.Nearest(from, to))-max(float64(o.lake), mostMeander+widestRiver/2)-2*lakeMargin)
		}
	}
	return room
}
