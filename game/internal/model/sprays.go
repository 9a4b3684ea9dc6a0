package model

// The sprays of the species with needles or narrow leaves.
var (
	curtainTile = newWornTile(96, 256, paintCurtain)
	plateTile   = newWornTile(224, 96, paintPlate)
	tasselTile  = newWornTile(128, 128, paintTassels)
	plumeTile   = newWornTile(128, 128, paintPlumes)
	wandTile    = newWornTile(128, 128, paintWands)
)

// paintCurtain paints a willow's strands, which arch from the top of the tile and hang.
func paintCurtain(c *canvas) {
	const strands = 11
	d := newDice(24)
	for i := range strands {
		aside, top, end := 0.34*sin(goldenAngle*float32(i)), d.between(0.1, 0.4), d.between(1.5, 2.45)
		for y := top; y < end; y += 0.05 {
			fallen := y - top
			at := vec2{0.5 + aside*sqrt(smoothstep(0, 0.8, fallen)) + 0.015*sin(4*y+float32(i)), y}
			angle := tau/2 - aside*3*smoothstep(0.5, 0, fallen) + d.between(-0.45, 0.45)
			light := 0.35 + 0.55*float32(i)/strands - 0.14*y + d.between(0, 0.15)
			c.stroke(at, at.Add(heading(angle, 0.14)), 0.021, leafNib, 0, leafTone(banded(light), 0.3*smoothstep(0.7, 0, fallen)))
		}
	}
}

// paintPlate paints a pine's flat plate from the side: fans of needles over a dark underside.
func paintPlate(c *canvas) {
	const fans = 64
	d := newDice(25)
	c.oval(vec2{0.5, 0.27}, 0.36, 0.075, leafTone(0.52, -0.3))
	for i := range fans {
		t := float32(i) / fans
		aside := sin(goldenAngle*float32(i)) * 0.38
		dome := sqrt(1 - aside*aside/0.15)
		at := vec2{0.5 + aside, 0.3 + dome*mix(-0.19, 0.05, t) + d.between(-0.015, 0.015)}
		paint := leafTone(banded(1.05-t*0.95+d.between(-0.12, 0.12)), 0.4-0.6*t)
		for needle := float32(-4); needle <= 4; needle++ {
			c.stroke(at, at.Add(heading(needle*0.33+aside, d.between(0.055, 0.075))), 0.0065, bladeNib, 0, paint)
		}
	}
}

// paintTassels paints a larch's bowed twigs, and the soft shoots that hang from them.
func paintTassels(c *canvas) {
	d := newDice(26)
	for i, reach := range [...]float32{0.3, 0.26, 0.4, 0.44} {
		side := float32(i&1*2 - 1)
		twig := arc{vec2{0.5, 0.2 + 0.07*float32(i)}, side * 2.55, -side * 1.1, reach}
		for t := float32(0); t <= 1; t += 0.08 {
			at, angle := twig.at(t)
			c.stroke(at, at.Add(heading(tau/2-side*d.between(0, 0.3), d.between(0.14, 0.36)*(1.2-t))), 0.017, leafNib, 0, leafTone(banded(d.between(0.15, 0.66)), 0))
			c.stroke(at.Sub(heading(angle, 0.05)), at.Add(heading(angle-side*d.between(0, 0.9), 0.07)), 0.014, leafNib, 0, leafTone(1, 0.25))
		}
	}
}

// upwardFan returns the nth of some shoots that fan up from low on a square tile, the tallest first.
func upwardFan(d dice, n, count int) arc {
	splay := sin(goldenAngle * float32(n))
	return arc{vec2{0.5 + 0.1*splay, 0.92}, 0.36 * splay, 0.3 * splay, mix(0.82, 0.4, float32(n)/float32(count)) * d.between(0.88, 1) * (1 - 0.2*abs(splay))}
}

// paintPlumes paints feathery shoots that are pale at their tips.
func paintPlumes(c *canvas) {
	const plumes = 15
	d := newDice(27)
	for i := range plumes {
		shoot := upwardFan(d, i, plumes)
		for t := float32(0.15); t < 1; t += 0.06 {
			at, angle := shoot.at(t)
			for _, side := range [3]float32{-0.6, 0, 0.6} {
				c.stroke(at, at.Add(heading(angle+side*d.between(0.6, 1.2), mix(0.13, 0.06, t))), 0.013, leafNib, 0, leafTone(banded(t+d.between(-0.1, 0.15)), 0.3*t))
			}
		}
	}
}

// paintWands paints a broom's green switches and yellow flowers, in their own colours.
func paintWands(c *canvas) {
	const wands = 34
	d := newDice(28)
	for i := range wands {
		wand := upwardFan(d, i, wands)
		c.ribbon(wand, 0.008, bladeNib, thin(0x3C6434), thin(0x7CA044))
		for t := float32(0.4); t <= 1; t += 0.09 {
			at, _ := wand.at(t)
			c.dot(at.Add(vec2{d.between(-0.02, 0.02), 0}), d.between(0.012, 0.022), 0, thin([...]uint32{0xE8B420, 0xFFDC38}[d.IntN(2)]))
		}
	}
}
