package model

// RockGrey is the mean of the bare stone of every species of rock, which its region tints.
const RockGrey = 0.55

// The faces of the rocks. The top of a tile is the top of the rock.
var (
	graniteTile = newTile(256, 256, paintGranite)
	mossTile    = newTile(256, 256, paintMossyStone)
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

// weathering fills the canvas with stained slabs, each of one tone, and inks some of their joints.
func (c *canvas) weathering(seed uint64) {
	type slab struct {
		middle vec2
		tone   float32
	}
	d, wash := newDice(seed), c.washes(seed, 4)
	var slabs [22]slab
	for i := range slabs {
		slabs[i] = slab{vec2{(float32(i) + d.Float32()) / float32(len(slabs)), fract(0.618 * float32(i))}, d.between(-1, 1)}
	}
	c.fill(func(i int, u, v float32) texel {
		var own, other slab
		least, next := float32(9), float32(9)
		for _, s := range slabs {
			// This measure of distance gives them straight sides that lean.
			across, down := u-s.middle[0]+0.25*(v-s.middle[1]), 0.6*(v-s.middle[1])
			if distance := max(abs(across), abs(down)) + 0.4*(abs(across)+abs(down)); distance < least {
				own, other, least, next = s, own, distance, least
			} else if distance < next {
				other, next = s, distance
			}
		}
		joint := smoothstep(0.012, 0.003, next-least) * smoothstep(0.5, 0.9, abs(own.tone-other.tone))
		return toned((0.56+0.15*own.tone+0.04*wash[i]-0.5*(v-own.middle[1]))*(1-0.6*joint), 0.03*(wash[i]+own.tone))
	})
}

// lichen paints a few clusters of spots.
func (c *canvas) lichen(d dice, colour vec3) {
	for range 4 {
		at := vec2{d.between(0.1, 0.9), d.between(0.1, 0.6)}
		for range 7 {
			c.dot(at.Add(vec2{d.between(-0.09, 0.09), d.between(-0.07, 0.07)}), d.between(0.005, 0.013), 0, texel{colour: colour, cover: 1}.times(0.6))
		}
	}
}

func paintGranite(c *canvas) {
	d := newDice(50)
	c.weathering(50)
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
