package settlement

import (
	"math"
	"unsafe"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// A district is sampled on a lattice. The nodes of its rim stay unused, which keeps roads 24 m from the border.
const (
	nodeStep = 16 // metres
	side     = district.Side / nodeStep
	nodes    = side * side
	none     = -1
)

// A node is the index of one, in rows that run south.
type node = int16

func place(n node) exact.Vec2 {
	return exact.Vec2{X: float64(n%side*nodeStep + nodeStep/2), Z: float64(n/side*nodeStep + nodeStep/2)}
}

// nodeNear returns the nearest node to p, or none if that is on or beyond the rim.
func nodeNear(p exact.Vec2) node {
	if min(p.X, p.Z) < nodeStep || max(p.X, p.Z) >= district.Side-nodeStep {
		return none
	}
	return node(p.Z/nodeStep)*side + node(p.X/nodeStep)
}

// eachNode visits those that lie at least some nodes inside the rim.
func eachNode(inset node, visit func(n node)) {
	for row := inset; row < side-inset; row++ {
		for col := inset; col < side-inset; col++ {
			visit(row*side + col)
		}
	}
}

// A survey is the land of one district, and the best ways over it from its hub.
type survey struct {
	height [nodes]float32
	inland [nodes]uint8 // metres from a river or a lake
	steep  [nodes]uint8 // the slope, in hundredths
	// toll is the cost of a metre of road at a node, in tollUnits of a metre on good ground. It is 0 where none may go.
	toll  [nodes]uint8
	banks []banks

	hub       node // none if nothing can be built
	isVillage bool
	name      string
	ways
}

const (
	tollUnits  = 16
	leastBank  = 10  // metres from a node that can be used to the water
	aboveSurf  = 1.6 // metres from there to the sea's level
	farthestUp = 130 // metres beyond which the distance to water is not known
)

func (c *Country) buildSurvey(k tiles.Key, pause tiles.Pause) (*survey, int) {
	f, s := c.frameOf(k, pause), &survey{hub: none}
	s.sample(&f)
	if s.chooseHub(&f); s.hub != none {
		s.findBanks(&f)
		search := s.newSearch(&s.ways, c.roadGait(), pause)
		search.start(s.hub, float64(s.height[s.hub]))
		search.spread(math.Inf(1))
	}
	return s, int(unsafe.Sizeof(*s)) + len(s.banks)*int(unsafe.Sizeof(banks{}))
}

func (s *survey) sample(f *frame) {
	eachNode(1, func(n node) {
		if n%(4*side) == 1 {
			f.pause.Now()
		}
		at := f.spotAt(place(n))
		s.height[n], s.inland[n], s.steep[n] = float32(at.V), uint8(exact.Clamp(at.Inland, 0, farthestUp)), uint8(min(100*at.slope(), 255))
		if at.Inland < leastBank || at.V < f.Sea+aboveSurf {
			return
		}
		const steepestLedge = 1.7 // rise over run of the land that a road can be cut into
		if slope := at.slope(); slope < steepestLedge {
			p := f.corner.Add(place(n))
			detour, _, _ := f.detours.At(p.X, p.Z)
			awayFromRiver := exact.Ramp(at.Inland, 45, farthestUp)
			s.toll[n] = uint8(tollUnits * (1 + float64(2.5*slope*slope) + float64(0.45*awayFromRiver) + exact.Ramp(detour, -0.35, 0.35)))
		}
	})
}

// chooseHub picks gentle, low ground within sight of water, from which roads can spread.
func (s *survey) chooseHub(f *frame) {
	const (
		inset, reach = 10, 3 // nodes from the border; nodes round the hub that are judged
		around       = (2*reach + 1) * (2*reach + 1)
		gentle       = 22 // hundredths
	)
	lowest := float32(math.Inf(1))
	eachNode(inset, func(n node) {
		if s.toll[n] != 0 {
			lowest = min(lowest, s.height[n])
		}
	})
	dice, least, room := f.diceFor("hub"), math.Inf(1), 0
	eachNode(inset, func(n node) {
		if (n+n/side)%3 != 0 || s.toll[n] == 0 || s.inland[n] < 2*nodeStep || s.steep[n] > 2*gentle {
			return
		}
		steepness, gentleNodes := 0, 0
		for i := range node(around) {
			other := n + (i/(2*reach+1)-reach)*side + i%(2*reach+1) - reach
			switch {
			case s.toll[other] == 0:
				steepness += 2 * gentle
			case s.steep[other] < gentle:
				gentleNodes++
				fallthrough
			default:
				steepness += int(s.steep[other])
			}
		}
		offCentre := place(n).Dist(exact.Vec2{X: district.Side / 2, Z: district.Side / 2})
		cost := float64(steepness)/around + float64(s.height[n]-lowest)/7 + float64(s.inland[n])/25 + offCentre/60 + float64(5*dice.Float())
		if cost < least {
			s.hub, least, room = n, cost, gentleNodes
		}
	})
	s.isVillage = room > around/2 && dice.Float() < f.places.Villages.Value
	s.name = f.nameOf(s.hubType())
}

func (s *survey) hubType() district.PlaceType {
	if s.isVillage {
		return district.Village
	}
	return district.Teahouse
}

// prominence returns how far a hilltop stands over the land some 60 m around, in metres. It is 0 for any other node.
func (s *survey) prominence(n node) (rise float64) {
	for heading := 0; heading < headings; heading += 2 {
		by := moves[heading].by
		if s.height[n+by] > s.height[n]+1.5 {
			return 0
		}
		rise += float64(s.height[n] - s.height[n+3*by])
	}
	return float64(rise / (headings / 2))
}
