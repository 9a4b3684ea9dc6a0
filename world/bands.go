package world

import (
	"encoding/hex"
	"image/color"
	"math"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/noise"
)

var defaultColours = [6]color.RGBA{
	Water:  {0x1f, 0x55, 0x78, 0xff},
	Sand:   {0xe3, 0xcf, 0x9f, 0xff},
	Grass:  {0x7f, 0xa3, 0x4a, 0xff},
	Forest: {0x2f, 0x5a, 0x3a, 0xff},
	Rock:   {0x8a, 0x81, 0x78, 0xff},
	Snow:   {0xf4, 0xf6, 0xfa, 0xff},
}

// A bandPlan is what a recipe says of its bands, before the land is measured.
// What it leaves open is NaN.
type bandPlan struct {
	tops      [4]float64 // of sand, grass, forest and rock
	cliff     float64
	normalise bool // the above are shares of the tile's range
	colours   [6]color.RGBA
}

func readBands(recipe table, period float64) bandPlan {
	t, keys := recipe.table("bands"), biomeNames[Sand:Snow]
	t.allow(append([]string{"cliff", "normalise"}, keys...)...)
	plan := bandPlan{normalise: t.flag("normalise"), colours: readColours(recipe.table("colours"))}
	low, high, steepest := -float64(maxHeight), float64(maxHeight), 100.0
	if plan.normalise {
		low, high, steepest = 0, 1, 1
		if period == 0 {
			t.fail("normalise", needsRepeat)
		}
	}
	plan.cliff = t.number("cliff", math.NaN(), 0, steepest)
	below := ""
	for i, key := range keys {
		plan.tops[i] = t.number(key, math.NaN(), low, high)
		if plan.tops[i] < asNumber(t.values[below]) {
			t.wrong(key, "at least as high as "+below)
		}
		if t.has(key) {
			below = key
		}
	}
	return plan
}

func readColours(t table) [6]color.RGBA {
	t.allow(biomeNames[:]...)
	colours := defaultColours
	for i, key := range biomeNames {
		if rgb, err := hex.DecodeString(strings.TrimPrefix(t.text(key), "#")); err == nil && len(rgb) == 3 {
			colours[i] = color.RGBA{rgb[0], rgb[1], rgb[2], 0xff}
		} else if t.has(key) {
			t.wrong(key, `six hexadecimal digits, such as "#7FA34A"`)
		}
	}
	return colours
}

func (w *World) readTrees(t table) {
	t.allow("lowland", "upland", "frequency")
	upland := t.number("upland", 0.65, 0, 1)
	lowland := t.number("lowland", min(0.2, upland), 0, 1)
	if lowland > upland {
		t.wrong("lowland", span(0, upland)+", the share of upland")
	}
	w.woods.lowland, w.woods.upland = groveLevel(lowland), groveLevel(upland)
	var err error
	w.groves, err = noise.New(noise.Options{
		Seed: uint64(w.dice.With(forGroves)), Frequency: t.number("frequency", 1.0/512, 1e-5, 0.1),
		Octaves: 4, Persistence: 0.55, Period: w.period,
	})
	if err != nil {
		t.fail("frequency", "%w", err)
	}
}

// settle measures the land, and fixes the bands.
func (w *World) settle(plan bandPlan) {
	b := Bands{Water: w.water, Colours: plan.colours, Cliff: plan.cliff}
	b.Low, b.High, w.steepest = w.measure(plan.normalise)
	if plan.normalise {
		b.Cliff = float64(b.Cliff * w.steepest)
		for i, share := range plan.tops {
			plan.tops[i] = exact.Lerp(b.Low, b.High, share)
		}
	}
	if math.IsNaN(b.Cliff) {
		b.Cliff = 0.8
	}

	// Bands that are left open share out the dry land, and keep their order.
	shore := max(b.Low, w.water)
	summit := max(b.High, shore+1)
	usual := [4]float64{
		w.water + min((summit-shore)/32, 2),
		exact.Lerp(shore, summit, 0.35), exact.Lerp(shore, summit, 0.75), exact.Lerp(shore, summit, 0.9),
	}
	for i, top := range plan.tops {
		if !math.IsNaN(top) {
			continue
		}
		top = usual[i]
		for j, other := range plan.tops {
			if j < i && other > top || j > i && other < top {
				top = other
			}
		}
		plan.tops[i] = top
	}
	b.Sand, b.Grass, b.Forest, b.Rock = plan.tops[0], plan.tops[1], plan.tops[2], plan.tops[3]
	w.bands = b

	w.woods.sand, w.woods.grass, w.woods.forest, w.woods.cliff = max(b.Sand, w.water), b.Grass, b.Forest, b.Cliff
	w.woods.perMetre = 1 / exact.Clamp((b.Forest-b.Sand)/10, 1, 60)
}
