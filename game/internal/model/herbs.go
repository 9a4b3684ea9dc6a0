package model

// stem returns one that grows from the foot of the tile, and bends the way that it leans.
// Its height is a share of the tile's, and splay is about how far the outermost lean, in radians.
func (c *canvas) stem(d dice, height, splay float32) arc {
	foot, aside := float32(c.height)/float32(c.width), d.between(-1, 1)
	lean := splay * (aside*0.7 + d.between(-0.3, 0.3))
	return arc{vec2{0.5 + 0.15*aside, foot * d.between(0.95, 0.99)}, lean * 0.5, lean * 1.2, min(height*foot, 0.3/abs(sin(lean*1.1)))}
}

// tussock paints blades of up to a height, in paint that changes from foot to tip.
func (c *canvas) tussock(d dice, blades int, height, halfWidth, splay float32, foot, tip texel) {
	for range blades {
		end := tip
		end.blend(0.7, []*texel{&foot, &tip}[d.IntN(2)], 0.3)
		c.ribbon(c.stem(d, height*d.between(0.5, 1), splay), halfWidth, bladeNib, foot, end)
	}
}

// featherGain lets a feather grass's plumes be far paler than the ground.
var featherGain = vec3{1.55, 1.35, 2.6}

func paintFeatherGrass(c *canvas) {
	d := newDice(30)
	blade := func(level float32) texel {
		return texel{colour: vec3{level / featherGain[0], level / featherGain[1], level / featherGain[2]}, glow: 0.3, cover: 1}
	}
	c.tussock(d, 44, 0.62, 0.01, 0.6, blade(0.5), blade(1.1))
	for range 10 {
		stalk := c.stem(d, d.between(0.45, 0.72), 0.22)
		stalk.from[0] -= 0.06
		c.ribbon(stalk, 0.004, lineNib, blade(0.6), blade(1.1))
		at, angle := stalk.at(1)
		c.ribbon(arc{at, angle, d.between(1, 1.9), min(0.32, (0.95-at[0])*1.1)}, 0.014, leafNib, blade(1.3), thin(0xFFFFFF))
	}
}

func paintDryGrass(c *canvas) {
	c.tussock(newDice(31), 52, 0.92, 0.009, 0.8, thin(0x847444), thin(0xD8CC8C))
}

func paintRice(c *canvas) {
	c.tussock(newDice(32), 40, 0.95, 0.013, 0.5, thin(0x3C8040), thin(0xB0DC58))
}

func paintReeds(c *canvas) {
	d := newDice(33)
	c.tussock(d, 22, 0.62, 0.014, 0.25, thin(0x3C6C40), thin(0x94B858))
	for range 11 {
		stalk := c.stem(d, d.between(0.58, 0.82), 0.17)
		c.ribbon(stalk, 0.006, lineNib, thin(0x4C7440), thin(0xB0B868))
		for t := float32(0.35); t < 0.9; t += 0.16 {
			at, angle := stalk.at(t)
			side := float32(d.IntN(2)*2 - 1)
			c.ribbon(arc{at, angle + side*0.4, side * 0.8, 0.22}, 0.013, leafNib, thin(0x5C904C), thin(0xA4C464))
		}
		at, angle := stalk.at(0.98)
		c.ribbon(arc{at, angle, 0.9, 0.22}, 0.024, leafNib, thin(0x907850), thin(0xD8CCA0))
	}
}

func paintFern(c *canvas) {
	d := newDice(34)
	for i, lean := range [...]float32{0.14, -0.2, 0.36, -0.45, 0.7, -0.75, -0.25, 0.33} {
		rib := arc{vec2{0.5, 0.65}, lean * 0.45, (1 + 1.6*abs(lean)) * lean / abs(lean), (0.69 - 0.25*abs(lean)) * d.between(0.92, 1)}
		if i > 5 { // these come toward the eye
			rib.length, rib.bend = 0.42, lean*9
		}
		dark, light := thin(0x1C4830), thin([...]uint32{0x54903C, 0x88B04C, 0x68A040}[i%3])
		c.ribbon(rib, 0.004, bladeNib, dark, light)
		for t := float32(0.18); t < 1; t += 0.055 {
			at, angle := rib.at(t)
			paint := dark
			paint.blend(1-t, &light, t)
			for _, side := range [2]float32{-1.15, 1.15} {
				c.stroke(at, at.Add(heading(angle+side, 0.062*leafNib(0.15+0.82*t))), 0.0105, bladeNib, 0, paint)
			}
		}
	}
}

// paintSage paints a low, silvery dome on woody stems.
func paintSage(c *canvas) {
	const sprigs = 46
	d := newDice(35)
	for i := range sprigs {
		t, lean := float32(i)/sprigs, 1.15*sin(goldenAngle*float32(i))
		sprig := arc{vec2{0.5, 0.97}, lean * 1.1, -lean * 0.6, mix(0.84, 0.3, t) * (1 - 0.4*abs(lean)) * d.between(0.9, 1)}
		c.ribbon(sprig, 0.007, bladeNib, thin(0x544838), thin(0x748468))
		for along := float32(0.5); along <= 1; along += 0.1 {
			at, angle := sprig.at(along)
			paint := thin([...]uint32{0x506C58, 0x748C74, 0x9CB094}[int(clamp(along*4-1.4-t+d.between(-0.3, 0.3), 0, 2))])
			for _, side := range [2]float32{-0.6, 0.6} {
				c.stroke(at, at.Add(heading(angle+side, 0.075)), 0.014, leafNib, 0, paint)
			}
		}
	}
}

// paintTea paints a clipped bush, dark below and with new shoots on top. Its sides
// thin out, so that the cards of a row join into one hedge.
func paintTea(c *canvas) {
	const leaves, foot, halfWidth, height = 1000, 0.55, 0.46, 0.5
	d := newDice(36)
	widthAt := func(up float32) float32 { return pow(1-pow(abs(up-0.45)/0.55, 2.6), 0.45) }
	shade := texel{colour: RGB(0x245440), cover: 1}
	for _, size := range [...]float32{1, 0.85, 0.7} { // a soft shadow on the ground
		c.oval(vec2{0.5, foot - 0.06}, 0.49*size, 0.08*size, shade.times(0.35))
	}
	c.oval(vec2{0.5, foot - height/2}, halfWidth*0.88, height*0.43, shade)
	for i := range leaves {
		up := mix(0.1, 1, pow((float32(i)+0.5)/leaves, 0.8))
		aside := d.between(-1, 1) * widthAt(up)
		// The shade lies lowest at the sides, where a neighbour would otherwise show it as a seam.
		light := 4.2*smoothstep(0.1, 0.95, up+0.28*aside*aside) + d.between(-0.12, 0.12)
		paint := thin([...]uint32{0x245440, 0x285C44, 0x347048, 0x54904C, 0x609850}[int(clamp(light, 0, 4))])
		paint.tilt[1], paint.glow = 0.7*min(up-0.7, 0), 0.15
		ovalLeaf(c, vec2{0.5 + aside*halfWidth, foot - up*height}, aside+d.between(-1.3, 1.3)+tau/2*smoothstep(0.5, 0.1, up), 0.05, paint)
	}
}

// paintLooseStones paints a few that lie apart, each sunk in the ground to its middle.
func paintLooseStones(c *canvas) {
	for _, s := range [...]vec3{{0.3, 0.4, 0.2}, {0.74, 0.45, 0.14}, {0.53, 0.49, 0.06}} {
		foot, radius := s.Vec2(), s[2]
		for _, face := range [...]struct{ shift, size, level, up float32 }{{0, 1, 0.95, 0}, {-0.2, 0.7, 1.45, 0.55}} {
			paint := grey(RockGrey * face.level)
			paint.tilt[1] = face.up
			dome := func(t float32) float32 { return sqrt(max(1-t*t, 0)) * min(0.8+2*t, 1) }
			from := foot.Add(vec2{face.shift, -1.3 * (1 - face.size)}.Mul(radius))
			c.stroke(from, foot.Add(vec2{face.shift + 0.1, -1.3}.Mul(radius)), face.size*radius, dome, 0.3, paint)
		}
	}
}
