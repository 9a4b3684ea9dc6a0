package chunk

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// placedCrag is one with its middle in the world's own metres.
type placedCrag struct {
	Crag
	at exact.Vec2
}

// cragsWithin builds the chunks of a level over a square about the origin, and returns their crags by variant.
func cragsWithin(w *world.World, level int, half int64) map[uint32]placedCrag {
	layout := Layout{Cells: 16, Distance: 8000, PropLevel: 5}
	b, chunks, found := newBuilder(w, layout), newPool(w, layout), map[uint32]placedCrag{}
	side := 2 * half / int64(layout.size(level))
	for n := range side * side {
		c := chunks.take(Key{level, n%side - side/2, n/side - side/2})
		b.build(c)
		x, z := c.Corner()
		for _, q := range c.Quarters {
			for _, crag := range q.Crags {
				found[crag.Variant] = placedCrag{crag, exact.Vec2{X: x + float64(crag.X), Z: z + float64(crag.Z)}}
			}
		}
		chunks.give(c)
	}
	return found
}

func openWalled(t *testing.T) *world.World {
	t.Helper()
	w, err := world.Open("continent", "8162")
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestCragsStandOnTheLandAndKeepOffWhatAHorseCanRide(t *testing.T) {
	w := openWalled(t)
	crags, onRoads := cragsWithin(w, 3, 2048), 0
	for _, c := range crags {
		for n := range int(c.CornerCount) {
			x, y, z := c.Corner(n)
			p := c.at.Add(exact.Vec2{X: float64(x), Z: float64(z)})
			ground, water := w.GroundAndWater(p.X, p.Z)
			if gap := max(ground.Height, water.Level) - float64(c.Low+y); math.Abs(gap) > 0.05*(1+ground.Slope()) || ground.Slope() < 0.84 {
				t.Fatalf("a corner at %v is %.2f m under a slope of %.2f", p, gap, ground.Slope())
			}
		}
		if w.RoadAt(c.at.X, c.at.Z) > 0.5 {
			onRoads++
		}
	}
	if len(crags) < 300 || onRoads > 0 {
		t.Errorf("of %d crags, %d are on roads", len(crags), onRoads)
	}
}

func TestACragIsTheSameAtEveryLevelThatShouldHoldIt(t *testing.T) {
	w := openWalled(t)
	fine, coarse := cragsWithin(w, 3, 2048), cragsWithin(w, 5, 2048)
	far, lost := 0, 0
	for variant, c := range fine {
		if c.Reach < 2000 {
			continue
		}
		far++
		if other, ok := coarse[variant]; !ok {
			lost++
		} else if other.corners != c.corners || other.Low != c.Low || other.at.Dist(c.at) > 0.01 {
			t.Fatalf("%+v is %+v from afar", c, other)
		}
	}
	// The coarse land can smooth a lone wall away, and then nobody looks for its crags.
	if far < 50 || lost > far/20 || len(coarse) > far-lost+2 {
		t.Errorf("of %d far crags, the coarse level lacks %d and has %d", far, lost, len(coarse))
	}
}

func TestALargeCragStaysAsTheEyeComesNear(t *testing.T) {
	w := openWalled(t)
	layout := Layout{Cells: 12, Distance: 6000, PropLevel: 5}
	b, chunks, tried := newBuilder(w, layout), newPool(w, layout), 0
	for n := range int64(200 * 200) {
		i, j := 2*(n%200)-200, 2*(n/200)-200
		site, _, ok := cragSite(1, i, j)
		if !ok || b.cragPlan(1, i, j).count == 0 {
			continue
		}
		variant, c := b.cragPlan(1, i, j).variant, chunks.take(Key{0, floorDiv(site.X, layout.size(0)), floorDiv(site.Z, layout.size(0))})
		if b.build(c); !slices.ContainsFunc(c.crags, func(crag Crag) bool { return crag.Variant == variant }) {
			t.Errorf("the finest chunk at %v lacks its crag", site)
		}
		chunks.give(c)
		tried++
	}
	if tried < 50 {
		t.Errorf("there are only %d", tried)
	}
}

func TestAnOutlineIsCutAndMeasured(t *testing.T) {
	var square outline
	for _, p := range []exact.Vec2{{}, {X: 4}, {X: 4, Z: 4}, {Z: 4}} {
		square.add(p)
	}
	square.keepBehind(exact.Vec2{X: 4, Z: 2}, exact.Vec2{X: 1, Z: 1})
	if square.count != 5 || square.area() != 14 || !square.holds(exact.Vec2{X: 3, Z: 2}) || square.holds(exact.Vec2{X: 3.5, Z: 3.5}) {
		t.Errorf("a square without its corner is %+v, of %v m²", square, square.area())
	}
	if square.simplify(2.1); square.count != 4 {
		t.Errorf("without its short edges it has %d corners", square.count)
	}
}

func TestNoCragCoversAWaterfall(t *testing.T) {
	w := openWalled(t)
	b, falls := newBuilder(w, Layout{Cells: 16, Distance: 8000, PropLevel: 5}), 0
	for _, river := range w.Rivers(world.Rect{West: -5000, North: -5000, East: 0, South: 0}, nil) {
		for i, below := range river.Points[1:] {
			above := river.Points[i]
			if above.Level-below.Level < 4 {
				continue
			}
			falls++
			if p := (exact.Vec2{X: above.X + below.X, Z: above.Z + below.Z}).Scale(0.5); b.isUnderCrag(p, len(cragTiers)) {
				t.Errorf("the fall at %v is under a crag", p)
			}
		}
	}
	if falls < 10 {
		t.Errorf("there are only %d falls", falls)
	}
}

func TestACragsPlanKeepsNothingOfTheOneWhosePlaceItTakes(t *testing.T) {
	const tier = 2
	w, layout := open(t, "continent"), Layout{Cells: 16, Distance: 8000, PropLevel: 5}
	fresh, used, bare := newBuilder(w, layout), newBuilder(w, layout), 0
	for n := range int64(40_000) {
		i, j := 3*(n%200-100), 3*(n/200-100)
		fresh.cragPlans[tier][i&15][j&15], used.cragPlans[tier][i&15][j&15] = cragPlan{}, cragPlan{bush: 1, hasFoot: true, water: 1e4}
		want := *fresh.cragPlan(tier, i, j)
		if want.count == 0 {
			continue
		}
		if got := *used.cragPlan(tier, i, j); got != want {
			t.Fatalf("cell %d, %d has %+v, and on a fresh builder %+v", i, j, got, want)
		}
		if want.bush == 0 {
			bare++
		}
	}
	if bare == 0 {
		t.Error("every crag had a bush")
	}
}
