package model

import (
	"image"

	"github.com/mountandteapot/mount-and-teapot/noise"
)

// CloudTexels is the side of the cloud texture, which repeats.
const CloudTexels = 256

// Clouds is how thick the cloud is over a square of sky. Each texel holds the
// four corners of its cell, so one fetch gives a smooth value and its gradient.
type Clouds struct{ *image.RGBA }

// PaintClouds paints them.
func PaintClouds() Clouds {
	n := seamless(CloudTexels, 6, noise.Options{Seed: 21, Octaves: 5, Persistence: 0.52})
	img := image.NewRGBA(image.Rect(0, 0, CloudTexels, CloudTexels))
	for i := range img.Pix {
		x, y := i/4%CloudTexels+i&1, i/4/CloudTexels+i>>1&1
		img.Pix[i] = toByte(0.5 + 0.9*n.Value[y%CloudTexels*CloudTexels+x%CloudTexels])
	}
	return Clouds{img}
}

// At is the thickness, 0 to 1, at a place in texels, within sixteen textures of the origin.
// It is the twin of cloudAt in clouds.kage.
func (c Clouds) At(x, y float32) float32 {
	// Whole textures are added, so that truncating rounds down.
	x, y = x+16*CloudTexels, y+16*CloudTexels
	col, row := int32(x), int32(y)
	p, u := (*[4]uint8)(c.Pix[4*(row&(CloudTexels-1)*CloudTexels+col&(CloudTexels-1)):]), x-float32(col)
	return mix(mix(float32(p[0]), float32(p[1]), u), mix(float32(p[2]), float32(p[3]), u), y-float32(row)) * (1.0 / 255)
}
