package wildlife

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// opening is the animals as a ride began. Placing them takes several frames, so a restart copies them instead.
type opening struct {
	// They follow from these three.
	world     *world.World
	rider     exact.Vec2
	teahouses []sim.Teahouse

	groups []group
	trains []train
}

func (o *opening) keep(w *Wildlife) {
	o.world, o.rider, o.teahouses = w.world, w.rider(), append(o.teahouses[:0], w.state.Teahouses...)
	o.groups, o.trains = append(o.groups[:0], w.groups...), append(o.trains[:0], w.trains...)
}

// restore reports false, and does nothing, if the ride begins in another way.
func (o *opening) restore(w *Wildlife) bool {
	isSame := func(a, b sim.Teahouse) bool { return a.Pos == b.Pos }
	if o.world != w.world || o.rider != w.rider() || !slices.EqualFunc(o.teahouses, w.state.Teahouses, isSame) {
		return false
	}
	w.groups = append(w.groups[:0], o.groups...)
	copy(w.trains, o.trains) // The groups point into these.
	return true
}
