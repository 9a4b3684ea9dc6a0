package model

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/noise"
)

var (
	glaze  = texel{colour: RGB(0xE6E5E2), gloss: 1, cover: 1}
	cobalt = texel{colour: RGB(0x24479A), gloss: 1, cover: 1}
)

func (c *canvas) flood(paint texel) { c.fill(func(int, float32, float32) texel { return paint }) }

func paintPlain(c *canvas) { c.flood(grey(1)) }

// mottle fills the canvas with grey that wanders by about depth.
func (c *canvas) mottle(cells float64, octaves int, depth, gloss float32) {
	n := seamless(c.width, cells, noise.Options{Seed: uint64(octaves), Octaves: octaves, Persistence: 0.7})
	c.fill(func(i int, _, _ float32) texel {
		t := grey(1 - depth/2 + depth*n.Value[i])
		t.gloss = gloss
		return t
	})
}

// paintCoat leaves its first corner for hair, which lets light through.
func paintCoat(c *canvas) {
	c.mottle(12, 1, 0.14, 0.34)
	c.dot(vec2{0.06, 0.06}, 0.12, 0, texel{colour: vec3{1, 1, 1}, gloss: 0.25, glow: 0.22, cover: 1})
}

func paintClay(c *canvas) { c.mottle(8, 3, 0.22, 0.05) }

func paintStone(c *canvas) {
	c.mottle(5, 5, 0.6, 0)
	d := newDice(3)
	for range 70 {
		lichen := texel{colour: vec3{1, 1, 0.7}, cover: 1}
		c.dot(vec2{d.Float32(), d.Float32()}, d.between(0.006, 0.03), 0, lichen.times(0.45))
	}
}

func paintBark(c *canvas) {
	c.mottle(8, 3, 0.15, 0)
	d := newDice(4)
	for range 50 {
		from := vec2{d.Float32(), d.between(-0.5, 0.9)}
		c.stroke(from, from.Add(vec2{d.between(-0.015, 0.015), d.between(0.4, 0.9)}), 0.009, leafNib, 0, grey(0.3).times(0.4))
	}
}

// blossom paints a cobalt flower with a white heart.
func (c *canvas) blossom(at vec2, radius float32, petals int) {
	for i := range petals {
		angle := tau * float32(i) / float32(petals)
		c.stroke(at, at.Add(heading(angle, radius)), radius*2.1/float32(petals), roundNib, 0, cobalt)
	}
	c.dot(at, radius*0.3, 0, glaze)
	c.dot(at, radius*0.15, 0, cobalt)
}

// scroll paints a tendril that curls inward, with leaves along it.
func (c *canvas) scroll(from vec2, angle, length, curl float32, ink texel) {
	const pieces = 18
	for i := range pieces {
		to := from.Add(heading(angle, length/pieces))
		c.stroke(from, to.Add(heading(angle, 0.002)), length*0.018, lineNib, 0, ink)
		if i%4 == 1 {
			c.stroke(to, to.Add(heading(angle-curl*0.9, length*0.2)), length*0.05, leafNib, 0, ink)
		}
		from, angle = to, angle+curl*(0.06+0.035*float32(i))
	}
}

// paintBlossoms paints a horse's side: a peony on haunch, barrel and shoulder,
// a vine up the neck, and rings round the legs.
func paintBlossoms(c *canvas) {
	c.flood(glaze)
	at := func(ahead, up float32) vec2 { return vec2{(1.1 + ahead) / patternSize, 1 - up/patternSize} }
	for _, flower := range [][3]float32{{-0.54, 1.22, 0.068}, {0, 1.17, 0.052}, {0.5, 1.2, 0.06}, {0.86, 1.68, 0.034}} {
		middle, radius := at(flower[0], flower[1]), flower[2]
		c.blossom(middle, radius, 7)
		c.scroll(middle.Add(heading(1, radius)), 0.7, radius*2.4, 1, cobalt)
		c.scroll(middle.Add(heading(1+math.Pi, radius)), 0.7+math.Pi, radius*1.9, 1, cobalt)
	}
	for _, ring := range [][2]float32{{0.22, 0.008}, {0.29, 0.003}, {0.7, 0.003}} {
		for _, leg := range [][2]float32{{-0.78, -0.4}, {0.35, 0.65}} {
			c.stroke(at(leg[0], ring[0]), at(leg[1], ring[0]), ring[1], lineNib, 0, cobalt)
		}
	}
}

func paintTeapot(c *canvas) {
	c.flood(glaze)
	for _, band := range [][2]float32{{0.04, 0.05}, {0.175, 0.008}, {0.235, 0.028}, {0.3, 0.007}, {0.83, 0.007}, {0.91, 0.04}} {
		c.stroke(vec2{-0.1, band[0]}, vec2{1.1, band[0]}, band[1], lineNib, 0, cobalt)
	}
	c.blossom(vec2{0.5, 0.56}, 0.16, 8)
	for _, side := range [2]float32{-1, 1} {
		c.scroll(vec2{0.5 + side*0.15, 0.62}, side*2, 0.42, -side, cobalt)
		c.stroke(vec2{0.5 + side*0.5, 0.3}, vec2{0.5 + side*0.5, 0.83}, 0.04, lineNib, 0, cobalt)
	}
}

// paintWeaving paints stripes across a rug, and a row of diamonds between each two.
func paintWeaving(c *canvas) {
	c.fill(func(_ int, u, v float32) texel {
		along, across := abs(fract(v*3)-0.5), abs(fract(u*9)-0.5)
		diamond, stripe := smoothstep(0.26, 0.2, along+0.5*across), smoothstep(0.33, 0.37, along)*smoothstep(0.47, 0.43, along)
		return texel{colour: mix3(vec3{0.62, 0.58, 0.6}, vec3{1, 1, 1}, diamond).Mul(1 - 0.7*stripe), cover: 1}
	})
}

// paintFur paints short locks that lie down and back on a beast's side.
func paintFur(c *canvas) {
	d := newDice(5)
	c.flood(grey(0.88))
	for range 900 {
		from := d.place()
		c.stroke(from, from.Add(heading(d.between(3.3, 3.9), d.between(0.04, 0.09))), 0.008, leafNib, 0, grey(d.between(0.78, 0.98)))
	}
}
