package render

import (
	"fmt"
	"image"
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func setOf(t *testing.T, recipe string, layout chunk.Layout) *set {
	t.Helper()
	w, err := world.Parse("test.toml", recipe, "", nil)
	if err != nil {
		t.Fatal(err)
	}
	if sharedRenderer == nil {
		sharedRenderer = New()
	}
	s := &set{sharedRenderer, w, chunk.NewCache(w, layout), image.Pt(160, 90)}
	t.Cleanup(s.chunks.Close)
	return s
}

func TestEachOfTwelveRegionsIsDrawnInItsOwnColour(t *testing.T) {
	drawtest.Need(t)
	recipe := "layer = [{scale = 0, offset = 50}]\nclimate = {size = 12000}\n"
	for i := range 12 {
		colour := [...]string{"#C02020", "#20C020", "#2020C0"}[i%3]
		recipe += fmt.Sprintf("[[region]]\nname = 'r%d'\nlift = 0\nwoods = 0\ncolours = {open = %q, patches = %[2]q}\n", i, colour)
		if i < 11 {
			recipe += fmt.Sprintf("warmth = [0, %v]\n", float64(i+1)/12)
		}
	}
	s, seen := setOf(t, recipe, Low.Layout(Natural, 100)), map[int]bool{}
	for x := 0.0; x < 400_000 && len(seen) < 12; x += 170 {
		region := s.world.RegionAt(x, 0)
		if seen[region] || s.world.RegionAt(x-150, 0) != region || s.world.RegionAt(x+150, 0) != region || s.world.RegionAt(x, 150) != region || s.world.RegionAt(x, -150) != region {
			continue
		}
		seen[region] = true
		for _, look := range []Look{Natural, Bands} {
			f := s.frameFrom(x, 0, 20, 0, -math.Pi/2)
			f.Look = look
			pixel := s.picture(f).RGBAAt(80, 45)
			if channels := [3]uint8{pixel.R, pixel.G, pixel.B}; channels[region%3] <= max(channels[(region+1)%3], channels[(region+2)%3]) {
				t.Errorf("in the %v look, region %d is %v", look, region, pixel)
			}
		}
	}
	if len(seen) < 12 {
		t.Errorf("only %d regions were found", len(seen))
	}
}

const redLandWithRivers = `
sea = {share = 0.01}
rivers = {meander = 0}
[[region]]
name = "red"
woods = 0
lakes = 0
colours = {open = "#C02010", patches = "#C02010", shore = "#C02010", steep = "#C02010", water = "#0040FF"}`

func TestANarrowStreamIsAnUnbrokenThreadFromAfarAndMovesNearBy(t *testing.T) {
	drawtest.Need(t)
	s := setOf(t, redLandWithRivers, Medium.Layout(Natural, 1500))
	s.size = image.Pt(640, 360)
	for _, river := range s.world.Rivers(world.Rect{West: -3000, North: -3000, East: 3000, South: 3000}, nil) {
		if len(river.Points) < 36 || river.Points[20].Width > 5 || river.Points[20].Width < 3 || river.Points[35].Level < 5 {
			continue
		}
		stretch, middle := river.Points[10:30], river.Points[20]
		f := s.frameFrom(middle.X, middle.Z+700, 800, 0, -0.85) // from where cells are 16 m wide
		picture, lens := s.picture(f), f.Camera.Lens(s.size.X, s.size.Y)
		for _, p := range stretch {
			x, y, _ := lens.Project([3]float64{p.X, p.Level, p.Z})
			bluest := -255
			for i := range 25 {
				pixel := picture.RGBAAt(int(x*640)+i%5-2, int(y*360)+i/5-2)
				bluest = max(bluest, int(pixel.B)-int(pixel.R))
			}
			if bluest < -10 {
				t.Errorf("nothing is blue at %+v", p)
			}
		}
		f = s.frameFrom(middle.X, middle.Z, 4, 0, -math.Pi/2)
		before := s.picture(f)
		if f.Time = 0.3; differing(before, s.picture(f)) < 20_000 {
			t.Error("the stream stands still")
		}
		return
	}
	t.Fatal("no stream suits")
}

func TestTheContinentDrawsInEveryLook(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "continent", Low.Layout(Natural, 600))
	s.size = image.Pt(96, 54)
	p := s.world.Rivers(world.Rect{West: -3000, North: -3000, East: 3000, South: 3000}, nil)[0].Points[0]
	for look := range Look(len(lookNames)) {
		f := s.frameFrom(p.X, p.Z, 25, 1, -0.4)
		f.Quality, f.Look = Quality(look%3), look
		checkLit(t, s.picture(f), f)
	}
}
