package export

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"os"
	"reflect"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

type collection struct {
	Type     string
	Features []struct {
		Type       string
		Properties struct {
			Kind, Name, Type string
			Width            float64
		}
		Geometry struct {
			Type        string
			Coordinates json.RawMessage
		}
	}
}

func decode[T any](text []byte) (value T) {
	if err := json.Unmarshal(text, &value); err != nil {
		panic(err)
	}
	return value
}

func featuresOf(t *testing.T, w *world.World, window Window) collection {
	t.Helper()
	var done float64
	path := exportedFrom(t, w, "a.GeoJSON", Options{Window: window, Progress: func(share float64) { done = share }})
	c := decode[collection](must(os.ReadFile(path)))
	if c.Type != "FeatureCollection" || c.Features == nil || done != 1 {
		t.Fatalf("it is %+v, and progress ended at %v", c, done)
	}
	return c
}

func TestAWorldWithoutRiversGivesAnEmptyCollection(t *testing.T) {
	if c := featuresOf(t, highlands, varied); len(c.Features) > 0 {
		t.Errorf("it has %v", c.Features)
	}
}

func TestFeaturesLieOnTheWaterAndRunDownstream(t *testing.T) {
	lake := continent.Lakes(searched, nil)[0]
	window := around(lake.X, lake.Z, 50, 81)
	kinds := map[string]int{}
	for _, f := range featuresOf(t, continent, window).Features {
		if slices.Contains([]string{"road", "path", "bridge", "ford", "place"}, f.Properties.Kind) {
			continue
		}
		kinds[f.Type+" "+f.Properties.Kind+" "+f.Geometry.Type]++
		var line [][3]float64
		if f.Properties.Kind == "lake" {
			line = append(line, decode[[3]float64](f.Geometry.Coordinates))
		} else if line = decode[[][3]float64](f.Geometry.Coordinates); len(line) < 2 || f.Properties.Name == "" || f.Properties.Width < 2 || f.Properties.Width > 56 {
			t.Errorf("a river has %d points and %+v", len(line), f.Properties)
		}
		for i, p := range line {
			x, z, before := p[0], -p[1], line[max(i-1, 0)]
			switch {
			case x < window.X || x > window.X+4000 || z < window.Z || z > window.Z+4000:
				t.Fatalf("%v is outside %v", p, window)
			case continent.Biome(x, z) != world.Water || math.Abs(continent.WaterAt(x, z).Level-p[2]) > 0.5: // Levels blend at a fall.
				t.Fatalf("%v is not on the water, whose level is %v", p, continent.WaterAt(x, z).Level)
			case p[2] > before[2] || math.Hypot(p[0]-before[0], p[1]-before[1]) > 25:
				t.Fatalf("a river goes from %v to %v", before, p)
			}
		}
	}
	if len(kinds) != 2 || kinds["Feature river LineString"] == 0 || kinds["Feature lake Point"] == 0 {
		t.Errorf("the features are %v", kinds)
	}
}

func TestRiversMeetOnTheEdgeBetweenTwoWindows(t *testing.T) {
	whole := onRiver(continent, 10, 201)
	edge := whole.X + 1000
	crossings := func(x float64) map[[3]float64]bool {
		found := map[[3]float64]bool{}
		for _, f := range featuresOf(t, continent, Window{X: x, Z: whole.Z, Step: 10, Cols: 101, Rows: 201}).Features {
			if f.Properties.Kind != "river" {
				continue
			}
			line := decode[[][3]float64](f.Geometry.Coordinates)
			for _, end := range [][3]float64{line[0], line[len(line)-1]} {
				if end[0] == edge {
					found[end] = true
				}
			}
		}
		return found
	}
	if west, east := crossings(whole.X), crossings(edge); len(west) == 0 || !reflect.DeepEqual(west, east) {
		t.Errorf("the west has %v, and the east %v", west, east)
	}
}

func TestTheSearchForRiversStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	j := must(newJob(ctx, continent, Options{Window: onRiver(continent, 10, 101)}))
	if rivers, _, err := j.findWater(); len(rivers) > 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("it found %d rivers, and gave %v", len(rivers), err)
	}
}

func TestALongStepOfARiverIsDividedEvenly(t *testing.T) {
	got := subdivide([]world.RiverPoint{{Level: 4}, {X: 40, Level: 2}, {X: 50, Level: 1}}, riverStep)
	if want := []world.RiverPoint{{Level: 4}, {X: 20, Level: 3}, {X: 40, Level: 2}, {X: 50, Level: 1}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestARiverIsCutWhereItCrossesAnEdge(t *testing.T) {
	type points = []world.RiverPoint
	p := func(x, z, level float64) world.RiverPoint { return world.RiverPoint{X: x, Z: z, Level: level} }
	for name, c := range map[string]struct {
		river points
		want  []points
	}{
		"out and back": {points{p(6, 2, 9), p(14, 2, 7), p(14, 6, 5), p(6, 6, 3)}, []points{{p(6, 2, 9), p(10, 2, 8)}, {p(10, 6, 4), p(6, 6, 3)}}},
		"a corner":     {points{p(-1, 3, 8), p(3, -1, 4)}, []points{{p(0, 2, 7), p(2, 0, 5)}}},
		"a touch":      {points{p(-1, 1, 8), p(1, -1, 4)}, nil},
		"alongside":    {points{p(11, 1, 8), p(11, 9, 4)}, nil},
	} {
		if got := clipRiver(c.river, world.Rect{East: 10, South: 10}); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s gives %v", name, got)
		}
	}
}
