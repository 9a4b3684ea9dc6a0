package world

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf16"
)

var badRecipes = map[string]string{
	"[[layer]]\n\noctaves = 40":                          "hills.toml:3: octaves is 40; it must be from 1 to 16",
	"[[layer]]\n[[layer]]\noctaves = 2.5":                "hills.toml:3: octaves is 2.5; it must be a whole number",
	"[[layer]]\noctave = 4":                              `hills.toml:2: unknown key "octave"; did you mean "octaves"?`,
	"[[layer]]\nwater = 4":                               `hills.toml:2: unknown key "water"`,
	"[[layers]]":                                         `hills.toml:1: unknown key "layers"; did you mean "layer"?`,
	"[[layer]]\n[colors]":                                `hills.toml:2: unknown key "colors"; did you mean "colours"?`,
	"[layer]":                                            "hills.toml:1: layer is a table; it must be headed [[layer]]",
	"\nlayer = [{scale = nan}]":                          "hills.toml:2: scale is NaN",
	"[[layer]]\nfrequency = 0":                           "hills.toml:2: frequency is 0; it must be from 0.000001 to 10",
	"[[layer]]\nscale = '5'":                             "with no quotes",
	"[[layer]]\nscale = 1,5":                             "hills.toml:2: not valid TOML",
	"[[layer]]\nnoise = 'worley'":                        "one of: perlin, simplex",
	"[[layer]]\nmask = 'hills'":                          "the name of an earlier layer",
	"[[layer]]\n[[layer]]\nfrom = ''":                    "the name of an earlier layer",
	"[[layer]]\nname = 'a'\nmask = 'a'":                  "the name of an earlier layer",
	"layer = [{name = 'a'}, {name = 'a'}]":               "an earlier layer is named",
	"layer = [{name = 'a'}, {from = 'a', octaves = 2}]":  "octaves has no effect beside from",
	"[[layer]]\nramp = [0.5, 0.5]":                       "at least 0.001 apart",
	"[[layer]]\ntiling = [1, 0]":                         "hills.toml:2: tiling is [1, 0]",
	"[[layer]]\nnormalise = true":                        "hills.toml:2: only a world that repeats",
	"[[layer]]\n[bands]\nnormalise = true":               "hills.toml:3: only a world that repeats",
	"repeat = 1000\n[[layer]]":                           "a multiple of 16",
	"repeat = 16\n[image]\nfile = 'a.png'":               "cannot repeat",
	"[[layer]]\nfrequency = 10\noctaves = 16":            "cells under 1 mm",
	"layer = [{scale=9e4}, {scale=9, blend='multiply'}]": "the land can reach 810000 m",
	"[[layer]]\n[bands]\nsand = 9\nforest = 3":           "hills.toml:4: forest is 3; it must be at least as high as sand",
	"[[layer]]\n[colours]\nsand = 'yellow'":              "hills.toml:3: sand is \"yellow\"; it must be six hexadecimal digits",
	"[[layer]]\n[trees]\nlowland = 0.9":                  "the share of upland",
	"seed = 1.5\n[[layer]]":                              "a whole number, or text",
	"version = 3\nglaciers = true":                       "hills.toml:1: the recipe is of version 3",
	"":                                                   "hills.toml: the recipe has no land",
	"[image]":                                            "needs a file",
	"[image]\nfile = 'gone.png'":                         "hills.toml:2: gone.png: file does not exist",
	"[image]\nfile = 'a.png'\nstep = 0":                  "step is 0",
	"[image]\nfile = 'a.png'\nrange = [5, 5]":            "with high the greater",
	"image = {file='a', range=[0,1], encoding='mapbox'}": "not both",
	inUTF16("[[layer]]", false):                          "UTF-16 with no byte-order mark, save it as UTF-8",
	inUTF16("[[layer]]", true):                           "UTF-16 with no byte-order mark, save it as UTF-8",
	"[[layer]]\nscale\u00a0= 5":                          "hills.toml:2: not valid TOML: it has a no-break space",
	"[[layer]]\nscale =\u00a05":                          "hills.toml:2: not valid TOML: it has a no-break space",
	"[[layer]]\nscale = 5\u00a0":                         "hills.toml:2: not valid TOML: it has a no-break space",
	"[[layer]]\n\u00a0scale = 5":                         "hills.toml:2: not valid TOML: it has a no-break space",
	"[[layer]]\nnoise = “perlin”":                        "it has the character “",
	"[[layer]]\noffset = −5":                             "it has the character −",
	"[[layer]]\n[erosion]":                               `unknown key "erosion"; it must be one of: version,`,
	"[[layer]]\ngain = 0.5":                              `did you mean "persistence"?`,
	"\x01\x02\x00\x03":                                   "neither a recipe nor a height map",
	strings.Repeat("[[layer]]\n", 17):                    "hills.toml:17: the recipe has 17 layers",
	strings.Repeat("# a long comment\n", 2000):           "too long",
	"a = " + strings.Repeat("[", 30000):                  "not valid TOML",
	"repeat = 16\n" + strings.Repeat("[[layer]]\noctaves = 16\nnormalise = true\n", 3): "a recipe that normalises may have 32",
}

func TestABadRecipeSaysWhatIsWrongAndWhere(t *testing.T) {
	for recipe, want := range badRecipes {
		if _, err := Parse("hills.toml", recipe, "", nil); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%.60q gave %.200v; want %s", recipe, err, want)
		}
	}
}

func TestBadNamesAndSeeds(t *testing.T) {
	for _, c := range []struct{ name, seed, want string }{
		{"higlands", "", `did you mean "highlands"?`},
		{"highlands@99", "", "the newest in this release is highlands@"},
		{"gone/hills.toml", "", "gone/hills.toml: "},
		{"testdata", "", "testdata: "},
		{"", strings.Repeat("x", 257), "it may have 256"},
		{"", "caf\xe9", "not UTF-8"},
	} {
		if _, err := Open(c.name, c.seed); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gave %v; want %s", c.name, err, c.want)
		}
	}
	if _, err := OpenFS(nil, "testdata/v1/sample.toml", ""); err == nil {
		t.Error("with no file system, a file was opened")
	}
}

func TestLayersDoWhatTheirKeysSay(t *testing.T) {
	const a, b = "[[layer]]\nname = 'a'\noctaves = 3\n", "[[layer]]\nname = 'b'\nnoise = 'simplex'\n"
	shareA, shareB := mustParse(t, a), mustParse(t, b)
	smoothstep := func(x float64) float64 { x = min(max(x, 0), 1); return 3*x*x - 2*x*x*x }
	for recipe, formula := range map[string]func(a, b float64) float64{
		a + "scale = 50\noffset = -7":         func(a, _ float64) float64 { return 50*a - 7 },
		a + "exponent = 0.4":                  func(a, _ float64) float64 { return math.Pow(a, 0.4) },
		a + "ramp = [0.6, 0.4]\nexponent = 3": func(a, _ float64) float64 { return math.Pow(smoothstep((0.6-a)/0.2), 3) },
		b + "scale = 2\n" + a:                 func(a, b float64) float64 { return a + 2*b },
		a + "scale = 40\n" + b + "scale = 9\nexponent = 2\nblend = 'multiply'": func(a, b float64) float64 { return 40 * a * 9 * b * b },
		a + "blend = 'none'\nramp = [0.5, 0.6]\n" + b + "mask = 'a'\noffset=1": func(a, b float64) float64 { return 1 + smoothstep((a-0.5)/0.1)*b },
		a + "scale = 3\n[[layer]]\nfrom = 'a'\nexponent = 2":                   func(a, _ float64) float64 { return 3*a + a*a },
	} {
		w := mustParse(t, recipe)
		for x := -3000.0; x < 3000; x += 77 {
			if got, want := w.Height(x, 9), formula(shareA.Height(x, 9), shareB.Height(x, 9)); math.Abs(got-want) > 1e-11 {
				t.Fatalf("%q gives %v at %v, want %v", recipe, got, x, want)
			}
		}
	}
	for tiling, by := range map[string][2]float64{"4": {4, 4}, "[2, 0.5]": {2, 0.5}} {
		if got, want := mustParse(t, a+"tiling = "+tiling).Height(100*by[0], 70*by[1]), shareA.Height(100, 70); got != want {
			t.Errorf("tiling = %s gives %v, want %v", tiling, got, want)
		}
	}
}

func inUTF16(text string, bigEndian bool) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if bigEndian {
			unit = unit>>8 | unit<<8
		}
		out = append(out, byte(unit), byte(unit>>8))
	}
	return string(out)
}

func TestARecipeIsTheSameHoweverItIsSaved(t *testing.T) {
	const recipe = "seed = '茶'\n[[layer]]\nscale = 50 # metres\n"
	want := mustParse(t, recipe)
	for name, text := range map[string]string{
		"marked.toml":  "\ufeff" + recipe,
		"windows.TOML": strings.ReplaceAll(recipe, "\n", "\r\n"),
		"old mac.txt":  strings.ReplaceAll(recipe, "\n", "\r"),
		"little":       inUTF16("\ufeff"+recipe, false),
		"big.png":      inUTF16("\ufeff"+recipe, true),
		"loose.raw":    "\n\nseed = \"茶\"\n\n[[layer]]\n\n  scale = 5e1",
	} {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		if w := mustOpen(t, path, ""); w.At(3, 4) != want.At(3, 4) || w.Source().Hash != want.Source().Hash || w.Source().Seed != "茶" {
			t.Errorf("%s gives %v and %+v", name, w.At(3, 4), w.Source())
		}
	}
	if mustParse(t, strings.Replace(recipe, "50", "51", 1)).Source().Hash == want.Source().Hash {
		t.Error("another scale gives the same hash")
	}
}

func FuzzRecipe(f *testing.F) {
	for recipe := range badRecipes {
		if len(recipe) < 200 {
			f.Add(recipe)
		}
	}
	sample, _ := os.ReadFile("testdata/v1/sample.toml")
	picture, _ := os.ReadFile("testdata/v1/sample.png")
	f.Add(string(sample))
	f.Add(Builtin{Name: "highlands", Revision: 1}.recipe())
	f.Add("repeat = 64\n[[layer]]\nfrequency = 0.1\nwarp = 9\n[bands]\nsand = 1\ncliff = 0\n[trees]\nupland = 1")
	f.Fuzz(func(t *testing.T, recipe string) {
		if w, err := Parse("fuzz", recipe, "", fstest.MapFS{"sample.png": {Data: picture}}); err == nil {
			checkFinite(t, w)
		}
	})
}

// checkFinite asks a world one question of each kind.
func checkFinite(t *testing.T, w *World) {
	t.Helper()
	g := Grid{X: 1e9 - 999, Z: -5, Step: 37, Cols: 9, Rows: 3, Smooth: true, Cover: true}
	w.Fill(&g)
	b := w.Bands()
	sum := b.Sand + b.Grass + b.Forest + b.Rock + b.Cliff + b.Low + b.High
	for i := range g.Height {
		x, z := g.place(i)
		prop, _ := w.Prop(int64(i), 0)
		sum += w.Height(x, z) + w.At(x, z).Slope() + prop.Size + float64(g.Height[i]+g.DHDX[i]+g.DHDZ[i]+g.Omitted[i]+g.Forest[i])
	}
	if !finite(sum) || b.Sand > b.Grass || b.Grass > b.Forest || b.Forest > b.Rock {
		t.Errorf("the numbers sum to %v, and the bands are %+v", sum, b)
	}
}
