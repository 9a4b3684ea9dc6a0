package model

// flowering paints stems of up to a height, the tallest first, and has a head painted on each.
func (c *canvas) flowering(d dice, count int, low, high, splay float32, head func(at vec2, angle float32)) {
	for i := range count {
		stalk := c.stem(d, mix(high, low, float32(i)/float32(count)), splay)
		c.ribbon(stalk, 0.007, lineNib, thin(0x48783C), thin(0x7CA850))
		head(stalk.at(1))
	}
}

func paintDaisies(c *canvas) {
	d := newDice(40)
	c.tussock(d, 26, 0.62, 0.02, 0.8, thin(0x305C34), thin(0x7CA848))
	c.flowering(d, 10, 0.3, 0.86, 0.55, func(at vec2, _ float32) {
		c.rosette(at, 0.085, 0.7, 8, thin(0xFFFDF4))
		c.oval(at, 0.026, 0.02, thin(0xF4BC28))
	})
}

func paintLupins(c *canvas) {
	d := newDice(41)
	c.flowering(d, 5, 0.28, 0.58, 0.45, func(at vec2, angle float32) {
		for t := float32(0); t <= 1; t += 0.1 {
			whorl, radius := at.Add(heading(angle*0.3, 0.36*t)), mix(0.04, 0.008, t)
			for i, side := range [3]float32{-1, 1, 0} {
				paint := thin([...]uint32{0x6048C0, 0x7858D8, 0x9C80F0}[i])
				paint.colour = mix3(paint.colour, RGB(0xE0D0FC), t*t*0.7)
				c.dot(whorl.Add(vec2{side * radius, 0.012 * float32(i/2)}), mix(0.022, 0.012, t), 0, paint)
			}
		}
	})
	c.flowering(d, 9, 0.1, 0.32, 1.1, func(at vec2, _ float32) {
		c.rosette(at, 0.09, 0.6, 9, thin([...]uint32{0x4C8850, 0x6CA45C}[d.IntN(2)]))
	})
}

func paintGentians(c *canvas) {
	d := newDice(42)
	c.tussock(d, 18, 0.4, 0.028, 1.2, thin(0x34603C), thin(0x68984C))
	c.flowering(d, 7, 0.12, 0.6, 0.7, func(at vec2, angle float32) {
		mouth := at.Add(heading(angle*0.5, 0.2))
		c.stroke(at, mouth, 0.055, func(t float32) float32 { return 0.25 + 0.75*sqrt(t) }, 0, thin(0x4858B0))
		c.rosette(mouth, 0.092, 0.6, 5, thin(0x7C98F0))
		c.oval(mouth, 0.025, 0.014, thin(0xF0F4FC))
	})
}

func paintThrift(c *canvas) {
	d := newDice(43)
	c.flowering(d, 13, 0.35, 0.85, 0.65, func(at vec2, _ float32) {
		c.rosette(at, 0.062, 0.9, 8, thin(0xE06CA0))
		c.rosette(at.Sub(vec2{0, 0.016}), 0.044, 0.8, 7, thin(0xFCA8CC))
	})
	c.tussock(d, 60, 0.33, 0.012, 1.4, thin(0x3C6448), thin(0x7CA468))
}

// paintLotus paints pads on the water and leaves held over it, with or without a flower.
func paintLotus(flower bool) func(*canvas) {
	return func(c *canvas) {
		pad := func(at vec2, radius float32, hex uint32) {
			c.oval(at.Add(vec2{0, 0.009}), radius, radius*0.3, thin(0x2C6448))
			c.oval(at, radius, radius*0.28, thin(hex))
			for vein := range 9 {
				out := heading(tau*float32(vein)/9, radius*0.85)
				c.stroke(at, at.Add(vec2{out[0], out[1] * 0.28}), 0.003, bladeNib, 0, thin(0xB4D890).times(0.6))
			}
		}
		stalk := func(top vec2) { c.stroke(vec2{mix(top[0], 0.5, 0.3), 0.45}, top, 0.005, lineNib, 0, thin(0x58884C)) }
		pad(vec2{0.2, 0.42}, 0.17, 0x58A064)
		pad(vec2{0.8, 0.425}, 0.16, 0x4C9460)
		pad(vec2{0.5, 0.44}, 0.15, 0x6CB068)
		for _, leaf := range [...]vec3{{0.31, 0.25, 0.15}, {0.7, 0.31, 0.12}} {
			stalk(leaf.Vec2())
			pad(leaf.Vec2(), leaf[2], 0x70B474)
		}
		if !flower {
			return
		}
		heart := vec2{0.56, 0.18}
		stalk(heart)
		for i, angle := range [...]float32{-1.35, 1.35, -0.3, 0.3, -0.8, 0.8, 0} {
			c.ribbon(arc{heart, angle * 1.3, -angle * 0.6, 0.125}, 0.027, leafNib, thin(0xFFF0E8), thin([...]uint32{0xE8609C, 0xF880B0}[i/4]))
		}
	}
}
