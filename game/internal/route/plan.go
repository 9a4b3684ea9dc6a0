package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Spec says what route to plan.
type Spec struct {
	Legs  int     // each ends at a teahouse
	Leg   float64 // metres of level meadow that take as long as the ride to each
	Climb float64 // the steepest ground that the road may cross, as rise over run
	Swim  float64 // the depth of water in which the ground's slope no longer matters
}

// Route is a road through teahouses. Every metre of it has been checked: none is
// steeper than the spec allows, and none runs into a teahouse.
type Route struct {
	Road  []exact.Vec2 // from the start, in steps of 10 to 20 m
	Stops []Stop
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
)

type planner struct {
	Spec
	Route
	world *world.World
	dice  exact.Dice
}

// Plan returns a route from a start, or false if the land there allows none.
func Plan(w *world.World, start Lookout, spec Spec) (Route, bool) {
	p := &planner{spec, Route{Road: []exact.Vec2{start.Pos}}, w, Dice(w, "route")}
	firstName := p.dice.Below(len(teahouseNames))
	for i := range spec.Legs {
		if !p.addLeg(start) {
			return Route{}, false
		}
		// A stride of 53 through 16 × 16 names repeats neither word in a run.
		p.Stops[i].Name = teahouseNames[(firstName+53*i)%len(teahouseNames)]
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
		if leg, ok := s.prove(end); ok {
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

// chooseEnd returns the best of the nodes that has room for a teahouse beside it.
func (s *search) chooseEnd(ends []int) (end int, site Site, ok bool) {
	type choice struct {
		node   int
		rating rating
	}
	var choices []choice
	for _, i := range ends {
		if r, ok := s.rateEnd(i); ok {
			choices = append(choices, choice{i, r})
		}
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(b.rating, a.rating) })
	for _, drop := range []float64{levelDrop, 2 * levelDrop} { // The second is for worlds with nothing level.
		for _, c := range choices {
			if site, ok := s.siteBeside(c.node, drop); ok {
				return c.node, site, true
			}
		}
	}
	return 0, Site{}, false
}

// rateEnd says how good a ride the leg to a node is.
func (s *search) rateEnd(i int) (r rating, ok bool) {
	n, p := &s.nodes[i], s.pos(i)
	fresh := p.Dist(s.Road[0])
	for _, stop := range s.Stops {
		fresh = min(fresh, p.Dist(stop.Pos.Flat()))
	}
	if n.height < s.world.Water()+dryBank || n.slope > 0.35 || fresh < s.Leg/5 {
		return 0, false
	}
	straight := p.Sub(s.from.Pos)
	climb := n.height - s.nodes[len(s.nodes)/2].height
	luck := s.dice.With(int64(len(s.Stops))).With(int64(i))

	r.add(3, exact.Ramp(fresh, 0, 0.6*s.Leg))
	r.add(1.5, straight.Unit().Dot(exact.Forward(s.from.Heading)))
	r.add(2, hump(n.effort/straight.Len(), 1.1, 1.5, 3)) // a way round, so a short cut tempts
	r.add(1, exact.Ramp(n.byShore, 0, 0.4*s.Leg))
	r.add(1.5, exact.Ramp(math.Abs(climb), 0, 0.08*s.Leg)) // up to a view, or down from one
	r.add(-6, exact.Ramp(n.swum, 0, 0.2*s.Leg))
	r.add(-1, n.cost/n.effort)
	r.add(0.5, luck.Float())
	return r, true
}

// siteBeside finds ground for a teahouse whose door faces a node, off the road so far.
func (s *search) siteBeside(i int, drop float64) (Site, bool) {
	door, behind := s.pos(i), s.pos(s.nodes[i].parent)
	arriving := door.Sub(behind).Heading()
	for _, degrees := range []float64{70, -70, 100, -100} {
		bearing := arriving + exact.Radians(degrees)
		p := door.Add(exact.Forward(bearing).Scale(doorstep))
		site, ok := survey(s.world, p, exact.Wrap(bearing+math.Pi), drop)
		if ok && !slices.ContainsFunc(s.Road, func(q exact.Vec2) bool { return q.Dist(p) < 2*verge }) {
			return site, true
		}
	}
	return Site{}, false
}

// rideable checks the straight way from a to b at every spacing metres.
func (p *planner) rideable(a, b exact.Vec2, spacing float64) bool {
	for _, stop := range p.Stops {
		if house := stop.Pos.Flat(); house.Dist(house.Nearest(a, b)) < verge {
			return false
		}
	}
	steps := math.Ceil(a.Dist(b) / spacing)
	for i := 1.0; i <= steps; i++ {
		at := a.Lerp(b, i/steps)
		ground := p.world.At(at.X, at.Z)
		if ground.Height > p.world.Water()-p.Swim && ground.Slope() > p.Climb {
			return false
		}
	}
	return true
}

// smooth rounds off the grid's corners from a point of the road on, wherever the
// result is still rideable.
func (p *planner) smooth(first int) {
	for range 2 {
		for i := first; i < len(p.Road)-1; i++ {
			before, after := p.Road[i-1], p.Road[i+1]
			eased := p.Road[i].Lerp(before.Lerp(after, 0.5), 0.6)
			if p.rideable(before, eased, 1) && p.rideable(eased, after, 1) {
				p.Road[i] = eased
			}
		}
	}
}
