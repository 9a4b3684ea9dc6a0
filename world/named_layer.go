package world

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
)

// A NamedLayer is a [[layer]] of a recipe that has a name. Get one from [World.NamedLayers].
type NamedLayer struct {
	Name string

	layers []layer // the world's, up to and including this one
}

// NamedLayers returns the layers that have names, in the order of the recipe.
// It reads the recipe's text again, so keep the result.
func (w *World) NamedLayers() []NamedLayer {
	r, err := recipe.Read(w.source.Name, []byte(w.source.Recipe))
	if err != nil {
		return nil // The world was made from this text, so it has no fault.
	}
	var named []NamedLayer
	for i := range r.Layers {
		if name := r.Layers[i].Name.Value; name != "" {
			named = append(named, NamedLayer{name, w.layers[:i+1]})
		}
	}
	return named
}

// At returns the layer's value at a point, from 0 to 1: after its ramp, exponent and mask, and
// before its scale and offset. It is what another layer gets by naming this one as its mask.
func (n NamedLayer) At(x, z float64) float64 {
	if len(n.layers) == 0 {
		return 0
	}
	var shares [recipe.MaxLayers]term64
	var isNeeded [recipe.MaxLayers]bool
	last := len(n.layers) - 1
	isNeeded[last] = true
	for i, l := range slices.Backward(n.layers) {
		for _, earlier := range [...]int{l.from, l.mask} {
			if isNeeded[i] && earlier != none {
				isNeeded[earlier] = true
			}
		}
	}
	for i := range n.layers {
		if isNeeded[i] {
			shares[i] = n.layers[i].shareAt(x, z, &shares)
		}
	}
	return exact.Clamp(shares[last].v, 0, 1)
}
