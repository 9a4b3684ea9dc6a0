// Package wildlife places and moves the animals of a world with regions. They belong to the
// picture alone: it only reads the rules, and has its own dice.
package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// tick is the rules' step, in seconds.
const tick = 1.0 / 60

// MaxFigures is the most that are added to a frame.
const MaxFigures = 200

// Wildlife is all the animals round the rider. The zero value is ready to be Reset.
type Wildlife struct {
	// Calls are the sounds that they made in the last tick.
	Calls []Call

	land
	ticks  int
	blast  blast
	census [len(fauna.Table)]census
	groups []group
	trains []train

	opening opening
	picture picture
}

// Call is the sound of a group's habit: wings, hooves or a bell.
type Call struct {
	Pos   exact.Vec3
	Habit fauna.Habit
}

// Reset starts on a new ride, with its animals already there. It waits for their land, as the first frame does.
func (w *Wildlife) Reset(of *world.World, state *sim.State) {
	w.land, w.ticks, w.blast = land{of, state, sim.NewSurfaces(of, state), of.District}, 0, blast{}
	w.groups, w.Calls = w.groups[:0], w.Calls[:0]
	clear(w.trains)
	regions := recipe.RegionsOf(of.Source().Recipe)
	if len(regions) > 0 && w.groups == nil {
		w.groups, w.trains, w.Calls = make([]group, 0, maxGroups), make([]train, maxTrains), make([]Call, 0, maxGroups)
		w.picture.skeletons = make([]model.Skeleton, MaxFigures)
	}
	isRestored := w.opening.restore(w)
	for id := range w.census {
		c := &w.census[id]
		c.reset(fauna.ID(id), regions, route.Dice(of, "wildlife"))
		for slot := range c.visited {
			if isRestored {
				c.visited[slot] = c.cellFor(slot, w.rider())
			} else {
				w.visit(c, slot)
			}
		}
	}
	if !isRestored {
		w.opening.keep(w)
	}
}

// Tick follows one step of the rules.
func (w *Wildlife) Tick(state *sim.State, events []sim.Event) {
	w.state, w.Calls = state, w.Calls[:0]
	w.ticks++
	w.hear(events)
	for id := range w.census {
		w.survey(&w.census[id])
	}
	for i := len(w.groups) - 1; i >= 0; i-- {
		g := &w.groups[i]
		if (w.ticks+i)%roll == 0 && !w.recount(g) {
			w.dismiss(i)
		} else if g.isAwake {
			w.move(g)
		}
	}
}

// roll is the ticks between looks at how far off a group is.
const roll = 16

// recount wakes a group that may come in sight, and reports whether it is still wanted.
func (w *Wildlife) recount(g *group) bool {
	nearest := math.Inf(1)
	for i := range g.members() {
		nearest = min(nearest, g.animals[i].now.pos.Flat().Dist(w.rider()))
	}
	g.isAwake = nearest < g.habit.sight+margin
	return g.isAwake || w.census[g.id].isNear(g.cell, w.rider())
}

func (w *Wildlife) dismiss(i int) {
	if t := w.groups[i].train; t != nil {
		t.isOut = false
	}
	last := len(w.groups) - 1
	w.groups[i], w.groups = w.groups[last], w.groups[:last]
}

func (w *Wildlife) move(g *group) {
	if g.habit.move == nil {
		return
	}
	for i := range g.members() {
		a := &g.animals[i]
		a.before = a.now
		a.now.Clock += tick
	}
	// A group asks about the land within this many metres of its first animal.
	const spread = 80
	if first := g.animals[0].now.pos; w.world.IsPrepared(first.X, first.Z, spread) {
		g.habit.move(w, g)
	}
}

func (w *Wildlife) rider() exact.Vec2 { return w.state.Horse.Pos.Flat() }

func (w *Wildlife) call(g *group) {
	w.Calls = append(w.Calls, Call{g.animals[0].now.pos, g.kind.Habit})
}
