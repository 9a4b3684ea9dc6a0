package bot

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// guide knows which way the bot wants to go.
type guide struct {
	mark     exact.Vec2 // where it was when it last checked that it is getting on
	detour   float64    // the heading to hold after getting stuck
	detourTo int        // until this tick
}

// patience is how often the guide checks that the horse is getting on, in ticks.
const patience = 2 * sim.TickRate

func (g *guide) heading(state *sim.State, dice *exact.Dice) float64 {
	here := state.Horse.Pos.Flat()
	if state.Tick%patience == patience-1 {
		if here.Dist(g.mark) < 3 {
			g.detour = state.Horse.Heading + float64(dice.Sign()*dice.Between(1.2, math.Pi))
			g.detourTo = state.Tick + patience + dice.Below(patience)
		}
		g.mark = here
	}
	switch {
	case state.Tick < g.detourTo:
		return g.detour
	case state.Goal() != nil:
		return roadAhead(state).Sub(here).Heading()
	}
	heading, nearest := state.Horse.Heading, math.Inf(1)
	for i := range state.Teahouses {
		house := &state.Teahouses[i]
		if to := house.Pos.Flat().Sub(here); !house.Reached && to.Len() < nearest {
			heading, nearest = to.Heading(), to.Len()
		}
	}
	return heading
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
