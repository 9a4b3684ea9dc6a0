package world

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"sync"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
)

func TestTheLandHasNoSeamAtAnyTilesEdge(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		const apart = 1.0 / 4096
		dice := exact.Dice(3)
		// The tiles of the hills and of the outline, their cells, and the districts, whose borders are those of basins too.
		for _, lattice := range []struct{ side, shift float64 }{{3072, -16}, {4096, -64}, {32, 16}, {1024, 0}} {
			for i := range 1500 {
				p := middle.Add(exact.Vec2{X: dice.Between(-3000, 3000), Z: dice.Between(-3000, 3000)})
				across := exact.Vec2{X: apart}
				if i%2 == 0 {
					p.X = math.Round(p.X/lattice.side)*lattice.side + lattice.shift
				} else {
					p.Z, across = math.Round(p.Z/lattice.side)*lattice.side+lattice.shift, exact.Vec2{Z: apart}
				}
				w.checkSmooth(t, p, across)
			}
		}
	})
}

// checkSmooth fails if the ground has a step or a crease between the two points that lie a short way to each side of p.
func (w *World) checkSmooth(t *testing.T, p, across exact.Vec2) {
	t.Helper()
	a, b := w.At(p.X-across.X, p.Z-across.Z), w.At(p.X+across.X, p.Z+across.Z)
	rise := (a.DHDX+b.DHDX)*across.X + (a.DHDZ+b.DHDZ)*across.Z
	if math.Abs(b.Height-a.Height-rise) > 1e-5 || math.Hypot(b.DHDX-a.DHDX, b.DHDZ-a.DHDZ) > 0.02 {
		t.Fatalf("across %v the ground goes from %+v to %+v", p, a, b)
	}
}

func TestTheGradientIsTrueOnBanksAndFalls(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		const h = 1.0 / 1024
		dice := exact.Dice(4)
		for _, river := range w.Rivers(squareRound(middle, 3000), nil) {
			for _, point := range river.Points {
				reach := dice.Between(0, point.Width/2+40)
				x, z := point.X+dice.Between(-reach, reach), point.Z+dice.Between(-reach, reach)
				s := w.At(x, z)
				dx, dz := (w.Height(x+h, z)-w.Height(x-h, z))/(2*h), (w.Height(x, z+h)-w.Height(x, z-h))/(2*h)
				if !(math.Hypot(s.DHDX-dx, s.DHDZ-dz) < 2e-3) {
					t.Fatalf("at %v, %v the ground is %+v, but differences give %v, %v", x, z, s, dx, dz)
				}
			}
		}
	})
}

// facts are all that a world says of a point.
type facts struct {
	ground   Sample
	water    WaterSample
	material string
	region   int
	prop     Prop
}

func (w *World) factsAt(p exact.Vec2) facts {
	prop, _ := w.Prop(int64(p.X/PropCell), int64(p.Z/PropCell))
	return facts{w.At(p.X, p.Z), w.WaterAt(p.X, p.Z), w.Ground(p.X, p.Z), w.RegionAt(p.X, p.Z), prop}
}

func TestAnyOrderOfQueriesFromManyGoroutinesWithATinyCacheGivesTheSameBits(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		dice := exact.Dice(5)
		var points []exact.Vec2
		for _, river := range w.Rivers(squareRound(middle, 2500), nil)[:3] {
			points = append(points, river.Points[0].place(), middle.Add(exact.Vec2{X: dice.Between(-4000, 4000), Z: dice.Between(-4000, 4000)}))
		}
		var want []facts
		for _, p := range points {
			want = append(want, w.factsAt(p))
		}
		forgetful := mustOpen(t, "continent", w.Source().Seed)
		forgetful.continent.budget.Divisor = 30
		var group sync.WaitGroup
		for start := range 3 {
			group.Go(func() {
				if start == 0 {
					forgetful.Prepare(middle.X, middle.Z, 10, func() {})
				}
				for n := range points {
					i := (2*start + 5*n) % len(points)
					if got := forgetful.factsAt(points[i]); got != want[i] {
						t.Errorf("%v has %+v, want %+v", points[i], got, want[i])
					}
				}
			})
		}
		group.Wait()
		if kept := forgetful.continent.budget.Bytes.Load(); kept > 4<<20 {
			t.Errorf("the tiny cache has %d bytes", kept)
		}
	})
}

func TestPreparedLandBuildsNoTile(t *testing.T) {
	w, pauses := mustOpen(t, "continent", "4"), 0
	if w.IsPrepared(0, 0, 10) {
		t.Fatal("new land is prepared")
	}
	w.Prepare(500, -700, 4000, func() { pauses++ })
	dice := exact.Dice(6)
	for range 2000 {
		w.factsAt(exact.Vec2{X: 500, Z: -700}.Add(exact.Forward(dice.Between(0, 7)).Scale(dice.Between(0, 3990))))
	}
	if waits := w.continent.budget.Waits.Load(); waits > 0 || pauses < 1000 || !w.IsPrepared(500, -700, 4000) {
		t.Errorf("%d tiles were waited for, after %d pauses", waits, pauses)
	}
}

func TestASquareOf20KilometresHasRiversAndFiveRegions(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		const side = 100
		square := squareRound(middle, 10_000)
		g := Grid{X: square.West + 100, Z: square.North + 100, Step: 200, Cols: side, Rows: side, Smooth: true, Paint: true}
		w.Fill(&g)
		land, areas := 0, make([]int, len(w.Regions()))
		for i, height := range g.Height {
			if height > 0 {
				land++
				areas[g.Region[i]]++
			}
		}
		var metres float64
		for _, river := range w.Rivers(square, nil) {
			for i, p := range river.Points[1:] {
				metres += p.place().Dist(river.Points[i].place())
			}
		}
		// A region counts from 1 km².
		if regions := len(slices.DeleteFunc(areas, func(n int) bool { return n < 25 })); land > side*side/2 && (metres < 100_000 || regions < 5) {
			t.Errorf("it has %.0f m of river and %d regions", metres, regions)
		}
	})
}

func TestSeasCoverAFifthOfTheWorldAndMostLandIsJoined(t *testing.T) {
	const side = 200
	for seed := range *seeds {
		w := mustOpen(t, "continent", strconv.Itoa(seed))
		isLand := make([]bool, side*side)
		for i := range isLand {
			isLand[i] = !w.continent.outline.IsSea(float64(i%side)*2000, float64(i/side)*2000)
		}
		land, largest := 0, 0
		for start := range isLand {
			var part []int
			for add := []int{start}; len(add) > 0; add = add[1:] {
				if i := add[0]; i >= 0 && i < len(isLand) && isLand[i] {
					isLand[i], part = false, append(part, i)
					add = append(add, i-side, i+side, i-min(i%side, 1), i+min(side-1-i%side, 1))
				}
			}
			land, largest = land+len(part), max(largest, len(part))
		}
		if sea := 1 - float64(land)/(side*side); sea < 0.15 || sea > 0.3 || largest < land*9/10 {
			t.Errorf("seed %d has %.2f of sea in 400 km, and %d of its %d of land are joined", seed, sea, largest, land)
		}
	}
}

func TestARiderMeetsANewRegionEveryTwoToThreeKilometres(t *testing.T) {
	var metres, changes float64
	met := map[int]bool{}
	for seed := range *seeds {
		w := mustOpen(t, "continent", strconv.Itoa(seed))
		way, last := exact.Forward(float64(seed)), -1
		for along := 0.0; along < 300_000; along += 100 {
			p := w.continent.outline.At(way.X*along, way.Z*along)
			if region := slices.Index(p.Shares[:], slices.Max(p.Shares[:])); p.Height > 0 {
				metres += 100
				if region != last {
					changes++
				}
				last, met[region] = region, true
			}
		}
	}
	if apart := metres / changes; apart < 2000 || apart > 3000 || len(met) != 8 {
		t.Errorf("%d regions change every %.0f m", len(met), apart)
	}
}

// scatteredByStrip gives random points within reach metres of the origin on each axis.
// They come a strip at a time, so that the world's caches build each tile once.
func scatteredByStrip(count int, reach float64) []exact.Vec2 {
	dice, points := exact.Dice(7), make([]exact.Vec2, count)
	for i := range points {
		points[i] = exact.Vec2{X: dice.Between(-reach, reach), Z: dice.Between(-reach, reach)}
	}
	slices.SortFunc(points, func(a, b exact.Vec2) int { return cmp.Compare(a.Z, b.Z) })
	return points
}

func TestEverySpeciesStandsWhereItsRegionPutsIt(t *testing.T) {
	w := mustOpen(t, "continent", "2")
	r, err := recipe.Read("", []byte(w.Source().Recipe))
	if err != nil {
		t.Fatal(err)
	}
	seen := map[Species]bool{}
	for side, ask := range map[float64]func(x, z int64) (Prop, bool){PropCell: w.Prop, PlantCell: w.Plant} {
		for _, at := range scatteredByStrip(80_000, 10_000) {
			x, z := int64(at.X/side), int64(at.Z/side)
			p, found := ask(x, z)
			if !found {
				continue
			}
			seen[p.Species] = true
			s, region, foot := flora.Table[p.Species], r.Regions[p.Region], w.Height(p.X, p.Z)
			depth := w.WaterAt(p.X, p.Z).Level - foot
			if s.Form == flora.Afloat {
				foot = w.WaterAt(p.X, p.Z).Level
			}
			if int64(math.Floor(p.X/side)) != x || int64(math.Floor(p.Z/side)) != z || p.Y != foot || p.Size < s.Size[0] || p.Size > s.Size[1] ||
				s.Form.IsUndergrowth() != (side == PlantCell) || s.Form <= flora.Shrub && depth > 0 || s.Form == flora.Afloat && depth <= 0 ||
				region.InOpen[s.Name].Value+region.InWoods[s.Name].Value+region.ByWater[s.Name].Value == 0 {
				t.Fatalf("cell %d, %d has %+v, in %v m of water", x, z, p, depth)
			}
		}
	}
	for id, s := range flora.Table[1:] {
		if !seen[Species(id+1)] {
			t.Errorf("no %s was found", s.Name)
		}
	}
}
