package world

import (
	"fmt"
	"image/color"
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

var biomeNames = [...]string{"water", "sand", "grass", "forest", "rock", "snow"}

// String returns the biome's name in lower case.
func (b Biome) String() string {
	if int(b) < len(biomeNames) {
		return biomeNames[b]
	}
	return fmt.Sprintf("Biome(%d)", uint8(b))
}

// Bands is how a world's height and slope decide its biomes.
type Bands struct {
	// The top of each band, in metres. Above Rock lies snow. Trees can stand
	// between Sand and Forest, and the recipe says how many above and below Grass.
	Water, Sand, Grass, Forest, Rock float64

	Cliff     float64       // rise over run beyond which land below the snow is rock
	Low, High float64       // the land's usual extremes, in metres
	Colours   [6]color.RGBA // by Biome, in sRGB
}

// Biome classifies ground by its height, its slope and its tree cover, as a
// [Grid] gives them.
func (b Bands) Biome(height, slope, cover float64) Biome {
	switch {
	case height < b.Water:
		return Water
	case height > b.Rock:
		return Snow
	case height > b.Forest || slope > b.Cliff:
		return Rock
	case height <= b.Sand:
		return Sand
	case cover >= 0.5:
		return Forest
	}
	return Grass
}

// Bands returns the world's bands.
func (w *World) Bands() Bands { return w.bands }

// Biome returns what covers the ground at a point.
func (w *World) Biome(x, z float64) Biome {
	s := w.At(x, z)
	slope := s.Slope()
	if bare := w.bands.Biome(s.Height, slope, 0); bare != Grass {
		return bare
	}
	grove, _, _ := w.groves.At(x, z)
	return w.bands.Biome(s.Height, slope, cover64(w.woods, grove, s.Height, slope))
}
