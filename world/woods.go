package world

import (
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
)

// woods says where trees grow.
//
//gen:exact
type woods struct {
	lowland, upland            float32 // groves are where their noise is below this, under and over the grass line
	sand, grass, forest, cliff float32 // as in Bands
	perMetre                   float32 // how fast cover changes with height at a band's border
}

// How fast cover changes at a wood's edge.
const (
	perGrove = 6 // with the groves' noise
	perSlope = 5
)

// cover is how thickly trees stand, from 0 to 1. Each border is a ramp that
// passes a half exactly where the biome changes.
//
//gen:exact
func cover(w woods, grove, height, slope float32) float32 {
	low := perGrove * (w.lowland - grove)
	high := min(perGrove*(w.upland-grove), w.perMetre*(height-w.grass))
	inside := min(max(low, high),
		4*w.perMetre*(height-w.sand), w.perMetre*(w.forest-height), perSlope*(w.cliff-slope))
	return min(max(0.5+inside, 0), 1)
}

// fill is cover for a tile.
func (w woods64) fill(groves, height *plane, size int) {
	coverAll(groves, height, float32(w.lowland), float32(w.upland),
		float32(w.sand), float32(w.grass), float32(w.forest), float32(w.cliff), float32(w.perMetre), size)
}

// groveDeviation is the standard deviation of the groves' noise.
const groveDeviation = 0.2

func (w *World) plantWoods(r *recipe.Trees) (err error) {
	w.woods.lowland, w.woods.upland = outline.Quantile(min(r.Lowland.Value, r.Upland.Value), groveDeviation), outline.Quantile(r.Upland.Value, groveDeviation)
	w.groves, err = noise.New(noise.Options{
		Seed: uint64(w.dice.With(forGroves)), Frequency: r.Frequency.Value, Octaves: 4, Persistence: 0.55, Period: w.period,
	})
	if err != nil {
		return r.Frequency.Errorf("%w", err)
	}
	return nil
}
