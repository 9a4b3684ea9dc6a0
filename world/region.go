package world

import (
	"image/color"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
)

// A Region is one kind of country, as a recipe's [[region]] describes it. Its colours are in sRGB.
type Region struct {
	Name string // such as "tea-hills"

	Open, Wood, Shore, Steep, Cliff Ground
	Patches, Drifts                 color.RGBA // of the open ground: where it is dry, and where flowers grow
	Bands                           color.RGBA // of every other bed in the cliffs
	Water                           color.RGBA
	Crowns                          color.RGBA // of its woods from afar
	Leaves                          color.RGBA // of all its trees and shrubs; zero if each has its own
	Hedges                          color.RGBA // of the rows along its contours; zero if it has none
	Air, Shade, Sky                 color.RGBA // of its haze, of the light in its shadows, and overhead; zero for the usual ones

	Grass         float64 // how tall that is drawn, in metres
	Mist, Showers float64 // how often it has them, from 0 to 1

	Bare               float64 // the slope from which Steep shows, as rise over run
	TreeLine, SnowLine float64 // metres
}

// Ground is what covers one part of a region.
type Ground struct {
	Name   string // of a material, such as "scree"
	Colour color.RGBA
}

// Regions returns the world's regions, in the order of its recipe. Of the built-in worlds, only continent has any.
func (w *World) Regions() []Region {
	var list []Region
	for i := range w.regions() {
		list = append(list, w.regions()[i].Region)
	}
	return list
}

func (w *World) regions() []region {
	if w.continent == nil {
		return nil
	}
	return w.continent.regions
}

// RegionAt returns the index in [World.Regions] of the one that has the largest share of a point, or -1 if there are none.
func (w *World) RegionAt(x, z float64) int {
	if len(w.regions()) == 0 {
		return none
	}
	var s shares
	w.continent.sharesAt(&s, x, z)
	return s.largest()
}

// IsInland reports whether a point lies above the sea before valleys and fine relief are added. On new land
// it is far quicker than a height, so use it to search widely.
func (w *World) IsInland(x, z float64) bool {
	if w.continent == nil {
		return w.Height(x, z) >= w.sea
	}
	return !w.continent.outline.IsSea(x, z)
}

// region is a Region with what only this package needs.
type region struct {
	Region
	title     string
	materials [ground.PartCount]ground.ID
	habitats  [habitatCount]habitat
	lines
}

// lines say where a region's parts lie. Between regions they are mixed.
type lines struct {
	groves, riverside float64 // woods are where their noise is below the first, or the water nearer than the second
	bare, trees, snow float64
}

func (w *World) newRegion(r *recipe.Region) region {
	made := region{title: r.Title.Value, lines: lines{
		outline.Quantile(r.Woods.Value, groveDeviation), r.Riverside.Value, r.Bare.Value, r.TreeLine.Value, r.SnowLine.Value,
	}}
	made.habitats = [...]habitat{inOpen: newHabitat(r.InOpen), inWoods: newHabitat(r.InWoods), byWater: newHabitat(r.ByWater)}
	or := func(key recipe.Key[recipe.Colour], other color.RGBA) color.RGBA {
		return color.RGBA(key.Or(recipe.Colour(other)))
	}
	c, public := &r.Colours, &made.Region
	public.Name, public.Bare, public.TreeLine, public.SnowLine = r.Name.Value, made.bare, made.trees, made.snow
	public.Grass, public.Mist, public.Showers = r.Grass.Value, r.Mist.Value, r.Showers.Value
	public.Air, public.Shade, public.Sky = color.RGBA(c.Air.Value), color.RGBA(c.Shade.Value), color.RGBA(c.Sky.Value)
	for part, colour := range [...]recipe.Key[recipe.Colour]{c.Open, c.Wood, c.Shore, c.Steep, c.Cliff} {
		name := r.Grounds.All()[part].Value
		made.materials[part] = ground.ID(slices.Index(ground.Names(), name))
		*public.part(ground.Part(part)) = Ground{name, or(colour, w.palette[made.materials[part]])}
	}
	public.Patches, public.Drifts = or(c.Patches, mixColours(public.Open.Colour, public.Shore.Colour, 0.3)), or(c.Drifts, public.Open.Colour)
	public.Bands, public.Water = or(c.Bands, mixColours(public.Cliff.Colour, public.Steep.Colour, 0.6)), or(c.Water, w.palette[ground.Water])
	public.Leaves, public.Crowns = color.RGBA(c.Leaves.Value), or(c.Leaves, made.habitats[inWoods].crowns(public.Wood.Colour))
	if hedge := made.habitats[inOpen].hedge; hedge.chance > 0 {
		public.Hedges = or(c.Leaves, flora.Table[hedge.species].Leaves.RGBA())
	}
	return made
}

func (r *Region) part(p ground.Part) *Ground {
	return [...]*Ground{&r.Open, &r.Wood, &r.Shore, &r.Steep, &r.Cliff}[p]
}

func mixColours(a, b color.RGBA, share float64) color.RGBA {
	mix := func(a, b uint8) uint8 { return uint8(exact.Lerp(float64(a), float64(b), share) + 0.5) }
	return color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), 0xff}
}

// linesOf mixes the regions' lines by their shares.
func (c *continent) linesOf(s *shares) (l lines) {
	for i, share := range s[:len(c.regions)] {
		if r := &c.regions[i].lines; share > 0 {
			l.groves += float64(share * r.groves)
			l.riverside += float64(share * r.riverside)
			l.bare += float64(share * r.bare)
			l.trees += float64(share * r.trees)
			l.snow += float64(share * r.snow)
		}
	}
	return l
}
