package kit

import "github.com/mountandteapot/mount-and-teapot/game/internal/model"

// surface is a row of surfaces.
type surface uint8

const (
	mattSurface surface = iota
	plasterSurface
	ribbedSurface
	strawSurface
	glazedSurface
	porcelainSurface
	shiningSurface
)

// surfaces are parts of the atlas. One that is a single texel has no pattern.
var surfaces = [...]struct {
	tile     model.Tile
	from, to vec2
}{
	mattSurface:      {model.PlainTile, vec2{0.5, 0.5}, vec2{0.5, 0.5}},
	plasterSurface:   {model.BuildingTiles.Plaster, vec2{0.2, 0.2}, vec2{0.8, 0.8}},
	ribbedSurface:    {model.BuildingTiles.Ribs, vec2{0, 0}, vec2{1, 1}},
	strawSurface:     {model.BuildingTiles.Straw, vec2{0, 0.2}, vec2{1, 0.5}},
	glazedSurface:    {model.BuildingTiles.Porcelain, vec2{0.2, 0.11}, vec2{0.2, 0.11}},
	porcelainSurface: {model.BuildingTiles.Porcelain, vec2{0, 0}, vec2{1, 1}},
	shiningSurface:   {model.BlobTile, vec2{0.5, 0.5}, vec2{0.5, 0.5}},
}

// paint is a colour on a surface.
type paint struct {
	colour  vec3
	surface surface
}

func matt(hex uint32) paint    { return paint{model.RGB(hex), mattSurface} }
func plaster(hex uint32) paint { return paint{model.RGB(hex).Mul(1.4), plasterSurface} }
func ribbed(hex uint32) paint  { return paint{model.RGB(hex).Mul(1.35), ribbedSurface} }
func straw(hex uint32) paint   { return paint{model.RGB(hex).Mul(1.35), strawSurface} }
func glazed(hex uint32) paint  { return paint{model.RGB(hex), glazedSurface} }
func shining(hex uint32) paint { return paint{model.RGB(hex), shiningSurface} }

func (p paint) times(k float32) paint { return paint{p.colour.Mul(k), p.surface} }

// plain is the paint's mean colour, with no pattern.
func (p paint) plain() paint {
	if p.surface > mattSurface && p.surface < glazedSurface {
		return paint{p.colour.Mul(0.75), mattSurface}
	}
	return p
}

// texel finds a place from 0 to 1 on the paint's surface.
func (p paint) texel(u, v float32) vec2 {
	s := &surfaces[p.surface]
	return s.tile.At(mix(s.from[0], s.to[0], u), mix(s.from[1], s.to[1], v))
}

// The colours that every manner shares.
var (
	darkWood  = matt(0x523424)
	warmWood  = matt(0x96603A)
	paleWood  = matt(0xC09A68)
	vermilion = matt(0xC43C28)
	oxblood   = matt(0x8A2A26)
	cobalt    = matt(0x2C52A8)
	turquoise = matt(0x2C9C9C)
	jade      = matt(0x3C8A68)
	saffron   = matt(0xEEB030)
	ivory     = matt(0xF4ECD8)
	soot      = matt(0x2A2630)
	gold      = glazed(0xFFC844)
	paleStone = plaster(0xBCB09C)
	greyStone = plaster(0x908A84)
	hay       = straw(0xD8B462)
	porcelain = paint{vec3{1, 1, 1}, porcelainSurface}

	// prayerColours are in the order in which flags are strung.
	prayerColours = [...]paint{cobalt, ivory, vermilion, jade, saffron}
)
