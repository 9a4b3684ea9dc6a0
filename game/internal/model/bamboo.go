package model

var (
	culmTile     = newWornTile(32, 128, paintCulm)
	featherTile  = newWornTile(160, 160, paintFeathers)
	bambooLeaves = foliage{featherTile, 0.088, 0.9, 0x24644C, 0x8CC060, false}
)

// bamboo is a clump of culms that arch outward.
func bamboo(d dice, spread float32) *Mesh {
	const culms, segments, sprays = 11, 6, 9
	var a armature
	for i := range culms {
		outer, angle := sqrt((float32(i)+0.5)/culms), goldenAngle*float32(i)+d.between(-0.3, 0.3)
		out := vec3{cos(angle), 0, sin(angle)}
		path, length := []vec3{out.Mul(0.055 * outer)}, mix(1.1, 0.9, outer)*d.between(0.8, 1.1)
		for n := range segments {
			t := (float32(n) + 0.5) / segments
			lean := 0.16*outer + (1.4+outer)*t*t*t*t
			path = append(path, path[n].Add(out.Mul(sin(lean)).Add(vec3{0, cos(lean), 0}).Mul(length/segments)))
		}
		a.limbs = append(a.limbs, limb{path: path, radius: d.between(0.0055, 0.0072)})
		tone := d.between(-0.7, 0.7)
		for n := range sprays {
			t := float32(n) / (sprays - 1)
			at, _ := pointOn(path, mix(0.38, 1, pow(t, 0.85)))
			a.sprays = append(a.sprays, spray{at.Add(d.direction().Mul(0.05 * (1 - t))), mix(1.1, 0.65, t*t), tone, 0})
		}
	}
	a.fit(0.98, spread-bambooLeaves.radius)
	m := &Mesh{}
	for _, l := range a.limbs {
		m.addCulm(l, mix3(RGB(0x3C8C50), RGB(0x90B850), d.Float32()))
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
	d := newDice(21)
	for _, twig := range [...]arc{{vec2{0.5, 0.4}, 0.5, 1.5, 0.33}, {vec2{0.5, 0.45}, -0.7, -1.4, 0.33}, {vec2{0.5, 0.55}, 1.3, 1.2, 0.3}, {vec2{0.5, 0.62}, -1.5, -1, 0.26}} {
		c.ribbon(twig, 0.003, lineNib, leafTone(0.4, 0), leafTone(0.6, 0))
		for _, t := range [...]float32{0.25, 0.6, 1} {
			at, angle := twig.at(t)
			for finger := float32(-1.5); finger < 2; finger++ {
				paint := leafTone(banded(1.1-at[1]+d.between(-0.3, 0.2)), 0.5-at[1])
				c.stroke(at, at.Add(heading(angle*1.15+finger*0.55+d.between(-0.2, 0.2), d.between(0.13, 0.19))), 0.017, leafNib, 0, paint)
			}
		}
	}
}
