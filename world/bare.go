package world

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/internal/recipefile"
)

// Map tiles say nothing of their scale. This is about right for zoom level 11.
const (
	tileStep    = 60 // metres a pixel
	maxTileSide = 1024
)

// bareRecipe returns the recipe for a height map that was opened without one.
func bareRecipe(name string, files opener) ([]byte, error) {
	image := recipe.Image{File: recipe.Set(recipefile.Escape(name))}
	if p, _, err := (pixelRequest{name: name, packed: true, maxSide: maxTileSide}).read(files); err == nil {
		if encoding := tileEncoding(p); encoding != "" {
			image.Encoding, image.Step = recipe.Set(encoding), recipe.Set[float64](tileStep)
		}
	}
	return (&recipe.Recipe{Image: image}).Write()
}

// tileEncoding knows an elevation tile, whose brightness would be a bed of
// spikes: its colours decode to heights on Earth, and to far smoother land.
func tileEncoding(p *pixels) string {
	brightness := func(code int) int { return luma(code>>16, code>>8&0xff, code&0xff) }
	if !(4*p.roughness(func(code int) int { return code }) < p.roughness(brightness)) {
		return ""
	}
	for name, metres := range encodings { // No code is a height on Earth in both.
		if metres.at(p.least) > -12000 && metres.at(p.greatest) < 9000 {
			return name
		}
	}
	return ""
}

// roughness is the mean step between neighbours, as a share of the whole span.
func (p *pixels) roughness(height func(code int) int) float64 {
	sum, low, high := 0.0, math.MaxInt, 0
	for row := range p.rows {
		for col := range p.cols - 1 {
			here, next := height(p.code(col, row)), height(p.code(col+1, row))
			sum += math.Abs(float64(next - here))
			low, high = min(low, here, next), max(high, here, next)
		}
	}
	return sum / float64(p.rows*p.cols) / float64(high-low)
}
