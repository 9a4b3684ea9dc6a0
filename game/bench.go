package game

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/app"
	"github.com/mountandteapot/mount-and-teapot/game/internal/bench"
	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/screen"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
)

// fightSize is how many raiders must be within fightRange metres for the timing to start.
const fightSize, fightRange = 3, 70

// runBench times the whole game while the bot rides through a fight. It is silent, and keeps nothing.
func runBench(o *Options) error {
	if err := checkWritable(o.CPUProfile); err != nil {
		return err
	}
	o.Seed, o.Mode, o.Difficulty, o.At, o.Heading = "", "", "", nil, nil // A world's ride is fixed.
	scenery := stage.New()
	defer scenery.Close()
	s, err := o.newSim()
	if err != nil {
		return err
	}
	r := ride.Driven(s, o.choice(), bot.New(s, bot.Full).Command)
	for !r.IsOver() && !inFight(r.State()) {
		r.Step(sim.Command{})
	}
	config := o.config()
	config.Quality = o.view().Quality.String()
	shell := screen.NewShell(config, scenery, nil)
	defer shell.Close()
	shell.Clock.Lockstep = true
	shell.Begin(r)

	timed := bench.New(app.New(shell), o.Frames, o.CPUProfile)
	ebiten.SetVsyncEnabled(false)
	width, height := o.size()
	if err := app.RunWindow(timed, width, height); err != nil {
		return err
	}
	return timed.Print(o.Output, o.JSON)
}

func inFight(state *sim.State) bool {
	near := 0
	for i := range state.Raiders {
		if state.Raiders[i].Pos.Sub(state.Horse.Pos).Len() < fightRange {
			near++
		}
	}
	return near >= fightSize
}
