package render

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/go-gl/mathgl/mgl64"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// slantingRoad gives a land one endless road, which runs a little east of north through a point.
type slantingRoad struct {
	*world.World
	x, z float64
}

const roadSlant = 0.3 // metres east for each one north

func (slantingRoad) HasRoads() bool          { return true }
func (r slantingRoad) xAt(z float64) float64 { return r.x + (r.z-z)*roadSlant }

func (r slantingRoad) District(x, z int64, _ func()) *district.District {
	d := &district.District{}
	for along := float64(z) * district.Side; along < float64(z+1)*district.Side; along += 8 {
		if from, to := (district.Point{X: r.xAt(along), Z: along}), (district.Point{X: r.xAt(along + 8), Z: along + 8}); district.Number(from.X) == x {
			d.Roads = append(d.Roads, district.Road{Points: []district.RoadPoint{{Point: from}, {Point: to}}})
		}
	}
	return d
}

func setWithRoad(t *testing.T, layer string, x, z float64) (*set, slantingRoad) {
	t.Helper()
	drawtest.Need(t)
	layout := Low.Layout(Natural, 3000)
	s := setOf(t, "layer = ["+layer+"]\n[[region]]\nname = 'green'\nlift = 0\nwoods = 0\ncolours = {open = '#20A020', patches = '#20A020', drifts = '#20A020'}", layout)
	road := slantingRoad{s.world, x, z}
	s.chunks, s.size = chunk.NewCache(road, layout), image.Pt(480, 270)
	t.Cleanup(s.chunks.Close)
	return s, road
}

const levelLand = "{scale = 0, offset = 50}"

func (s *set) withAndWithoutRoads(f *Frame) (with, without *image.RGBA) {
	with, land := s.picture(f), *f.Land
	f.Land, land.Roads = &land, nil
	return with, s.picture(f)
}

func (s *set) pixelOf(f *Frame, x, z float64) image.Point {
	lens := f.Camera.Lens(s.size.X, s.size.Y)
	across, down, _ := lens.Project(mgl64.Vec3{x, s.world.Height(x, z), z})
	return image.Pt(int(across*float64(s.size.X)), int(down*float64(s.size.Y)))
}

func redder(a, b color.RGBA) int { return int(a.R) - int(b.R) }

func TestARoadIsPaintedWhereItLiesInEveryPictureAndFarFromTheOrigin(t *testing.T) {
	for _, origin := range []float64{0, -1e9 + 5300} {
		s, road := setWithRoad(t, levelLand, origin, origin)
		for look := Natural; look <= Crimson; look++ {
			f := s.frameFrom(origin, origin, 14, 0, -1)
			f.Look, f.Quality = look, Quality(look%3)
			with, without := s.withAndWithoutRoads(f)
			checkLit(t, with, f)
			for aside, isRoad := range map[float64]bool{-5: false, -1.4: true, 1.4: true, 5: false} {
				p := s.pixelOf(f, road.xAt(origin-8)+aside, origin-8)
				if change := redder(with.RGBAAt(p.X, p.Y), without.RGBAAt(p.X, p.Y)); isRoad && change < 30 || !isRoad && max(change, -change) > 1 {
					t.Errorf("at %v in the %v look, %v m from the middle is redder by %d", origin, look, aside, change)
				}
			}
		}
	}
}

func TestARoadIsOneUnbrokenLineFromASummit(t *testing.T) {
	s, road := setWithRoad(t, levelLand, 0, 0)
	f := s.frameFrom(-150, 0, 400, 0.3, -0.55)
	with, without := s.withAndWithoutRoads(f)
	isByRoad := map[image.Point]bool{}
	for z := 0.0; z > -3200; z-- {
		p, most := s.pixelOf(f, road.xAt(z), z), 0
		for i := range 9 * 9 {
			near := p.Add(image.Pt(i%9-4, i/9-4))
			if isByRoad[near] = true; near.Y == p.Y {
				most = max(most, redder(with.RGBAAt(near.X, near.Y), without.RGBAAt(near.X, near.Y)))
			}
		}
		if z < -300 && z > -2100 && most < 10 {
			t.Fatalf("%v m off, the road is redder by only %d", -z, most)
		}
	}
	for i := range s.size.X * s.size.Y {
		p := image.Pt(i%s.size.X, i/s.size.X)
		if !isByRoad[p] && redder(with.RGBAAt(p.X, p.Y), without.RGBAAt(p.X, p.Y)) > 1 {
			t.Fatalf("pixel %v is painted, and is far from the road", p)
		}
	}
}

func TestAHillHidesARoad(t *testing.T) {
	s, road := setWithRoad(t, "{scale = 60, offset = 100, frequency = 0.007, octaves = 1}", 0, 0)
	for z := 0.0; z > -3000; z -= 25 {
		// The eye looks square at the road from 150 m, through a narrow lens.
		heading := math.Atan(roadSlant) + math.Pi/2
		eyeX, eyeZ := road.xAt(z)-150*math.Sin(heading), z+150*math.Cos(heading)
		eye, target := s.world.Height(eyeX, eyeZ)+2, s.world.Height(road.xAt(z), z)
		if s.world.Height((eyeX+road.xAt(z))/2, (eyeZ+z)/2) < (eye+target)/2+12 {
			continue
		}
		for above, isHidden := range map[float64]bool{2: true, 200: false} {
			f := s.frameFrom(eyeX, eyeZ, above, heading, math.Atan2(target-eye+2-above, 150))
			f.Camera.FOV = 0.1
			with, without := s.withAndWithoutRoads(f)
			most := 0
			for i := 0; i < len(with.Pix); i += 4 {
				most = max(most, int(with.Pix[i])-int(without.Pix[i]))
			}
			if most <= 1 != isHidden {
				t.Errorf("from %v m up, the picture is redder by %d at most", above, most)
			}
		}
		return
	}
	t.Fatal("no hill stands before the road")
}

func TestEachRegionsRoadsStandOutFromItsGround(t *testing.T) {
	w, err := world.Open("continent", "")
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range w.Regions() {
		for _, ground := range []color.RGBA{r.Open.Colour, r.Wood.Colour} {
			if road := surfaceOf(&r).colour; albedoOf(road).Sub(albedoOf(ground)).Len() < 0.12 {
				t.Errorf("in %s a road of %v lies on %v", r.Name, road, ground)
			}
		}
	}
}

func TestLayersKeepTheLandsOrderAndMissNoRoad(t *testing.T) {
	s, _ := setWithRoad(t, "{scale = 60, offset = 100, frequency = 0.007, octaves = 3}", 0, 0)
	// changed counts the pixels that differ by more than two shaders' rounding.
	changed := func(a, b *image.RGBA) (pixels int) {
		for i := 0; i < len(a.Pix); i += 4 {
			red, green := int(a.Pix[i])-int(b.Pix[i]), int(a.Pix[i+1])-int(b.Pix[i+1])
			pixels += int(bit(max(red, -red, green, -green) > 2))
		}
		return pixels
	}
	l, most, painted, missed := &s.terrain.layers, 0, 0, 0
	for view := range 12 {
		f := s.frameFrom(float64(view*9-50), float64(view*-40), []float64{2, 30, 150}[view%3], float64(view)*0.55, []float64{-0.1, -0.3, -0.6, -1.4}[view%4])
		draw := func(isLayered, isPainted bool) *image.RGBA {
			return s.pass(f, func(dst *ebiten.Image) {
				most = max(most, l.last+1)
				for i := 0; i < len(l.pieces) && !isLayered; i++ {
					l.pieces[i].layer, l.last = 1, 1
				}
				if !isPainted {
					s.uniforms.roadLevels = [2]float32{1, 0}
				}
				s.Draw(dst)
			})
		}
		bare, whole := draw(false, false), draw(false, true)
		if n := changed(bare, draw(true, false)); n > 0 {
			t.Errorf("in view %d, layers change %d pixels of the land", view, n)
		}
		painted, missed = painted+changed(bare, whole), missed+changed(whole, draw(true, true))
	}
	// What may be missed is the blurred fringe of a road that is seen edge on.
	if most < 4 || painted < 10_000 || missed > painted/1000 {
		t.Errorf("in up to %d layers, %d of %d painted pixels are missed", most, missed, painted)
	}
}
