package render

import (
	"math"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

func TestPixelsAreLitByTheWorldsOwnNormal(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "classic", Medium.Layout(Natural, 400))
	for _, x := range []float64{0, 9e8} {
		f := s.frameFrom(x, 0, 70, 0, -math.Pi/2)
		f.Quality, f.Look = Medium, Normals
		picture, focal := s.picture(f), float64(s.size.Y)/2/math.Tan(f.Camera.FOV/2)
		var miss, tilt float64
		for n := 0; n < s.size.X*s.size.Y; n += 37 {
			dir := mgl64.Vec3{float64(n%s.size.X-s.size.X/2) / focal, -1, float64(n/s.size.X-s.size.Y/2) / focal}.Normalize()
			distance, _ := s.world.Raycast(f.Camera.Pos, dir, 400)
			if at := f.Camera.Pos.Add(dir.Mul(distance)); at[1] > f.Land.Sea+0.1 {
				want, pixel := s.world.At(at[0], at[2]).Normal(), picture.Pix[4*n:]
				miss += math.Hypot(float64(pixel[0])/127.5-1-want[0], float64(pixel[1])/127.5-1-want[2])
				tilt += math.Hypot(want[0], want[2])
			}
		}
		// What is left over is the ground's own texture.
		if t.Log(miss, tilt); !(miss < tilt/2) {
			t.Errorf("at x = %v, the normals miss by %.0f in all, on slopes of %.0f", x, miss, tilt)
		}
	}
}

func TestShadowsFallAwayFromTheSun(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "classic", Low.Layout(Natural, 100))
	for hour, east := range map[float64]bool{8: false, 16: true} {
		f := s.frameFrom(0, 0, 14, 0, -math.Pi/2)
		f.Hour, f.Look = hour, Bands
		horse := horseAt(f.Camera.Pos.Sub(mgl64.Vec3{0, 14, 0}), model.Horse(model.Courier, model.Plain))
		f.Figures = []Figure{horse}
		without := s.picture(f)
		f.Figures[0].Shadow = horse.Mesh
		with := s.picture(f)
		var darkened [2]int
		for i := 0; i < len(with.Pix); i += 4 {
			darkened[bit(i/4%s.size.X >= s.size.X/2)] += int(without.Pix[i+1]) - int(with.Pix[i+1])
		}
		if away, toward := darkened[bit(east)], darkened[bit(!east)]; away < 5000 || toward > away/2 {
			t.Errorf("at %v o'clock the west is darkened by %d and the east by %d", hour, darkened[0], darkened[1])
		}
	}
}

func TestEveryHoursColoursSurvivePacking(t *testing.T) {
	drawtest.Need(t)
	const source = `#include "light.kage"
#include "depth.kage"
func Fragment(dst vec4) vec4 {
	number := dot(sqrt(rgb(SunLight)), 1-step(0.5, abs(dst.x-vec3(0.5, 1.5, 2.5))))
	` + packed + "\n}"
	for _, p := range slices.Concat(morning[:], afternoon[:], []palette{ominous}) {
		for _, colour := range []vec3{p.sun, p.zenith} { // the brightest and the darkest
			drawn := probe(t, 3, source, map[string]any{"SunLight": packColour(colour)}, sources{})
			for i, channel := range colour {
				if got, want := drawn(i, 0), math.Sqrt(float64(channel)); math.Abs(got-want) > 0.3/255 {
					t.Errorf("channel %d of %v shows as %v, not %v", i, colour, got, want)
				}
			}
		}
	}
}
