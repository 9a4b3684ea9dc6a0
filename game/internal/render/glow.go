package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

// glowScale is how many of the picture's pixels one of the glow's spans.
const glowScale = 8

// glow is the light that spills from bright things, and the rays of the sun. Each of its images is made from the one before.
type glow struct{ bright, blurred, spread target }

func (g *glow) fit(size image.Point, needed bool) {
	small := size.Add(image.Pt(glowScale-1, glowScale-1)).Div(glowScale)
	g.bright.fit(small.Mul(2), needed)
	g.blurred.fit(small, needed)
	g.spread.fit(small, needed)
}

func (r *Renderer) drawGlow(picture *ebiten.Image) {
	g, light, l := &r.glow, &r.uniforms.light, &r.lens
	shrink := func(into *ebiten.Image, times float32) *batch {
		size := into.Bounds().Size()
		b := r.screen.rectangle(float32(size.X), float32(size.Y))
		for i := range b.vertices {
			b.vertices[i].SrcX, b.vertices[i].SrcY = times*b.vertices[i].DstX, times*b.vertices[i].DstY
		}
		return b
	}
	// What glows is what is brighter than the sky.
	from := clamp(sqrt(brightness(light.haze))-0.12, 0.5, 0.76)
	r.draw(g.bright.image, shrink(g.bright.image, glowScale/2).coloured(from, 0, 0, 0), r.pipeline.glowBright, sources{picture})
	r.draw(g.blurred.image, shrink(g.blurred.image, 2), r.pipeline.glowBlur, sources{g.bright.image})

	right, up, depth := l.view(light.toSun.Elem())
	x, y := l.pixel(right, up, 1/greater(depth, 0.1))
	rays, strength := 0.4*ease(0.3, 0.7, depth)*(1-r.frame.Weather.Overcast()), mix(0.2, 0.85, light.night)
	if !r.frame.Look.hasProps() { // These show data.
		rays, strength = 0, 0
	}
	r.draw(g.spread.image, shrink(g.spread.image, 1).coloured(x/glowScale, y/glowScale, rays, strength), r.pipeline.glowRays, sources{g.blurred.image})
}
