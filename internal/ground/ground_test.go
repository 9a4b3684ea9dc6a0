package ground

import (
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

var highlands = Bands{Water: 0, Sand: 1.5, Grass: 70, Forest: 330, Rock: 425, Cliff: 1, Low: -30, High: 900}

// releasedBiome is how release 1 told its biomes apart.
func releasedBiome(b *Bands, height, slope, cover float64) ID {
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

func TestTheBiomesAreThoseOfRelease1ToTheLastBit(t *testing.T) {
	dice := rand.New(rand.NewPCG(1, 2))
	near := func(limits ...float64) float64 {
		limit := limits[dice.IntN(len(limits))]
		return []float64{limit, math.Nextafter(limit, 1e9), math.Nextafter(limit, -1e9), limit + dice.NormFloat64()}[dice.IntN(4)]
	}
	for range 50_000 {
		b := highlands
		b.Cliff = []float64{0, 0.8, dice.Float64()}[dice.IntN(3)]
		height, slope, cover := near(b.Water, b.Sand, b.Grass, b.Forest, b.Rock), math.Abs(near(0, b.Cliff)), near(0.5)
		var site Site
		site.Measure(&b, height, slope, cover, b.Water)
		if got, want := site.Biome(), releasedBiome(&b, height, slope, cover); got != want {
			t.Fatalf("height %v, slope %v of %v, cover %v: got %s, want %s", height, slope, b.Cliff, cover, Materials[got].Name, Materials[want].Name)
		}
	}
}

func TestEveryRowIsWhole(t *testing.T) {
	if names := Names(); len(names) > MaxMaterials || len(slices.Compact(slices.Sorted(slices.Values(names)))) != len(names) {
		t.Errorf("there are over %d materials, or two share a name: %v", MaxMaterials, names)
	}
	for id, m := range Materials {
		if m.On >= BiomeCount || id < BiomeCount && m.On != ID(id) || id >= BiomeCount && m.On == Water || id < BiomeCount && len(m.Where) == 0 || m.Colour == 0 || len(m.Where) > 0 && m.Wash == 0 {
			t.Errorf("%s needs a dry biome to lie on, a colour, and with a zone a wash", m.Name)
		}
	}
}

func TestAnAddedMaterialLiesOnlyOnItsBiomeAndLeavesThatAsItWas(t *testing.T) {
	defer func(table []Material) { Materials = table }(Materials)
	Materials = append(slices.Clone(Materials), Material{Name: "test scree", On: Grass, Where: []Zone{{Above(Steepness, 0.6), Above(OverGrass, 0)}}})
	scree := ID(len(Materials) - 1)
	for _, c := range []struct {
		height, slope   float64
		biome, material ID
	}{{100, 0.7, Grass, scree}, {100, 1.2, Rock, Rock}, {500, 0.7, Snow, Snow}} {
		var site Site
		site.Measure(&highlands, c.height, c.slope, 0, 0)
		if site.Biome() != c.biome || site.Material() != c.material {
			t.Errorf("%+v: biome %d, material %d", c, site.Biome(), site.Material())
		}
	}
}

func TestRecolouringKeepsUsualShadesAndFollowsAnotherColour(t *testing.T) {
	var p Palette
	p[Grass] = Materials[Grass].Colour.RGBA()
	for _, shade := range Materials[Grass].Natural {
		for i, channel := range p.Recolour(Grass, shade) {
			if math.Abs(float64(channel-shade[i])) > 1e-6 {
				t.Errorf("the usual colour changes %v", shade)
			}
		}
	}
	p[Grass] = color.RGBA{0xC1, 0x44, 0x0E, 0xFF}
	for _, shade := range Materials[Grass].Natural {
		if got := p.Recolour(Grass, shade); got[0] < 5*got[1] || got[1] < got[2] {
			t.Errorf("in red grass, %v becomes %v", shade, got)
		}
	}
}
