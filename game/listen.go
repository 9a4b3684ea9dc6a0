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
	// A page in an iframe starts without the keys. A desktop with no window
	// manager may never report the focus, so there only losing it counts.
	away := !a.devices.Focused && (c.LostFocus() || host.Browser && c.Device == input.Keyboard)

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
			a.menu.Open(a.resultsPage)
		}
	case c.Pressed(input.Pause) || c.Pressed(input.Map) || away && a.ride.driver == nil:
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

func (a *app) pause() {
	a.saveSettings()
	a.ride.tracePath(&a.shown)
	a.menu.Open(a.pausePage)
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
		a.screen = riding
		a.pause()
	}

	wanted := !a.menu.IsOpen() && a.controls.Device != input.Touch && (a.ride.driver == nil || a.screen == photographing)
	clicked := a.controls.Menu.Pressed || a.controls.Menu.Released
	switch {
	case wanted && !d.Captured && (clicked || !host.Browser):
		ebiten.SetCursorMode(ebiten.CursorModeCaptured)
	case !wanted && p.wanted:
		ebiten.SetCursorMode(ebiten.CursorModeVisible)
	}
	p.wanted = wanted
}
