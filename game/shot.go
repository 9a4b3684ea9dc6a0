package game

import (
	"bytes"
	"image"
	"image/png"
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/app"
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
	if o.Pitch != nil {
		view.Pitch = exact.Radians(*o.Pitch)
	}
	if o.Eye != nil {
		under := horse.Pos
		if at := s.Options().At; at != nil { // A horse is moved off a cliff, but a bare camera is not.
			under = at.At(math.Inf(-1))
		}
		view.Riderless = true
		view.Free = &stage.Eye{Pos: stage.AboveGround(s.World(), under, *o.Eye), Heading: horse.Heading, Pitch: view.Pitch}
	}
	scenery := stage.New()
	defer scenery.Close()
	scenery.Reset(s.World(), s.State())

	var picture *image.RGBA
	width, height := o.size()
	if err := app.RunOnce(func() { picture = scenery.Picture(view, image.Pt(width, height)) }); err != nil {
		return err
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		return err
	}
	return atomicfile.Write(o.File, file.Bytes())
}
