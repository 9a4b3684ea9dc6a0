package bot

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// guide knows which way the bot wants to go.
type guide struct {
	mark     exact.Vec2 // where it was when it last checked that it is getting on
	detour   float64    // the heading to hold after getting stuck
	detourTo int        // until this tick
	restedAt int        // the last tick at which it stood at a teahouse

	// givesUp is off under rules 1, where a command must go on printing what it did.
	givesUp   bool
	goal      sim.ID
	nearest   float64 // that it had come to the goal
	nearerAt  int     // at this tick
	givenUp   [8]sim.ID
	trail     trail
	retreatTo int // the tick until which it follows that back
}

// patience is how often the guide checks that the horse is getting on, in ticks.
const patience = 2 * sim.TickRate

// A teahouse that has not come headway metres nearer for despair ticks is given up, and the guide retreats for some ticks.
const (
	headway = 40
	despair = 20 * sim.TickRate
	retreat = 30 * sim.TickRate
)

func (g *guide) heading(state *sim.State, dice *exact.Dice) float64 {
	here := state.Horse.Pos.Flat()
	if state.Tick%patience == patience-1 {
		if here.Dist(g.mark) < 3 && (g.restedAt == 0 || state.Tick > g.restedAt+patience) {
			g.detour = state.Horse.Heading + float64(dice.Sign()*dice.Between(1.2, math.Pi))
			g.detourTo = state.Tick + patience + dice.Below(patience)
		}
		g.mark = here
	}
	switch {
	case state.Tick < g.detourTo:
		return g.detour
	case state.Goal() != nil && state.Run.IsOnRoads():
		return lineAhead(state).heading(&state.Horse)
	case state.Goal() != nil:
		return roadAhead(state).Sub(here).Heading()
	}
	return g.roam(state)
}

// roam heads for the nearest teahouse that is left. If that stops getting nearer, the guide gives
// it up and goes back the way it came.
func (g *guide) roam(state *sim.State) float64 {
	here := state.Horse.Pos.Flat()
	if state.Tick < g.retreatTo {
		if crumb, ok := g.trail.back(here); ok {
			g.goal = 0
			return crumb.Sub(here).Heading()
		}
	}
	g.retreatTo = 0
	g.trail.extend(here)

	heading, nearest, goal := state.Horse.Heading, math.Inf(1), sim.ID(0)
	for i := range state.Teahouses {
		house := &state.Teahouses[i]
		if to := house.Pos.Flat().Sub(here); !house.Reached && to.Len() < nearest && !slices.Contains(g.givenUp[:], house.ID) {
			heading, nearest, goal = to.Heading(), to.Len(), house.ID
		}
	}
	switch {
	case goal == 0 || !g.givesUp:
	case goal != g.goal || nearest < g.nearest-headway:
		g.goal, g.nearest, g.nearerAt = goal, nearest, state.Tick
	case state.Tick > g.nearerAt+despair:
		copy(g.givenUp[1:], g.givenUp[:])
		g.givenUp[0], g.retreatTo = goal, state.Tick+retreat
	}
	return heading
}

// lineAhead returns what is left of a run's road.
func lineAhead(state *sim.State) line {
	road := state.Run.Road
	l := line(road[max(state.Run.Along-1, 0):])
	if len(l) > 2 && l.isPast(state.Horse.Pos.Flat()) {
		return l[1:]
	}
	return l
}

// roadAhead returns the point of the road to ride at: about a second and a half on.
func roadAhead(state *sim.State) exact.Vec2 {
	road, here := state.Run.Road, state.Horse.Pos.Flat()
	house := state.Goal().Pos.Flat()
	reach := max(8, 1.4*state.Horse.Speed)
	for _, p := range road[min(state.Run.Along+1, len(road)-1):] {
		if p.Dist(here) >= reach || p.Dist(house) < 1.5*sim.TeahouseWidth {
			return p
		}
	}
	return house
}
