package ui

import (
	"image/color"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var (
	chartHigh  = rgb(0xFBF9F3)
	chartCliff = rgb(0xB9AFA6)
	chartDeep  = rgb(0x6F9BD2)
	riverInk   = rgb(0x2A56B0)
)

// glazes are the colours of regions, before they are thinned. The land's own would not do: half of them are greens.
// There is one for each region that a recipe can have, and none is the blue of water.
var glazes = [...]struct {
	tint       colour
	open, wood colour // the grounds that it suits
}{
	{rgb(0x8080B0), rgb(0x70985C), rgb(0x54704C)}, // slate, for high pasture and firs
	{rgb(0xFCE8D0), rgb(0x90AC6C), rgb(0x8C8458)}, // biscuit, for a shore
	{rgb(0xFF9C50), rgb(0xF0B474), rgb(0x9CAC58)}, // apricot, for sand
	{rgb(0xC84820), rgb(0xCC8454), rgb(0x98A458)}, // iron red, for red rock
	{rgb(0xE0D448), rgb(0xC4B460), rgb(0xA4A458)}, // straw, for dry grass
	{rgb(0x109C80), rgb(0x58B478), rgb(0x6C9858)}, // jade, for wet lowland
	{rgb(0x80C038), rgb(0x88BC4C), rgb(0x648C44)}, // pea green, for meadow
	{rgb(0xC0508C), rgb(0x9CA848), rgb(0xB4642C)}, // peach bloom, for autumn woods
	{rgb(0x205820), rgb(0x406030), rgb(0x204020)}, // pine
	{rgb(0xFFFFFF), rgb(0xF0F0F0), rgb(0xC0C8C8)}, // white
	{rgb(0x8040D0), rgb(0x806090), rgb(0x504060)}, // aubergine
	{rgb(0x503020), rgb(0x504038), rgb(0x303030)}, // tea dust
}

// washes are the pale colours of one world's land and water.
type washes struct {
	bands     ground.Bands
	materials [ground.MaxMaterials]colour
	glazes    []colour // by region
}

// mix gives each material its wash, which leans toward the recipe's colour where that is not the usual one.
func (s *washes) mix(w *world.World) {
	s.bands, s.glazes = ground.Bands(w.Bands()), chooseGlazes(w.Regions())
	palette := ground.NewPalette(w.GroundColour)
	for id, m := range ground.Materials {
		s.materials[id] = rgb(uint32(m.Wash)).toward(chartHigh.toward(colourOf(palette[id]), 0.45), float64(palette.Change(ground.ID(id))))
	}
}

// chooseGlazes gives each region a glaze of its own, the closest match first.
func chooseGlazes(regions []world.Region) []colour {
	chosen := make([]colour, len(regions))
	var taken [len(glazes)]bool
	for range regions {
		region, glaze, least := 0, 0, math.Inf(1)
		for i := range regions {
			r := &regions[i]
			for k := range glazes {
				d := colourOf(r.Open.Colour).distance(glazes[k].open) + colourOf(r.Wood.Colour).distance(glazes[k].wood)
				if d < least && !taken[k] && chosen[i] == (colour{}) {
					region, glaze, least = i, k, d
				}
			}
		}
		chosen[region], taken[glaze] = glazes[glaze].tint, true
	}
	return chosen
}

// landAt paints one sample of a grid as if it were dry: its wash; grey where it is too steep
// to ride; and cobalt shade on slopes that face away from the north-west.
func (s *washes) landAt(g *world.Grid, i int) colour {
	east, south := float64(g.DHDX[i]), float64(g.DHDZ[i])
	slope := math.Sqrt(east*east + south*south)
	if len(s.glazes) > 0 {
		tint := s.regionAt(g, i).toward(chartCliff, 0.3*exact.Ramp(slope, 0.7, 0.95))
		tint = tint.toward(chartHigh, 0.45*exact.Ramp(east+south, 0, 1.2))
		return tint.toward(ink, 0.32*exact.Ramp(-east-south, 0, 1.6))
	}
	tint := s.materialAt(g, i, slope).toward(chartCliff, 0.7*exact.Ramp(slope, 0.7, 0.95))
	return tint.toward(cobalt, 0.5*exact.Ramp(-east-south, -0.15, 1.6))
}

// regionAt is the regions' glaze, with enough of the land's own colour to show its woods and snow.
func (s *washes) regionAt(g *world.Grid, i int) colour {
	var glaze colour
	var total float32
	for region, share := range g.Shares[i*len(s.glazes):][:len(s.glazes)] {
		if weight := share * share * share; weight > 0 { // Cubing narrows the blend, which would otherwise fill the small map.
			total += weight
			glaze = glaze.toward(s.glazes[region], float64(weight/total))
		}
	}
	own := 0.25
	switch g.Biome[i] {
	case world.Water:
		own = 0
	case world.Snow:
		own = 0.8
	default:
	}
	return chartHigh.toward(glaze.toward(colourOf(g.Colour[i]), own), 0.4)
}

// materialAt is the material's wash, paler with height.
func (s *washes) materialAt(g *world.Grid, i int, slope float64) colour {
	height, water := float64(g.Height[i]), float64(g.Level[i])
	var site ground.Site
	site.Measure(&s.bands, max(height, water), slope, float64(g.Forest[i]), water)
	open, wooded := site.OpenAndWooded()
	tint := s.materials[open].toward(chartHigh, exact.Ramp(height-s.bands.Low, 0, s.bands.Span()))
	return tint.toward(s.materials[wooded], site[ground.Cover])
}

func (s *washes) water(depth float64) colour {
	return s.materials[ground.Water].toward(chartDeep, 0.6*exact.Ramp(depth, 0, 40))
}

func colourOf(c color.RGBA) colour { return rgb(uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B)) }

func (c colour) toward(d colour, share float64) colour {
	s := float32(share)
	return colour{c[0] + (d[0]-c[0])*s, c[1] + (d[1]-c[1])*s, c[2] + (d[2]-c[2])*s, 1}
}

func (c colour) distance(d colour) float64 {
	return exact.Vec3{X: float64(c[0] - d[0]), Y: float64(c[1] - d[1]), Z: float64(c[2] - d[2])}.Len()
}
