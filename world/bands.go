package world

import (
	"image/color"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
)

// fitBands measures the land, and fills in the bands that a recipe leaves out.
func (w *World) fitBands(r *recipe.Bands) {
	b := Bands{Water: w.sea, Colours: [6]color.RGBA(w.palette[:]), Cliff: r.Cliff.Value}
	b.Low, b.High, w.steepest = w.measure(r.Normalise.Value)
	var tops [4]float64 // NaN until known
	for i, top := range r.Tops() {
		tops[i] = top.Or(math.NaN())
		if r.Normalise.Value {
			tops[i] = exact.Lerp(b.Low, b.High, tops[i])
		}
	}
	if r.Normalise.Value && r.Cliff.Given {
		b.Cliff = float64(b.Cliff * w.steepest)
	}

	// Bands that are left out share out the dry land, and keep their order.
	shore := max(b.Low, w.sea)
	summit := max(b.High, shore+1)
	usual := [4]float64{
		w.sea + min((summit-shore)/32, 2),
		exact.Lerp(shore, summit, 0.35), exact.Lerp(shore, summit, 0.75), exact.Lerp(shore, summit, 0.9),
	}
	for i, top := range tops {
		if !math.IsNaN(top) {
			continue
		}
		top = usual[i]
		for j, other := range tops {
			if j < i && other > top || j > i && other < top {
				top = other
			}
		}
		tops[i] = top
	}
	b.Sand, b.Grass, b.Forest, b.Rock = tops[0], tops[1], tops[2], tops[3]
	w.bands = b

	w.woods.sand, w.woods.grass, w.woods.forest, w.woods.cliff = max(b.Sand, w.sea), b.Grass, b.Forest, b.Cliff
	w.woods.perMetre = 1 / exact.Clamp((b.Forest-b.Sand)/10, 1, 60)
}
