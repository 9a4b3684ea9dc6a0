package main

import (
	"image"
	"log"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/draw"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// studio stages real rides, and photographs them.
type studio struct {
	quality render.Quality
	size    image.Point
	hour    float64
	weather weather.State
	stage   *stage.Stage

	world *world.World
	sim   *sim.Sim
	view  stage.View
}

const afternoon = 16.2

// begin starts a ride on a world.
func (s *studio) begin(name, seed string, o sim.Options) {
	w, err := world.Open(name, seed)
	must(err)
	if s.world == nil || w.Source() != s.world.Source() {
		s.world = w
	}
	s.sim, err = sim.New(s.world, o)
	must(err)
	s.stage.Reset(s.world, s.sim.State())
	s.view = stage.View{Between: 1, Quality: s.quality, Hour: s.hour, Weather: s.weather, Finished: true}
	if s.weather != (weather.State{}) { // Hooves print and splash by the weather of the last frame.
		s.snap()
	}
}

// freeRide begins on the default world, where the rules choose.
func (s *studio) freeRide() { s.begin("", "", sim.Options{Mode: sim.Free}) }

// moveTo begins a free ride at the nearest place and heading that suit.
func (s *studio) moveTo(suits func(at, ahead exact.Vec2) bool) {
	from := s.horse().Pos
	for n := range 200_000 {
		// This spiral covers the ground evenly, about 6 m apart.
		at := exact.Vec2{X: from.X, Z: from.Z}.Add(exact.Forward(2.4 * float64(n)).Scale(3.4 * math.Sqrt(float64(n))))
		if heading := exact.Wrap(float64(n)); suits(at, exact.Forward(heading)) {
			s.begin("", "", sim.Options{Mode: sim.Free, At: &at, Heading: &heading})
			return
		}
	}
	log.Fatal("no place suits the picture")
}

// all reports whether the ground is of one biome, and gentle, from one distance ahead to another.
func (s *studio) all(biome world.Biome, at, ahead exact.Vec2, from, to float64) bool {
	for i := range 12 {
		p := at.Add(ahead.Scale(exact.Lerp(from, to, float64(i)/11)))
		if s.world.Biome(p.X, p.Z) != biome || biome != world.Water && s.world.At(p.X, p.Z).Slope() > 0.16 {
			return false
		}
	}
	return true
}

func (s *studio) horse() *sim.Horse { return &s.sim.State().Horse }

// ride steps the rules, and reports whether an event of the given kind ended it early.
func (s *studio) ride(ticks int, command func() sim.Command, until sim.EventKind) (sim.Event, bool) {
	for range ticks {
		events := s.sim.Step(command())
		s.stage.Tick(s.sim.State(), events)
		for _, e := range events {
			if e.Kind == until {
				return e, true
			}
		}
	}
	return sim.Event{}, false
}

// hold rides on with one command.
func (s *studio) hold(ticks int, c sim.Command) { s.ride(ticks, func() sim.Command { return c }, 0) }

// lookAt sets a bare camera that looks at a point from a heading, some metres away and up.
func (s *studio) lookAt(subject exact.Vec3, heading, away, up float64) {
	back := exact.Forward(heading).Scale(-away)
	s.view.Free = &stage.Eye{Pos: subject.Add(exact.Vec3{X: back.X, Y: up, Z: back.Z}), Heading: heading, Pitch: -math.Atan2(up, away)}
}

// circle looks at a horse from an angle: 0 is from behind, and a quarter turn from its left.
func (s *studio) circle(h *sim.Horse, degrees, away float64) {
	s.lookAt(h.Pos.Add(exact.Vec3{Y: 1.4}), h.Heading+exact.Radians(degrees), away, 0.5)
}

func (s *studio) snap() image.Image { return s.snapSized(s.size) }

func (s *studio) snapSized(size image.Point) image.Image {
	return drawtest.Picture(size.X, size.Y, func(dst *ebiten.Image) { s.stage.Draw(dst, &s.view) })
}

// strip lays out eight frames in two rows. prepare sets up each.
func (s *studio) strip(prepare func(frame int)) image.Image {
	return s.sheet(4, func(frame int) image.Image {
		prepare(frame)
		return s.snapSized(image.Pt(s.size.X*5/16, s.size.Y/2))
	})
}

// sheet lays out two rows of pictures of one size.
func (s *studio) sheet(columns int, take func(frame int) image.Image) image.Image {
	var sheet *image.RGBA
	for frame := range 2 * columns {
		picture := take(frame)
		cell := picture.Bounds().Size()
		if sheet == nil {
			sheet = image.NewRGBA(image.Rect(0, 0, columns*cell.X, 2*cell.Y))
		}
		draw.Draw(sheet, picture.Bounds().Add(image.Pt(frame%columns*cell.X, frame/columns*cell.Y)), picture, image.Point{}, draw.Src)
	}
	return sheet
}

// enlarged returns the middle of a picture, some times as large.
func enlarged(picture image.Image, size image.Point, times int) image.Image {
	large, half := image.NewRGBA(image.Rectangle{Max: size}), size.Div(2*times)
	middle := picture.Bounds().Size().Div(2)
	draw.NearestNeighbor.Scale(large, large.Rect, picture, image.Rectangle{middle.Sub(half), middle.Add(half)}, draw.Src, nil)
	return large
}
