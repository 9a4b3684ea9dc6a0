package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// cumulus is the heaped clouds: those in the sky, which are behind all land, and those that wrap the peaks.
// Each follows from its cell of a lattice, so none is kept.
type cumulus struct {
	sky, peaks batch
	order      order
	lens       *Lens
	frame      *Frame
	light      *daylight
}

// cloud is one of them.
type cloud struct {
	x, y, z   float32 // the middle of its base, from the eye
	halfWidth float32
	presence  float32 // 0 when it has melted away
	dice      lot
}

func (c *cumulus) build(l *Lens, f *Frame, light *daylight) {
	c.lens, c.frame, c.light = l, f, light
	c.sky.reset()
	c.peaks.reset()
	if f.Look != Normals && f.Look != Depth {
		c.fillSky()
	}
	if f.Look.hasProps() {
		c.wrapPeaks()
	}
}

// scatter calls visit with a cloud for each cell within some metres. The lattice has drifted east and south.
func (c *cumulus) scatter(cell, reach, east, south float64, visit func(cloud)) {
	x, z := c.lens.eye[0]-east, c.lens.eye[2]-south
	for row := math.Floor((z - reach) / cell); row*cell < z+reach; row++ {
		for col := math.Floor((x - reach) / cell); col*cell < x+reach; col++ {
			one := cloud{dice: cellDice(int64(col), int64(row))}
			one.x, one.z = float32((col+float64(one.dice.share(0)))*cell-x), float32((row+float64(one.dice.share(1)))*cell-z)
			if right, _, depth := c.lens.view(one.x, 0, one.z); depth > 0 && abs(right) < 1.3*depth*c.lens.tanX+float32(2*cell) {
				visit(one)
			}
		}
	}
}

func (c *cumulus) fillSky() {
	const cell, reach, base = 3000, 24_000, 1150 // metres; the base is above the eye
	overcast, time := c.frame.Weather.Overcast(), c.frame.Time
	c.scatter(cell, reach, windEast*time, windSouth*time, func(one cloud) {
		distance, size := hypot(one.x, one.z), one.dice.share(2)
		// The layer curves down to the horizon. Overhead a card would show for what it is, so there it dwindles.
		one.y, one.halfWidth = base*(1.15-distance/reach)*mix(0.9, 1.3, one.dice.share(4)), (650+1800*size*size)*(1+distance/14_000)
		one.halfWidth *= sqrt(ease(1800, 2700, distance-0.6*one.halfWidth))
		one.presence = ease(150, 300, one.halfWidth) * ease(reach, 0.85*reach, distance) * (1 - overcast)
		if one.dice.share(3) < 0.4 {
			c.add(&c.sky, &one)
		}
	})
	c.sort(&c.sky)
}

func (c *cumulus) wrapPeaks() {
	const cell, around = 420, 600 // metres
	f, land := c.frame, c.frame.Land
	// A peak has one if it stands this many metres over the land around. Bad weather brings them down to every hill.
	least := mix(115, 25, greater(f.Weather.Overcast(), f.Weather.Mist))
	reach := lesser(float32(land.Distance)-around, 3800)
	c.scatter(cell, float64(reach), 0, 0, func(one cloud) {
		distance := hypot(one.x, one.z)
		if one.dice.share(3) > 0.8 || distance > reach {
			return
		}
		height, foot := land.MorphedHeight(one.x, one.z), float32(0)
		for _, way := range [...][2]float32{{-around, 0}, {around, 0}, {0, -around}, {0, around}} {
			foot += land.MorphedHeight(one.x+way[0], one.z+way[1]) / 4
		}
		one.presence = ease(least, least+50, height-foot) * ease(3*least, 4*least, height-float32(land.Sea))
		one.presence *= ease(1100, 1600, distance) * ease(reach, 0.85*reach, distance)
		// It circles the peak, a little under the top.
		turn := float32(math.Mod(f.Time/600, 1)) + one.dice.share(4)
		one.x, one.z = one.x+260*wave(turn), one.z+260*wave(turn+0.25)
		one.y, one.halfWidth = mix(foot, height, 0.55)-float32(c.lens.eye[1]), mix(240, 480, one.dice.share(2))
		c.add(&c.peaks, &one)
	})
	c.sort(&c.peaks)
}

func (c *cumulus) add(into *batch, one *cloud) {
	l, onPeak := c.lens, float32(bit(into == &c.peaks))
	mirror, shape := 1-2*float32(one.dice&1), one.dice>>1%model.CumulusShapes
	texels := model.CumulusHeights[shape]
	height := one.halfWidth * 2 * texels / model.CumulusWidth * mix(mix(0.6, 1.15, one.dice.share(1)), 0.7, onPeak)
	right, up, depth := l.view(one.x, one.y, one.z)
	if one.presence <= 0 || depth < 0.5*one.halfWidth || !l.sees(right, up+height/2, depth, 1.1*one.halfWidth) {
		return
	}
	vertices, first := into.extend(4)
	distance, scale := hypot(one.x, one.z), l.focal/depth
	c.order.add(distanceKey(distance), first)
	texelsInPixel := model.CumulusWidth / (2 * one.halfWidth * scale)
	clear := 1 / (1 + distance*0.01*(greater(c.light.everywhere-fairHaze, 0)*mix(1.5, 0.6, onPeak)+0.000_000_2*distance))
	sunRight, sunUp := l.tilt(&c.light.toSun)
	beyond := c.light.toSun.Dot(vec3{one.x, one.y, one.z}.Normalize()) // 1 if the sun is behind it
	lean := cellDice(int64(one.dice), 0).share(0) - 0.5                // It makes more shapes of the few.
	for corner := range vertices {
		// It narrows toward its top, as the heap does.
		top, v := float32(corner>>1), &vertices[corner]
		across := float32(corner&1*2-1) * mix(1, 0.88, top)
		v.DstX, v.DstY = l.centreX+(right+across*one.halfWidth+top*lean*height)*scale, l.centreY-(up+top*height)*scale
		v.SrcX, v.SrcY = model.CumulusWidth/2+across*mirror*(model.CumulusWidth/2-1), float32(shape+1)*model.CumulusHeight-1-top*(texels-2)
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = clear*one.presence, 0.05+0.035*texelsInPixel+0.22*onPeak, onPeak, depthCode(depth-one.halfWidth)
		v.Custom0, v.Custom1, v.Custom2, v.Custom3 = 0.6*sunRight*mirror, 0.4+0.5*sunUp, -0.5-0.24*greater(beyond, 0)-0.16*lesser(beyond, 0), 1.1*greater(beyond, 0)
	}
}

func (c *cumulus) sort(b *batch) {
	b.addQuads(&c.order)
	c.order.reset()
}
