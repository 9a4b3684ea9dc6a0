package model

import (
	"image"

	"github.com/mountandteapot/mount-and-teapot/noise"
)

// GroundSize is the side of a ground texture, in texels.
const GroundSize = 256

// groundTextures are those that the materials of package ground can name. Each is seamless.
var groundTextures = []struct {
	name   string
	metres float64 // that one tile covers: 4, 8, 16 or 32
	paint  func(*canvas)
}{
	{"sand", 4, paintSand},
	{"meadow", 4, paintMeadow},
	{"litter", 4, paintForestFloor},
	{"rock", 8, paintRock},
	{"snow", 4, paintSnow},
	{"clay", 8, paintHardpan},
	{"leaves", 4, paintFallenLeaves},
	{"pebbles", 4, paintPebbles},
	{"scree", 4, paintScree},
	{"beds", 8, paintBeds},
	{"earth", 4, paintEarth},
	{"flagstones", 8, paintFlagstones},
}

// Each texture has a slot with its smaller copies under it. Three rows of slots fit in 2,048 texels.
const (
	GroundSlotWidth  = GroundSize + 1
	GroundSlotHeight = 2*GroundSize + 16
	GroundSlotsInRow = 7
	GroundHeight     = 3 * GroundSlotHeight
)

// GroundSlot is where a texture starts in the picture that [PaintGround] returns.
type GroundSlot struct {
	image.Point
	Index  int
	Metres float64 // that one tile covers
}

// GroundTexture finds a texture by its name. It panics if there is none.
func GroundTexture(name string) GroundSlot {
	for i, t := range groundTextures {
		if t.name == name {
			return GroundSlot{image.Pt(i%GroundSlotsInRow*GroundSlotWidth, i/GroundSlotsInRow*GroundSlotHeight), i, t.metres}
		}
	}
	panic("model: there is no ground texture named " + name + "; add it to groundTextures")
}

// PaintGround paints every ground texture into one picture, which ground_texture.kage reads.
// A texel has a shade, the normal's two tilts, and the share of a second colour.
func PaintGround() *image.RGBA {
	count := len(groundTextures)
	img := image.NewRGBA(image.Rect(0, 0, min(count, GroundSlotsInRow)*GroundSlotWidth, ((count-1)/GroundSlotsInRow+1)*GroundSlotHeight))
	for _, texture := range groundTextures {
		c := newCanvas(GroundSize, GroundSize)
		c.wraps = true
		texture.paint(c)
		for at := GroundTexture(texture.name).Point; c.width > 0; c = c.halved() {
			// One more row and column repeat the first, so that filtering needs no wrap.
			for y := range c.height + 1 {
				for x := range c.width + 1 {
					t := c.at(x%c.width, y%c.height)
					pix := img.Pix[img.PixOffset(at.X+x, at.Y+y):]
					pix[0], pix[1], pix[2], pix[3] = toByte(t.colour[0]/2), toByte(t.tilt[0]/2+0.5), toByte(t.tilt[1]/2+0.5), toByte(t.colour[1])
				}
			}
			at.Y += c.height + 1
		}
	}
	return img
}

// soil is a ground texel. A shade of 1 leaves the material's colour as it is.
func soil(shade, accent float32, tilt vec2) texel {
	return texel{colour: vec3{shade, accent}, tilt: tilt, cover: 1}
}

// tiltOf is the normal's tilt on a relief of noise with the given height, in tile widths.
func tiltOf(n *noise.Grid, i int, height float32) vec2 { return vec2{-n.DX[i], n.DZ[i]}.Mul(height) }

func (d dice) place() vec2 { return vec2{d.Float32(), d.Float32()} }

func paintSand(c *canvas) {
	const ripples = 13
	d, bend := newDice(11), seamless(c.width, 3, noise.Options{Seed: 11, Octaves: 2})
	breaks := seamless(c.width, 7, noise.Options{Seed: 10, Octaves: 1})
	c.fill(func(i int, u, v float32) texel {
		wave := cos(tau * (ripples*u + 3*v + 1.6*bend.Value[i]))
		trough := smoothstep(0.35, 0.9, wave) * smoothstep(-0.4, 0.1, breaks.Value[i])
		tilt := vec2{ripples + 1.6*bend.DX[i], -3 - 1.6*bend.DZ[i]}.Mul(-0.007 * wave)
		return soil(d.between(1, 1.06)-0.3*trough, 0, tilt)
	})
	for range 70 {
		c.dot(d.place(), d.between(0.003, 0.009), 0.7, soil(d.between(0.6, 1.2), 1, vec2{}))
	}
}

func paintMeadow(c *canvas) {
	d, tufts := newDice(12), seamless(c.width, 7, noise.Options{Seed: 12, Octaves: 2})
	c.fill(func(i int, _, _ float32) texel { return soil(0.86+0.12*tufts.Value[i], 0.1, vec2{}) })
	for range 9000 {
		at := d.place()
		i := int(at[1]*GroundSize)*GroundSize + int(at[0]*GroundSize)
		tilt := tiltOf(tufts, i, 0.011).Add(vec2{d.between(-0.2, 0.2), d.between(-0.2, 0.2)})
		blade := soil(d.between(0.88, 1.2)+0.16*tufts.Value[i], pow(d.Float32(), 5), tilt)
		c.stroke(at, at.Add(heading(d.between(0, tau), d.between(0.018, 0.04))), 0.004, bladeNib, 0, blade)
	}
}

func paintForestFloor(c *canvas) {
	d, moss := newDice(13), seamless(c.width, 5, noise.Options{Seed: 13, Octaves: 4, Persistence: 0.65})
	c.fill(func(i int, _, _ float32) texel {
		return soil(0.95+0.4*moss.Value[i], smoothstep(0.1, -0.2, moss.Value[i])*0.7, tiltOf(moss, i, 0.025))
	})
	for range 1500 {
		at, litter := d.place(), soil(d.between(0.7, 1.6), d.between(0.5, 1), vec2{})
		c.stroke(at, at.Add(heading(d.between(0, tau), d.between(0.015, 0.035))), d.between(0.002, 0.008), leafNib, 0.3, litter)
	}
}

func paintSnow(c *canvas) {
	d, drifts := newDice(16), seamless(c.width, 4, noise.Options{Seed: 16, Fractal: noise.Ridged, Octaves: 3, Persistence: 0.4})
	c.fill(func(i int, _, _ float32) texel {
		return soil(1+0.5*pow(d.Float32(), 150), 0.3-0.5*drifts.Value[i], tiltOf(drifts, i, 0.014))
	})
}

// paintHardpan paints dried clay: plates between cracks, which dust has filled in places, and stones. All are large enough to show from the saddle.
func paintHardpan(c *canvas) {
	d, dust := newDice(17), seamless(c.width, 2, noise.Options{Seed: 17, Octaves: 3, Persistence: 0.5})
	plates := func(cell noise.Cell) *noise.Grid {
		return seamless(c.width, 16, noise.Options{Seed: 18, Basis: noise.Cellular, Cell: cell, Warp: 0.02})
	}
	borders, tones := plates(noise.Border), plates(noise.CellValue)
	c.fill(func(i int, _, _ float32) texel {
		bare, fromCrack := smoothstep(-0.35, 0, dust.Value[i]), borders.Value[i]+1
		crack, lip := smoothstep(0.2, 0.08, fromCrack), smoothstep(0.5, 0.2, fromCrack)
		return soil(1+bare*(0.07*tones.Value[i]+0.1*lip-0.48*crack), 0.75*(1-bare), tiltOf(dust, i, 0.015))
	})
	scatterStones(c, d, 150, 0.004, 0.014)
}

// scatterStones lays some on a ground, each with its shade. The radii are in widths of the tile.
func scatterStones(c *canvas, d dice, count int, smallest, largest float32) {
	for range count {
		at, radius := d.place(), mix(smallest, largest, pow(d.Float32(), 3))
		c.dot(at.Add(vec2{0.5 * radius, 0.3 * radius}), 1.2*radius, 0, soil(0.5, 0, vec2{}))
		c.dot(at, radius, 0.6, soil(d.between(1.2, 1.5), 1, vec2{}))
	}
}

func paintFallenLeaves(c *canvas) {
	d := newDice(20)
	c.fill(func(int, float32, float32) texel { return soil(0.62, 0, vec2{}) })
	for range 3600 {
		at, leaf := d.place(), soil(d.between(0.7, 1.4), pow(d.Float32(), 2), vec2{d.between(-0.3, 0.3), d.between(-0.3, 0.3)})
		c.stroke(at, at.Add(heading(d.between(0, tau), d.between(0.022, 0.04))), 0.011, leafNib, 0.2, leaf)
	}
}

// paintPebbles paints the largest last.
func paintPebbles(c *canvas) {
	const stones, smallest, largest = 700, 0.01, 0.024 // the radii are in widths of the tile
	d := newDice(21)
	c.fill(func(int, float32, float32) texel { return soil(0.93, 0.2, vec2{}) })
	for i := range stones {
		at, radius := d.place(), mix(smallest, largest, pow(float32(i)/stones, 6))
		to := at.Add(heading(d.between(0, tau), radius*d.between(2.4, 3.6)))
		c.stroke(at, to, radius*1.25, roundNib, 0, soil(0.45, 0, vec2{}).times(0.5)) // its shade on the others
		c.stroke(at, to, radius, roundNib, 0.55, soil(d.between(0.95, 1.3), pow(d.Float32(), 2), vec2{d.between(-0.3, 0.3), d.between(-0.3, 0.3)}))
	}
}
