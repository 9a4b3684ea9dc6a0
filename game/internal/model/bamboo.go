package model

var (
	culmTile     = newWornTile(32, 128, paintCulm)
	featherTile  = newWornTile(192, 192, paintFeathers)
	bambooLeaves = foliage{featherTile, 0.078, 1, 0x4C9458, 0xB8E070, false}
)

// bamboo is a clump of culms that arch outward.
func bamboo(d dice, spread float32) *Mesh {
	const culms, segments, sprays = 12, 5, 8
	var a armature
	for i := range culms {
		outer, angle := sqrt((float32(i)+0.5)/culms), goldenAngle*float32(i)+d.between(-0.3, 0.3)
		out := vec3{cos(angle), 0, sin(angle)}
		path, length := []vec3{out.Mul(0.055 * outer)}, mix(1.1, 0.85, outer)*d.between(0.85, 1.1)
		for n := range segments {
			t := (float32(n) + 0.5) / segments
			lean := (0.25 + outer) * (0.07 + 1.05*t*t*t)
			path = append(path, path[n].Add(out.Mul(sin(lean)).Add(vec3{0, cos(lean), 0}).Mul(length/segments)))
		}
		a.limbs = append(a.limbs, limb{path: path, radius: d.between(0.0048, 0.0066)})
		tone := d.between(-0.7, 0.7)
		for n := range sprays {
			t := float32(n) / (sprays - 1)
			at, _ := pointOn(path, mix(0.45, 1, t))
			a.sprays = append(a.sprays, spray{at.Add(d.direction().Mul(0.045 * (1.1 - t))), mix(1.15, 0.75, t), tone})
		}
	}
	a.fit(0.98, spread-bambooLeaves.radius)
	m := &Mesh{}
	for _, l := range a.limbs {
		m.addCulm(l, mix3(RGB(0x5CA050), RGB(0xB0C860), d.Float32()))
	}
	m.addCrown(d, a.sprays, &bambooLeaves)
	return m
}

// addCulm adds a ribbon that faces the eye. Its tile makes it round, for a third of a tube's triangles.
func (m *Mesh) addCulm(l limb, colour vec3) {
	for row, at := range l.path {
		radius := l.radius * mix(1, 0.25, float32(row)/float32(len(l.path)-1))
		for side := range 2 {
			u := float32(side)
			m.Vertices = append(m.Vertices, Vertex{Pos: at, Colour: colour, UV: culmTile.At(u, float32(row&1)), Spread: vec2{(2*u - 1) * radius, 0}})
		}
		if n := uint16(len(m.Vertices)); row > 0 {
			m.Sheets = append(m.Sheets, [3]uint16{n - 4, n - 3, n - 1}, [3]uint16{n - 4, n - 1, n - 2})
		}
	}
}

// paintCulm paints four lengths of cane, with a dark line and a pale ring at each joint.
func paintCulm(c *canvas) {
	c.fill(func(_ int, u, v float32) texel {
		fromJoint := abs(fract((v*float32(c.height)-tileMargin)/float32(c.height-2*tileMargin)*4) - 0.5)
		t := grey(mix(0.25, mix(1, 0.72, smoothstep(0.05, 0.12, fromJoint)), smoothstep(0.015, 0.04, fromJoint)))
		t.tilt[0], t.gloss, t.glow = clamp((u-0.5)*2.6, -0.9, 0.9), 0.15, 0.12
		return t
	})
}

// paintFeathers paints twigs that end in hands of narrow, drooping leaves.
func paintFeathers(c *canvas) {
	const hands = 34
	d := newDice(21)
	for i := range hands {
		t := float32(i) / hands
		out := heading(goldenAngle*float32(i), 0.3*sqrt(1-t))
		at := vec2{0.5 + out[0], 0.42 + out[1]}
		c.stroke(vec2{0.5, 0.55}, at, 0.003, lineNib, 0, leafTone(0.45, 0))
		paint := leafTone(banded(0.35+0.4*t-out[1]+d.between(-0.15, 0.15)), -out[1])
		for finger := range 5 {
			angle := tau/2 - out[0]*3.4 + (float32(finger)-2)*0.42 + d.between(-0.15, 0.15)
			c.stroke(at, at.Add(heading(angle, d.between(0.12, 0.17))), 0.014, leafNib, 0, paint)
		}
	}
}
