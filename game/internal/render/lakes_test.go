package render

import (
	"math"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// terraces is land that falls northward in steps: a lake at 60 m round the origin, a lake at 30 m
// round z = -260, and then a bumpy plain that runs into the sea. Only a low rim holds each lake,
// so from behind the first, each lake hides lower land.
type terraces struct{ *world.World }

func (terraces) at(x, z float64) (height, level float64) {
	step := func(from, to, v float64) float64 { return float64(ease(float32(from), float32(to), float32(v))) }
	height = 3 + 5*math.Sin(x/37)*math.Sin(z/43) - 9*step(-600, -800, z)
	for _, lake := range [][2]float64{{-260, 30}, {0, 60}} {
		r := math.Hypot(x, z-lake[0])
		basin := lake[1] + 1.5 - 6*step(62, 35, r+5*math.Sin(x/9))
		if height += (basin - height) * step(150, 85, r); r < 76 {
			level = lake[1]
		}
	}
	return height, level
}

func (l terraces) Fill(g *world.Grid) {
	l.World.Fill(g)
	for i := range g.Height {
		x, z := g.X+g.Step*float64(i%g.Cols), g.Z+g.Step*float64(i/g.Cols)
		height, level := l.at(x, z)
		east, _ := l.at(x+0.5, z)
		south, _ := l.at(x, z+0.5)
		g.Height[i], g.DHDX[i], g.DHDZ[i] = float32(height), float32(2*(east-height)), float32(2*(south-height))
		if g.Water {
			g.Level[i] = float32(level)
		}
	}
}

func (terraces) Prop(_, _ int64) (world.Prop, bool)  { return world.Prop{}, false }
func (terraces) Plant(_, _ int64) (world.Prop, bool) { return world.Prop{}, false }

// newTerraces has pure blue water and pure red land, so that the bands look tells them apart.
func newTerraces(t *testing.T, q Quality) *set {
	s := newSet(t, "classic", q.Layout(Natural, 50))
	var err error
	s.world, err = world.Parse("terraces", "[[layer]]\n[bands]\nsand = -9\ngrass = 99\nforest = 99\nrock = 99\ncliff = 99\n[trees]\nupland = 0\n[colours]\nwater = '0000FF'\ngrass = 'FF0000'", "", nil)
	if err != nil {
		t.Fatal(err)
	}
	s.chunks = chunk.NewCache(terraces{s.world}, q.Layout(Natural, 1500))
	t.Cleanup(s.chunks.Close)
	return s
}

func (s *set) frameAt(eye mgl64.Vec3, heading, pitch float64) *Frame {
	f := s.frameFrom(eye[0], eye[2], 0, heading, pitch)
	f.Camera.Pos = eye
	return f
}

func TestTwoLakesAtDifferentHeightsMatchAPlainZBuffer(t *testing.T) {
	drawtest.Need(t)
	for q := Low; q <= High; q++ {
		s := newTerraces(t, q)
		var pixelsAt [3]int // of water at 0, 30 and 60 m
		for n, view := range []struct {
			eye            mgl64.Vec3
			heading, pitch float64
		}{
			{mgl64.Vec3{10, 110, 110}, 0, -0.35},  // over both, to the sea
			{mgl64.Vec3{0, 72, 30}, 0.1, -0.15},   // low over the first, which hides the land behind it
			{mgl64.Vec3{3, 60.4, -20}, 2, -0.4},   // swimming: the near plane cuts the water
			{mgl64.Vec3{0, 40, -380}, 3.1, -0.05}, // from below, where the upper lake must not show
			{mgl64.Vec3{210, 150, -130}, -1.6, -0.6},
		} {
			f := s.frameAt(view.eye, view.heading, view.pitch)
			f.Quality, f.Look = q, Bands
			plain := newZBuffer(f.Camera, s.size)
			plain.land(f)
			depths, picture := s.pass(f, s.drawSurfaceDepth), s.pass(f, s.drawUnsmoothed)
			wrongDepth, wrongColour := 0, 0
			for i, want := range plain.depths {
				if want > 700 { // where the haze takes the colour
					continue
				}
				pixel, isWater := picture.Pix[4*i:], plain.labels[i] == waterLabel
				wrongDepth += int(bit(math.Abs(float64(unpacked(depths.Pix[4*i:]))/512-want) > 0.003*want+0.004))
				wrongColour += int(bit((pixel[2] > pixel[0]) != isWater))
				if isWater {
					up := (float64(s.size.Y)/2 - float64(i/s.size.X) - 0.5) / plain.focal
					y := view.eye[1] + want*(math.Sin(view.pitch)+up*math.Cos(view.pitch))
					pixelsAt[int(math.Round(y/30))]++
				}
			}
			// A pixel whose middle is on a silhouette or a shore may go either way.
			if most := len(plain.depths) / 2000; wrongDepth > most || wrongColour > most {
				t.Errorf("%v, view %d: %d pixels have the wrong depth, and %d the wrong surface", q, n, wrongDepth, wrongColour)
			}
		}
		if t.Log(pixelsAt); min(pixelsAt[0], pixelsAt[1], pixelsAt[2]) < 500 {
			t.Errorf("%v: the sea and the two lakes fill only %v pixels", q, pixelsAt)
		}
	}
}

func TestAHorseFadesUnderALakeAsUnderTheSea(t *testing.T) {
	drawtest.Need(t)
	s := newTerraces(t, Low)
	var shown [2]int
	for i, at := range []mgl64.Vec3{{0, 60, 0}, {0, 0, -1000}} {
		f := s.frameAt(at.Add(mgl64.Vec3{6, 2, 0}), -math.Pi/2, -0.3)
		f.Look = Bands
		without := s.picture(f)
		f.Figures = []Figure{horseAt(at.Sub(mgl64.Vec3{0, 2.6, 0}), model.Horse(model.Porcelain, model.Plain))}
		for n, with := range s.picture(f).Pix {
			shown[i] += max(int(with)-int(without.Pix[n]), 0)
		}
	}
	if ratio := float64(shown[0]) / float64(shown[1]); shown[1] < 10_000 || math.Abs(ratio-1) > 0.15 {
		t.Errorf("the horse brightens the lake by %d, and the sea by %d", shown[0], shown[1])
	}
}

func TestEveryLookDrawsLakes(t *testing.T) {
	drawtest.Need(t)
	s := newTerraces(t, Low)
	for look := range Look(len(lookNames)) {
		f := s.frameAt(mgl64.Vec3{10, 110, 110}, 0, -0.35)
		f.Look = look
		if checkLit(t, s.picture(f), f); len(s.terrain.lakes.indices) == 0 {
			t.Errorf("%v has no lake", look)
		}
	}
}
