package game

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// resultsDelay is how long the end of a run is left in view before its results, in ticks.
const resultsDelay = 100

// ride is one ride, and what goes with it.
type ride struct {
	sim      *sim.Sim
	recorder *replay.Recorder   // nil if it is not recorded
	driver   func() sim.Command // nil if the player rides
	watched  *replay.Replay     // which the driver follows

	ghost    replay.Track // empty for none
	rival    bool         // the ghost is a friend's, and stays for the next try
	ghostNow sim.Horse
	atlas    landmarks

	sinceEnd int  // ticks
	best     bool // it ended as a new record
}

func (r *ride) step(command sim.Command) []sim.Event {
	if r.recorder != nil {
		return r.recorder.Step(command)
	}
	return r.sim.Step(command)
}

// over reports whether the run has ended, or the replay has run out.
func (r *ride) over() bool {
	return r.sim.State().Result.Outcome != sim.Playing || r.cutShort()
}

// cutShort reports whether a replay has run out in mid-ride. Time then stops,
// or what followed would look like part of it.
func (r *ride) cutShort() bool {
	state := r.sim.State()
	return r.watched != nil && state.Tick >= len(r.watched.Commands) && state.Result.Outcome == sim.Playing
}

// ghostAt returns the ghost's horse, between the last two ticks.
func (r *ride) ghostAt(between float64) *sim.Horse {
	tick := r.sim.State().Tick
	before, _ := r.ghost.At(max(tick-1, 0))
	now, there := r.ghost.At(tick)
	if !there {
		return nil
	}
	r.ghostNow = now
	r.ghostNow.Pos = before.Pos.Lerp(now.Pos, between)
	r.ghostNow.Travelled = exact.Lerp(before.Travelled, now.Travelled, between)
	return &r.ghostNow
}

func (r *ride) tracePath(shown *ui.Ride) {
	switch {
	case r.recorder != nil:
		shown.Path = r.recorder.Track().Path()
	case r.watched != nil:
		shown.Path = r.watched.Track.Path()
	}
}

// newRide puts the player in the saddle, beside the ghost of their best run.
func (a *app) newRide(s *sim.Sim) *ride {
	r := &ride{sim: s}
	if s.State().Mode == sim.Run || a.options.Record != "" {
		r.recorder = replay.NewRecorder(s)
	}
	if s.State().Mode == sim.Free {
		r.atlas.reached = a.store.Reached(s.World())
	} else {
		r.ghost = a.store.Ghost(s)
	}
	return r
}

// begin leaves the current ride for another.
func (a *app) begin(r *ride) {
	a.mount(r)
	a.screen = riding
	a.view.Hour = a.options.view().Hour
	a.menu.Close()
	a.controls.Look = input.Look{}
	a.controls.StopGallop()
	a.coach = coach{}
	if beat := a.choice.beat; beat > 0 && r.driver == nil && r.sim.State().Mode == sim.Run {
		a.notices.Add("The score to beat is " + count(beat) + ".")
	}
}

// mount shows a ride's land and horse.
func (a *app) mount(r *ride) {
	a.tell(a.writeRecording())
	a.ride = r
	w, state := r.sim.World(), r.sim.State()
	a.stage.Reset(w, state)
	a.hud.Reset()
	a.shown.World, a.shown.State, a.shown.Rules, a.shown.Path = w, state, r.sim.Rules(), nil
	a.sound.SetSeed(w.Source().Seed)
}

// again starts the same ride afresh. Nothing is planned or built anew, so it is instant.
func (a *app) again() {
	a.tell(a.writeRecording())
	old := a.ride
	old.recorder = nil
	old.sim.Restart()
	if old.watched != nil {
		a.begin(following(old.watched, old.sim))
		return
	}
	r := a.newRide(old.sim)
	if old.rival {
		r.ghost, r.rival = old.ghost, true
	}
	a.begin(r)
}

// note keeps what the player's events leave behind.
func (a *app) note(events []sim.Event) {
	r := a.ride
	for i := range events {
		switch e := &events[i]; e.Kind {
		case sim.Winded:
			a.controls.StopGallop()
		case sim.PlaceReached:
			if !slices.Contains(r.atlas.reached, e.Place.Key) {
				r.atlas.reach(e.Place.Key)
				_ = a.store.Reach(r.sim.World(), e.Place.Key) // a failure is among the store's notices
			}
		case sim.RunWon, sim.RunLost:
			r.best, _ = a.store.Submit(r.recorder.Replay())
			a.tell(a.writeRecording())
			a.saveSettings()
		}
	}
}

// windDown shows the results a moment after the end.
func (a *app) windDown() {
	r := a.ride
	if !r.over() || a.clock.lockstep {
		return
	}
	if r.sinceEnd++; (r.sinceEnd == resultsDelay || r.cutShort()) && !a.menu.IsOpen() {
		a.pause()
	}
}
