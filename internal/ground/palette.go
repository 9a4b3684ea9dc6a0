package ground

import (
	"image/color"
	"math"
)

// SRGB is a colour written as 0xRRGGBB.
type SRGB uint32

// RGBA returns the colour's channels.
func (c SRGB) RGBA() color.RGBA { return color.RGBA{uint8(c >> 16), uint8(c >> 8), uint8(c), 0xff} }

// Linear is the share of red, green and blue light that a surface reflects.
type Linear [3]float32

// ToLinear decodes a colour with the game's gamma of 2.
func ToLinear(c color.RGBA) Linear {
	square := func(channel uint8) float32 { return float32(channel) * float32(channel) / (255 * 255) }
	return Linear{square(c.R), square(c.G), square(c.B)}
}

func (c Linear) brightness() float32 { return 0.3*c[0] + 0.55*c[1] + 0.15*c[2] }

// Palette is the colour that a recipe gives each material, by [ID].
type Palette [MaxMaterials]color.RGBA

// NewPalette asks for each material's colour by its name. Pass a world's GroundColour method.
func NewPalette(colourOf func(name string) (color.RGBA, bool)) (p Palette) {
	for id := range Materials {
		p[id], _ = colourOf(Materials[id].Name)
	}
	return p
}

// IsUsual reports whether every material has the table's own colour.
func (p *Palette) IsUsual() bool {
	for id := range Materials {
		if p[id] != Materials[id].Colour.RGBA() {
			return false
		}
	}
	return true
}

// Change is how far the recipe's colour for a material is from the table's: 0 for the same, up to 1.
func (p *Palette) Change(id ID) float32 {
	const unrelated = 80 // the distance between two colours, in steps of a byte, that have nothing in common
	a, b := p[id], Materials[id].Colour.RGBA()
	red, green, blue := float64(a.R)-float64(b.R), float64(a.G)-float64(b.G), float64(a.B)-float64(b.B)
	return float32(min(math.Sqrt(red*red+green*green+blue*blue)/unrelated, 1))
}

// Recolour turns a shade that goes with a material's usual colour into one that goes with the
// recipe's. The further that is from the usual one, the less of the shade's own hue is kept:
// dry patches are yellow in green grass, but only paler in red grass.
func (p *Palette) Recolour(id ID, shade Linear) Linear {
	const mostHueLost = 0.85
	usual, wanted := ToLinear(Materials[id].Colour.RGBA()), ToLinear(p[id])
	paler, hueLost := shade.brightness()/usual.brightness(), mostHueLost*p.Change(id)
	for i := range shade {
		factor := shade[i] / max(usual[i], 1e-3)
		shade[i] = min(wanted[i]*(factor+(paler-factor)*hueLost), 1)
	}
	return shade
}
