package model

import "github.com/mountandteapot/mount-and-teapot/noise"

// texel is a point of a surface. Its numbers are already multiplied by its
// cover, so that texels blend and shrink by plain sums.
type texel struct {
	colour vec3
	tilt   vec2    // the normal's right and up parts
	gloss  float32 // 0 matt, 1 glazed
	glow   float32 // up to 0.5, light that comes through from behind; 1 is its own light
	cover  float32
}

func (t texel) times(k float32) texel {
	return texel{t.colour.Mul(k), t.tilt.Mul(k), t.gloss * k, t.glow * k, t.cover * k}
}

// blend keeps a share of the texel, and adds a share of some paint. It is spelled
// out, because sums of whole vectors go through memory and take several times as long.
func (t *texel) blend(keep float32, paint *texel, share float32) {
	t.colour[0] = t.colour[0]*keep + paint.colour[0]*share
	t.colour[1] = t.colour[1]*keep + paint.colour[1]*share
	t.colour[2] = t.colour[2]*keep + paint.colour[2]*share
	t.tilt[0], t.tilt[1] = t.tilt[0]*keep+paint.tilt[0]*share, t.tilt[1]*keep+paint.tilt[1]*share
	t.gloss, t.glow, t.cover = t.gloss*keep+paint.gloss*share, t.glow*keep+paint.glow*share, t.cover*keep+paint.cover*share
}

func grey(level float32) texel { return texel{colour: vec3{level, level, level}, cover: 1} }

// canvas is a texture being painted. Places on it run from 0 to 1, right and down.
type canvas struct {
	width, height int
	texels        []texel
	wraps         bool
}

func newCanvas(width, height int) *canvas {
	return &canvas{width: width, height: height, texels: make([]texel, width*height)}
}

func (c *canvas) at(x, y int) *texel { return &c.texels[y*c.width+x] }

// put lays a share of some paint over a texel.
func (c *canvas) put(x, y int, paint *texel, share float32) {
	if c.wraps {
		x, y = (x+c.width)%c.width, (y+c.height)%c.height
	}
	if x >= 0 && y >= 0 && x < c.width && y < c.height {
		c.at(x, y).blend(1-paint.cover*share, paint, share)
	}
}

// fill paints every texel; i is its index.
func (c *canvas) fill(paint func(i int, u, v float32) texel) {
	for i := range c.texels {
		c.texels[i] = paint(i, (float32(i%c.width)+0.5)/float32(c.width), (float32(i/c.width)+0.5)/float32(c.height))
	}
}

// A strokeProfile is a stroke's half-width along it, as a share of the widest.
type strokeProfile func(t float32) float32

func leafNib(t float32) float32  { return 4 * t * (1 - t) }
func bladeNib(t float32) float32 { return 1 - t*t }
func roundNib(t float32) float32 { return 2 * sqrt(t*(1-t)) }
func lineNib(float32) float32    { return 1 }

// stroke paints a smooth-edged shape from a to b. bulge tilts its normal away
// from its middle, as on a pebble.
func (c *canvas) stroke(a, b vec2, halfWidth float32, shape strokeProfile, bulge float32, paint texel) {
	scale := float32(c.width)
	a, b, halfWidth = a.Mul(scale), b.Mul(scale), halfWidth*scale
	length := b.Sub(a).Len()
	along := b.Sub(a).Mul(1 / length)
	left, right := int(min(a[0], b[0])-halfWidth-1), int(max(a[0], b[0])+halfWidth+1)
	top, bottom := int(min(a[1], b[1])-halfWidth-1), int(max(a[1], b[1])+halfWidth+1)
	tiltRight, tiltUp, perLength := paint.tilt[0], paint.tilt[1], 1/length
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			dx, dy := float32(x)+0.5-a[0], float32(y)+0.5-a[1]
			t, across := (dx*along[0]+dy*along[1])*perLength, dx*along[1]-dy*along[0]
			if t <= 0 || t >= 1 || across > halfWidth+0.5 || across < -halfWidth-0.5 {
				continue
			}
			w := halfWidth * shape(t)
			if cover := min(w+0.5-abs(across), 2*w, 1); cover > 0 {
				out, on := bulge*across/halfWidth, bulge*(2*t-1)
				paint.tilt[0], paint.tilt[1] = tiltRight+out*along[1]+on*along[0], tiltUp+out*along[0]-on*along[1]
				c.put(x, y, &paint, cover)
			}
		}
	}
}

// dot paints a disc.
func (c *canvas) dot(at vec2, radius, bulge float32, paint texel) {
	c.stroke(at.Sub(vec2{radius, 0}), at.Add(vec2{radius, 0}), radius, roundNib, bulge, paint)
}

// heading is a vector on a canvas, at an angle clockwise from straight up.
func heading(angle, length float32) vec2 { return vec2{sin(angle) * length, -cos(angle) * length} }

// halved is the canvas at half the size.
func (c *canvas) halved() *canvas {
	small := newCanvas(c.width/2, c.height/2)
	c.halveInto(small)
	return small
}

// halveInto makes small the canvas at half the size. It may be the canvas itself.
func (c *canvas) halveInto(small *canvas) {
	width, height := c.width/2, c.height/2
	for y := range height {
		upper, lower := c.texels[2*y*c.width:], c.texels[(2*y+1)*c.width:]
		for x := range width {
			sum := &small.texels[y*width+x]
			if upper[2*x].cover+upper[2*x+1].cover+lower[2*x].cover+lower[2*x+1].cover == 0 {
				*sum = texel{}
				continue
			}
			*sum = upper[2*x]
			sum.blend(0.25, &upper[2*x+1], 0.25)
			sum.blend(1, &lower[2*x], 0.25)
			sum.blend(1, &lower[2*x+1], 0.25)
		}
	}
	small.width, small.height, small.texels = width, height, small.texels[:width*height]
}

// seamless is a square of noise that repeats, with the given cells along a
// side. Its gradients are for a side of 1.
func seamless(size int, cells float64, o noise.Options) *noise.Grid {
	o.Frequency, o.Period = cells, 1
	n, err := noise.New(o)
	if err != nil {
		panic(err) // the options are constants
	}
	g := &noise.Grid{Step: 1 / float64(size), Cols: size, Rows: size}
	n.Fill(g)
	return g
}

func toByte(x float32) byte {
	if x <= 0 {
		return 0
	}
	if x >= 1 {
		return 255
	}
	return byte(x*255 + 0.5)
}
