package world

import (
	"crypto/sha256"
	"fmt"
	"math"
	"strings"
	"sync"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

func mustOpen(t testing.TB, name, seed string) *World {
	t.Helper()
	w, err := Open(name, seed)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func mustParse(t testing.TB, recipe string) *World {
	t.Helper()
	w, err := Parse("hills.toml", recipe, "", nil)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// testWorlds has the built-in worlds, and one that uses every key that they do not.
var testWorlds = sync.OnceValue(func() map[string]*World {
	worlds := map[string]*World{}
	for _, b := range Builtins() {
		worlds[b.Name], _ = Open(b.Name, "")
	}
	worlds["sample"], _ = Open("testdata/v1/sample.toml", "")
	return worlds
})

func everyWorld(t *testing.T, test func(*testing.T, *World)) {
	for name, w := range testWorlds() {
		if w == nil {
			t.Fatalf("%s does not open", name)
		}
		t.Run(name, func(t *testing.T) { test(t, w) })
	}
}

// releasedFields returns those that a prop had in release 1, or all of them if it has more to say.
func releasedFields(p Prop) any {
	if p.Species != 0 || p.Region != 0 {
		return p
	}
	return struct {
		Kind                        uint8 // which had no name to print
		X, Y, Z, Size, Radius, Turn float64
		Variant                     uint32
	}{uint8(p.Kind), p.X, p.Y, p.Z, p.Size, p.Radius, p.Turn, p.Variant}
}

// fingerprint hashes every kind of point query, near the origin and far from it.
func fingerprint(w *World) string {
	hash, dice := sha256.New(), exact.Dice(1)
	fmt.Fprint(hash, w.Bands(), w.Source().Hash)
	for i := range 3000 {
		reach := []float64{5e3, 1e9}[i%2]
		x, z := dice.Between(-reach, reach), dice.Between(-reach, reach)
		prop, isProp := w.Prop(int64(x/PropCell), int64(z/PropCell))
		plant, isPlant := w.Plant(int64(x), int64(z))
		fmt.Fprint(hash, w.At(x, z), w.Biome(x, z), releasedFields(prop), isProp, releasedFields(plant), isPlant)
		if i%100 == 0 {
			distance, _ := w.Raycast([3]float64{x, w.Height(x, z) + 20, z}, [3]float64{1, -0.2, 0.5}, 500)
			fmt.Fprint(hash, distance)
		}
	}
	return fmt.Sprintf("%.8x", hash.Sum(nil))
}

// Stored links, records and replays depend on these. If this fails, undo the
// change, or make it a new revision of the world or a new version of recipes.
func TestReleasedWorldsNeverChange(t *testing.T) {
	for _, c := range []struct {
		world       string
		height      float64 // at 100, -200
		fingerprint string
	}{
		{"atlas@1", 60.36753544808854, "1e19a9be0e3ea0d2"},
		{"classic@1", -7.034048838372819, "8414a1b1f03bcda5"},
		{"fractal@1", 7.501623616308848, "178da24ad9e6004b"},
		{"highlands@1", 21.310989654061053, "3d7382a0e5c57797"},
		{"peaks@1", 161.64825080521277, "88e60e9160ed8332"},
		{"rolling@1", 202.03231970013132, "301c128b1bc5eef3"},
		{"testdata/v1/sample.toml", 62.79224721954749, "87c1bae43a2adbbe"},
	} {
		w := mustOpen(t, c.world, "")
		if height, sum := w.Height(100, -200), fingerprint(w); height != c.height || sum != c.fingerprint {
			t.Errorf("got {%q, %v, %q}, want %v", c.world, height, sum, c)
		}
	}
}

// New land is slow to work out in these, so their points keep to three neighbourhoods.
func TestTheWorldsOfRelease2NeverChange(t *testing.T) {
	for name, want := range map[string]string{"continent@1": "6750c55f00b689a8", "island@1": "0760f54aaca8e380", "mesas@1": "97c4f5dba0e0886b"} {
		w, hash, dice := mustOpen(t, name, ""), sha256.New(), exact.Dice(1)
		fmt.Fprint(hash, w.Bands(), w.Source().Hash)
		for i := range 3000 {
			middle := []float64{0, -30e3, 9e8}[i/1000]
			x, z := middle+dice.Between(-2500, 2500), dice.Between(-2500, 2500)
			prop, _ := w.Prop(int64(x/PropCell), int64(z/PropCell))
			plant, _ := w.Plant(int64(x), int64(z))
			fmt.Fprint(hash, w.At(x, z), w.WaterAt(x, z), w.Ground(x, z), w.RegionAt(x, z), w.RoadAt(x, z), prop, plant)
			if i%100 == 0 && w.HasRoads() {
				fmt.Fprint(hash, w.NamesAt(x, z), *w.District(district.Number(x), district.Number(z), nil))
			}
		}
		if got := fmt.Sprintf("%.8x", hash.Sum(nil)); got != want {
			t.Errorf("%s has the fingerprint %s, want %s", name, got, want)
		}
	}
}

func hasCreases(w *World) bool {
	return !w.Source().Builtin || strings.Contains(w.Source().Recipe, `"gullies"`)
}

func TestGradientMatchesCentralDifferences(t *testing.T) {
	everyWorld(t, func(t *testing.T, w *World) {
		dice := exact.Dice(2)
		for _, c := range []struct{ middle, h, tolerance float64 }{{0, 1.0 / 4096, 1e-5}, {1e9 - 1e4, 1.0 / 128, 2e-3}} {
			misses := 0
			for range 2000 {
				x, z := c.middle+dice.Between(-1e4, 1e4), dice.Between(-1e4, 1e4)-c.middle
				s := w.At(x, z)
				dx, dz := (w.Height(x+c.h, z)-w.Height(x-c.h, z))/(2*c.h), (w.Height(x, z+c.h)-w.Height(x, z-c.h))/(2*c.h)
				if !(math.Hypot(s.DHDX-dx, s.DHDZ-dz) < c.tolerance) {
					misses++
				}
			}
			// A difference can straddle a crease.
			if misses > 5 || misses > 0 && !hasCreases(w) {
				t.Errorf("near %v, %d gradients are wrong", c.middle, misses)
			}
		}
	})
}

func TestTheNormalStandsSquareOnTheGround(t *testing.T) {
	got, want := Sample{DHDX: 0.75, DHDZ: -3}.Normal(), [3]float64{-3.0 / 13, 4.0 / 13, 12.0 / 13}
	for i := range got {
		if math.Abs(got[i]-want[i]) > 1e-15 {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}

func TestPointsACentimetreApartFarAwayMakeASmoothCurve(t *testing.T) {
	everyWorld(t, func(t *testing.T, w *World) {
		g := Grid{X: 1e7, Z: 40, Step: 0.01, Cols: 1000, Rows: 1}
		w.Fill(&g)
		last := w.At(g.X, g.Z)
		for i := 1; i < g.Cols; i++ {
			s := w.At(g.X+0.01*float64(i), g.Z)
			slack := 1e-4
			if hasCreases(w) && math.Abs(s.DHDX-last.DHDX) > 0.02 {
				slack = 0.005 * math.Abs(s.DHDX-last.DHDX)
			}
			if rise := s.Height - last.Height; rise == 0 && s.DHDX != 0 || math.Abs(rise-0.005*(s.DHDX+last.DHDX)) > slack || math.Abs(float64(g.Height[i])-s.Height) > 0.001 {
				t.Fatalf("point %d rises by %v at slope %v; the grid has %v for %v", i, rise, s.DHDX, g.Height[i], s.Height)
			}
			last = s
		}
	})
}

func TestSeeds(t *testing.T) {
	likeness := func(a, b string) float64 {
		one, other, dice := mustOpen(t, "classic", a), mustOpen(t, "classic", b), exact.Dice(3)
		const mean = 8
		var ab, aa, bb float64
		for range 5000 {
			x, z := dice.Between(-2e4, 2e4), dice.Between(-2e4, 2e4)
			u, v := one.Height(x, z)-mean, other.Height(x, z)-mean
			ab, aa, bb = ab+u*v, aa+u*u, bb+v*v
		}
		return ab / math.Sqrt(aa*bb)
	}
	for _, same := range [][2]string{{"1", "1"}, {"", "1"}, {"007", "7"}, {"-1", "18446744073709551615"}, {"茶", "茶"}} {
		if c := likeness(same[0], same[1]); c < 0.999999 {
			t.Errorf("seeds %q have correlation %v, want 1", same, c)
		}
	}
	for _, other := range []string{"2", "0", "4294967297", "9223372036854775809", "18446744073709551617", "1.0", "<b>tea</b> & 茶"} {
		if c := likeness("1", other); math.Abs(c) > 0.06 {
			t.Errorf("seeds 1 and %s have correlation %v", other, c)
		}
	}
}

func TestRaysStopAtTheFirstGround(t *testing.T) {
	everyWorld(t, func(t *testing.T, w *World) {
		dice, hits := exact.Dice(4), 0
		for range 40 {
			from := exact.Vec3{X: dice.Between(-4e3, 4e3), Z: dice.Between(-4e3, 4e3)}
			from.Y = w.Height(from.X, from.Z) + dice.Between(1, 30)
			dir := exact.Forward(dice.Between(0, 7)).At(dice.Between(-0.3, 0.1)).Scale(3)
			const reach, step = 400, 0.125
			want := 0.0
			for p := from; want <= reach && p.Y > w.Height(p.X, p.Z); p = from.Add(dir.Scale(want / dir.Len())) {
				want += step
			}
			got, hit := w.Raycast(from.Array(), dir.Array(), reach)
			if hit != (want <= reach) || hit && (got > want+0.001 || got < want-step) {
				t.Fatalf("from %v along %v: got %v, %v; small steps reach the ground at %v", from, dir, got, hit, want)
			}
			if hit {
				hits++
			}
		}
		if hits < 10 {
			t.Errorf("only %d rays hit", hits)
		}
	})
}

func TestOddRays(t *testing.T) {
	w := testWorlds()["highlands"]
	ground := w.Height(0, 0)
	for _, c := range []struct {
		height   float64
		dir      [3]float64
		reach    float64
		distance float64
		hit      bool
	}{
		{100, [3]float64{0, -5, 0}, math.Inf(1), 100, true},
		{100, [3]float64{0, -1, 0}, 99, 0, false},
		{-1, [3]float64{0, 1, 0}, 10, 0, true},
		{1, [3]float64{0, 1, 0}, math.Inf(1), 0, false},
		{1300, [3]float64{1, 0, 0}, math.Inf(1), 0, false},
		{1, [3]float64{}, 10, 0, false},
		{math.NaN(), [3]float64{0, -1, 0}, 10, 0, false},
		{1, [3]float64{0, -1, 0}, math.NaN(), 0, false},
	} {
		if got, hit := w.Raycast([3]float64{0, ground + c.height, 0}, c.dir, c.reach); hit != c.hit || math.Abs(got-c.distance) > 0.001 {
			t.Errorf("%+v gave %v, %v", c, got, hit)
		}
	}
}

func TestAWorldIsSafeForConcurrentUse(t *testing.T) {
	w := testWorlds()["sample"]
	want := fingerprint(w)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			w.Fill(&Grid{Step: 16, Cols: 40, Rows: 40, Smooth: true, Cover: true})
			if got := fingerprint(w); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
	group.Wait()
}

func TestARayThatLeavesTheGroundIsNoHit(t *testing.T) {
	w := testWorlds()["highlands"]
	for x := 0.0; x < 5000; x += 250 {
		on, normal := [3]float64{x, w.Height(x, 7), 7}, w.At(x, 7).Normal()
		for dir, want := range map[[3]float64]bool{{0, 1, 0}: false, normal: false, {0, -1, 0}: true} {
			if distance, hit := w.Raycast(on, dir, 3); hit != want || distance != 0 {
				t.Errorf("from %v along %v: %v, %v", on, dir, distance, hit)
			}
		}
	}
}
