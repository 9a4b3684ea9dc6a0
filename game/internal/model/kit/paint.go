package kit

import "github.com/mountandteapot/mount-and-teapot/game/internal/model"

// surface is what a paint lies on.
type surface uint8

const (
	cladSurface surface = iota
	glazedSurface
	porcelainSurface
	shiningSurface
)

// paint is a colour on a surface.
type paint struct {
	colour   vec3 // the mean
	surface  surface
	cladding model.Cladding // of a cladSurface
}

func clad(hex uint32, c model.Cladding) paint { return paint{colour: model.RGB(hex), cladding: c} }

func matt(hex uint32) paint    { return clad(hex, model.Paintwork) }
func timber(hex uint32) paint  { return clad(hex, model.Boards) }
func plaster(hex uint32) paint { return clad(hex, model.Plaster).times(1.15) }
func masonry(hex uint32) paint { return clad(hex, model.Masonry).times(1.1) }
func ribbed(hex uint32) paint  { return clad(hex, model.RoofTiles) }
func straw(hex uint32) paint   { return clad(hex, model.Thatch) }
func glazed(hex uint32) paint  { return paint{colour: model.RGB(hex), surface: glazedSurface} }
func shining(hex uint32) paint { return paint{colour: model.RGB(hex), surface: shiningSurface} }

func (p paint) times(k float32) paint {
	p.colour = p.colour.Mul(k)
	return p
}

// toward moves its colour a share of the way to another's.
func (p paint) toward(other paint, share float32) paint {
	p.colour = mix3(p.colour, other.colour, share)
	return p
}

// inOnePiece is the paint of a single stone or slab, which has no joints.
func (p paint) inOnePiece() paint {
	p.cladding = model.Plaster
	return p
}

// at returns the colour and the UV of a vertex. A cladding's place is in metres, and that on porcelain is from 0 to 1.
// A mesh whose triangles are loose cannot be clad.
func (p paint) at(place vec2, isLoose bool) (colour vec3, uv vec2) {
	switch {
	case p.surface == porcelainSurface:
		return p.colour, model.PorcelainTile.At(place.Elem())
	case p.surface == glazedSurface:
		return p.colour, model.PorcelainTile.At(0.2, 0.11)
	case p.surface == shiningSurface:
		return p.colour, model.BlobTile.At(0.5, 0.5)
	case isLoose:
		return p.colour, model.PlainTile.At(0.5, 0.5)
	}
	return p.colour.Mul(1 / model.CladdingMean), p.cladding.At(place.Elem())
}

// The colours that every manner shares.
var (
	darkWood  = timber(0x523424)
	warmWood  = timber(0x96603A)
	paleWood  = timber(0xC09A68)
	vermilion = matt(0xC43C28)
	oxblood   = matt(0x8A2A26)
	cobalt    = matt(0x2C52A8)
	turquoise = matt(0x2C9C9C)
	jade      = matt(0x3C8A68)
	saffron   = matt(0xEEB030)
	ivory     = matt(0xF4ECD8)
	soot      = matt(0x2A2630)
	dimRoom   = matt(0x5C3430) // as it is seen through a door by day
	gold      = glazed(0xFFC844)
	paleStone = masonry(0xBCB09C)
	greyStone = masonry(0x989088)
	hay       = straw(0xD8B462)
	porcelain = paint{colour: vec3{1, 1, 1}, surface: porcelainSurface}

	// prayerColours are in the order in which flags are strung.
	prayerColours = [...]paint{cobalt, ivory, vermilion, jade, saffron}
)
