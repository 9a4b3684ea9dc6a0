package render

import (
	"image"
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// lawn is level land with at most one thing on it.
type lawn struct {
	*world.World
	only world.Prop
}

func (l lawn) in(cellX, cellZ int64, side float64) (world.Prop, bool) {
	p := l.only
	return p, p.Size > 0 && flora.Table[p.Species].Form.IsUndergrowth() == (side == world.PlantCell) &&
		int64(math.Floor(p.X/side)) == cellX && int64(math.Floor(p.Z/side)) == cellZ
}

func (l lawn) Prop(x, z int64) (world.Prop, bool)  { return l.in(x, z, world.PropCell) }
func (l lawn) Plant(x, z int64) (world.Prop, bool) { return l.in(x, z, world.PlantCell) }

var kindOfForm = map[flora.Form]world.PropKind{
	flora.Conifer: world.Conifer, flora.Broadleaf: world.Broadleaf, flora.Shrub: world.Shrub, flora.Rock: world.Boulder, flora.Log: world.Log,
	flora.Grass: world.Tuft, flora.Herb: world.Tuft, flora.Hedge: world.Tuft, flora.Afloat: world.Tuft, flora.Flower: world.Flower,
}

// plainBroadleaf names a small tree without a species.
const plainBroadleaf = "plain"

// lawnFrame looks north from 3 m over a lawn, at the largest of a species. An empty name leaves the lawn bare.
func lawnFrame(t *testing.T, name string, right, ahead, view float64) (*set, *Frame) {
	t.Helper()
	const level = 20
	w, err := world.Parse("lawn.toml", "layer = [{scale = 0, offset = 20}]\ntrees = {upland = 0}", "", nil)
	if err != nil {
		t.Fatal(err)
	}
	if sharedRenderer == nil {
		sharedRenderer = New()
	}
	id := 1 + slices.Index(flora.Names(), name)
	row := flora.Table[id]
	only := world.Prop{Kind: kindOfForm[row.Form], X: right, Y: level, Z: -ahead, Size: row.Size[1], Radius: row.Girth * row.Size[1], Species: world.Species(id)}
	if name == plainBroadleaf {
		only.Kind, only.Size = world.Broadleaf, 5
	}
	s := &set{sharedRenderer, w, chunk.NewCache(lawn{w, only}, Medium.Layout(Natural, view)), image.Pt(320, 180)}
	t.Cleanup(s.chunks.Close)
	f := s.frameFrom(0, 0, 3, 0, -0.1)
	grass := world.Ground{Name: "grass", Colour: w.Bands().Colours[world.Grass]}
	f.Quality, f.Regions = Medium, []world.Region{{Open: grass, Wood: grass, Shore: grass, Steep: grass, Cliff: grass, SnowLine: 1000, TreeLine: 1000, Bare: 1}}
	if name == "grass" { // The field stands for it.
		f.Climate.Grass = 0.35
	}
	return s, f
}

func TestEverySpeciesShowsInThePicture(t *testing.T) {
	drawtest.Need(t)
	s, f := lawnFrame(t, "", 0, 0, 60)
	bare := s.picture(f)
	for _, name := range flora.Names() {
		s, f := lawnFrame(t, name, 0, 8, 60)
		if pixels := differing(bare, s.picture(f)); pixels < 30 {
			t.Errorf("%s changes %d pixels from 8 m", name, pixels)
		}
	}
}

func TestShrubsHedgesAndReedsAreDrawnFurtherThanGrass(t *testing.T) {
	for _, c := range []struct {
		name     string
		distance float64
		drawn    bool
	}{{"grass", 38, false}, {"tea", 38, true}, {"reed", 38, true}, {"broom", 330, true}, {"broom", 420, false}} {
		s, f := lawnFrame(t, c.name, 0, c.distance, 800)
		s.Prepare(f, s.size)
		if drawn := len(s.things.all.indices) > 0; drawn != c.drawn {
			t.Errorf("%s at %v m: drawn is %v", c.name, c.distance, drawn)
		}
	}
}

func TestNoCrownHidesTheRider(t *testing.T) {
	drawtest.Need(t)
	// The rider is 7 m ahead, and this is from the saddle to the hat.
	rider := image.Rect(154, 84, 166, 112)
	pixelsOverRider := func(name string, right, focus float64) (pixels int) {
		var pictures [2]*image.RGBA
		for i, name := range []string{"", name} {
			s, f := lawnFrame(t, name, right, 4, 30)
			f.Camera.Focus = focus
			s.Prepare(f, s.size)
			s.shadows.reset() // they hide nothing
			pictures[i] = drawtest.Picture(s.size.X, s.size.Y, s.Draw)
		}
		for y := rider.Min.Y; y < rider.Max.Y; y++ {
			for x := rider.Min.X; x < rider.Max.X; x++ {
				pixels += int(bit(pictures[0].RGBAAt(x, y) != pictures[1].RGBAAt(x, y)))
			}
		}
		return pixels
	}
	if pixels := pixelsOverRider("willow", 2, 0); pixels < 100 {
		t.Fatalf("with no subject, a willow covers only %d pixels of the rider's place", pixels)
	}
	names := []string{plainBroadleaf}
	for _, row := range flora.Table[1:] {
		if row.Form <= flora.Shrub {
			names = append(names, row.Name)
		}
	}
	for _, name := range names {
		for _, right := range []float64{-3, 1.3, 4.5} {
			if pixels := pixelsOverRider(name, right, 7); pixels > rider.Dx()*rider.Dy()/10 {
				t.Errorf("%s %v m to the right covers %d pixels of the rider", name, right, pixels)
			}
		}
	}
}
