package export

import (
	"image/color"
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// colourWithThreads is a pixel of the Colour or the Relief layer.
func (p *painter) colourWithThreads(g *world.Grid, i int) mgl64.Vec3 {
	if len(p.threads.pixels) == 0 {
		return p.colour(g, i)
	}
	t := &p.threads.pixels[i]
	// A sample that happens to fall on a narrow river or its bank would be a speck. The land beside it takes its place.
	const bankTop = 0.55 // metres over the water
	if t.isOnThread && p.depth(g, i) > -bankTop {
		a := &p.aside
		a.X, a.Z, a.Step, a.Cols, a.Rows, a.Smooth = t.beside.X, t.beside.Z, g.Step, 1, 1, g.Smooth
		p.ask(a)
		if p.world.Fill(a); p.depth(a, 0) <= 0 { // Otherwise the river is in a lake or the sea.
			g, i = a, 0
		}
	}
	c := p.colour(g, i)
	if t.cover == 0 || p.depth(g, i) > 0 {
		return c
	}
	return blend(c, p.riverColour(g, i), t.cover)
}

// colour is that of a sample, lit if the layer is Relief. Water lies level.
func (p *painter) colour(g *world.Grid, i int) (c mgl64.Vec3) {
	if len(p.regions) > 0 {
		c = channels(g.Colour[i])
	} else {
		var site ground.Site
		p.measure(&site, g, i)
		c = bandColour(&p.colours, &site)
	}
	if p.layer != Relief || p.depth(g, i) > 0 {
		return c
	}
	return lit(c, sampleOf(g, i))
}

// riverColour is that of a thread at a sample. On a wide map it leans from its region's
// water to that of the deep sea, or a green river would be lost in green land.
func (p *painter) riverColour(g *world.Grid, i int) (c mgl64.Vec3) {
	const mostBed, mostSea = 0.22, 0.6 // shares of the colour; the first is as in a wide river
	wide := exact.Ramp(g.Step, 4, 32)
	water := func(own, bed color.RGBA) mgl64.Vec3 {
		return blend(mix(own, bed, mostBed), mix(own, p.colours[ground.Water], mostSea), wide)
	}
	if len(p.regions) == 0 {
		return water(p.colours[ground.Water], p.colours[ground.Sand])
	}
	for k, share := range g.Shares[i*len(p.regions):][:len(p.regions)] {
		c = c.Add(water(p.regions[k].Water, p.regions[k].Shore.Colour).Mul(float64(share)))
	}
	return c
}

func blend(a, b mgl64.Vec3, t float64) mgl64.Vec3 { return a.Add(b.Sub(a).Mul(t)) }

func channels(c color.RGBA) mgl64.Vec3 { return mgl64.Vec3{float64(c.R), float64(c.G), float64(c.B)} }

func mix(a, b color.RGBA, t float64) mgl64.Vec3 {
	channel := func(a, b uint8) float64 { return float64(a) + (float64(b)-float64(a))*t }
	return mgl64.Vec3{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B)}
}

// bandColour is the material's, with soft edges to woods and paler shallows.
func bandColour(palette *ground.Palette, site *ground.Site) mgl64.Vec3 {
	open, wooded := site.OpenAndWooded()
	if depth := site[ground.Depth]; depth > 0 {
		const clearness = 3 // metres of depth that halve what shows of the bed
		return mix(palette[open], palette[ground.Sand], 0.4*clearness/(clearness+depth))
	}
	return mix(palette[open], palette[wooded], exact.Ramp(site[ground.Cover], 0.25, 0.75))
}

// lit is a colour under a warm sun in the north-west and a cool sky. Level ground
// keeps about its own colour.
func lit(c mgl64.Vec3, s world.Sample) mgl64.Vec3 {
	sun := max(mgl64.Vec3(s.Normal()).Dot(mgl64.Vec3{-0.55, 0.63, -0.55}), 0)
	// The square root stands in for sRGB's curve.
	return mgl64.Vec3{c[0] * math.Sqrt(0.13+1.4*sun), c[1] * math.Sqrt(0.17+1.3*sun), c[2] * math.Sqrt(0.27+1.1*sun)}
}
