package world

import (
	"fmt"
	"math"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

func parsed(t *testing.T, text string) *World {
	t.Helper()
	w, err := Parse("mine.toml", text, "", nil)
	if err != nil {
		t.Fatalf("%v, in:\n%s", err, text)
	}
	return w
}

// checkRivers returns the metres of river in a square, all of which must be wet and fall.
func checkRivers(t *testing.T, w *World, square Rect) (metres float64) {
	t.Helper()
	for _, river := range w.Rivers(square, nil) {
		for i, p := range river.Points[1:] {
			metres += p.place().Dist(river.Points[i].place())
			if !(w.depthAt(p.place()) > 0) || p.Level > river.Points[i].Level {
				t.Fatalf("%+v is dry, or climbs, in:\n%s", p, w.Source().Recipe)
			}
		}
	}
	return metres
}

func TestTheDocsIslandAndCanyonAreWhatTheySay(t *testing.T) {
	page, err := os.ReadFile("../docs/continent.md")
	if err != nil {
		t.Fatal(err)
	}
	examples := regexp.MustCompile("(?s)```toml\n(.*?)```").FindAllStringSubmatch(string(page), -1)
	island, canyon := parsed(t, examples[0][1]), parsed(t, examples[1][1])
	for i := range 16 {
		p := exact.Forward(float64(i) * math.Pi / 8)
		if island.Height(1500*p.X, 1500*p.Z) < 0 || island.Height(10_000*p.X, 10_000*p.Z) > 0 {
			t.Errorf("the island has no coast toward %v", p)
		}
		if canyon.RegionAt(9000*p.X, 9000*p.Z) != 0 {
			t.Errorf("the canyon ends toward %v", p)
		}
	}
	for _, w := range []*World{island, canyon} {
		if metres := checkRivers(t, w, squareRound(exact.Vec2{}, 4000)); metres < 15_000 {
			t.Errorf("there are %.0f m of river in:\n%s", metres, w.Source().Recipe)
		}
	}
}

func TestRiversCanBeAddedToAReleasedRecipeAndKeepItsMountains(t *testing.T) {
	plain := mustOpen(t, "highlands", "")
	w := parsed(t, plain.Source().Recipe+"[rivers]\n")
	if metres := checkRivers(t, w, squareRound(exact.Vec2{}, 4000)); metres < 10_000 {
		t.Errorf("it has %.0f m of river", metres)
	}
	var before, change float64
	for i := range 2500 {
		x, z := float64(i%50-25)*160, float64(i/50-25)*160
		before, change = before+math.Abs(plain.Height(x, z)), change+math.Abs(w.Height(x, z)-plain.Height(x, z))
	}
	if change == 0 || change > before/3 {
		t.Errorf("its heights, of %.0f m on average, change by %.1f m", before/2500, change/2500)
	}
}

func TestRoadsCanBeAddedToAReleasedRecipeAndObeyTheirKeys(t *testing.T) {
	const degrees = 10
	w := parsed(t, mustOpen(t, "highlands", "").Source().Recipe+fmt.Sprintf("[roads]\ngrade = %d\n[places]\nvillages = 0\nkilns = 1\n", degrees))
	var types [district.PlaceTypeCount]int
	w.eachStep(t, exact.Vec2{}, func(d *district.District, r *district.Road, from, to district.RoadPoint) {
		if !r.IsPath && math.Abs(to.Y-from.Y) > math.Tan(degrees*math.Pi/180)*flat(from.Point).Dist(flat(to.Point)) || !from.Bridged && w.depthAt(flat(from.Point)) > 0 {
			t.Fatalf("%+v is followed by %+v", from, to)
		}
		types[d.Places[len(d.Places)-1].Type]++
		types[d.Places[0].Type]++
	})
	if types[district.Village] > 0 || types[district.Kiln] == 0 {
		t.Errorf("the places are %v", types)
	}
}

func TestARegionBuildsInItsManner(t *testing.T) {
	w := parsed(t, "[sea]\nisland = 4000\n[roads]\n[[region]]\nname = 'a'\nmanner = 'Mud-Brick'")
	if p := w.District(0, 0, nil).Places[0]; p.Manner != district.MudBrick || p.Region != 0 {
		t.Errorf("it has %+v", p)
	}
}

func TestEveryNumberMayBeAtEitherEndOfItsRange(t *testing.T) {
	dice := exact.Dice(8)
	for try := range 12 {
		text := fmt.Sprintf("water = %d\n", [...]int{0, -90_000, 4000}[try%3])
		for _, table := range []struct {
			heading string
			keys    any
		}{{"[sea]", recipe.Sea{}}, {"[uplift]", recipe.Uplift{}}, {"[rivers]", recipe.Rivers{}}, {"[roads]", recipe.Roads{}}, {"[places]", recipe.Places{}},
			{"[[region]]\nname = 'a'\nswells = [2000, 2000]\ntowers = [8, 8]", recipe.Region{}}} {
			text += table.heading + "\n"
			kind := reflect.TypeOf(table.keys)
			for _, field := range reflect.VisibleFields(kind) {
				if key := field.Tag.Get("key"); field.Type == reflect.TypeFor[recipe.Key[float64]]() && key != "island" && key != "tree_line" && key != "snow_line" {
					text += fmt.Sprintf("%s = %s\n", key, strings.Split(field.Tag.Get("range"), ",")[dice.Below(2)])
				}
			}
		}
		w := parsed(t, text)
		checkRivers(t, w, squareRound(exact.Vec2{}, 900))
		for _, road := range w.District(0, 0, nil).Roads {
			if p := road.Points[1]; !finite(p.Y + w.Height(p.X+4, p.Z)) {
				t.Fatalf("a road has the point %+v in:\n%s", p, text)
			}
		}
		g := Grid{X: -900, Z: -900, Step: 60, Cols: 30, Rows: 30, Smooth: true, Cover: true, Water: true, Paint: true}
		w.Fill(&g)
		for i, height := range g.Height {
			if !finite(float64(height+g.DHDX[i]+g.DHDZ[i]+g.Level[i]+g.Forest[i]+g.Across[i])) || float64(height) > w.ceiling {
				t.Fatalf("sample %d is %v in:\n%s", i, height, text)
			}
		}
	}
}

func TestAPointThatIsNoNumberDoesNotPanic(t *testing.T) {
	w := testWorlds()["continent"]
	for _, x := range []float64{math.NaN(), math.Inf(-1), 1e300} {
		w.factsAt(exact.Vec2{X: x})
		w.NamesAt(x, 0)
		w.RoadAt(x, 0)
		w.District(district.Number(x), 0, nil)
		w.Fill(&Grid{X: x, Step: 1, Cols: 2, Rows: 2, Water: true, Paint: true})
		if rivers := w.Rivers(Rect{x, 0, x, 1}, nil); len(rivers) > 0 {
			t.Errorf("at %v there is %v", x, rivers[0])
		}
	}
}

func TestABadContinentSaysWhatIsWrongAndWhere(t *testing.T) {
	const two = "[[region]]\nname = 'a'\nwarmth = [0, 0.5]\n[[region]]\nname = 'b'\n"
	for text, want := range map[string]string{
		"[sea]\nshare = 22":                               "mine.toml:2: share is 22; it must be from 0 to 0.95",
		"[sea]\nisland = 900\nshare = 0.3":                "mine.toml:2: give island, or share and size",
		"[rivers]":                                        "the recipe has no land",
		"repeat = 64\n[uplift]":                           "mine.toml:1: a world with [sea], [uplift], [rivers], [roads] or a [[region]] cannot repeat",
		"[sea]\n[places]":                                 "mine.toml:2: [places] has no effect without [roads]",
		"[sea]\n[roads]\ngrade = 45":                      "mine.toml:3: grade is 45; it must be from 8 to 30",
		two + "manner = 'brick'":                          "mine.toml:6: manner is \"brick\"",
		"[sea]\n[climate]":                                "mine.toml:2: [climate] has no effect",
		"[region]\nname = 'a'":                            "must be headed [[region]]",
		"[[region]]\nlift = 3":                            "mine.toml:1: a [[region]] needs a name",
		"[[region]]\nname = 'a,b'":                        "mine.toml:2: name is \"a,b\"",
		two + "slope = 9":                                 "mine.toml:6: slope is 9; it must be from 0.02 to 2",
		two + "wetness = [0, 1]":                          "mine.toml:6: wetness has no effect in the last region",
		two + "[[region]]\nname = 'c'":                    "mine.toml:4: the region \"b\" leaves no land",
		two + "towers = [50, 20]":                         "mine.toml:6: towers is [50, 20]; it must be [height, width]",
		two + "tree_line = 2000":                          "tree_line",
		two + "grounds = { open = 'gras' }":               "mine.toml:6: open is \"gras\"; it must be one of: sand, grass,",
		two + "[region.colours]\n\ncliff = 'red'":         "mine.toml:8: cliff is \"red\"; it must be six hexadecimal digits",
		two + "in_open.mapel = 0.1":                       "mine.toml:6: unknown key \"mapel\"; did you mean \"maple\"?",
		two + "[region.in_woods]\nfir = 2":                "mine.toml:7: fir is 2; it must be from 0 to 1",
		two + "[region.in_woods]\nmaple = 0.6\nfir = 0.6": "mine.toml:8: with fir the chances add up to 1.2",
		two + "animals.yack = 0.1":                        "mine.toml:6: unknown key \"yack\"; did you mean \"yak\"?",
		two + "animals.yak = 2":                           "mine.toml:6: yak is 2; it must be from 0 to 1",
		two + "[trees]":                                   "mine.toml:6: [trees] has no effect beside regions",
	} {
		if _, err := Parse("mine.toml", text, "", nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v; want %s", text, err, want)
		}
	}
}

func TestARegionsColoursDoNotChangeTheHashOfItsLand(t *testing.T) {
	const plain = "[[region]]\nname = 'a'\n"
	if hash := parsed(t, plain).Source().Hash; parsed(t, plain+"colours.open = '#102030'").Source().Hash != hash || parsed(t, plain+"lift = 9").Source().Hash == hash {
		t.Error("the hash follows the colours, or not the shape")
	}
}
