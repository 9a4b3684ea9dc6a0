package game

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	// A daylight hour takes five minutes, so that a run from the default hour ends
	// before sunset. The night goes faster.
	dayHour, nightHour = 300.0, 50.0 // seconds
	dawn, dusk         = 5.5, 18.5

	arcDelay = 0.15 // seconds of holding a throw before its arc shows
)

// tick advances the ride by one step, and tells all that show it.
func (a *app) tick() {
	r := a.ride
	if r.cutShort() {
		a.windDown()
		return
	}
	var command sim.Command
	switch {
	case r.driver != nil:
		command = r.driver()
	case !a.menu.IsOpen():
		command = a.controls.Command()
	}
	events := r.step(command)
	state := r.sim.State()
	a.stage.Tick(state, events)
	if a.screen == onTitle {
		return
	}

	a.view.Hour = later(a.view.Hour, sim.Seconds(1))
	a.sound.Hear(events)
	for _, fall := range a.stage.Footfalls() {
		a.sound.Hoof(fall.Pos, fall.Ground, fall.Strength)
	}
	a.hud.Hear(state, events)
	if r.driver == nil {
		a.coach.watch(&a.settings.Learned, state, command)
		a.note(events)
	}
	a.windDown()
}

func later(hour, seconds float64) float64 {
	if hour > dawn && hour < dusk {
		return hour + seconds/dayHour
	}
	return math.Mod(hour+seconds/nightHour, 24)
}

// present readies what this frame shows and sounds.
func (a *app) present(seconds float64) {
	r, v := a.ride, &a.view
	state := r.sim.State()
	v.Quality, v.Between = a.governor.rung().quality, a.clock.between()
	if r.cutShort() {
		v.Between = 1
	}
	v.Yaw, v.Pitch = a.controls.Look.Yaw, a.controls.Look.Pitch
	v.Free, v.Arc, v.Ghost = nil, nil, r.ghostAt(v.Between)
	if a.screen == onTitle {
		a.circleHorse(seconds)
	}
	if a.screen != riding {
		v.Free = &a.eye
	} else if state.Rider.Holding > arcDelay {
		a.arc, _ = r.sim.Arc(a.arc)
		v.Arc, v.Blast = a.arc, r.sim.Rules().Throw.Blast
	}

	if a.screen != onTitle {
		a.shown.Marks, a.shown.Ghost, a.shown.Calm = r.mark(a.menu.IsOpen()), v.Ghost, a.settings.LessMotion
		a.hud.Advance(&a.shown, seconds)
		a.advanceCoach(seconds)
	}
	a.notices.Advance(seconds)
	a.figures.update(a)

	speed, eye := 0.0, a.stage.Eye()
	if a.running() {
		speed = state.Horse.Speed
	}
	a.sound.Listen(eye.Pos, eye.Heading)
	a.sound.Advance(seconds, speed, r.nearWater())
}

// nearWater returns how loud the shore is, from 0 to 1. Ground just above the
// water's level is seldom far from it.
func (r *ride) nearWater() float64 {
	const earshot = 3 // metres above the water
	return 1 - exact.Ramp(r.sim.State().Horse.Pos.Y-r.sim.World().Water(), 0, earshot)
}
