package render

import (
	"image"
	"math"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
)

// meanChange is how much two pictures differ, out of 255.
func meanChange(a, b *image.RGBA) (sum float64) {
	for i := range a.Pix {
		sum += math.Abs(float64(a.Pix[i]) - float64(b.Pix[i]))
	}
	return sum / float64(len(a.Pix)) * 4 / 3
}

func TestEachWeatherShowsPlainlyFromLowAndHigh(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "fractal", Low.Layout(Natural, 600))
	for _, above := range []float64{3, 150} {
		f := s.frameFrom(40, 30, above, 2, -0.1)
		clear := s.picture(f)
		for _, kind := range []weather.Kind{weather.Mist, weather.Rain, weather.Snow} {
			if f.Weather = kind.Settled(); meanChange(clear, s.picture(f)) < 10 {
				t.Errorf("from %v m up, %v changes the picture by only %.1f", above, kind, meanChange(clear, s.picture(f)))
			}
		}
	}
}

func TestTheRainbowIsOppositeTheSun(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "classic", Low.Layout(Natural, 50))
	for heading, want := range map[float64]bool{math.Pi / 2: true, -math.Pi / 2: false} {
		f := s.frameFrom(0, 0, 3, heading, 0.3)
		f.Hour = 17
		without := s.picture(f)
		if f.Weather.Rainbow = 1; differing(without, s.picture(f)) > 2000 != want {
			t.Errorf("facing %.1f, it changes %d pixels", heading, differing(without, s.picture(f)))
		}
	}
}

func TestTheMoonIsRoundInACornerOfThePicture(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "classic", Low.Layout(Natural, 50))
	f := s.frameFrom(0, 0, 3, 0, 0)
	f.Hour = 23
	s.Prepare(f, s.size)
	moon := s.uniforms.light.toSun
	f.Camera.Heading, f.Camera.Pitch = math.Atan2(float64(moon[0]), -float64(moon[2]))+0.7, math.Asin(float64(moon[1]))
	picture := s.picture(f)
	longestRun := func(step image.Point) (most int) {
		for n := range s.size.X * s.size.Y {
			at, run := image.Pt(n%s.size.X, n/s.size.X), 0
			for ; picture.RGBAAt(at.X, at.Y).R > 200; at = at.Add(step) {
				run++
			}
			most = max(most, run)
		}
		return most
	}
	if width, height := longestRun(image.Pt(1, 0)), longestRun(image.Pt(0, 1)); width < 12 || max(width-height, height-width) > 1 {
		t.Errorf("the moon is %d by %d pixels", width, height)
	}
}

func TestGrassCoversTheGroundKeepsOffWaterAndIsParted(t *testing.T) {
	drawtest.Need(t)
	changed := func(s *set, f *Frame) int {
		f.Climate.Grass = 0
		bare := s.pass(f, s.drawUnsmoothed)
		f.Climate.Grass = 0.4
		return differing(bare, s.pass(f, s.drawUnsmoothed))
	}
	s, f := lawnFrame(t, "", 0, 0, 60)
	f.Regions = nil
	field := changed(s, f)
	f.Partings = []Parting{{Pos: mgl64.Vec3{0, 20, -7}, Radius: 9, Strength: 1}}
	if parted := changed(s, f); field < s.size.X*s.size.Y/8 || parted > field*9/10 {
		t.Errorf("blades cover %d pixels, and %d when parted", field, parted)
	}
	sea := newSet(t, "fractal", Low.Layout(Natural, 60))
	for x := 0.0; ; x += 5 {
		if depth := sea.world.Water() - sea.world.Height(x, 0); depth > 0.4 && depth < 0.9 {
			f := sea.frameFrom(x, 0, 1.5, 0, -1.5)
			if pixels := changed(sea, f); pixels > 0 || len(sea.grass.indices) == 0 {
				t.Errorf("%d cards put blades on %d pixels of water", len(sea.grass.indices)/6, pixels)
			}
			return
		}
	}
}

func TestARegionColoursTheSkyByDayOnly(t *testing.T) {
	teal := model.RGB(0x2094B0)
	for hour, isTinted := range map[float64]bool{12: true, 0: false} {
		var usual, own daylight
		f := Frame{Hour: hour, Land: &chunk.Selection{}}
		usual.set(&f, 0, 0)
		f.Climate.Sky = teal.Vec4(1)
		own.set(&f, 0, 0)
		if got := own.zenith.Sub(teal).Len() < usual.zenith.Sub(teal).Len()/2; got != isTinted {
			t.Errorf("at %v o'clock the zenith is %v, and usually %v", hour, own.zenith, usual.zenith)
		}
	}
}

// The shaders measure from the nearest corner of the world, which changes as the eye passes halfway.
func TestNothingJumpsWhenTheCornerChanges(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "peaks", Low.Layout(Natural, 600))
	for _, step := range [][2]float64{{1, 0}, {0, 1}} {
		var pictures [2]*image.RGBA
		for i := range pictures {
			along := cornerStep*1.5 + 0.0002*float64(2*i-1)
			f := s.frameFrom(step[0]*along, step[1]*along, 6, 1, -0.3)
			f.Climate.Grass, f.Bands.Cliff = 0.4, 0.15
			pictures[i] = s.picture(f)
		}
		if change := meanChange(pictures[0], pictures[1]); change > 0.3 {
			t.Errorf("along %v the picture changes by %.2f", step, change)
		}
	}
}
