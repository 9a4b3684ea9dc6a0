package game

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/audio"
	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

// listen takes in a frame's input, and all else that comes from outside.
func (a *app) listen(seconds float64) {
	a.devices.Poll(input.Point{X: a.canvas.Width, Y: a.canvas.Height}, a.unitsPerPixel)
	a.obey(seconds)
	a.capturePointer()
	if files := ebiten.DroppedFiles(); files != nil {
		a.openDropped(files)
	}
	if a.devices.Focused { // a window in the background may be slowed on purpose
		a.governor.observe(a.clock.frame)
	}
}

// obey does what the devices ask for.
func (a *app) obey(seconds float64) {
	c := a.controls
	device := c.Device
	c.Update(&a.devices, seconds, !a.menu.IsOpen())
	if c.Device != device {
		a.coach.reword()
		a.menu.Refresh()
	}
	a.greet()

	switch {
	case a.waiting:
	case a.menu.IsOpen():
		a.workMenu(seconds)
	case a.screen == photographing:
		a.workCamera(seconds)
	case a.ride.over():
		if c.Pressed(input.Again) {
			a.again()
		} else if c.Pressed(input.Pause) {
			a.pause()
		}
	case c.Pressed(input.Pause) || c.Pressed(input.Map) || c.LostFocus() && a.ride.driver == nil:
		a.pause()
	case c.Pressed(input.Photo):
		a.enterPhoto()
	case c.Pressed(input.NextLook):
		a.nextLook()
	}
	if c.Pressed(input.Stats) && !a.menu.IsEditing() {
		a.figures.shown = !a.figures.shown
	}
}

// greet notices the first signs of a player. A page may start without the keys, as
// in an iframe, and a browser lets sound begin only at a click or a key.
func (a *app) greet() {
	c := a.controls
	touched := c.Menu.KeyPressed || c.Menu.Pressed
	a.keyless = a.keyless && !a.devices.Focused && !touched && c.Device == input.Keyboard
	if touched && !a.options.Mute && host.Browser {
		a.sound.Start()
	}
}

func (a *app) workMenu(seconds float64) {
	c := a.controls
	onRidePage := a.screen == riding && a.menu.Depth() == 1 && a.menu.Page().Map
	switch {
	case onRidePage && c.Pressed(input.Again) && a.ride.sim.State().Mode == sim.Run:
		a.again()
	case onRidePage && c.Pressed(input.Map) && !a.ride.over():
		a.menu.Close()
	default:
		switch a.menu.Update(&c.Menu, seconds) {
		case ui.Moved:
			a.sound.Cue(audio.Move)
		case ui.Chosen:
			a.sound.Cue(audio.Choose)
		case ui.Nothing:
			return
		}
		a.applySettings()
		a.saveSettings()
	}
	if !a.menu.IsOpen() {
		c.Settle()
		a.coach.reword()
	}
}

// pause opens the ride's own page: its results, once it is over.
func (a *app) pause() {
	if a.screen == photographing {
		a.leavePhoto()
	}
	a.saveSettings()
	a.ride.tracePath(&a.shown)
	if a.ride.over() {
		a.menu.Open(a.resultsPage)
	} else {
		a.menu.Open(a.pausePage)
	}
}

func (a *app) nextLook() {
	a.view.Look = a.view.Look.Next()
	a.notices.Replace("Look: " + a.view.Look.String())
}

// pointer is the state of the mouse's capture.
type pointer struct {
	wanted bool
	locked bool // by a browser, which may refuse or take it back
}

// capturePointer keeps the mouse while the player rides. A browser grants it only
// after a click, and reports Esc only by taking it back.
func (a *app) capturePointer() {
	p, d := &a.pointer, &a.devices
	wasLocked := p.locked
	p.locked = d.Captured && a.page.HasPointer()
	if wasLocked && !p.locked && !a.menu.IsOpen() {
		a.pause()
	}

	wanted := !a.menu.IsOpen() && a.controls.Device != input.Touch
	clicked := a.controls.Menu.Pressed || a.controls.Menu.Released
	switch {
	case wanted && !d.Captured && (clicked || !host.Browser):
		ebiten.SetCursorMode(ebiten.CursorModeCaptured)
	case !wanted && p.wanted:
		ebiten.SetCursorMode(ebiten.CursorModeVisible)
	}
	p.wanted = wanted
}
