package model

// The sprays of the broad-leaved species. Most are nearly grey, and take their colour from the tree.
var (
	ovalTile         = newWornTile(192, 192, cluster{ovalLeaf, 0.07, 76, 0.8}.paint)
	lobedTile        = newWornTile(224, 128, cluster{lobedLeaf, 0.045, 34, 0.6}.paint)
	fanTile          = newWornTile(160, 160, cluster{fanLeaf, 0.046, 70, 0.6}.paint)
	blossomSprayTile = newWornTile(192, 192, paintBlossomSpray)
	trussTile        = newWornTile(128, 128, paintTrusses)
)

// LeafGlow is that of a tree's leaves, by which a shader knows them.
const LeafGlow = 0.24

// leafTone is a leaf of some brightness, cooler in the shade, whose normal tilts up by some share.
// It tilts to neither side, so that a spray can be mirrored.
func leafTone(level, up float32) texel {
	return texel{colour: vec3{level * (0.75 + 0.25*level), level, level * (1.2 - 0.25*level)}, tilt: vec2{0, up}, glow: LeafGlow, cover: 1}
}

// banded turns light from 0 to 1 into one of three levels, as a painter would mix them.
func banded(light float32) float32 { return [...]float32{0.62, 0.8, 1}[int(clamp(light*3, 0, 2))] }

// cluster is a spray made of a few rounded masses of leaves, each light above and dark below.
type cluster struct {
	leaf   func(c *canvas, at vec2, angle, size float32, paint texel)
	size   float32 // of a leaf, as a share of the tile's width
	leaves int     // in each mass
	solid  float32 // the share of a mass's radius that no light comes through
}

// masses are the places and radii of a cluster's, on a square tile, from back to front.
var masses = [...]vec3{{0.44, 0.27, 0.15}, {0.68, 0.36, 0.13}, {0.25, 0.47, 0.135}, {0.52, 0.5, 0.17}, {0.77, 0.59, 0.105}, {0.36, 0.7, 0.12}, {0.6, 0.75, 0.1}}

func (k cluster) paint(c *canvas) {
	d, squash := newDice(uint64(k.leaves)), float32(c.height)/float32(c.width)
	for _, mass := range masses {
		middle, radius := vec2{mass[0], mass[1] * squash}, mass[2]
		c.oval(middle, radius*k.solid, radius*k.solid*squash, leafTone(0.6, -0.1))
		for i := range k.leaves {
			angle, far := goldenAngle*float32(i), sqrt(1-float32(i)/float32(k.leaves))
			out := heading(angle+d.between(-0.2, 0.2), far)
			light := 0.55 - 0.42*out[1] + 0.45*(0.5-mass[1]) + d.between(-0.1, 0.1)
			points := atan2(out[0], -out[1]-0.55) + d.between(-0.4, 0.4)
			k.leaf(c, middle.Add(vec2{out[0], out[1] * squash}.Mul(radius)), points, k.size*d.between(0.8, 1.1), leafTone(banded(light), -0.25*out[1]))
		}
	}
}

func ovalLeaf(c *canvas, at vec2, angle, size float32, paint texel) {
	c.stroke(at.Sub(heading(angle, size*0.25)), at.Add(heading(angle, size*0.75)), size*0.24, leafNib, 0, paint)
}

func lobedLeaf(c *canvas, at vec2, angle, size float32, paint texel) {
	for lobe := float32(-2); lobe <= 2; lobe++ {
		c.stroke(at, at.Add(heading(angle+lobe*0.8, size*(1-0.14*abs(lobe)))), size*0.2, bladeNib, 0, paint)
	}
}

func fanLeaf(c *canvas, at vec2, angle, size float32, paint texel) {
	fan := func(t float32) float32 { return min(t/0.72, sqrt((1-t)/0.28)) }
	c.stroke(at.Sub(heading(angle, size*0.3)), at.Add(heading(angle, size*0.7)), size*0.52, fan, 0, paint)
}

// paintBlossomSpray paints dark, angular twigs that are thick with flowers.
func paintBlossomSpray(c *canvas) {
	d := newDice(23)
	for i, mass := range masses {
		middle := mass.Vec2()
		elbow := mix2(vec2{0.5, 0.6}, middle, 0.5).Add(heading(float32(i)*goldenAngle, 0.05))
		twig := texel{colour: RGB(0x483838), cover: 1}
		c.stroke(vec2{0.5, 0.6}, elbow, 0.008, lineNib, 0, twig)
		c.stroke(elbow, mix2(elbow, middle, 1.9), 0.008, bladeNib, 0, twig)
	}
	for _, mass := range masses {
		for i := range 22 {
			out := heading(goldenAngle*float32(i)+d.between(-0.5, 0.5), sqrt(1-float32(i)/22)*d.between(0.75, 1.2))
			at := mass.Vec2().Add(out.Mul(mass[2]))
			petal := thin([...]uint32{0xE8B4CC, 0xF8DCE6, 0xFFFFFF}[int(clamp(1.7-1.1*out[1]+d.between(-0.5, 0.5), 0, 2))])
			petal.glow = 0.45
			c.rosette(at, d.between(0.024, 0.038), 1, 5, petal)
			c.dot(at, 0.007, 0, thin(0xD86088))
		}
	}
}

// paintTrusses paints a rhododendron's dark leaves and round heads of flowers, in their own colours.
func paintTrusses(c *canvas) {
	dark := func(c *canvas, at vec2, angle, size float32, paint texel) {
		paint.colour = RGB(0x487C48).Mul(paint.colour[0])
		ovalLeaf(c, at, angle, size, paint)
	}
	cluster{dark, 0.13, 26, 0}.paint(c)
	for _, truss := range [...]vec3{{0.42, 0.24, 0.1}, {0.68, 0.34, 0.085}, {0.24, 0.44, 0.08}, {0.5, 0.47, 0.12}, {0.72, 0.6, 0.06}} {
		for i := range 13 {
			out := heading(goldenAngle*float32(i), sqrt(1-float32(i)/13))
			petal := [...]uint32{0xB83078, 0xE0549C, 0xF888C0}[int(clamp(1.5-1.5*out[1], 0, 2))]
			c.rosette(truss.Vec2().Add(vec2{out[0], 0.7 * out[1]}.Mul(truss[2])), 0.046, 1, 5, thin(petal))
		}
	}
}

func mix2(a, b vec2, t float32) vec2 { return a.Add(b.Sub(a).Mul(t)) }
