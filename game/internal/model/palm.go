package model

var (
	frondTile    = newWornTile(96, 192, paintFrond)
	palmBarkTile = newWornTile(64, 128, paintPalmBark)
)

// palm is a curved trunk under a head of fronds. The oldest hang, and have dried.
func palm(d dice, spread float32) *Mesh {
	const fronds, segments = 22, 5
	trunk, bow := limb{radius: 0.024, endRadius: 0.017, sides: 6}, d.between(0.05, 0.08)
	for i := range segments + 1 {
		t := float32(i) / segments
		trunk.path = append(trunk.path, vec3{bow * t * (3.4*t - 2.4), 0.76 * t, 0})
	}
	m := &Mesh{}
	m.addLimb(trunk, RGB(0xA08460), palmBarkTile)
	for i := range m.Vertices { // Its foot swells, and is darker.
		if v := &m.Vertices[i]; v.Pos[1] < 0.01 {
			v.Pos[0], v.Pos[2], v.Colour = 1.35*v.Pos[0], 1.35*v.Pos[2], v.Colour.Mul(0.45)
		}
	}
	for i := range fronds {
		age := float32(i) / (fronds - 1)
		colour := mix3(RGB(0x9CC858), RGB(0x4C8848), age)
		if i >= fronds-2 {
			colour = RGB(0xB89858)
		}
		length := (spread - bow) * mix(0.85, 1.08, min(age*3, 1)) * d.between(0.9, 1)
		m.add(frond(trunk.path[segments], goldenAngle*float32(i), mix(0.1, 1.9, age), length, colour))
	}
	return m
}

// frond is an arching sheet, folded along its rib. It sets out at a lean from the vertical.
func frond(root vec3, angle, lean, length float32, colour vec3) *Mesh {
	const segments = 3
	out, side := vec3{cos(angle), 0, sin(angle)}, vec3{-sin(angle), 0, cos(angle)}
	m, rib := &Mesh{}, root
	m.grid(segments+1, 3, func(row, col int) Vertex {
		along, across := float32(row)/segments, float32(col-1)
		sine, cosine := sincos(lean + 1.15*along*along)
		if row > 0 && col == 0 {
			rib = rib.Add(out.Mul(sine).Add(vec3{0, cosine, 0}).Mul(length / segments))
		}
		face := out.Mul(-cosine).Add(vec3{0, sine, 0})
		return Vertex{
			Pos:    rib.Add(side.Mul(across * 0.15 * length)).Sub(face.Mul(abs(across) * 0.12 * length)),
			Normal: unit(out.Add(side.Mul(across * 0.5)).Add(vec3{0, 1.4 - lean*0.6, 0})).Mul(0.8),
			Colour: colour.Mul(mix(0.55, 1.1, along)), UV: frondTile.At(float32(col)/2, along), Over: 0.02,
		}
	})
	return m.asSheets()
}

// paintFrond paints a rib that runs down the tile, with leaflets on both sides.
func paintFrond(c *canvas) {
	const leaflets = 22
	for i := range leaflets {
		t := float32(i) / (leaflets - 1)
		at := vec2{0.5, mix(0.3, 1.66, t)}
		for _, side := range [2]float32{-1, 1} {
			to := at.Add(heading(tau/2+side*mix(1.05, 0.2, t*t), mix(0.3, 0.52, leafNib(0.1+0.85*t))))
			c.stroke(at, to, 0.03, bladeNib, 0, leafTone(0.8+0.1*side+0.1*float32(i&1), 0))
		}
	}
	c.stroke(vec2{0.5, 0}, vec2{0.5, 1.85}, 0.025, bladeNib, 0, leafTone(1, 0))
}

// paintPalmBark paints the rings that fallen fronds leave.
func paintPalmBark(c *canvas) {
	c.fill(func(_ int, u, v float32) texel {
		return grey(mix(0.58, 0.92, smoothstep(0, 0.4, fract(v*7+0.07*sin(tau*2*u+9*v)))))
	})
}
