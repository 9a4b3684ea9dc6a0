// Package landform is the fine relief of a region: swells, towers, dunes, crags and terraces.
package landform

//go:generate go run -C ../../../internal/gen/kernels . ../../../world/internal/landform

import (
	"math"
	"math/bits"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
)

// The forms that have a noise.
const (
	swells = iota
	towers
	dunes
	crags
	noiseCount
)

// Relief is that of one region.
type Relief struct {
	noises [noiseCount]*noise.Noise
	height [noiseCount]float64 // metres for a noise of 1; 0 where the region lacks the form

	sea, towerFoot    float64 // the second is the noise at which a tower begins
	duneWidth         float64
	wind              exact.Vec2 // the way that it blows the dunes, in dunes a metre
	terrace, treading float64
}

// New returns a region's relief, in a world whose sea has some level.
func New(r *recipe.Region, sea float64, dice exact.Dice) *Relief {
	const towerDeviation = 0.22 // of their noise
	f := &Relief{
		sea: sea, towerFoot: outline.Quantile(1-r.Towered.Value, towerDeviation), duneWidth: r.Dunes.Value[1],
		wind: exact.Vec2{X: 0.875, Z: 0.484}.Scale(1 / max(r.Dunes.Value[1], 1)), terrace: r.Terraces.Value, treading: r.Stepped.Value,
	}
	for i, form := range [noiseCount]struct {
		size        recipe.Pair
		fractal     noise.Fractal
		cell        float64 // of the first octave, in widths of the form
		finest      float64 // the least width of the last octave's cells, in metres
		persistence float64
		gain        float64 // from the form's height to the noise's
	}{
		swells: {r.Swells.Value, noise.FBM, 1, 7, 0.4, 1.7},
		towers: {r.Towers.Value, noise.FBM, 1.8, 3.5, 0.43, 1},
		dunes:  {r.Dunes.Value, noise.FBM, 2.6, 50, 0.35, 1},
		crags:  {r.Crags.Value, noise.Eroded, 1, 9, 0.46, 2.6},
	} {
		cell := form.cell * max(form.size[1], 1)
		octaves := min(max(bits.Len(uint(cell/form.finest)), 3), 7)
		f.noises[i] = outline.Fractal(dice.WithText(r.Name.Value).With(int64(i)), form.fractal, cell, octaves, form.persistence)
		f.height[i] = float64(form.size[0] * form.gain)
	}
	return f
}

// Highest returns the most that the relief adds to the hills, in metres.
func (f *Relief) Highest() float64 {
	return f.height[swells] + float64(2*(f.height[towers]+f.height[dunes]+f.height[crags])) + f.terrace
}

// crestRounding rounds a dune's crest over a few metres. A smooth grid rounds it more, or its cells would make teeth there.
const crestRounding = 0.14

// downwind returns how far a point is past a whole number of dunes.
func (f *Relief) downwind(p exact.Vec2) float64 {
	dunes := p.Dot(f.wind)
	return dunes - math.Floor(dunes)
}

func dualOf(d exact.Dual) dual64 { return dual64{d.V, d.DX, d.DZ} }

// At returns what the relief adds at a point to hills, which here include the recipe's layers.
func (f *Relief) At(h *drainage.Hills, p exact.Vec2) exact.Dual {
	ask := func(form int) (n dual64) {
		n.v, n.dx, n.dz = f.noises[form].At(p.X, p.Z)
		return n
	}
	hills, open, swelling := dualOf(h.Height), dualOf(h.Open), ask(swells)
	sum := swell64(swelling, open, f.height[swells])
	if f.height[towers] > 0 {
		sum = withTower64(sum, ask(towers), hills, open, f.towerFoot, f.sea, f.height[towers])
	}
	if f.height[dunes] > 0 {
		sum = withDune64(sum, ask(dunes), swelling, dual64{f.downwind(p), f.wind.X, f.wind.Z}, open, f.height[dunes], crestRounding)
	}
	if f.height[crags] > 0 && h.Steep != (exact.Dual{}) {
		sum = withCrags64(sum, ask(crags), dualOf(h.Steep), f.height[crags])
	}
	if f.terrace > 0 {
		sum = withTerraces64(sum, hills, swelling, open, f.terrace, 1/f.terrace, f.treading, 0)
	}
	return exact.Dual{V: sum.v, DX: sum.dx, DZ: sum.dz}
}
