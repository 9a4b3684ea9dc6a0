package model

// RockGrey is the mean of the bare stone of every species of rock, which its region tints.
const RockGrey = 0.55

// The faces of the rocks. The top of a tile is the top of the rock.
var (
	graniteTile = newTile(192, 192, paintGranite)
	mossTile    = newTile(192, 192, paintMossyStone)
)

// toRockGrey scales each channel so that its mean is RockGrey.
func (c *canvas) toRockGrey() {
	var sum texel
	for i := range c.texels {
		sum.blend(1, &c.texels[i], 1)
	}
	for i := range c.texels {
		for k := range 3 {
			c.texels[i].colour[k] *= RockGrey * sum.cover / sum.colour[k]
		}
	}
}

// weathering fills the canvas with broad stains.
func (c *canvas) weathering(seed uint64) {
	wash := c.washes(seed, 4)
	c.fill(func(i int, _, _ float32) texel { return toned(0.56+0.06*wash[i], 0.04*wash[i]) })
}

// cracks paints crooked ones that run at about an angle.
func (c *canvas) cracks(d dice, count int, angle float32) {
	const pieces = 4
	for i := range count {
		from := vec2{(float32(i) + d.Float32()) / float32(count), d.between(0.05, 0.6)}
		for n := range pieces {
			to, halfWidth := from.Add(heading(angle+d.between(-0.35, 0.35), d.between(0.1, 0.2))), 0.007*(1-float32(n)/pieces)
			// The slab to one side of it lies deeper.
			aside := vec2{0.035, 0.01}
			c.stroke(from.Add(aside), to.Add(aside), 0.035*(1-float32(n)/pieces), lineNib, 0, grey(0.46))
			c.stroke(from, to, halfWidth, lineNib, 0, grey(0.4))
			from = to
		}
	}
}

// lichen paints a few clusters of spots.
func (c *canvas) lichen(d dice, colour vec3) {
	for range 4 {
		at := vec2{d.between(0.1, 0.9), d.between(0.1, 0.6)}
		for range 7 {
			c.dot(at.Add(vec2{d.between(-0.09, 0.09), d.between(-0.07, 0.07)}), d.between(0.008, 0.022), 0, texel{colour: colour, cover: 1}.times(0.6))
		}
	}
}

func paintGranite(c *canvas) {
	d := newDice(50)
	c.weathering(50)
	c.cracks(d, 3, 2.9)
	c.lichen(d, vec3{0.78, 0.76, 0.52})
	c.toRockGrey()
}

// paintMossyStone paints granite under a cap of moss with a ragged edge.
func paintMossyStone(c *canvas) {
	paintGranite(c)
	const depth = 0.38 // of the cap, as a share of the tile
	d := newDice(51)
	for band, hex := range [...]uint32{0x587048, 0x6C884C, 0x80985C} {
		moss := texel{colour: RGB(hex), cover: 1}
		edge := func(u float32) float32 {
			return depth * (1 + 0.24*sin(u*9+1) + 0.09*sin(u*27)) * [...]float32{1, 0.84, 0.45}[band]
		}
		for u := float32(0); u < 1; u += 0.02 {
			c.stroke(vec2{u, -0.01}, vec2{u, edge(u)}, 0.016, lineNib, 0, moss)
			c.dot(vec2{u, edge(u) + d.between(-0.02, 0.04)}, d.between(0.008, 0.025), 0, moss)
		}
	}
	for range 70 { // cushions
		cushion := texel{colour: mix3(RGB(0x6C884C), RGB(0x90A85C), d.Float32()), cover: 1}
		c.dot(vec2{d.Float32(), depth * d.between(0, 0.85)}, d.between(0.02, 0.045), 0.15, cushion)
	}
}
