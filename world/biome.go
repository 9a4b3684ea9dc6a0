package world

import (
	"fmt"
	"image/color"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// Biome is what covers the ground.
type Biome uint8

// The biomes, from low to high.
const (
	Water Biome = iota
	Sand
	Grass
	Forest
	Rock
	Snow
)

// String returns the biome's name in lower case.
func (b Biome) String() string {
	if b < ground.BiomeCount {
		return ground.Materials[b].Name
	}
	return fmt.Sprintf("Biome(%d)", uint8(b))
}

// Bands is how a world's height and slope decide its biomes. In a world with regions they do not: use [Grid.Biome].
type Bands struct {
	// The top of each band, in metres. Above Rock lies snow. Trees can stand
	// between Sand and Forest, and the recipe says how many above and below Grass.
	Water, Sand, Grass, Forest, Rock float64

	Cliff     float64       // rise over run beyond which land below the snow is rock
	Low, High float64       // the land's usual extremes, in metres
	Colours   [6]color.RGBA // by Biome, in sRGB
}

// Biome classifies ground by its height, its slope and its tree cover, as a
// [Grid] gives them. It takes all water to lie at the level b.Water.
func (b Bands) Biome(height, slope, cover float64) Biome {
	var site ground.Site
	site.Measure((*ground.Bands)(&b), height, slope, cover, b.Water)
	return Biome(site.Biome())
}

// Bands returns the world's bands.
func (w *World) Bands() Bands { return w.bands }

// Biome returns what covers the ground at a point.
func (w *World) Biome(x, z float64) Biome {
	if len(w.regions()) > 0 {
		return Biome(ground.Materials[w.regionalMaterial(x, z)].On)
	}
	s := w.At(x, z)
	site := w.treelessSite(x, z, s)
	if biome := Biome(site.Biome()); biome != Grass {
		return biome
	}
	grove, _, _ := w.groves.At(x, z)
	site[ground.Cover] = cover64(w.woods, grove, s.Height, s.Slope())
	return Biome(site.Biome())
}

// Ground returns the name of the material at a point, such as "scree". In a world without regions, it is the biome's.
func (w *World) Ground(x, z float64) string {
	if len(w.regions()) > 0 {
		return ground.Materials[w.regionalMaterial(x, z)].Name
	}
	return w.Biome(x, z).String()
}

func (w *World) regionalMaterial(x, z float64) ground.ID {
	var s site
	w.siteAt(&s, x, z)
	return w.continent.material(&s)
}

// treelessSite measures a point, all but its tree cover, which costs another noise.
func (w *World) treelessSite(x, z float64, s Sample) (site ground.Site) {
	site.Measure((*ground.Bands)(&w.bands), s.Height, s.Slope(), 0, w.WaterAt(x, z).Level)
	return site
}

// isFertile reports whether grass and trees can grow at a point.
func (w *World) isFertile(x, z float64, s Sample) bool {
	site := w.treelessSite(x, z, s)
	return site.Biome() == ground.Grass
}

// GroundColour returns the colour of a kind of ground in sRGB, by its key in a recipe's [colours].
// It reports false for an unknown name.
func (w *World) GroundColour(name string) (color.RGBA, bool) {
	if id := slices.Index(ground.Names(), name); id >= 0 {
		return w.palette[id], true
	}
	return color.RGBA{}, false
}
