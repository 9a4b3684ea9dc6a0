package game

import (
	"fmt"
	"strings"
	"time"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// following returns a ride that plays a replay's commands on its fresh sim.
func following(recorded *replay.Replay, s *sim.Sim) *ride {
	return &ride{sim: s, watched: recorded, driver: func() sim.Command {
		if tick := s.State().Tick; tick < len(recorded.Commands) {
			return recorded.Commands[tick]
		}
		return sim.Command{}
	}}
}

// watch shows a replay.
func (a *app) watch(recorded *replay.Replay, w *world.World) error {
	s, err := sim.New(w, recorded.Options())
	if err != nil {
		return fmt.Errorf("cannot play the replay: %w", err)
	}
	a.adopt(s, recorded.ImageFolders())
	a.begin(following(recorded, s))
	return nil
}

// race starts a replay's own ride, with its rider as the ghost. It goes by today's
// rules, so that the result counts among the player's records, and a replay under
// newer rules can be raced too.
func (a *app) race(recorded *replay.Replay, w *world.World) error {
	options := recorded.Options()
	if a.options.Ghost != "" && a.options.Difficulty != "" {
		options.Difficulty = a.options.simOptions().Difficulty
	}
	options.Rules = nil
	s, err := sim.New(w, options)
	if err != nil {
		return err
	}
	a.adopt(s, recorded.ImageFolders())
	a.choice.beat = recorded.Result.Score
	r := a.newRide(s)
	r.ghost, r.rival = recorded.Track, true
	a.begin(r)
	return nil
}

func (a *app) deliverReplay() {
	data, err := a.ride.recorder.Replay().Encode()
	if a.tell(err); err == nil {
		a.deliver(replay.Extension, func() ([]byte, error) { return data, nil })
	}
}

// deliver hands the player a file that is named for this moment.
func (a *app) deliver(extension string, encode func() ([]byte, error)) {
	name := "teapot-" + strings.Replace(time.Now().Format("20060102-150405.000"), ".", "-", 1) + extension
	a.chores.do(func() func() {
		data, err := encode()
		if err == nil {
			name, err = host.Deliver(name, data)
		}
		if err != nil {
			return func() { a.tell(err) }
		}
		return func() { a.notices.Replace("Saved as " + name) }
	})
}

// haste is how many times as fast as life the ride goes: a replay can be wound on.
func (a *app) haste() int {
	if a.ride.watched != nil && !a.ride.over() && a.controls.Galloping() {
		return 6
	}
	return 1
}

// writeRecording writes the ride to Options.Record. A try that was given up does
// not replace a finished one.
func (a *app) writeRecording() error {
	r := a.ride
	if a.options.Record == "" || r == nil || r.recorder == nil || r.sim.State().Tick == 0 || a.recordedAnEnd && !r.over() {
		return nil
	}
	a.recordedAnEnd = r.over()
	return r.recorder.Replay().WriteFile(a.options.Record)
}
