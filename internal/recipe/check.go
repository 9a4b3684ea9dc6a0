package recipe

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"strings"
)

const (
	maxFinest     = 1000 // cells a metre in any octave
	maxNormalised = 32   // octaves in a recipe that normalises, which keeps opening it quick
)

// check finds the first fault that lies between keys, each of which is in its own range.
func (r *Recipe) check() error {
	switch {
	case math.Mod(r.Repeat.Value, RepeatUnit) != 0:
		return r.Repeat.wrong("a multiple of 16, for trees and flowers to repeat too")
	case !r.Image.Given && len(r.Layers) == 0 && !r.Sea.Given && !r.Uplift.Given && len(r.Regions) == 0:
		return notARecipeError{r.Errorf("the recipe has no land; add a [[layer]] or an [image], or a [sea] with land round it")}
	case r.Image.Given && r.Repeat.Given:
		return r.Repeat.Errorf("a world with an [image] cannot repeat")
	case len(r.Layers) > MaxLayers:
		return r.Layers[MaxLayers].Errorf("the recipe has %d layers; it may have %d", len(r.Layers), MaxLayers)
	}
	return cmp.Or(r.checkLayers(), r.Bands.check(), r.Trees.check(), r.checkNormalising(), r.Image.check(), r.checkContinent())
}

func (r *Recipe) checkLayers() error {
	var names []string
	for i := range r.Layers {
		l := &r.Layers[i]
		if slices.Contains(names, l.Name.Value) {
			return l.Name.Errorf("an earlier layer is named %.40q too", l.Name.Value)
		}
		if err := cmp.Or(checkNamesLayer(&l.From, names), checkNamesLayer(&l.Mask, names), l.check()); err != nil {
			return err
		}
		if l.Name.Value != "" {
			names = append(names, l.Name.Value)
		}
	}
	return nil
}

func checkNamesLayer(key *Key[string], earlier []string) error {
	switch {
	case !key.Given || slices.Contains(earlier, key.Value):
		return nil
	case len(earlier) == 0:
		return key.wrong("the name of an earlier layer")
	}
	return key.wrong("the name of an earlier layer: " + strings.Join(earlier, ", "))
}

func (l *Layer) check() error {
	if ramp := l.Ramp.Value; l.Ramp.Given && math.Abs(ramp[1]-ramp[0]) < 0.001 {
		return l.Ramp.wrong("two numbers at least 0.001 apart")
	}
	if l.From.Given {
		noise := reflect.ValueOf(&l.Noise).Elem()
		for _, s := range Specs(noise.Type()) {
			if place := noise.FieldByIndex(s.field).FieldByName("Place").Interface().(Place); place.Given {
				return place.Errorf("%s has no effect beside from, which takes the place of this layer's noise", s.Name)
			}
		}
	}
	finest := l.Frequency.Value / min(l.Tiling.Value[0], l.Tiling.Value[1])
	for range l.Octaves.Value - 1 {
		finest *= l.Lacunarity.Value
	}
	if finest > maxFinest {
		return l.Octaves.Errorf("the last octave has cells under 1 mm; lower the frequency, the octaves or the lacunarity")
	}
	return nil
}

func (b *Bands) check() error {
	tops, shares := b.Tops(), Range{0, 1}
	for _, key := range append(tops[:], &b.Cliff) {
		if b.Normalise.Value && !shares.holds(key.Value) {
			return key.wrong(shares.String())
		}
	}
	var below *Key[float64]
	for _, top := range tops {
		if !top.Given {
			continue
		}
		if below != nil && top.Value < below.Value {
			return top.wrong("at least as high as " + below.name)
		}
		below = top
	}
	return nil
}

func (t *Trees) check() error {
	if t.Lowland.Given && t.Lowland.Value > t.Upland.Value {
		return t.Lowland.wrong(Range{0, t.Upland.Value}.String() + ", the share of upland")
	}
	return nil
}

func (r *Recipe) checkNormalising() error {
	keys, octaves := []*Key[bool]{&r.Bands.Normalise}, 0
	for i := range r.Layers {
		keys, octaves = append(keys, &r.Layers[i].Normalise), octaves+r.Layers[i].Octaves.Value
	}
	switch i := slices.IndexFunc(keys, func(key *Key[bool]) bool { return key.Value }); {
	case i < 0:
	case !r.Repeat.Given:
		return keys[i].Errorf("only a world that repeats can normalise; set repeat at the top of the recipe")
	case octaves > maxNormalised:
		return r.Errorf("the layers have %d octaves in all; a recipe that normalises may have %d", octaves, maxNormalised)
	}
	return nil
}

func (i *Image) check() error {
	switch size := i.Size.Value; {
	case !i.Given:
	case i.Range.Value[0] >= i.Range.Value[1]:
		return i.Range.wrong("[low, high], with high the greater")
	case i.Range.Given && i.Encoding.Given:
		return i.Range.Errorf("give range or encoding, not both: an encoding has its own heights")
	case size[0] != math.Floor(size[0]) || size[1] != math.Floor(size[1]):
		return i.Size.wrong("two whole numbers")
	case i.File.Value == "":
		return i.File.Errorf(`the [image] table needs a file, such as file = "hills.png"`)
	}
	return nil
}
