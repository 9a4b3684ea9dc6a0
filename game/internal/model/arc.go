package model

// arc is a line on a canvas that bends steadily. Its angles are clockwise from straight up.
type arc struct {
	from                vec2
	angle, bend, length float32
}

// at returns the point a share of the way along, and the angle there.
func (a arc) at(t float32) (vec2, float32) {
	half, chord := a.bend*t/2, a.length*t
	if half != 0 {
		chord *= sin(half) / half
	}
	return a.from.Add(heading(a.angle+half, chord)), a.angle + 2*half
}

// ribbon paints a shape along an arc, in paint that changes from its foot to its tip.
func (c *canvas) ribbon(a arc, halfWidth float32, shape strokeProfile, foot, tip texel) {
	const pieces = 7
	from := a.from
	for i := range pieces {
		start := float32(i) / pieces
		to, angle := a.at(start + 1.0/pieces)
		paint := foot
		paint.blend(1-start, &tip, start)
		// Pieces overlap, or the outside of a bend would crack.
		c.stroke(from, to.Add(heading(angle, 0.006)), halfWidth, func(t float32) float32 { return shape(start + t/pieces) }, 0, paint)
		from = to
	}
}

// thin is paint of a colour for a leaf or a petal, which lets some light through.
func thin(hex uint32) texel { return texel{colour: RGB(hex), glow: 0.3, cover: 1} }

// rosette paints petals round a point. squash is its height over its width.
func (c *canvas) rosette(at vec2, radius, squash float32, petals int, paint texel) {
	for i := range petals {
		out := heading(tau*float32(i)/float32(petals)+at[0]*40, radius)
		c.stroke(at, at.Add(vec2{out[0], out[1] * squash}), radius*2.2/float32(petals), roundNib, 0, paint)
	}
}

// oval paints a level ellipse.
func (c *canvas) oval(at vec2, halfWidth, halfHeight float32, paint texel) {
	c.stroke(at.Sub(vec2{halfWidth, 0}), at.Add(vec2{halfWidth, 0}), halfHeight, roundNib, 0, paint)
}
