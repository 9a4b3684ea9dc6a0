package game

import (
	"bytes"
	"image"
	"image/png"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/internal/atomicfile"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// shot draws one finished frame of a free ride's start into a PNG.
func shot(o *Options) error {
	if err := checkWritable(o.File); err != nil {
		return err
	}
	o.Mode = sim.Free.String()
	s, err := o.newSim()
	if err != nil {
		return err
	}
	view, horse := o.view(), &s.State().Horse
	view.Finished = true
	if o.Pitch != nil {
		view.Pitch = exact.Radians(*o.Pitch)
	}
	if o.Eye != nil {
		view.Riderless = true
		view.Free = &stage.Eye{Pos: aboveGround(s.World(), horse.Pos, *o.Eye), Heading: horse.Heading, Pitch: view.Pitch}
	}
	scenery := stage.New()
	defer scenery.Close()
	scenery.Reset(s.World(), s.State())

	var picture *image.RGBA
	width, height := o.size()
	ebiten.SetWindowVisible(false)
	if err := runWindow(once(func() { picture = develop(scenery, view, width, height) }), &Options{Width: minSide, Height: minSide}); err != nil {
		return err
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		return err
	}
	return atomicfile.Write(o.File, file.Bytes())
}

// develop draws a view, and reads it back.
func develop(scenery *stage.Stage, view stage.View, width, height int) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	film := ebiten.NewImageWithOptions(picture.Rect, &ebiten.NewImageOptions{Unmanaged: true})
	defer film.Deallocate()
	scenery.Draw(film, &view)
	film.ReadPixels(picture.Pix)
	return picture
}

// once is a game that does one thing, and ends.
type once func()

func (do once) Update() (err error) {
	defer rescue(&err)
	do()
	return ebiten.Termination
}

func (once) Draw(*ebiten.Image)         {}
func (once) Layout(int, int) (int, int) { return minSide, minSide }
