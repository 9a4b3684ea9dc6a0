package game

import (
	"bytes"
	"image/png"
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/audio"
	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	flightSpeed = 7.0    // metres a second
	fastFlight  = 8.0    // times that
	tether      = 1500.0 // metres that the camera may go from the horse
	clearance   = 0.5    // metres that it keeps above ground and water
	hourSpeed   = 2.0    // hours a second

	// A photo has the window's shape, and between these many pixels.
	smallestPhoto, largestPhoto = 1920 * 1080, 3840 * 2160
)

// photo is the state of photo mode.
type photo struct {
	look input.Look // the rider's, to go back to
	hour float64
}

func (a *app) enterPhoto() {
	a.screen, a.eye = photographing, a.stage.Eye()
	a.photo = photo{a.controls.Look, a.view.Hour}
	a.menu.Close()
}

func (a *app) leavePhoto() {
	a.screen, a.controls.Look = riding, a.photo.look
	a.controls.StopGallop()
	if a.ride.sim.State().Mode == sim.Run { // a free ride keeps the hour that was chosen
		a.view.Hour = a.photo.hour
	}
}

// workCamera flies the free camera, while the world stands still.
func (a *app) workCamera(seconds float64) {
	c := a.controls
	touch := c.Device == input.Touch
	switch {
	case c.Pressed(input.Pause) || c.Pressed(input.Photo) || c.Menu.Back:
		a.pause()
		return
	case c.Pressed(input.Throw):
		a.takePhoto()
	case c.Pressed(input.NextLook) || touch && c.Pressed(input.Gallop):
		a.nextLook()
	case c.Down(input.Jump):
		a.view.Hour = math.Mod(a.view.Hour+hourSpeed*seconds, 24)
	}

	right, forward, turn := c.Fly(seconds)
	e := &a.eye
	e.Heading, e.Pitch = exact.Wrap(e.Heading+turn.X), exact.Clamp(e.Pitch+turn.Y, -1.5, 1.5)
	metres := flightSpeed * seconds
	if c.Down(input.Gallop) && !touch {
		metres *= fastFlight
	}
	ahead := exact.Forward(e.Heading)
	move := ahead.Scale(forward * math.Cos(e.Pitch)).Add(ahead.Right().Scale(right)).At(forward * math.Sin(e.Pitch))
	horse := a.ride.sim.State().Horse.Pos
	offset := e.Pos.Add(move.Scale(metres)).Sub(horse)
	e.Pos = aboveGround(a.ride.sim.World(), horse.Add(offset.Scale(tether/max(offset.Len(), tether))), clearance)
}

func aboveGround(w *world.World, p exact.Vec3, metres float64) exact.Vec3 {
	p.Y = max(p.Y, w.Height(p.X, p.Z)+metres, w.Water()+metres)
	return p
}

// takePhoto draws the view again at its best, and delivers it.
func (a *app) takePhoto() {
	a.sound.Cue(audio.Shutter)
	c := &a.canvas
	area := c.Width * c.Height
	scale := math.Sqrt(exact.Clamp(area*c.Unit*c.Unit, smallestPhoto, largestPhoto) / area)
	view := a.view
	view.Quality, view.Finished = render.High, true
	picture := develop(a.stage, view, int(c.Width*scale+0.5), int(c.Height*scale+0.5))

	a.deliver(".png", func() ([]byte, error) {
		var file bytes.Buffer
		err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, picture)
		return file.Bytes(), err
	})
}
