package ui

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

func TestRoadsAreUnbrokenOnTheNearerMapsAndLeftOffTheWideOnes(t *testing.T) {
	w := openWorld(t, "continent")
	var road district.Road
	for x := int64(0); len(road.Points) < 60 || road.IsPath; x++ {
		if roads := w.District(x, 0, nil).Roads; len(roads) > 0 {
			road = roads[0]
		}
	}
	middle := flat(road.Points[0].Point)
	for _, o := range []order{{area: square{middle, nearChart}, size: nearPixels}, {area: square{middle, 4600}, size: farPixels}, {area: square{middle, 15000}, size: 64}} {
		o.world = w
		p := painted(t, o)
		checked := 0
		for _, point := range road.Points {
			at := flat(point.Point)
			u, v := o.area.texel(at, o.size)
			if at.Dist(middle) < 680 && p.spots[int(v)*o.size+int(u)].inside[riverLine] < -0.5 { // Rivers lie over roads.
				checked++
				if c := p.colourAt(at); c.distance(roadInk) < 0.4 != (o.area.side < 15000) {
					t.Fatalf("across %v m, the road at %v is %v", o.area.side, at, c)
				}
			}
		}
		if checked < 10 {
			t.Errorf("across %v m, only %d points are on dry land", o.area.side, checked)
		}
	}
}

func blankSheet() *sheet {
	s := &sheet{of: order{area: square{side: 400}, size: 100}, spots: make([]spot, 100*100)}
	for i := range s.spots {
		s.spots[i].inside = [lineKinds]float32{-farOff, -farOff, -farOff}
	}
	return s
}

func TestAFootpathIsDashed(t *testing.T) {
	s, path := blankSheet(), district.Road{IsPath: true}
	for x := -200.0; x <= 200; x += 5 {
		path.Points = append(path.Points, district.RoadPoint{Point: district.Point{X: x, Z: 2}})
	}
	s.traceRoad(&path)
	dashes, row := 0, s.spots[50*100:][:100]
	for i := 1; i < len(row); i++ {
		if row[i].inside[roadLine] > 0 && row[i-1].inside[roadLine] <= 0 {
			dashes++
		}
	}
	if dashes < 10 || dashes > 20 {
		t.Errorf("100 pixels have %d dashes", dashes)
	}
}

func TestABridgeHasTwoParapetsAndAFordNone(t *testing.T) {
	for kind, want := range map[district.CrossingType]int{district.Ford: 0, district.Arch: 2, district.Planks: 2} {
		s, parapets := blankSheet(), 0
		s.traceBridge(&district.Crossing{Type: kind, Heading: exact.Radians(90), Length: 20})
		for row := 1; row < 100; row++ {
			if s.spots[row*100+50].inside[parapetLine] > 0 && s.spots[(row-1)*100+50].inside[parapetLine] <= 0 {
				parapets++
			}
		}
		if parapets != want {
			t.Errorf("a crossing of type %d has %d", kind, parapets)
		}
	}
}
