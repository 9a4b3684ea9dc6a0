package ground

import (
	"image/color"
	"math"
)

// Measure is one fact about a point of the land, by which materials are placed.
type Measure uint8

// The measures. shaders/ground.kage gives the same seven to the shaders.
const (
	// OverSand is the height over the top of the sand band, in heights of that band.
	OverSand Measure = iota
	// These are the height over the top of a band, as a share of the land's range of heights.
	OverGrass
	OverForest
	OverRock
	// Steepness is the slope over that of a cliff: 0 is level, and 1 the foot of a cliff.
	Steepness
	// Cover is how thickly trees stand, from 0 to 1.
	Cover
	// Depth is that of the water, in metres. It is negative on dry land.
	Depth
	MeasureCount = iota
)

// Condition holds where a measure is above Low and at most High.
type Condition struct {
	Measure   Measure
	Low, High float64
}

// Above holds where a measure is over a limit.
func Above(m Measure, limit float64) Condition { return Condition{m, limit, math.Inf(1)} }

// From holds where a measure is at a limit or over it.
func From(m Measure, limit float64) Condition { return Above(m, math.Nextafter(limit, math.Inf(-1))) }

// UpTo holds where a measure is at a limit or under it.
func UpTo(m Measure, limit float64) Condition { return Condition{m, math.Inf(-1), limit} }

// Zone is the land where all of its conditions hold.
type Zone []Condition

// Bands has the fields of world.Bands, which converts to it.
type Bands struct {
	Water, Sand, Grass, Forest, Rock float64
	Cliff                            float64
	Low, High                        float64
	Colours                          [BiomeCount]color.RGBA
}

// Beach is the unit of [OverSand], in metres.
func (b *Bands) Beach() float64 { return max(b.Sand-b.Water, 0.01) }

// Span is the unit of the other heights, in metres.
func (b *Bands) Span() float64 { return max(b.High-b.Low, 1) }

// Site is a point of the land, as its measures.
type Site [MeasureCount]float64

// Measure sets s to a point with a height, a slope and a tree cover, where the water has a level.
func (s *Site) Measure(b *Bands, height, slope, cover, waterLevel float64) {
	perSpan := 1 / b.Span()
	s[OverSand] = (height - b.Sand) / b.Beach()
	s[OverGrass], s[OverForest], s[OverRock] = (height-b.Grass)*perSpan, (height-b.Forest)*perSpan, (height-b.Rock)*perSpan
	s[Steepness], s[Cover], s[Depth] = 0, cover, waterLevel-height
	if slope > 0 { // A recipe's cliff may be 0.
		s[Steepness] = slope / b.Cliff
	}
}

func (s *Site) isIn(zones []Zone) bool {
zones:
	for _, zone := range zones {
		for _, c := range zone {
			if value := s[c.Measure]; !(value > c.Low && value <= c.High) {
				continue zones
			}
		}
		return true
	}
	return false
}

// Biome returns the biome at a site.
func (s *Site) Biome() ID {
	for i := BiomeCount - 1; i > 0; i-- {
		if id := BiomeOrder[i]; s.isIn(Materials[id].Where) {
			return id
		}
	}
	return BiomeOrder[0]
}

// Material returns the topmost material at a site.
func (s *Site) Material() ID {
	biome := s.Biome()
	for id := len(Materials) - 1; id >= BiomeCount; id-- {
		if m := &Materials[id]; m.On == biome && s.isIn(m.Where) {
			return ID(id)
		}
	}
	return biome
}

// OpenAndWooded returns the material between a site's trees, and the one under them. They are
// the same where it has none. A picture mixes the two by the cover, which gives woods a soft edge.
func (s *Site) OpenAndWooded() (open, wooded ID) {
	cover := s[Cover]
	s[Cover] = 0
	open = s.Material()
	wooded = open
	if cover > 0 && Materials[open].On == Grass { // Trees grow on nothing else.
		s[Cover] = 1
		wooded = s.Material()
	}
	s[Cover] = cover
	return open, wooded
}
