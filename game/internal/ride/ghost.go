package ride

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// ghost is an earlier ride that goes beside this one.
type ghost struct {
	track   replay.Track // empty for none
	isRival bool         // it is a friend's, and the player's own best does not replace it
	horse   sim.Horse
}

// Ghost returns the ghost's horse at a share of the way from the last tick but one to the
// last, or nil if it is not riding. The next call reuses the horse.
func (r *Ride) Ghost(between float64) *sim.Horse {
	g, tick := &r.ghost, r.State().Clock()
	if r.State().Run.Visit.IsUnderWay() {
		between = 1
	}
	before, _ := g.track.At(max(tick-1, 0))
	now, there := g.track.At(tick)
	if !there {
		return nil
	}
	g.horse = now
	g.horse.Pos = before.Pos.Lerp(now.Pos, between)
	g.horse.Travelled = exact.Lerp(before.Travelled, now.Travelled, between)
	return &g.horse
}

// A Split is the time at which a teahouse was reached, in the clock's ticks.
type Split struct {
	Ticks int
	Ghost int // 0 if no ghost got there
}

// Splits returns those of the teahouses that a run has reached.
func (r *Ride) Splits() (splits []Split) {
	state, last := r.State(), 0
	for i := range state.Run.Next {
		ghost, _ := r.ghost.track.Arrival(last, state.Teahouses[i].Pos, r.Sim.Rules().Run.Reach)
		splits, last = append(splits, Split{state.Run.Splits[i], ghost}), max(last, ghost)
	}
	return splits
}
