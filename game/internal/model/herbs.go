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
	c.tussock(newDice(31), 52, 0.92, 0.011, 0.8, thin(0x686438), thin(0xC4C078))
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

// paintTea paints one round spray of a hedge, with fresh shoots on top.
func paintTea(c *canvas) {
	const leaves, radius = 230, 0.39
	d, middle := newDice(36), vec2{0.5, 0.53}
	c.dot(middle, 0.95*radius, 0, texel{colour: RGB(0x3C7848), cover: 1})
	for i := range leaves {
		angle := goldenAngle * float32(i)
		out := heading(angle, sqrt(1-float32(i)/leaves)*(0.92+0.08*sin(5*angle)))
		light := 1.5 - 1.25*out[1] + 0.35*sin(9*out[0]+5*out[1]) + d.between(-0.45, 0.45)
		paint := thin([...]uint32{0x3C7848, 0x4C8C4C, 0x68A450, 0x90C05C}[int(clamp(light, 0, 3))])
		paint.glow = 0.18
		ovalLeaf(c, middle.Add(out.Mul(radius)), atan2(out[0], 0.5-out[1])+d.between(-0.7, 0.7), 0.105, paint)
	}
}

// paintTeaRow paints a length of a hedge from afar: a few bushes side by side, each lit on top.
func paintTeaRow(c *canvas) {
	const bushes, dabs = 5, 70
	d := newDice(37)
	for _, n := range [bushes]float32{0, 4, 2, 1, 3} {
		radius := d.between(0.105, 0.135)
		middle := vec2{0.135 + 0.73*n/(bushes-1), 0.325 - radius - d.between(0, 0.035)}
		c.dot(middle, radius, 0, texel{colour: RGB(0x34683C), cover: 1})
		for i := range dabs {
			out := heading(goldenAngle*float32(i), sqrt(1-float32(i)/dabs))
			paint := thin([...]uint32{0x346C44, 0x4C8C4C, 0x68A450, 0x90C05C}[int(clamp(1.4-1.7*out[1]+d.between(-0.6, 0.6), 0, 3))])
			paint.glow = 0.18
			c.dot(middle.Add(out.Mul(0.95*radius)), d.between(0.014, 0.026), 0, paint)
		}
	}
}
