package game

import (
	"encoding/json"
	"strconv"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// figures is the line of measurements that a key shows.
type figures struct {
	shown   bool
	text    []byte
	seconds float64
	frames  int
}

func (f *figures) update(a *app) {
	const readable = 0.5 // seconds between changes
	f.seconds, f.frames = f.seconds+a.clock.frame, f.frames+1
	if !f.shown || f.seconds < readable && len(f.text) > 0 {
		return
	}
	stats := a.stage.Stats()
	f.text = append(strconv.AppendFloat(f.text[:0], 1000*f.seconds/float64(f.frames), 'f', 1, 64), " ms   "...)
	f.text = append(ui.AppendCount(f.text, stats.Triangles), " triangles   "...)
	f.text = append(ui.AppendCount(f.text, stats.Chunks), " chunks   "...)
	f.text = append(f.text, a.view.Quality.String()...)
	f.seconds, f.frames = 0, 0
}

// status describes the game to a page's scripts, for tests and bug reports. It is not a promise.
func (a *app) status() string {
	state := a.ride.sim.State()
	source := a.ride.sim.World().Source()
	text, _ := json.Marshal(struct {
		Riding                  bool
		Page, World, Seed       string
		Mode, Difficulty        string
		Quality, Look           string
		Tick, Frames            int
		X, Z, Heading, Hour     float64
		Result                  sim.Result
		Notices                 []string
		Settings                settings
		Touch, Captured, Sounds bool
	}{
		a.screen == riding && !a.menu.IsOpen(),
		a.menu.Page().Title, source.Name, source.Seed,
		state.Mode.String(), state.Difficulty.String(),
		a.view.Quality.String(), a.view.Look.String(),
		state.Tick, a.frames,
		state.Horse.Pos.X, state.Horse.Pos.Z, state.Horse.Heading / exact.Degree, a.view.Hour,
		state.Result, a.notices.Pending(), a.settings,
		a.controls.Touch.Steering, a.pointer.locked, a.sound.IsLive(),
	})
	return string(text)
}
