package ui

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// follows rides a way for some seconds, and returns the names that were shown.
func follows(a *arrivals, w *world.World, seconds float64, way func(second float64) exact.Vec2) (shown []string) {
	for second := 0.0; second < seconds; second += 0.1 {
		at, before := way(second), a.shown
		w.Prepare(at.X, at.Z, 0, nil)
		if a.advance(w, at, 0.1); a.shown != before && a.shown != (world.Name{}) {
			shown = append(shown, a.shown.String())
		}
	}
	return shown
}

func standing(at exact.Vec2) func(float64) exact.Vec2 { return func(float64) exact.Vec2 { return at } }

// border returns two points, 20 m apart, in different regions and by no river or range.
func border(t *testing.T, w *world.World) (a, b exact.Vec2) {
	isPlain := func(x float64) bool { n := w.NamesAt(x, 0); return n.River+n.Range == "" }
	for x := 0.0; x < 1e5; x += 20 {
		if w.RegionAt(x, 0) != w.RegionAt(x+20, 0) && isPlain(x) && isPlain(x+20) {
			return exact.Vec2{X: x}, exact.Vec2{X: x + 20}
		}
	}
	t.Fatal("there is no border")
	return a, b
}

func TestARegionIsNamedOnceTheRiderHasSettledAndNotAgainSoon(t *testing.T) {
	w, a := openWorld(t, "continent"), &arrivals{}
	here, there := border(t, w)
	hereName, thereName := []string{w.NamesAt(here.X, 0).Region}, []string{w.NamesAt(there.X, 0).Region}
	weaving := func(second float64) exact.Vec2 { return [...]exact.Vec2{there, here}[int(second/2)%2] }
	for i, leg := range []struct {
		seconds float64
		way     func(float64) exact.Vec2
		want    []string
	}{
		{10, standing(here), hereName}, {40, weaving, nil}, {10, standing(there), thereName},
		{200, standing(here), nil}, {10, standing(there), thereName},
	} {
		if got := follows(a, w, leg.seconds, leg.way); !slices.Equal(got, leg.want) || a.shown != (world.Name{}) {
			t.Errorf("leg %d shows %q, and ends on %q; want %q", i, got, a.shown, leg.want)
		}
	}
}

func TestARiverIsNamedOnceAlongItsBank(t *testing.T) {
	w := openWorld(t, "continent")
	river, _ := inlandRiver(t, w)
	shown := follows(&arrivals{}, w, 300, func(second float64) exact.Vec2 {
		point := river.Points[int(second/300*float64(len(river.Points)-1))]
		return placeOf(point).Add(exact.Forward(second / 7).Scale(80 * max(math.Sin(second), 0)))
	})
	if times := strings.Count(strings.Join(shown, ","), river.Name); times != 1 {
		t.Errorf("along the %s, the names are %q", river.Name, shown)
	}
}

func TestARangeIsNamedAfterItsRegion(t *testing.T) {
	w := openWorld(t, "continent")
	for x := 0.0; x < 1e6; x += 500 {
		if w.RangeName(x, 0) != (world.Name{}) && w.NamesAt(x, 0).River == "" {
			names := w.NamesAt(x, 0)
			if got := follows(&arrivals{}, w, 20, standing(exact.Vec2{X: x})); !slices.Equal(got, []string{names.Region, names.Range}) {
				t.Errorf("in %+v, the names are %q", names, got)
			}
			return
		}
	}
	t.Fatal("there is no range")
}

func TestNoNameIsAskedOfLandThatIsNotPrepared(t *testing.T) {
	w, a := openWorld(t, "continent"), &arrivals{}
	for range 50 {
		a.advance(w, exact.Vec2{X: 500, Z: 500}, 0.1)
	}
	if w.IsPrepared(500, 500, 0) || a.shown != (world.Name{}) {
		t.Errorf("the land was worked out, and %q is shown", a.shown)
	}
}

func TestFramesThatShowANameAllocateNothing(t *testing.T) {
	w := openWorld(t, "continent")
	_, middle := inlandRiver(t, w)
	h, r := roaming(t, w, middle)
	opens(h, r)
	for h.near.painter.isBusy() {
		h.Advance(r, 0)
	}
	r.MapOpen, r.Steering = false, true
	c, target := newCanvas(screens[2]), &tally{}
	frame := func() {
		h.Advance(r, askEvery)
		c.Begin(target)
		h.Draw(c, r)
		c.End()
	}
	for h.Arrival() == (world.Name{}) {
		frame()
	}
	if n := testing.AllocsPerRun(10, frame); n != 0 || h.Arrival() == (world.Name{}) {
		t.Errorf("%v allocations, with %q shown", n, h.Arrival())
	}
}

func TestANameGivesWayToTheGoalsMarker(t *testing.T) {
	a := arrivals{shown: world.Name{Adjective: "Slow", Noun: "Otter", Title: "River"}, clock: arrivalLife / 2}
	for markerY, want := range map[float64]float32{0.5: 1, 0.96: 0} {
		c := newCanvas(screens[2])
		a.draw(c, &Ride{Marks: []Mark{{Goal: true}}, Project: func(exact.Vec3) (x, y float64, inFront bool) { return 0.5, markerY, true }})
		if got := c.vertices[len(c.vertices)-1].ColorA; got != want {
			t.Errorf("with the marker %v of the way down, the name's opacity is %v", markerY, got)
		}
	}
}
