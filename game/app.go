package game

import (
	"math"
	"os"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/audio"
	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// screen is what the game is showing. A menu may lie over any of them.
type screen uint8

const (
	onTitle screen = iota
	riding
	photographing
)

// app is the ebiten.Game that wires the parts together.
type app struct {
	options  *Options
	settings settings
	stored   settings    // as last read or written
	store    *save.Store // nil keeps nothing
	page     host.Page

	screen screen
	choice choice
	ride   *ride // on the title, the horse that grazes behind it
	photo  photo
	coach  coach

	clock    clock
	governor governor
	chores   chores
	watcher  watcher
	pointer  pointer
	figures  figures

	devices  input.Devices
	controls *input.Controls
	sound    *audio.Sound

	stage   *stage.Stage
	view    stage.View
	eye     stage.Eye // of the title and of photo mode
	sway    float64   // phase of the title's camera
	arc     []exact.Vec3
	scaling ebiten.DrawImageOptions // here, because a local one would be allocated in each frame

	canvas  ui.Canvas
	hud     *ui.HUD
	shown   ui.Ride
	menu    ui.Menu
	notices ui.Notices

	unitsPerPixel float64 // of the 3D view, in which the engine reports the cursor
	recordedAnEnd bool    // Options.Record holds a finished run
	waiting       bool    // for a chore, behind a page that says so
	keyless       bool    // the page has never had the keys
	frames        int
	fault         error
	quit          chan os.Signal
}

func newApp(o *Options, scenery *stage.Stage, store *save.Store) *app {
	a := &app{
		options: o, store: store, stage: scenery, view: o.view(),
		sound: audio.New(), hud: ui.NewHUD(), chores: newChores(), keyless: host.Browser, quit: make(chan os.Signal, 1),
	}
	a.controls = input.New(&a.settings.Controls)
	a.shown.Project = a.stage.Project
	if host.Browser {
		a.menu.Ask = a.page.Ask
	}
	a.loadSettings()
	ebiten.SetScreenClearedEveryFrame(false)
	return a
}

// Update is called once a frame. It runs as many ticks as are due.
func (a *app) Update() (err error) {
	defer rescue(&err)
	if a.fault != nil {
		return a.fault
	}
	if len(a.quit) > 0 {
		return ebiten.Termination
	}
	if a.frames++; a.frames == 2 {
		a.page.Ready(a.status)
	}
	seconds := a.clock.advance(time.Now())
	if !a.clock.lockstep {
		a.listen(seconds)
	}
	return a.advance(seconds)
}

// advance is the part of a frame that asks nothing of the engine.
func (a *app) advance(seconds float64) error {
	if a.running() {
		for range a.clock.ticks() * a.haste() {
			a.tick()
		}
	}
	a.watchRecipe(seconds)
	a.tellOfStore()
	a.present(seconds)
	return a.chores.finish()
}

// running reports whether time passes in the world.
func (a *app) running() bool {
	if a.keyless && a.ride.driver == nil && a.ride.sim.State().Mode == sim.Run {
		return false // the tea waits for a click
	}
	return a.screen == onTitle || a.screen == riding && (!a.menu.IsOpen() || a.ride.over())
}

// LayoutF makes the engine's offscreen image the 3D view, at the size that the
// quality allows. The HUD is drawn later, at the screen's own resolution.
func (a *app) LayoutF(width, height float64) (float64, float64) {
	density := 1.0
	if monitor := ebiten.Monitor(); monitor != nil {
		density = monitor.DeviceScaleFactor()
	}
	width, height = width*density, height*density
	a.canvas.Resize(width, height, density)
	scale := min(1, math.Sqrt(a.governor.rung().pixels/(width*height)))
	a.unitsPerPixel = 1 / (scale * a.canvas.Unit)
	// A hair less, or the engine would round a whole number with an error in its last bit up.
	const hair = 1 - 1e-9
	return width * scale * hair, height * scale * hair
}

// Layout is never called: the engine prefers LayoutF.
func (a *app) Layout(width, height int) (int, int) { return width, height }

// Draw draws the 3D view.
func (a *app) Draw(view *ebiten.Image) {
	defer rescue(&a.fault)
	a.stage.Draw(view, &a.view)
}

// DrawFinalScreen scales the 3D view up and draws the rest over it, so that the
// whole screen is covered only once.
func (a *app) DrawFinalScreen(screen ebiten.FinalScreen, view *ebiten.Image, _ ebiten.GeoM) {
	defer rescue(&a.fault)
	from, to := view.Bounds().Size(), screen.Bounds().Size()
	options := &a.scaling
	*options = ebiten.DrawImageOptions{Blend: ebiten.BlendCopy, DisableMipmaps: true}
	if from != to {
		// The outer half texel is cut off: smoothing would blend it with nothing.
		options.Filter = ebiten.FilterLinear
		options.GeoM.Translate(-0.5, -0.5)
		options.GeoM.Scale(float64(to.X)/float64(max(from.X-1, 1)), float64(to.Y)/float64(max(from.Y-1, 1)))
	}
	screen.DrawImage(view, options)

	a.canvas.Begin(screen)
	a.drawOverlay()
	a.canvas.End()
}

func (a *app) drawOverlay() {
	c, eye := &a.canvas, a.stage.Eye()
	a.shown.Eye, a.shown.Heading = eye.Pos, eye.Heading
	if a.screen != onTitle && !a.menu.IsOpen() {
		if a.screen == riding {
			a.hud.Draw(c, &a.shown)
		}
		c.Legend(a.coach.text, a.coach.opacity, a.hud.Headroom())
		if a.controls.Device == input.Touch {
			c.Thumbs(a.controls, a.screen == photographing)
		}
	}
	a.menu.Draw(c, a.hud, &a.shown)
	if a.figures.shown {
		c.Figures(a.figures.text)
	}
	a.notices.Draw(c, !a.menu.IsOpen())
}
