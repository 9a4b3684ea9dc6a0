package model

var firBoughTile = newWornTile(160, 160, paintFirBough)

// fir is a spire of drooping boughs, in tiers that are dark within and pale at their tips.
func fir(d dice, spread float32) *Mesh {
	const tiers = 12
	m := &Mesh{}
	m.addLimb(limb{[]vec3{{}, {0, 0.08, 0}, {0, 0.45, 0}}, 0.02, 0.012, 6}, RGB(0x54443C), barkTile)
	for i := range m.Vertices {
		m.Vertices[i].Over = -0.1 // behind every bough
	}
	for tier := range tiers {
		t := float32(tier) / (tiers - 1)
		height, count := mix(0.3, 1.04, pow(t, 0.88)), int(mix(7.9, 4, t))
		for i := range count {
			angle := tau * (float32(i) + 0.5*float32(tier) + d.between(-0.2, 0.2)) / float32(count)
			reach := mix(spread*0.88, 0.014, pow(t, 0.85)) * d.between(0.82, 1.1)
			m.add(bough(vec3{0, height + d.between(-0.01, 0.01), 0}, angle, reach, mix3(RGB(0x306450), RGB(0x548860), t*0.6+d.between(0, 0.4))))
		}
	}
	return m
}

// paintFirBough paints a bough from above, growing down the tile, as fingers with pale ends.
func paintFirBough(c *canvas) {
	d := newDice(22)
	finger := func(from vec2, angle, length float32) {
		c.stroke(from, from.Add(heading(angle, length)), 0.036, leafNib, 0, leafTone(0.5, 0))
		for t := float32(0.25); t < 0.9; t += 0.035 / length {
			at := from.Add(heading(angle, length*t))
			for _, side := range [3]float32{-0.55, 0, 0.55} {
				c.stroke(at, at.Add(heading(angle+side, 0.075)), 0.012, leafNib, 0, leafTone(banded(t+d.between(-0.1, 0.1)), 0))
			}
		}
	}
	c.stroke(vec2{0.5, -0.1}, vec2{0.5, 0.84}, 0.22, leafNib, 0, leafTone(0.45, 0))
	finger(vec2{0.5, 0.45}, tau/2, 0.48)
	for v := float32(0.68); v > 0; v -= 0.11 {
		for _, side := range [2]float32{-1, 1} {
			finger(vec2{0.5, v}, tau/2+side*d.between(0.65, 0.8), 0.55*leafNib(0.17+v)*d.between(0.88, 1))
		}
	}
}

// bough is a drooping sheet, folded like a roof so that it shows from the side.
func bough(root vec3, angle, reach float32, colour vec3) *Mesh {
	out, side := vec3{cos(angle), 0, sin(angle)}, vec3{-sin(angle), 0, cos(angle)}
	droop := 0.065 + reach*0.3
	m := &Mesh{}
	m.grid(2, 3, func(row, col int) Vertex {
		along, across := float32(row), float32(col-1)
		width := (reach*0.55 + 0.012) * across
		pos := root.Add(out.Mul(reach * along)).Add(side.Mul(width))
		pos[1] -= droop*along + abs(width)*0.5
		return Vertex{
			Pos: pos, Normal: unit(out.Add(side.Mul(across * 0.3)).Add(vec3{0, 0.7, 0})),
			Colour: colour.Mul(mix(0.3, 1.15, along)), UV: firBoughTile.At(float32(col)/2, along), Over: root[1] * 0.5,
		}
	})
	return m.asSheets()
}
