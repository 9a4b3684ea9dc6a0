package render

import (
	"image"
	"math"
	"runtime"
	"testing"
	"testing/fstest"

	"github.com/go-gl/mathgl/mgl64"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/shaders"
)

// probe draws a shader of the test's own over a picture, and returns each pixel's packed number.
func probe(t *testing.T, size int, source string, uniforms map[string]any, images sources) func(x, y int) float64 {
	t.Helper()
	shader, err := shaders.Compile("probe.kage", map[string]int{"quality": 0}, ebiten.NewShader, fstest.MapFS{"probe.kage": {Data: []byte(source)}}, generatedSources(""))
	if err != nil {
		t.Fatal(err)
	}
	picture := drawtest.Picture(size, size, func(dst *ebiten.Image) {
		b := new(batch).rectangle(float32(size), float32(size))
		dst.DrawTrianglesShader32(b.vertices, b.indices, shader, &ebiten.DrawTrianglesShaderOptions{Uniforms: uniforms, Images: images, Blend: ebiten.BlendCopy})
	})
	return func(x, y int) float64 { return float64(unpacked(picture.Pix[picture.PixOffset(x, y):]))/512/2048 - 8 }
}

// packed is a Kage expression for a number from -8 to 8, as probe reads it.
const packed = "return vec4(packDepth((number+8)*2048), 1)"

func TestTheShadersNoiseIsGos(t *testing.T) {
	drawtest.Need(t)
	const source = `#include "noise.kage"
#include "depth.kage"
var Seed ivec2
var Cell ivec2
var Pick vec3
func Fragment(dst vec4) vec4 {
	p := (dst.xy - imageDstOrigin()) / 16
	value, dx, dz := perlin(Seed.x, Seed.y, Cell.x+int(p.x), Cell.y+int(p.y), fract(p.x), fract(p.y))
	number := dot(vec3(value, dx, dz), Pick)
	` + packed + "\n}"
	const seed = 0xFEDCBA9876543210
	seedA, seedB := noise.SplitSeed(seed)
	for _, cell := range []int32{-2, 1_000_000_000, -2_000_000_000} {
		for part := range 3 {
			var pick [3]float32
			pick[part] = 1
			drawn := probe(t, 64, source, map[string]any{"Seed": []int32{seedA, seedB}, "Cell": []int32{cell, -cell}, "Pick": pick[:]}, sources{})
			for n := range 64 * 64 {
				var want [3]float64
				want[0], want[1], want[2] = noise.PerlinAt(seed, float64(cell)+(float64(n%64)+0.5)/16, float64(-cell)+(float64(n/64)+0.5)/16)
				if got := drawn(n%64, n/64); math.Abs(got-want[part]) > 1e-5 {
					t.Fatalf("near cell %d, result %d is %v in the shader and %v in Go", cell, part, got, want[part])
				}
			}
		}
	}
}

func TestTheShadersCloudsAreGos(t *testing.T) {
	drawtest.Need(t)
	const source = `#include "clouds.kage"
#include "depth.kage"
func Fragment(dst vec4) vec4 {
	number := cloudAt(dst.xy*9.25 - 300).x
	` + packed + "\n}"
	clouds := model.PaintClouds()
	image := texture(clouds.RGBA)
	drawn := probe(t, 64, source, nil, sources{image, nil, image})
	for n := range 64 * 64 {
		if got, want := drawn(n%64, n/64), clouds.At((float32(n%64)+0.5)*9.25-300, (float32(n/64)+0.5)*9.25-300); math.Abs(got-float64(want)) > 1e-3 {
			t.Fatalf("pixel %d has cloud %v in the shader and %v in Go", n, got, want)
		}
	}
}

func TestEveryVariantDraws(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "fractal", Low.Layout(Natural, 600))
	s.size = image.Pt(96, 54)
	for q := Low; q <= High; q++ {
		var earlier []*image.RGBA
		for n := range 2 * len(lookNames) {
			f := s.frameFrom(0, 0, 25, 1, -0.25)
			f.Quality, f.Look, f.Hour, f.Camera.Focus = q, Look(n/2), []float64{16, 23}[n%2], 6
			f.Figures = []Figure{horseAt(f.Camera.Pos.Add(mgl64.Vec3{5, -3, -3}), model.Horse(model.Courier, model.Rough))}
			picture := s.picture(f)
			if len(s.terrain.sea.indices) == 0 || len(s.terrain.edge.indices) == 0 || len(s.shadows.indices) == 0 && f.Look.hasProps() {
				t.Fatal("the view lacks water, shadows or the land's edge")
			}
			checkLit(t, picture, f)
			if n%2 == 1 {
				continue
			}
			for other, seen := range earlier {
				if differing(picture, seen) < 500 {
					t.Errorf("at %v, %v looks like %v", q, f.Look, Look(other))
				}
			}
			earlier = append(earlier, picture)
		}
	}
}

// checkLit looks for the black or clear pixels that a NaN or a missed path leaves.
func checkLit(t *testing.T, picture *image.RGBA, f *Frame) {
	t.Helper()
	for i := 0; i < len(picture.Pix); i += 4 {
		if pixel := picture.Pix[i:]; pixel[3] != 255 || unpacked(pixel) == 0 && f.Look < Heights {
			t.Errorf("%v at %v, hour %v: pixel %d is %v", f.Look, f.Quality, f.Hour, i/4, pixel[:4])
			return
		}
	}
}

func TestWaterAndCloudsAreAsSmoothAfterADayAsInTheFirstMinute(t *testing.T) {
	s := newSet(t, "classic", Low.Layout(Natural, 50))
	for _, start := range []float64{1, 24 * 3600, 1000 * 3600} {
		var at [2][2]float64
		for i := range at {
			f := s.frameFrom(1e9-100, 0, 2, 0, 0)
			f.Time = start + float64(i)/60
			s.Prepare(f, s.size)
			u := &s.uniforms
			at[i] = [2]float64{(float64(u.rippleCells[0]) + float64(u.ripples[0])) / rippleLayers[0][0], float64(u.cloud[0]) * cloudTexel}
		}
		if ripples, clouds := (at[0][0]-at[1][0])*60, (at[0][1]-at[1][1])*60; math.Abs(ripples/rippleLayers[0][1]-1) > 0.01 || math.Abs(clouds/windEast-1) > 0.02 {
			t.Errorf("after %v s, ripples drift at %v m/s and clouds at %v", start, ripples, clouds)
		}
	}
}

func TestTheFirstFrameCompilesWhatWaterAndNightWillNeed(t *testing.T) {
	drawtest.Need(t)
	for _, q := range []Quality{Low, High} {
		s := newSet(t, "fractal", Low.Layout(Natural, 600))
		s.Renderer, s.size = New(), image.Pt(96, 54) // the shared one has compiled everything
		f := s.frameFrom(0, 0, 25, 1, 1.4)
		f.Quality, f.Hour = q, 12
		s.picture(f)
		dry, compiled := len(s.terrain.sea.indices) == 0, len(s.programs.compiled)
		f = s.frameFrom(0, 0, 25, 1, -0.25)
		f.Quality, f.Hour = q, 23
		if s.picture(f); !dry || len(s.terrain.sea.indices) == 0 {
			t.Fatal("only the second view should have water")
		}
		if len(s.programs.compiled) != compiled {
			t.Errorf("at %v the second frame compiled %d shaders", q, len(s.programs.compiled)-compiled)
		}
	}
}

func TestAnotherQualityIsWarmedOneShaderAFrameAndItsImagesAreFreedAfterwards(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "fractal", Low.Layout(Natural, 600))
	s.Renderer, s.size = New(), image.Pt(96, 54)
	f := s.frameFrom(0, 0, 25, 1, -0.25)
	s.picture(f)
	compiled := len(s.programs.compiled)
	for ; !s.Warm(High, Natural); runtime.Gosched() {
		if len(s.programs.compiled) > compiled+1 {
			t.Fatalf("one frame took %d shaders", len(s.programs.compiled)-compiled)
		}
		compiled = len(s.programs.compiled)
	}
	f.Quality = High
	if s.picture(f); len(s.programs.compiled) != compiled || s.mirror.image == nil {
		t.Errorf("the first frame at high compiled %d shaders", len(s.programs.compiled)-compiled)
	}
	f.Quality = Low
	if s.picture(f); s.mirror.image != nil || s.depth.image != nil || s.jagged.image != nil {
		t.Error("low keeps the images of high")
	}
}
