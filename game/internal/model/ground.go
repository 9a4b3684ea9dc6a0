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
	metres float64 // that one tile covers: a power of two, up to 512
	paint  func(*canvas)
}{
	{"sand", 4, paintSand},
	{"meadow", 4, paintMeadow},
	{"litter", 4, paintForestFloor},
	{"rock", 16, paintRock},
	{"snow", 4, paintSnow},
}

// Each texture has a slot with its smaller copies under it. Three rows of slots fit in 2,048 texels.
const (
	groundSlotWidth, groundSlotHeight = GroundSize + 1, 2*GroundSize + 16
	groundSlotsInRow                  = 7
)

// GroundSlot is where a texture starts in the picture that [PaintGround] returns.
type GroundSlot struct {
	image.Point
	Metres float64 // that one tile covers
}

// GroundTexture finds a texture by its name. It panics if there is none.
func GroundTexture(name string) GroundSlot {
	for i, t := range groundTextures {
		if t.name == name {
			return GroundSlot{image.Pt(i%groundSlotsInRow*groundSlotWidth, i/groundSlotsInRow*groundSlotHeight), t.metres}
		}
	}
	panic("model: there is no ground texture named " + name + "; add it to groundTextures")
}

// PaintGround paints every ground texture into one picture, which ground_texture.kage reads.
// A texel has a shade, the normal's two tilts, and the share of a second colour.
func PaintGround() *image.RGBA {
	count := len(groundTextures)
	img := image.NewRGBA(image.Rect(0, 0, min(count, groundSlotsInRow)*groundSlotWidth, ((count-1)/groundSlotsInRow+1)*groundSlotHeight))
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
	c.fill(func(i int, u, v float32) texel {
		wave := cos(tau * (ripples*u + 3*v + 1.6*bend.Value[i]))
		tilt := vec2{ripples + 1.6*bend.DX[i], -3 - 1.6*bend.DZ[i]}.Mul(-0.011 * wave)
		return soil(d.between(0.93, 1.07), 0, tilt)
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

func paintRock(c *canvas) {
	cracks := seamless(c.width, 4, noise.Options{Seed: 14, Fractal: noise.Turbulence, Octaves: 5, Persistence: 0.55})
	stain := seamless(c.width, 3, noise.Options{Seed: 15, Octaves: 5, Persistence: 0.7})
	c.fill(func(i int, _, _ float32) texel {
		shade := 0.62 + 0.45*smoothstep(-0.85, -0.35, cracks.Value[i]) + 0.35*stain.Value[i]
		return soil(shade, smoothstep(0, 0.4, stain.Value[i]), tiltOf(cracks, i, 0.03))
	})
}

func paintSnow(c *canvas) {
	d, drifts := newDice(16), seamless(c.width, 4, noise.Options{Seed: 16, Fractal: noise.Ridged, Octaves: 3, Persistence: 0.4})
	c.fill(func(i int, _, _ float32) texel {
		return soil(1+0.5*pow(d.Float32(), 60), 0.3-0.5*drifts.Value[i], tiltOf(drifts, i, 0.014))
	})
}
