package world

import (
	"cmp"
	"image/color"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/internal/seed"
	"github.com/mountandteapot/mount-and-teapot/noise"
)

// build makes w from a recipe.
func (w *World) build(r *recipe.Recipe, files opener) error {
	w.source.Seed = cmp.Or(w.source.Seed, string(r.Seed.Value), "1")
	w.dice = exact.Dice(seed.Bits(w.source.Seed))
	w.sea, w.period = r.Water.Value, r.Repeat.Value
	for id, m := range ground.Materials {
		w.palette[id] = color.RGBA(r.Colours[m.Name].Or(recipe.Colour(m.Colour.RGBA())))
	}
	if err := cmp.Or(w.addLayers(r.Layers), w.plantWoods(&r.Trees)); err != nil {
		return err
	}
	// What follows takes time, so it waits until all else is known to be right.
	if r.Image.Given {
		if err := w.readImage(&r.Image, files); err != nil {
			return err
		}
	}
	if err := w.findCeiling(r.Layers); err != nil {
		return err
	}
	for i := range r.Layers {
		if r.Layers[i].Normalise.Value {
			w.layers[i].normalise(w.period)
		}
	}
	if r.IsCarved() {
		w.raiseContinent(r)
	}
	w.fitBands(&r.Bands)
	w.source.Hash = r.Hash(w.source.ImageHash)
	return nil
}

// What a recipe's words stand for.
var (
	blends   = map[string]blend{"add": blendAdd, "multiply": blendMultiply, "none": blendNone}
	bases    = map[string]noise.Basis{"perlin": noise.Perlin, "simplex": noise.Simplex}
	fractals = map[string]noise.Fractal{"fbm": noise.FBM, "turbulence": noise.Turbulence, "ridged": noise.Ridged, "eroded": noise.Eroded}
)

func (w *World) addLayers(layers []recipe.Layer) error {
	indexOf := func(name recipe.Key[string]) int {
		return slices.IndexFunc(layers, func(l recipe.Layer) bool { return name.Given && l.Name.Value == name.Value })
	}
	for i := range layers {
		r := &layers[i]
		l := layer{
			from: indexOf(r.From), mask: indexOf(r.Mask), fit: unitLine(-1, 1),
			exponent: r.Exponent.Value, scale: r.Scale.Value, offset: r.Offset.Value, blend: blends[r.Blend.Value],
		}
		if r.Ramp.Given {
			l.ramp = unitLine(r.Ramp.Value[0], r.Ramp.Value[1])
		}
		if !r.From.Given {
			// A named layer keeps its noise when others are added or moved.
			dice := w.dice.With(int64(i))
			if r.Name.Value != "" {
				dice = w.dice.WithText(r.Name.Value)
			}
			var err error
			if l.noise, err = w.newNoise(&r.Noise, uint64(dice)); err != nil {
				return r.Errorf("%w", err)
			}
		}
		w.layers = append(w.layers, l)
	}
	return nil
}

func (w *World) newNoise(r *recipe.Noise, seed uint64) (*noise.Noise, error) {
	tilingX, tiling := r.Tiling.Value[0], r.Tiling.Value[1]
	return noise.New(noise.Options{
		Seed:          seed,
		Basis:         bases[r.Basis.Value],
		Fractal:       fractals[r.Fractal.Value],
		Frequency:     r.Frequency.Value / tiling,
		Stretch:       tilingX / tiling,
		Octaves:       r.Octaves.Value,
		Lacunarity:    r.Lacunarity.Value,
		Persistence:   r.Persistence.Value,
		Warp:          r.Warp.Value * tiling,
		WarpFrequency: r.WarpFrequency.Or(r.Frequency.Value) / tiling,
		Period:        w.period,
	})
}

// findCeiling works out how high the land can possibly reach.
func (w *World) findCeiling(layers []recipe.Layer) error {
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
		if reach := max(-low, high); reach > recipe.MaxHeight {
			return layers[i].Scale.Errorf("with this layer the land can reach %.6g m; it must stay within ±%d", reach, recipe.MaxHeight)
		}
	}
	w.ceiling = high
	return nil
}
