package export

import (
	"encoding/binary"
	"image/color"
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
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
	bands, palette := ground.Bands(j.world.Bands()), ground.NewPalette(j.world.GroundColour)
	covered := layer != Slope && layer != Normal
	j.sample(b, covered, func(r run) {
		var site ground.Site
		for i, height := range r.height {
			pixel := b.data[(r.row*j.Cols+r.col+i)*size:]
			land := world.Sample{Height: float64(height), DHDX: float64(r.dhdx[i]), DHDZ: float64(r.dhdz[i])}
			if covered {
				site.Measure(&bands, land.Height, land.Slope(), float64(r.forest[i]), exactLevel(r.level[i], bands.Water))
			}
			switch layer {
			case Slope:
				binary.BigEndian.PutUint16(pixel, uint16(math.Atan(land.Slope())*(math.MaxUint16*2/math.Pi)+0.5))
			case Normal:
				n := land.Normal()
				putRGB(pixel, mgl64.Vec3{1 + n[0], 1 - n[2], 1 + n[1]}.Mul(127.5))
			case Biome:
				pixel[0] = byte(site.Biome())
			case Colour:
				putRGB(pixel, colour(&palette, &site))
			case Relief:
				putRGB(pixel, lit(&palette, &site, land))
			}
		}
	})
}

// exactLevel undoes a grid's rounding of the sea's level, which would move a shore by a pixel here and there.
func exactLevel(level float32, sea float64) float64 {
	if level == float32(sea) {
		return sea
	}
	return float64(level)
}

func putRGB(pixel []byte, c mgl64.Vec3) {
	for i, channel := range c {
		pixel[i] = byte(exact.Clamp(channel, 0, 255) + 0.5)
	}
}

func mix(a, b color.RGBA, t float64) mgl64.Vec3 {
	channel := func(a, b uint8) float64 { return float64(a) + (float64(b)-float64(a))*t }
	return mgl64.Vec3{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B)}
}

// colour is the material's, with soft edges to woods and paler shallows.
func colour(palette *ground.Palette, site *ground.Site) mgl64.Vec3 {
	open, wooded := site.OpenAndWooded()
	if depth := site[ground.Depth]; depth > 0 {
		const clearness = 3 // metres of depth that halve what shows of the bed
		return mix(palette[open], palette[ground.Sand], 0.4*clearness/(clearness+depth))
	}
	return mix(palette[open], palette[wooded], exact.Ramp(site[ground.Cover], 0.25, 0.75))
}

// lit is colour under a warm sun in the north-west and a cool sky. Level ground
// keeps about its own colour, and water lies level.
func lit(palette *ground.Palette, site *ground.Site, land world.Sample) mgl64.Vec3 {
	c := colour(palette, site)
	if site[ground.Depth] > 0 {
		return c
	}
	sun := max(mgl64.Vec3(land.Normal()).Dot(mgl64.Vec3{-0.55, 0.63, -0.55}), 0)
	// The square root stands in for sRGB's curve.
	return mgl64.Vec3{c[0] * math.Sqrt(0.13+1.4*sun), c[1] * math.Sqrt(0.17+1.3*sun), c[2] * math.Sqrt(0.27+1.1*sun)}
}
