package model

// rockTileSize is the only one that paintCrag fills.
const rockTileSize = GroundSize

// RockGrey is the mean of the bare stone of every species of rock, which its region tints.
const RockGrey = 0.55

// The faces of the rocks. The top of a tile is the top of the rock.
var (
	graniteTile = newTile(rockTileSize, rockTileSize, paintGranite)
	mossTile    = newTile(rockTileSize, rockTileSize, paintMossyStone)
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

// weathering fills the canvas with slabs that are lit along their tops and inked at their joints.
func (c *canvas) weathering() {
	paintCrag(c, 4, 8)
	for i, t := range c.texels {
		c.texels[i] = toned(mix(1, t.colour[0], 0.65), 0.1*(t.colour[1]-0.5))
		c.texels[i].tilt = t.tilt.Mul(0.35)
	}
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
	c.weathering()
	c.lichen(d, vec3{1.4, 1.36, 0.9})
	c.toRockGrey()
}

// paintMossyStone paints granite under a cap of moss with a ragged edge.
func paintMossyStone(c *canvas) {
	paintGranite(c)
	const depth = 0.38 // of the cap, as a share of the tile
	d := newDice(51)
	edge := func(u float32) float32 { return depth * (1 + 0.24*sin(u*9+1) + 0.09*sin(u*27)) }
	for u := float32(0); u < 1; u += 0.02 {
		c.stroke(vec2{u, -0.01}, vec2{u, 0.85 * edge(u)}, 0.016, lineNib, 0, texel{colour: RGB(0x587048), cover: 1})
	}
	for range 1500 { // Its cushions are darker toward the edge, and a few stray beyond that.
		u, down := d.Float32(), d.Float32()+0.5*pow(d.Float32(), 6)
		cushion := texel{colour: mix3(RGB(0x98B060), RGB(0x587048), clamp(down+d.between(-0.45, 0.25), 0, 1)), cover: 1}
		c.dot(vec2{u, down * edge(u)}, d.between(0.005, 0.017), 0.3, cushion)
	}
}
