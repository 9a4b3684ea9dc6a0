package game

import (
	"encoding/json"
	"runtime"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// status describes the game to a page's scripts, for tests and bug reports. It is not a promise.
func (a *app) status() string {
	state, source := a.ride.sim.State(), a.ride.sim.World().Source()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	text, _ := json.Marshal(map[string]any{
		"riding": a.screen == riding && !a.menu.IsOpen(), "page": a.menu.Page().Title, "notices": a.notices.Pending(),
		"world": source.Name, "seed": source.Seed, "mode": state.Mode, "difficulty": state.Difficulty,
		"quality": a.view.Quality.String(), "look": a.view.Look.String(), "hour": a.view.Hour, "settings": a.settings,
		"tick": state.Tick, "result": state.Result,
		"x": state.Horse.Pos.X, "z": state.Horse.Pos.Z, "heading": state.Horse.Heading / exact.Degree,
		"frames": a.frames, "heapMB": float64(memory.HeapSys) / 1e6, "captured": a.pointer.locked, "sounds": a.sound.IsLive(),
	})
	return string(text)
}
