package bot

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Follower rides along a world's roads and paths, at a canter or a gallop. It chooses at forks by its
// own dice, and turns round at dead ends. It only gives commands, so it can ride for a player too.
type Follower struct {
	sim  *sim.Sim
	dice exact.Dice

	ahead line        // empty while it is on no road
	end   route.Stand // of the last point of that

	taken     [48]exact.Vec2 // a ring: a point of each of the tracks last ridden
	takenNext int
	choices   []route.Track
	galloping bool
}

const (
	pointsAhead = 10
	// It joins a road from joinFrom metres, and has lost it at twice as many, or lostHeight metres above or below.
	joinFrom   = 10.0
	lostHeight = 3.0
)

// NewFollower returns one for a ride. After a restart, make a new one.
func NewFollower(s *sim.Sim, dice exact.Dice) *Follower {
	return &Follower{sim: s, dice: dice, ahead: make(line, 0, pointsAhead), choices: make([]route.Track, 0, 16)}
}

// Command returns what to do in the next tick, or false while no road is near. It sets off
// along a road the way that the horse faces. It allocates nothing.
func (f *Follower) Command() (sim.Command, bool) {
	state := f.sim.State()
	me, here := &state.Horse, state.Horse.Pos.Flat()
	if f.isLost(me) && !f.join(me) {
		return sim.Command{}, false
	}
	if f.ahead.isPast(here) {
		f.ahead = slices.Delete(f.ahead, 0, 1)
		f.lookAhead()
	}
	heading := f.ahead.heading(me)
	c := sim.Command{Urge: sim.Full, Turn: sim.AxisOf(turnToward(me.Heading, heading))}
	if f.galloping = hasBreath(state, f.galloping); f.galloping {
		c.Buttons = sim.Gallop
	}
	keepBelow(&c, me, f.sim.Rules().PlayerHorse(), min(f.ahead.speedLimit(here, careful), turningLimit(me, heading)))
	return c, true
}

func (f *Follower) isLost(h *sim.Horse) bool {
	here := h.Pos.Flat()
	return len(f.ahead) == 0 || h.Swimming || here.Dist(here.Nearest(f.ahead[0], f.ahead[1])) > 2*joinFrom
}

// join takes up the nearest road, and reports whether there is one at the horse's own level.
func (f *Follower) join(h *sim.Horse) bool {
	f.ahead = f.ahead[:0]
	stand, ok := route.NearestRoad(f.sim.World(), h.Pos.Flat(), joinFrom)
	if !ok || h.Swimming || math.Abs(stand.Point(stand.Index).Y-h.Pos.Y) > lostHeight {
		return false
	}
	f.end = stand.Facing(h.Heading)
	f.ahead = append(f.ahead, f.end.At(f.end.Index))
	f.lookAhead()
	return true
}

func (f *Follower) lookAhead() {
	for len(f.ahead) < pointsAhead {
		if f.end.Index == f.end.Last() {
			f.end = route.Stand{Track: f.choose(f.end.Track)}
		}
		f.end.Index++
		f.ahead = append(f.ahead, f.end.At(f.end.Index))
	}
}

// choose returns the track to take after one. It leans to roads rather than paths, and to those that are new to it.
func (f *Follower) choose(last route.Track) route.Track {
	const pathAppeal, takenAppeal = 0.6, 0.15
	f.taken[f.takenNext], f.takenNext = nameOf(last), (f.takenNext+1)%len(f.taken)
	f.choices = last.Onward(f.sim.World(), f.choices[:0])
	best, most := last.Reversed(), -1.0
	for _, t := range f.choices {
		appeal := f.dice.Float()
		if t.Road.IsPath {
			appeal *= pathAppeal
		}
		if slices.Contains(f.taken[:], nameOf(t)) {
			appeal *= takenAppeal
		}
		if appeal > most {
			best, most = t, appeal
		}
	}
	return best
}

// nameOf returns a point that only this track and its reverse have.
func nameOf(t route.Track) exact.Vec2 {
	return route.Flat(t.Road.Points[0].Point).Lerp(route.Flat(t.Road.Points[1].Point), 0.5)
}
