package world

import (
	"math"
	"slices"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/noise"
)

// The limits of a recipe.
const (
	recipeVersion  = 1 // the newest that this release reads
	maxRecipeBytes = 32 << 10
	maxLayers      = 16
	maxHeight      = 100_000 // metres either way, of any height that a recipe names or can reach
	maxPeriod      = 1 << 20 // metres
	maxFinest      = 1000    // cells a metre in any octave
	maxNormalised  = 32      // octaves in a recipe that normalises, which keeps opening it quick
)

// read makes w from a recipe. Faults are left in the recipe's document.
func (w *World) read(recipe table, files opener) {
	if version := recipe.whole("version", 1, 1, 9999); version > recipeVersion {
		recipe.fail("version", "the recipe is of version %d, and this release reads up to %d; use a newer one", version, recipeVersion)
	}
	recipe.allow("version", "seed", "water", "repeat", "layer", "image", "bands", "trees", "colours")
	w.readSeed(recipe)
	w.water = recipe.number("water", 0, -maxHeight, maxHeight)
	w.period = recipe.number("repeat", 0, driftCell, maxPeriod)
	if math.Mod(w.period, driftCell) != 0 {
		recipe.wrong("repeat", "a multiple of 16, for trees and flowers to repeat too")
	}
	switch {
	case !recipe.has("image") && len(recipe.tables("layer")) == 0:
		recipe.fail("", "the recipe has no land; add a [[layer]] or an [image]")
	case recipe.has("image") && recipe.has("repeat"):
		recipe.fail("repeat", "a world with an [image] cannot repeat")
	}
	layers := w.readLayers(recipe)
	bands := readBands(recipe, w.period)
	w.readTrees(recipe.table("trees"))
	octaves, normalised := 0, bands.normalise
	for _, l := range layers {
		octaves, normalised = octaves+l.whole("octaves", 1, 1, 16), normalised || l.flag("normalise")
	}
	if normalised && octaves > maxNormalised {
		recipe.fail("", "the layers have %d octaves in all; a recipe that normalises may have %d", octaves, maxNormalised)
	}

	// What follows takes time, so it waits until all else is known to be right.
	if recipe.has("image") && recipe.err == nil {
		w.readImage(recipe.table("image"), files)
	}
	if w.bound(layers); recipe.err != nil {
		return
	}
	for i, l := range layers {
		if l.flag("normalise") {
			w.layers[i].normalise(w.period)
		}
	}
	w.settle(bands)
}

func (w *World) readLayers(recipe table) []table {
	tables := recipe.tables("layer")
	if len(tables) > maxLayers {
		tables[maxLayers].fail("", "the recipe has %d layers; it may have %d", len(tables), maxLayers)
		return nil
	}
	var names []string
	for _, t := range tables {
		name := t.text("name")
		if name != "" && slices.Contains(names, name) {
			t.fail("name", "an earlier layer is named %.40q too", name)
		}
		w.layers = append(w.layers, w.readLayer(t, names))
		names = append(names, name)
	}
	return tables
}

// noiseKeys are the keys of a layer that describe its noise.
var noiseKeys = []string{
	"noise", "fractal", "frequency", "tiling", "octaves", "lacunarity", "persistence", "warp", "warp_frequency", "normalise",
}

// readLayer reads a layer, given the names of those before it.
func (w *World) readLayer(t table, earlier []string) layer {
	t.allow(append([]string{"name", "from", "ramp", "exponent", "mask", "scale", "offset", "blend"}, noiseKeys...)...)
	l := layer{
		from:     reference(t, "from", earlier),
		mask:     reference(t, "mask", earlier),
		fit:      unitLine(-1, 1),
		exponent: t.number("exponent", 1, 0.1, 10),
		scale:    t.number("scale", 1, -maxHeight, maxHeight),
		offset:   t.number("offset", 0, -maxHeight, maxHeight),
		blend:    blend(t.choice("blend", "add", "multiply", "none")),
	}
	if start, end := t.pair("ramp", -2, 3); math.Abs(end-start) >= 0.001 {
		l.ramp = unitLine(start, end)
	} else if t.has("ramp") {
		t.wrong("ramp", "two numbers at least 0.001 apart")
	}
	if t.has("from") {
		if i := slices.IndexFunc(noiseKeys, t.has); i >= 0 {
			t.fail(noiseKeys[i], "%s has no effect beside from, which takes the place of this layer's noise", noiseKeys[i])
		}
		return l
	}
	// A named layer keeps its noise when others are added or moved.
	dice := w.dice.With(int64(len(earlier)))
	if name := t.text("name"); name != "" {
		dice = w.dice.WithText(name)
	}
	l.noise = w.readNoise(t, uint64(dice))
	return l
}

func (w *World) readNoise(t table, seed uint64) *noise.Noise {
	var tilingX, tiling float64
	if _, both := t.values["tiling"].([]any); both {
		tilingX, tiling = t.pair("tiling", 0.1, 10)
	} else {
		tiling = t.number("tiling", 1, 0.01, 100)
		tilingX = tiling
	}
	frequency := t.number("frequency", 1.0/256, 1e-6, 10)
	o := noise.Options{
		Seed:          seed,
		Basis:         noise.Basis(t.choice("noise", "perlin", "simplex")),
		Fractal:       noise.Fractal(t.choice("fractal", "fbm", "turbulence", "ridged", "eroded")),
		Frequency:     frequency / tiling,
		Stretch:       tilingX / tiling,
		Octaves:       t.whole("octaves", 1, 1, 16),
		Lacunarity:    t.number("lacunarity", 2, 1, 8),
		Persistence:   t.number("persistence", 0.5, 0.01, 2),
		Warp:          t.number("warp", 0, 0, 10_000) * tiling,
		WarpFrequency: t.number("warp_frequency", frequency, 1e-6, 10) / tiling,
		Period:        w.period,
	}
	finest := frequency / min(tilingX, tiling)
	for range o.Octaves - 1 {
		finest *= o.Lacunarity
	}
	if finest > maxFinest {
		t.fail("octaves", "the last octave has cells under 1 mm; lower the frequency, the octaves or the lacunarity")
	}
	if t.flag("normalise") && w.period == 0 {
		t.fail("normalise", needsRepeat)
	}
	n, err := noise.New(o)
	if err != nil {
		t.fail("", "%w", err)
	}
	return n
}

const needsRepeat = "only a world that repeats can normalise; set repeat at the top of the recipe"

// reference returns the index of the earlier layer that a key names, or none.
func reference(t table, key string, earlier []string) int {
	if !t.has(key) {
		return none
	}
	i := slices.Index(earlier, t.text(key))
	if i < 0 || earlier[i] == "" {
		must := "the name of an earlier layer"
		if named := slices.DeleteFunc(slices.Clone(earlier), func(name string) bool { return name == "" }); len(named) > 0 {
			must += ": " + strings.Join(named, ", ")
		}
		t.wrong(key, must)
	}
	return i
}

// bound works out how high the land can possibly reach.
func (w *World) bound(layers []table) {
	var low, high float64
	if w.image != nil {
		low, high = w.image.bounds()
	}
	for i, l := range w.layers {
		a, b := l.offset, l.offset+l.scale
		switch l.blend {
		case blendAdd:
			low, high = low+min(a, b), high+max(a, b)
		case blendMultiply:
			products := []float64{low * a, low * b, high * a, high * b}
			low, high = slices.Min(products), slices.Max(products)
		}
		if reach := max(-low, high); reach > maxHeight {
			layers[i].fail("scale", "with this layer the land can reach %.6g m; it must stay within ±%d", reach, maxHeight)
		}
	}
	w.ceiling = high
}
