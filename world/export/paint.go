package export

import (
	"encoding/binary"
	"image/color"
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// pixelBytes is the size of a pixel in each layer.
var pixelBytes = [...]int{Height: 2, Colour: 3, Slope: 2, Normal: 3, Biome: 1, Relief: 3}

// paint puts a band of a layer into its data, as PNG has its pixels.
func (j *job) paint(b *band, layer Layer) {
	size := pixelBytes[layer]
	b.data = resize(b.data, size*j.Cols*b.rows)
	if layer == Height {
		j.paintHeights(b, size*j.Cols, true)
		return
	}
	bands := j.world.Bands()
	covered := layer != Slope && layer != Normal
	j.sample(b, covered, func(r run) {
		for i, height := range r.height {
			pixel := b.data[(r.row*j.Cols+r.col+i)*size:]
			ground, cover := world.Sample{Height: float64(height), DHDX: float64(r.dhdx[i]), DHDZ: float64(r.dhdz[i])}, 0.0
			if covered {
				cover = float64(r.forest[i])
			}
			switch layer {
			case Slope:
				binary.BigEndian.PutUint16(pixel, uint16(math.Atan(ground.Slope())*(math.MaxUint16*2/math.Pi)+0.5))
			case Normal:
				n := ground.Normal()
				putRGB(pixel, mgl64.Vec3{1 + n[0], 1 - n[2], 1 + n[1]}.Mul(127.5))
			case Biome:
				pixel[0] = byte(bands.Biome(ground.Height, ground.Slope(), cover))
			case Colour:
				putRGB(pixel, colour(&bands, ground, cover))
			case Relief:
				putRGB(pixel, lit(&bands, ground, cover))
			}
		}
	})
}

func putRGB(pixel []byte, c mgl64.Vec3) {
	for i, channel := range c {
		pixel[i] = byte(exact.Clamp(channel, 0, 255) + 0.5)
	}
}

func rgb(c color.RGBA) mgl64.Vec3 { return mgl64.Vec3{float64(c.R), float64(c.G), float64(c.B)} }

func mix(a, b mgl64.Vec3, t float64) mgl64.Vec3 { return a.Add(b.Sub(a).Mul(t)) }

// colour is the biome's, with soft edges to woods and paler shallows.
func colour(bands *world.Bands, ground world.Sample, cover float64) mgl64.Vec3 {
	biome := bands.Biome(ground.Height, ground.Slope(), 0)
	c := rgb(bands.Colours[biome])
	switch biome {
	case world.Grass:
		return mix(c, rgb(bands.Colours[world.Forest]), exact.Ramp(cover, 0.25, 0.75))
	case world.Water:
		const clearness = 3 // metres of depth that halve what shows of the bed
		return mix(c, rgb(bands.Colours[world.Sand]), 0.4*clearness/(clearness+bands.Water-ground.Height))
	}
	return c
}

// lit is colour under a warm sun in the north-west and a cool sky. Level ground
// keeps about its own colour, and water lies level.
func lit(bands *world.Bands, ground world.Sample, cover float64) mgl64.Vec3 {
	c := colour(bands, ground, cover)
	if ground.Height < bands.Water {
		return c
	}
	sun := max(mgl64.Vec3(ground.Normal()).Dot(mgl64.Vec3{-0.55, 0.63, -0.55}), 0)
	// The square root stands in for sRGB's curve.
	return mgl64.Vec3{c[0] * math.Sqrt(0.13+1.4*sun), c[1] * math.Sqrt(0.17+1.3*sun), c[2] * math.Sqrt(0.27+1.1*sun)}
}
