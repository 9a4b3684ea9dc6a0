package game

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// play opens the game, or a replay, and returns when its window closes.
func play(o *Options) (err error) {
	var page host.Page
	defer func() {
		if err != nil {
			page.Fail("The game has stopped: " + err.Error())
		}
	}()
	if err := checkWritable(o.Record); err != nil {
		return err
	}
	_, query := page.Address()
	asked, complaints := readLink(*o, query)
	a := newApp(&asked.Options, stage.New(), save.Open())
	defer a.stage.Close()
	for _, complaint := range complaints {
		a.notices.Add(complaint)
	}
	if err := a.open(asked.beat); err != nil {
		return err
	}
	if !o.Mute && !host.Browser {
		a.sound.Start()
	}
	page.BeforeReload(a.suspend)
	signal.Notify(a.quit, os.Interrupt, syscall.SIGTERM)
	defer signal.Stop(a.quit)

	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetFullscreen(a.settings.FullScreen && !host.Browser && o.Width == 0) // a browser allows it only after a click
	err = runWindow(a, o)
	a.saveSettings()
	return errors.Join(err, a.writeRecording())
}

// newBotApp returns the whole game with the bot in the saddle, at one tick a
// frame. It is silent, and keeps nothing.
func newBotApp(o *Options) (*app, error) {
	a := newApp(o, stage.New(), nil)
	s, err := o.newSim()
	if err != nil {
		a.stage.Close()
		return nil, err
	}
	a.clock.lockstep = true
	a.governor.choose(o.view().Quality.String())
	a.begin(&ride{sim: s, driver: bot.New(s, bot.Full).Command})
	return a, nil
}

// today is the day's seed, the same for everybody.
func today() string { return time.Now().UTC().Format(time.DateOnly) }

// open sets up the first screen that the options ask for.
func (a *app) open(beat int) error {
	o := a.options
	a.choice = choice{land: land{name: o.World}, seed: o.Seed, ride: o.simOptions(), beat: beat}
	if o.World == "" && o.Seed == "" {
		a.choice.seed = today()
	}
	if o.Difficulty == "" {
		a.choice.ride.Difficulty = a.settings.Difficulty
	}
	switch {
	case o.Task == Replay:
		return a.openReplay(o.File, a.watch)
	case o.Ghost != "":
		return a.openReplay(o.Ghost, a.race)
	case a.resume():
		return nil
	}

	w, err := a.choice.land.open(a.choice.seed)
	if err == nil {
		err = o.checkSparesWorld(w)
	}
	if err != nil {
		return err
	}
	if o.Mode == "" {
		return a.showTitle(w)
	}
	s, err := sim.New(w, a.choice.ride)
	if errors.Is(err, sim.ErrNoRoute) {
		err = a.showTitle(w)
		a.menu.Push(a.noRoutePage)
	} else if err == nil {
		a.begin(a.newRide(s))
	}
	return err
}

func (a *app) openReplay(path string, show func(*replay.Replay, *world.World) error) error {
	recorded, err := replay.ReadFile(path)
	if err != nil {
		return err
	}
	w, err := recorded.OpenWorld()
	if err == nil {
		err = cmp.Or(a.options.checkSameLand(w), a.options.checkSparesWorld(w))
	}
	if err == nil {
		err = show(recorded, w)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

// checkSameLand makes sure that a world and seed, if the options name any, are those of a replay.
func (o *Options) checkSameLand(recorded *world.World) error {
	theirs := recorded.Source()
	ours := theirs
	if o.World != "" || o.Seed != "" {
		w, err := world.Open(o.World, cmp.Or(o.Seed, theirs.Seed))
		if err != nil {
			return err
		}
		ours = w.Source()
	}
	if o.World != "" && ours.Hash != theirs.Hash || ours.Seed != theirs.Seed {
		return fmt.Errorf("it was ridden on %s with the seed %q; leave out --world and --seed to race it there", theirs.Name, theirs.Seed)
	}
	return nil
}

// suspend keeps the player's ride for after a reload of the page.
func (a *app) suspend() {
	a.saveSettings()
	r := a.ride
	if a.screen == onTitle || r.driver != nil || r.over() {
		return
	}
	recorder := r.recorder
	if recorder == nil { // a free ride, of which only the place is kept
		recorder = replay.NewRecorder(r.sim)
	}
	_ = a.store.Suspend(recorder) // the page is going; there is nobody to tell
}

// resume goes back to a suspended ride, if there is one.
func (a *app) resume() bool {
	recorder, ok := a.store.Resume()
	if !ok {
		return false
	}
	a.store.ClearRide()
	r := a.newRide(recorder.Sim())
	if r.recorder != nil {
		r.recorder = recorder
	}
	a.adopt(r.sim, nil)
	a.begin(r)
	a.pause()
	a.notices.Add("The browser reset its graphics. Your ride is where you left it.")
	return true
}
