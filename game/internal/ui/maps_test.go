package ui

import (
	"math"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func openWorld(t testing.TB, name string) *world.World {
	w, err := world.Open(name, "7")
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// steadyClock moves on by a step each time that it is read.
func steadyClock(step time.Duration) func() time.Time {
	var now time.Time
	return func() time.Time {
		now = now.Add(step)
		return now
	}
}

func painted(t *testing.T, o order) *painter {
	p := &painter{}
	t.Cleanup(p.close)
	if p.begin(o); !p.work(time.Hour) {
		t.Fatal("the picture is not finished")
	}
	return p
}

// inlandRiver returns the middle of the widest long stretch near the origin that is well above the sea.
func inlandRiver(t *testing.T, w *world.World) (river world.River, middle exact.Vec2) {
	widest := 0.0
	for _, r := range w.Rivers(square{side: 24000}.rect(), nil) {
		if p := r.Points[len(r.Points)/2]; len(r.Points) > 100 && p.Level > w.Water()+10 && p.Width > widest {
			river, middle, widest = r, placeOf(p), p.Width
		}
	}
	if widest == 0 {
		t.Fatal("there is no river near the origin; choose another seed")
	}
	return river, middle
}

// roaming returns a HUD, and a free ride that stands at a place.
func roaming(t *testing.T, w *world.World, at exact.Vec2) (*HUD, *Ride) {
	h, state := NewHUD(), &sim.State{Mode: sim.Free}
	t.Cleanup(h.Close)
	state.Horse.Pos, state.Rider.Stamina = at.At(0), 1
	return h, &Ride{World: w, State: state, Project: func(exact.Vec3) (x, y float64, inFront bool) { return 0, 0, false }}
}

func (s *sheet) colourAt(at exact.Vec2) colour {
	u, v := s.of.area.texel(at, s.of.size)
	return s.get(int(v)*s.of.size + int(u))
}

func TestRiversAreUnbrokenThreadsOnBothMaps(t *testing.T) {
	w := openWorld(t, "continent")
	river, middle := inlandRiver(t, w)
	for _, o := range []order{{area: square{middle, nearChart}, size: nearPixels}, {area: square{middle, 4600}, size: farPixels}} {
		o.world = w
		p := painted(t, o)
		for _, point := range river.Points {
			if at := placeOf(point); at.Dist(middle) < o.area.side/2-20 {
				if c := p.colourAt(at); c[2]-c[0] < 0.15 {
					t.Fatalf("across %v m, the river at %v is %v", o.area.side, at, c)
				}
			}
		}
	}
}

func TestThreadsFollowTheirWidthAndTheLeastVanishWhenZoomedOut(t *testing.T) {
	for _, side := range zoomSides {
		step := side / farPixels
		stream, river, great := threadRadius(2, step), threadRadius(12, step), threadRadius(50, step)
		if isGone := stream <= -0.45; stream >= river || river >= great || river < 0.4 || isGone != (side == 50000) {
			t.Errorf("across %v m, the threads of 2, 12 and 50 m have radii of %.2f, %.2f and %.2f", side, stream, river, great)
		}
	}
}

func TestEachRegionHasAWashOfItsOwn(t *testing.T) {
	w := openWorld(t, "continent")
	var s washes
	s.mix(w)
	g := &world.Grid{Step: 500, Cols: 200, Rows: 200, Smooth: true, Paint: true}
	w.Fill(g)
	means, counts := make([]colour, len(w.Regions())), make([]float64, len(w.Regions()))
	for i, region := range g.Region {
		if g.Biome[i] != world.Water {
			counts[region]++
			means[region] = means[region].toward(s.landAt(g, i), 1/counts[region])
		}
	}
	for i, a := range means {
		if min(a[0], a[1], a[2]) < 0.55 {
			t.Errorf("%s is as dark as %v", w.Regions()[i].Name, a)
		}
		for k, b := range means[:i] {
			if a.distance(b) < 0.08 {
				t.Errorf("%s is %v, and %s is %v", w.Regions()[i].Name, a, w.Regions()[k].Name, b)
			}
		}
	}
}

func TestNewLandIsPaintedInShortSteps(t *testing.T) {
	w := openWorld(t, "continent")
	h, r := roaming(t, w, exact.Vec2{X: 3e6})
	h.near.painter.now = steadyClock(hurriedBudget / 10)
	if h.Advance(r, 0.016); w.IsPrepared(3e6, 0, 0) {
		t.Error("the first frame waited for the land under the horse")
	}
	for frames := 0; h.near.shown.side == 0; frames++ {
		if h.Advance(r, 0.016); frames > 5000 {
			t.Fatal("the small map never comes")
		}
	}
}

func TestClosingEndsThePainters(t *testing.T) {
	before := runtime.NumGoroutine()
	h, r := roaming(t, openWorld(t, "continent"), exact.Vec2{})
	r.MapOpen = true
	h.Advance(r, 0.016)
	during := runtime.NumGoroutine()
	runtime.LockOSThread() // as the main goroutine is
	h.Close()
	runtime.UnlockOSThread()
	for i := 0; i < 1000 && runtime.NumGoroutine() > before; i++ {
		time.Sleep(time.Millisecond)
	}
	if after := runtime.NumGoroutine(); during <= before || after > before {
		t.Errorf("there were %d goroutines, then %d, then %d", before, during, after)
	}
}

// opens lets frames pass until the large map is whole.
func opens(h *HUD, r *Ride) {
	r.MapOpen = true
	for h.Advance(r, 1); h.IsMapAwaited(); {
		h.Advance(r, 1)
	}
	h.Advance(r, 1)
}

func TestTheOldPictureStaysWhileTheNewIsPainted(t *testing.T) {
	h, r := battle(t)
	opens(h, r)
	h.far.painter.now = steadyClock(time.Second)
	h.Zoom(1)
	h.Advance(r, 1)
	c, old := newCanvas(screens[2]), h.far.charts[usualZoom].shown
	target := &tally{}
	c.Begin(target)
	h.far.drawCharts(c, &projection{h.far.view.centre, exact.Forward(0), 200, 200, 300 / h.MapSide()})
	if len(target.last) != 4 || !h.IsMapAwaited() {
		t.Fatalf("%d corners are drawn", len(target.last))
	}
	if got, want := float64(target.last[1].DstX-target.last[0].DstX)/c.Unit, 300*old.side/15000; math.Abs(got-want) > 0.1 {
		t.Errorf("the old picture is %.1f wide; want %.1f", got, want)
	}
}

func TestTheWideMapsNameWhatIsThereWithoutOverlapAndKeepTheRidersLand(t *testing.T) {
	w := openWorld(t, "continent")
	_, middle := inlandRiver(t, w)
	h, r := roaming(t, w, middle)
	var kinds [labelKinds]int
	for h.far.zoom = 2; h.far.zoom < len(zoomSides); h.far.zoom++ {
		w.Prepare(middle.X, middle.Z, 7000, nil)
		if opens(h, r); !w.IsPrepared(middle.X, middle.Z, 7000) {
			t.Errorf("the map of %v m has pushed the rider's land out of the cache", h.MapSide())
		}
		c, b := newCanvas(screens[2]), box{20, 20, 356, 356}
		h.far.draw(c, r, b)
		var boxes []box
		for _, l := range h.far.lettering.placed {
			kinds[l.kind]++
			if l.kind == riverLabel {
				continue
			}
			p := projection{h.far.view.centre, exact.Forward(0), b.midX(), b.midY(), b.w / h.MapSide()}
			x, y := p.place(l.at)
			text := centred(x, y, c.measure(l.words, labelLooks[l.kind].style), 22)
			if slices.ContainsFunc(boxes, text.overlaps) || !b.holds(text) || text.has(b.midX(), b.midY()) {
				t.Errorf("%s lies over another name, the rider or the edge", l.words)
			}
			boxes = append(boxes, text)
			if names, name := w.NamesAt(l.at.X, l.at.Z), l.words+" "+l.title; name != names.Region && name != names.Range {
				t.Errorf("%s stands in %+v", name, names)
			}
		}
	}
	if slices.Min(kinds[:]) == 0 {
		t.Errorf("regions, ranges and rivers have %v names", kinds)
	}
}

func TestTheYardstickIsRound(t *testing.T) {
	for most, want := range map[float64]float64{300: 200, 920: 500, 1000: 1000, 1999: 1000, 10400: 10000} {
		if got := yardstick(most); got != want {
			t.Errorf("up to %v m it is %v; want %v", most, got, want)
		}
	}
}

func TestTheMapsButtonsZoomAndChooseNothing(t *testing.T) {
	h, r := battle(t)
	for _, screen := range []display{screens[0], screens[2], screens[5]} {
		var m Menu
		chosen := func() { t.Errorf("on %v, a row was chosen or the page left", screen) }
		m.Open(func() Page { return Page{Map: true, Leave: chosen, Items: []Item{{Label: "Ride on", Do: chosen}}} })
		m.Draw(newCanvas(screen), h, r)
		out, closer := zoomButtons(zoomBar(m.layout.chart))
		for want, b := range map[int]box{1: out, -1: closer} {
			at := input.Point{X: b.midX(), Y: b.midY()}
			m.Update(&input.Menu{Pointer: at, Pressed: true, Held: true}, 0.1)
			got := m.Zoomed()
			if m.Update(&input.Menu{Pointer: at, Released: true}, 0.1); got != want || m.Zoomed() != 0 {
				t.Errorf("on %v, a tap zooms by %d and then %d; want %d", screen, got, m.Zoomed(), want)
			}
		}
	}
}
