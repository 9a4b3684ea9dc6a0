package screen

import (
	"math"
	"math/rand/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// cruise lets the horse follow the roads by itself, while the camera drifts round it.
type cruise struct {
	follower *bot.Follower // nil while the player rides
	seconds  float64
	hold     float64 // how far the camera has been taken over, from 0 to 1
}

var cruiseHint = wordings{keys: "The horse follows the road. {urge} takes the reins", pad: "The horse follows the road. The stick takes the reins", touch: "The horse follows the road. The stick takes the reins"}

func (c *cruise) isOn() bool { return c.follower != nil }

// toggle starts or ends it, or says why it cannot start.
func (c *cruise) toggle(g *Shell, r *ride.Ride) {
	if c.isOn() || !r.IsPlayers() {
		c.follower = nil
		return
	}
	if !r.Traits().Roaming {
		g.Notices.Replace("The horse finds its own way only in a free ride.")
		return
	}
	follower := bot.NewFollower(r.Sim, exact.Dice(rand.Uint64()))
	if _, ok := follower.Command(); !ok {
		g.Notices.Replace("There is no road here for the horse to follow.")
		return
	}
	if c.follower, g.Settings.Learned.Follow = follower, true; c.hold == 0 {
		c.seconds = 0
	}
	g.Controls.Aim = input.Aim{}
}

// steer returns the horse's own command at a canter, until the player takes the reins or the road is lost.
// Reins that are still held from before do not count at first.
func (c *cruise) steer(players sim.Command, state *sim.State) sim.Command {
	const grace = 1.5 // seconds
	if !c.isOn() {
		return players
	}
	own, ok := c.follower.Command()
	if !ok || c.seconds > grace && (players.Urge != 0 || players.Turn != 0) {
		c.follower = nil
		return players
	}
	own.Buttons, own.Urge = 0, max(own.Urge, 0) // Reining in would stalk a herd.
	if state.Taming.IsStalking {
		own.Buttons = sim.Gallop // which ends that
	}
	return own
}

// drift swings a view slowly from side to side, and brings it back when the cruise is over.
func (c *cruise) drift(v *stage.View, seconds float64) {
	if c.seconds += seconds; c.isOn() {
		c.hold = min(1, c.hold+seconds/4)
	} else {
		c.hold = max(0, c.hold-2*seconds)
	}
	if share := exact.Ease(c.hold, 0, 1); !v.LessMotion {
		v.Yaw += share * (1.25*math.Sin(c.seconds/11) + 0.45*math.Sin(c.seconds/4.3))
		v.Pitch += share * (0.07*math.Sin(c.seconds/7) - 0.04)
		v.DrawnBack = share * (0.55 + 0.35*math.Sin(c.seconds/9))
	}
}
