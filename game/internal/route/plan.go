package route

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Spec says what route to plan.
type Spec struct {
	Legs int     // each ends at a teahouse
	Leg  float64 // metres of level meadow that take as long as the ride to each
}

// Route is a road through teahouses. Every metre of it has been checked: none is
// steeper than the rules allow, and none runs into a teahouse.
type Route struct {
	Road  []exact.Vec2 // from the start, in steps of 10 to 20 m, or under 10 m on the world's roads
	Stops []Stop
	// AtFork says of each point whether a rider could take a wrong turn there. It is nil unless the route is on the world's roads.
	AtFork []bool
	// FarBanks are the points at which the world's roads have just crossed a river.
	FarBanks []int

	// [Finder.AddChoices] adds these.
	Cuts    []Cut
	Springs []Site // hot ones, a little off the road
}

// Stop is a teahouse beside the road.
type Stop struct {
	Site
	Index int // of the point of the road before its door
}

const (
	legSlack = 1.12 // a leg may be this much longer or shorter than the spec's
	doorstep = 10.0 // metres from the road to the middle of a teahouse
	verge    = 7.0  // metres that the road keeps from there elsewhere
	berth    = 2.0  // and from the world's own buildings and bridges
)

type planner struct {
	Spec
	Route
	Finder
	dice   exact.Dice
	dramas map[[2]int64]float64
}

// Plan returns a route across country from a start, or false if the land there allows none.
func (f Finder) Plan(start Lookout, spec Spec) (Route, bool) {
	p := &planner{spec, Route{Road: []exact.Vec2{start.Pos}}, f, Dice(f.world, "route"), map[[2]int64]float64{}}
	firstName := p.dice.Below(len(teahouseNames))
	for i := range spec.Legs {
		if !p.addLeg(start) {
			return Route{}, false
		}
		p.Stops[i].Name = stopName(firstName, i)
		last := len(p.Road) - 1
		start = Lookout{p.Road[last], p.Road[last].Sub(p.Road[max(0, last-3)]).Heading()}
	}
	return p.Route, true
}

// addLeg extends the road to one more teahouse.
func (p *planner) addLeg(from Lookout) bool {
	const tries = 12
	s := newSearch(p, from)
	for range tries {
		end, site, ok := s.chooseEnd(s.spread())
		if !ok {
			return false
		}
		if leg, ok := s.checkWay(end); ok {
			slices.Reverse(leg)
			first := len(p.Road)
			p.Road = append(p.Road, leg...)
			p.Stops = append(p.Stops, Stop{site, len(p.Road) - 1})
			p.smooth(first)
			return true
		}
	}
	return false
}

// rideable checks the straight way from a to b at every spacing metres.
func (p *planner) rideable(a, b exact.Vec2, spacing float64) bool {
	return !passesAStop(p.Stops, a, b) && !p.isNearBuilt(a, b, berth) && p.passable(a, b, spacing)
}

// passesAStop reports whether the straight way from a to b comes too near a teahouse.
func passesAStop(stops []Stop, a, b exact.Vec2) bool {
	return slices.ContainsFunc(stops, func(stop Stop) bool {
		house := stop.Pos.Flat()
		return house.Dist(house.Nearest(a, b)) < verge
	})
}

// smooth rounds off the grid's corners from a point of the road on. It looks at the
// ground coarsely, proves the result, and puts back what it found if that fails.
func (p *planner) smooth(first int) {
	proven := slices.Clone(p.Road[first:])
	for range 4 {
		for i := first; i < len(p.Road)-1; i++ {
			before, after := p.Road[i-1], p.Road[i+1]
			eased := p.Road[i].Lerp(before.Lerp(after, 0.5), 0.6)
			if p.rideable(before, eased, 5) && p.rideable(eased, after, 5) {
				p.Road[i] = eased
			}
		}
	}
	for i := first; i < len(p.Road); i++ {
		if !p.rideable(p.Road[i-1], p.Road[i], 1) {
			copy(p.Road[first:], proven)
			return
		}
	}
}
