package model

import "github.com/mountandteapot/mount-and-teapot/noise"

// radial fills a tile from each texel's place about its middle: right, up and
// distance, with 1 just inside the tile's edge.
func (c *canvas) radial(paint func(i int, x, y, r float32) texel) {
	c.fill(func(i int, u, v float32) texel {
		x, y := (u-0.5)*2.2, (0.5-v)*2.2
		return paint(i, x, y, hypot(x, y))
	})
}

func paintPuff(c *canvas) {
	n := seamless(c.width, 4, noise.Options{Seed: 6, Fractal: noise.Turbulence, Octaves: 3})
	c.radial(func(i int, x, y, r float32) texel {
		t := texel{colour: vec3{1, 1, 1}, tilt: vec2{x*0.6 - n.DX[i]*0.025, y*0.6 + n.DZ[i]*0.025}, glow: 0.45, cover: 1}
		return t.times(smoothstep(0.8, 0.25, r-0.3*n.Value[i]-0.12) * smoothstep(1, 0.8, r))
	})
}

// RingRadius is where the ring lies on its tile, as a share of the way from the middle to the edge.
const RingRadius = 0.86

// paintRing paints a ring that is lit, or with a glow of 1 shines by itself.
func paintRing(glow float32) func(*canvas) {
	return func(c *canvas) {
		ring := texel{colour: vec3{1, 1, 1}, glow: glow, cover: 1}
		c.radial(func(_ int, _, _, r float32) texel {
			return ring.times(smoothstep(0.09+0.05*glow, 0.11*glow, abs(r-RingRadius)))
		})
	}
}

func paintSplat(c *canvas) {
	d, middle := newDice(7), vec2{0.5, 0.5}
	for range 22 {
		angle, length := d.between(0, tau), d.between(0.18, 0.38)
		c.stroke(middle, middle.Add(heading(angle, length)), d.between(0.03, 0.08), bladeNib, 0, grey(1).times(0.8))
		c.dot(middle.Add(heading(angle, length+0.04)), d.between(0.008, 0.025), 0, grey(1))
	}
}

func paintDrop(c *canvas) {
	c.dot(vec2{0.5, 0.5}, 0.42, 0.85, texel{colour: vec3{1, 1, 1}, gloss: 1, glow: 0.5, cover: 1})
}

func paintSpark(c *canvas) {
	c.radial(func(_ int, x, y, r float32) texel {
		rays := smoothstep(0.16, 0, min(abs(x), abs(y))+0.14*r)
		return texel{colour: vec3{1, 1, 1}, glow: 1, cover: 1}.times(min(rays+smoothstep(0.5, 0, r), 1))
	})
}

// paintDot paints a bright dot with a dark rim, which shows on any ground.
func paintDot(c *canvas) {
	c.dot(vec2{0.5, 0.5}, 0.44, 0, texel{colour: RGB(0x24479A), glow: 1, cover: 1})
	c.dot(vec2{0.5, 0.5}, 0.33, 0, texel{colour: vec3{1, 1, 1}, glow: 1, cover: 1})
}

func paintBlob(c *canvas) {
	c.radial(func(_ int, _, _, r float32) texel {
		return texel{colour: vec3{1, 1, 1}, glow: 1, cover: 1}.times(smoothstep(1, 0.2, r))
	})
}
