// Package landform is the fine relief of a region: swells, towers, dunes, crags and terraces.
package landform

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
)

// The noises of a relief.
const (
	swells = iota
	towers
	dunes
	crags
	NoiseCount
)

// Noises has the value of each at a point.
type Noises [NoiseCount]exact.Dual

// Relief is that of one region. The caller asks its noises, by point or by grid, and both then share one formula.
type Relief struct {
	Noises [NoiseCount]*noise.Noise // nil where the region lacks the form

	height            [NoiseCount]float64 // metres for a noise of 1
	towerFoot         float64             // the noise at which a tower begins
	sea               float64
	duneWidth         float64
	terrace, treading float64
}

// New returns a region's relief.
func New(r *recipe.Region, sea float64, dice exact.Dice) *Relief {
	f := &Relief{sea: sea, towerFoot: outline.Quantile(1-r.Towered.Value, 0.23), duneWidth: r.Dunes.Value[1], terrace: r.Terraces.Value, treading: r.Stepped.Value}
	for i, form := range [NoiseCount]struct {
		size        recipe.Pair
		fractal     noise.Fractal
		cell        float64 // of the first octave, in widths of the form
		octaves     int
		persistence float64
		gain        float64 // from the form's height to the noise's
	}{
		swells: {r.Swells.Value, noise.FBM, 1, 5, 0.4, 1.7},
		towers: {r.Towers.Value, noise.FBM, 1.8, 5, 0.4, 1},
		dunes:  {r.Dunes.Value, noise.FBM, 2.6, 3, 0.35, 1},
		crags:  {r.Crags.Value, noise.Eroded, 1, 6, 0.46, 2.6},
	} {
		if form.size[0] > 0 {
			f.Noises[i] = outline.Fractal(dice.WithText(r.Name.Value).With(int64(i)), form.fractal, form.cell*form.size[1], form.octaves, form.persistence)
			f.height[i] = float64(form.size[0] * form.gain)
		}
	}
	return f
}

// Ask sets the noises at a point.
func (f *Relief) Ask(n *Noises, p exact.Vec2) {
	for i, source := range f.Noises {
		if source != nil {
			n[i].V, n[i].DX, n[i].DZ = source.At(p.X, p.Z)
		}
	}
}

// Highest returns the most that the relief adds to the hills, in metres.
func (f *Relief) Highest() float64 {
	return f.height[swells] + float64(2*f.height[towers]) + float64(2*f.height[dunes]) + float64(2*f.height[crags]) + f.terrace
}

// Height returns what the relief adds to hills, which here include the recipe's layers. Forms too
// fine for samples that are blur metres apart fade out.
func (f *Relief) Height(h *drainage.Hills, n *Noises, p exact.Vec2, blur float64) exact.Dual {
	// Some of the swells go on down to the banks, or every valley would be a lawn.
	sum := n[swells].Scale(f.height[swells]).Mul(h.Open.Scale(0.85).Plus(0.15))
	if f.height[towers] > 0 {
		// Towers shrink back from a river, and from the open sea.
		room := h.Open.Mul(h.Height.Ease(f.sea-26, f.sea-4))
		sum = sum.Add(f.tower(n[towers].Add(room.Scale(0.7)).Plus(-0.7 - f.towerFoot)))
	}
	if f.height[dunes] > 0 {
		sum = sum.Add(f.dune(n, p, blur).Mul(h.Open))
	}
	if f.height[crags] > 0 {
		sum = sum.Add(n[crags].Plus(0.2).Scale(f.height[crags]).Mul(h.Steep))
	}
	if f.terrace > 0 {
		sum = sum.Add(f.steps(h.Height.Add(sum), blur).Mul(h.Open))
	}
	return sum
}

// tower has a skirt of rubble, a sheer wall and a domed top. Inside is its noise, which is 0 at the foot of the wall.
func (f *Relief) tower(inside exact.Dual) exact.Dual {
	const skirt = -0.1
	if inside.V <= skirt {
		return exact.Dual{}
	}
	return inside.Ease(skirt, 0.06).Scale(0.12).Add(inside.Ease(0, 0.1).Scale(0.55)).Add(inside.Ease(0.01, 0.26).Scale(0.5)).Scale(f.height[towers])
}

// wind is the way that it blows the dunes.
var wind = exact.Vec2{X: 0.875, Z: 0.484375}

// dune climbs gently with the wind, and drops steeply from a crest that its noise bends.
func (f *Relief) dune(n *Noises, p exact.Vec2, blur float64) exact.Dual {
	const crest = 0.74 // of the way from one trough to the next
	phase := exact.Dual{V: p.Dot(wind), DX: wind.X, DZ: wind.Z}.Scale(1 / f.duneWidth).Add(n[dunes].Scale(1.25))
	phase.V -= math.Floor(phase.V)
	// Each side is a parabola from the trough, and their meeting is rounded over a metre or two.
	windward, lee := phase.Scale(1/crest), phase.Plus(-1).Scale(1/(crest-1))
	side := func(t exact.Dual) exact.Dual {
		const toe = 0.4
		if t.V < toe {
			return t.Through(t.V*t.V/(2*toe), t.V/toe)
		}
		return t.Plus(-toe / 2)
	}
	shape := side(windward).Min(side(lee), 0.08).Scale(1.25).Plus(-0.35)
	height := n[swells].Ease(-0.4, 0.3).Scale(0.75).Plus(0.25)
	return shape.Mul(height).Scale(f.height[dunes] * exact.Ramp(blur, f.duneWidth/2, f.duneWidth/5))
}

// steps returns what turns a slope into treads and risers.
func (f *Relief) steps(height exact.Dual, blur float64) exact.Dual {
	strength := f.treading
	if blur > 0 {
		strength *= exact.Ramp(blur*exact.Vec2{X: height.DX, Z: height.DZ}.Len(), 0.6*f.terrace, 0.25*f.terrace)
	}
	within := height.Scale(1 / f.terrace)
	within.V -= math.Floor(within.V)
	// The riser is the quintic 6t⁵ - 15t⁴ + 10t³, whose curvature has no jump for a hoof to feel.
	const riser = 0.76 // of a step's run
	t := exact.Ramp(within.V, 0.5-riser/2, 0.5+riser/2)
	stair := within.Through(t*t*t*(10+float64(t*(float64(6*t)-15))), 30/riser*t*t*(1-t)*(1-t))
	return stair.Sub(within).Scale(f.terrace * strength)
}

// Omitted returns the typical slope of what the relief loses where its noises lose these slopes.
func (f *Relief) Omitted(h *drainage.Hills, omitted *[NoiseCount]float64) float64 {
	return float64(f.height[swells]*omitted[swells]) + float64(f.height[crags]*omitted[crags]*h.Steep.V)
}
