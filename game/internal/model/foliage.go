package model

// green is a leaf of the given brightness. Leaves are painted nearly grey, and
// take their colour from the plant; young makes one yellower.
func green(level, young float32) texel {
	return texel{colour: vec3{level * (0.8 + 0.2*young), level * 0.9, level * (0.85 - 0.3*young)}, glow: 0.3, cover: 1}
}

// blade paints a curved blade of grass from the foot of the tile, and returns its tip.
func (c *canvas) blade(d dice, height, width float32, tint vec3) vec2 {
	const pieces = 5
	at := vec2{0.5 + d.between(-0.16, 0.16) + d.between(-0.12, 0.12), d.between(0.93, 0.98)}
	angle := (at[0]-0.5)*0.7 + d.between(-0.22, 0.22)
	level := d.between(0.7, 1.1)
	for i := range pieces {
		t := float32(i) / pieces
		paint := green(level*mix(0.42, 1.12, t), t)
		paint.colour = vec3{paint.colour[0] * tint[0], paint.colour[1] * tint[1], paint.colour[2] * tint[2]}
		to := at.Add(heading(angle, height/pieces))
		to[0] = clamp(to[0], 0.05, 0.95)
		c.stroke(at.Sub(heading(angle, 0.01)), to, width*(1-t*0.85), lineNib, 0, paint.times(min(0.55+t*2.5, 1)))
		at, angle = to, angle*1.3
	}
	return at
}

// paintFlowers paints a tuft in flower, in its own colours.
func paintFlowers(petal, heart uint32) func(*canvas) {
	return func(c *canvas) {
		d, stem := newDice(uint64(petal)), RGB(0x86AC4E)
		for range 22 {
			c.blade(d, d.between(0.2, 0.5), 0.013, stem)
		}
		for range 11 {
			tip := c.blade(d, d.between(0.4, 0.8), 0.009, stem)
			tip[0] = clamp(tip[0], 0.12, 0.88)
			for i := range 7 {
				out := heading(tau*float32(i)/7, 0.046)
				c.stroke(tip, tip.Add(vec2{out[0], out[1] * 0.7}), 0.015, roundNib, 0, texel{colour: RGB(petal), glow: 0.4, cover: 1})
			}
			c.dot(tip, 0.012, 0, texel{colour: RGB(heart), cover: 1})
		}
	}
}
