package export

import (
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// districtWith returns the nearest to the origin, roughly, that suits.
func districtWith(t *testing.T, suits func(*district.District) bool) *district.District {
	t.Helper()
	for reach := int64(2); reach <= 12; reach *= 2 {
		for i := range 4 * reach * reach {
			if d := continent.District(i%(2*reach)-reach, i/(2*reach)-reach, nil); suits(d) {
				return d
			}
		}
	}
	t.Fatal("no district suits")
	return nil
}

func isVillage(d *district.District) bool {
	return len(d.Places) > 0 && d.Places[0].Type == district.Village
}

func TestTheRoadLayerHasTheWorldsRoads(t *testing.T) {
	hub := districtWith(t, isVillage).Places[0]
	window := around(hub.X, hub.Z, 1, 60)
	for _, w := range []*world.World{continent, highlands} {
		roads, on := layerOf(t, w, window, Road).(*image.Gray16), 0
		eachSample(window, func(col, row int, x, z float64) {
			got := float64(roads.Gray16At(col, row).Y) / math.MaxUint16
			if on += count(got == 1); math.Abs(got-w.RoadAt(x, z)) > 1e-4 {
				t.Fatalf("at %v, %v it has %v; want %v", x, z, got, w.RoadAt(x, z))
			}
		})
		if (on > 50) != w.HasRoads() {
			t.Errorf("%d samples of %s are on a road", on, w.Source().Name)
		}
	}
}

func TestRoadsCrossingsAndPlacesAreFeatures(t *testing.T) {
	ford := districtWith(t, func(d *district.District) bool {
		return slices.ContainsFunc(d.Crossings, func(c district.Crossing) bool { return c.Type == district.Ford })
	}).Crossings[0]
	window, kinds := around(ford.X, ford.Z, 50, 121), map[string]int{}
	for _, f := range featuresOf(t, continent, window).Features {
		var line [][3]float64
		kind := f.Properties.Kind
		switch kinds[kind]++; kind {
		case "road", "path":
			line = decode[[][3]float64](f.Geometry.Coordinates)
		case "bridge", "ford", "place":
			line = append(line, decode[[3]float64](f.Geometry.Coordinates))
		}
		for i, p := range line {
			x, z, before := p[0], -p[1], line[max(i-1, 0)]
			over := p[2] - continent.Height(x, z)
			switch {
			case x < window.X || x > window.X+6000 || z < window.Z || z > window.Z+6000 || continent.RoadAt(x, z) < 0.99:
				t.Fatalf("%v of a %s is off the roads, or outside %v", p, kind, window)
			case math.Hypot(math.Hypot(p[0]-before[0], p[1]-before[1]), p[2]-before[2]) > 10:
				t.Fatalf("a %s goes from %v to %v", kind, before, p)
			case kind == "bridge" && over < 0.3 || kind == "place" && math.Abs(over) > 0.3:
				t.Errorf("a %s is %.1f m over the ground at %v", kind, over, p)
			}
			isThis := func(place district.Place) bool {
				return place.Name == f.Properties.Name && place.Type.String() == f.Properties.Type
			}
			if kind == "place" && !slices.ContainsFunc(continent.District(district.Number(x), district.Number(z), nil).Places, isThis) {
				t.Errorf("the world has no %+v at %v", f.Properties, p)
			}
		}
	}
	if min(kinds["road"], kinds["path"], kinds["bridge"], kinds["ford"], kinds["place"]) == 0 {
		t.Errorf("the features are %v", kinds)
	}
}

func TestOnlyASmallReliefMapHasRoadsAndPlaces(t *testing.T) {
	d := districtWith(t, isVillage)
	hub, road := d.Places[0].Point, d.Roads[0].Points[len(d.Roads[0].Points)/2].Point
	red, cream := color.RGBA{200, 40, 30, 255}, color.RGBA{250, 232, 190, 255}
	for _, test := range []struct {
		at      district.Point
		step    float64
		cols    int
		layer   Layer
		ink     color.RGBA
		isDrawn bool
	}{
		{hub, 20, 1025, Relief, red, true}, {hub, 20, 1100, Relief, red, false}, {hub, 100, 9, Relief, red, false},
		{hub, 4, 9, Colour, red, false}, {road, 0.5, 9, Relief, cream, true},
	} {
		window := Window{X: test.at.X, Z: test.at.Z, Step: test.step, Cols: test.cols, Rows: 1}
		if got := layerOf(t, continent, window, test.layer).At(0, 0); (got == test.ink) != test.isDrawn {
			t.Errorf("%+v gives %v", test, got)
		}
	}
}
