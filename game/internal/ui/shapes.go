package ui

import "math"

func (c *Canvas) flat(x, y float64, tint colour) {
	c.vertex(x, y, float64(solid.X), float64(solid.Y), tint)
}

// rect fills a box, at least one pixel of it.
func (c *Canvas) rect(b box, tint colour) {
	x, y := c.snap(b.x), c.snap(b.y)
	w, h := max(c.snap(b.w), 1), max(c.snap(b.h), 1)
	c.flat(x, y, tint)
	c.flat(x+w, y, tint)
	c.flat(x, y+h, tint)
	c.flat(x+w, y+h, tint)
	c.join(2, 2)
}

// frame outlines a box.
func (c *Canvas) frame(b box, width float64, tint colour) {
	x, y, right, bottom := c.snap(b.x)/c.Unit, c.snap(b.y)/c.Unit, c.snap(b.right())/c.Unit, c.snap(b.bottom())/c.Unit
	width = max(c.snap(width), 1) / c.Unit
	c.rect(box{x, y, right - x, width}, tint)
	c.rect(box{x, bottom - width, right - x, width}, tint)
	c.rect(box{x, y, width, bottom - y}, tint)
	c.rect(box{right - width, y, width, bottom - y}, tint)
}

// rounded fills a box with round corners.
func (c *Canvas) rounded(b box, radius float64, tint colour) {
	c.stretch(disc, b, min(radius, b.w/2, b.h/2), tint)
}

// stretch draws a round drawing's quarters at the corners of a box, and its middle between.
func (c *Canvas) stretch(d drawing, b box, radius float64, tint colour) {
	r := max(math.Floor(radius*c.Unit), 1)
	s := c.drawingSprite(d, 2*r)
	x, y, right, bottom := c.snap(b.x), c.snap(b.y), c.snap(b.right()), c.snap(b.bottom())
	xs, ys := [4]float64{x, x + r, right - r, right}, [4]float64{y, y + r, bottom - r, bottom}
	from := [4]float64{1, 1 + r, 1 + r, 1 + 2*r}
	for j, y := range ys {
		for i, x := range xs {
			c.vertex(x, y, float64(s.area.Min.X)+from[i], float64(s.area.Min.Y)+from[j], tint)
		}
	}
	c.join(4, 4)
}

// plate is the paper under a part of the HUD.
func (c *Canvas) plate(b box) {
	c.rounded(box{b.x, b.y + 1.5, b.w, b.h}, 8, shade.faded(0.22))
	c.rounded(b, 8, chip)
}

// bar is a gauge filled to a share from 0 to 1.
func (c *Canvas) bar(b box, share float64, tint colour) {
	c.rounded(b, b.h/2, wash)
	if share > 0 {
		b.w = b.h + (b.w-b.h)*min(share, 1)
		c.rounded(b, b.h/2, tint)
	}
}

// line draws a stroke whose sides fade over one pixel.
func (c *Canvas) line(x0, y0, x1, y1, width float64, tint colour) {
	dx, dy := x1-x0, y1-y0
	length := math.Sqrt(dx*dx + dy*dy)
	if length == 0 {
		return
	}
	nx, ny, half := -dy/length, dx/length, width*c.Unit/2
	for _, end := range [...][2]float64{{x0 * c.Unit, y0 * c.Unit}, {x1 * c.Unit, y1 * c.Unit}} {
		c.flat(end[0]-nx*(half+0.5), end[1]-ny*(half+0.5), colour{})
		c.flat(end[0]-nx*(half-0.5), end[1]-ny*(half-0.5), tint)
		c.flat(end[0]+nx*(half-0.5), end[1]+ny*(half-0.5), tint)
		c.flat(end[0]+nx*(half+0.5), end[1]+ny*(half+0.5), colour{})
	}
	c.join(4, 2)
}

// icon draws a drawing of the given height, centred on whole pixels.
func (c *Canvas) icon(d drawing, x, y, height float64, tint colour) {
	s := c.drawingSprite(d, height*c.Unit)
	c.blit(s, math.Floor(x*c.Unit-float64(s.area.Dx())/2+0.5), math.Floor(y*c.Unit-float64(s.area.Dy())/2+0.5), tint)
}

// iconFoot draws only the lowest share of an icon.
func (c *Canvas) iconFoot(d drawing, x, y, height, share float64, tint colour) {
	s := *c.drawingSprite(d, height*c.Unit)
	left, top := math.Floor(x*c.Unit-float64(s.area.Dx())/2+0.5), math.Floor(y*c.Unit-float64(s.area.Dy())/2+0.5)
	cropped := math.Round((1 - share) * float64(s.area.Dy()))
	s.area.Min.Y += int(cropped)
	c.blit(&s, left, top+cropped, tint)
}

// turned draws a drawing that moves smoothly, turned clockwise by an angle.
func (c *Canvas) turned(d drawing, x, y, height, angle float64, tint colour) {
	s := c.drawingSprite(d, height*c.Unit)
	sin, cos := math.Sincos(angle)
	w, h := float64(s.area.Dx()), float64(s.area.Dy())
	for _, corner := range [...][2]float64{{0, 0}, {w, 0}, {0, h}, {w, h}} {
		dx, dy := corner[0]-w/2, corner[1]-h/2
		c.vertex(x*c.Unit+dx*cos-dy*sin, y*c.Unit+dx*sin+dy*cos, float64(s.area.Min.X)+corner[0], float64(s.area.Min.Y)+corner[1], tint)
	}
	c.join(2, 2)
}

// badge is an icon on a disc, so that it reads against any ground.
func (c *Canvas) badge(d drawing, x, y, size float64, front, back colour) {
	c.turned(disc, x, y, size+2.5, 0, front)
	c.turned(disc, x, y, size, 0, back)
	c.turned(d, x, y, size*0.72, 0, front)
}

func (c *Canvas) drawingSprite(d drawing, pixels float64) *sprite {
	key := spriteKey{rune(d), uint16(max(pixels+0.5, 1)), drawingFace}
	if s := c.atlas.sprites[key]; s != nil {
		return s
	}
	return c.cache(key, drawings[d].paint(int(key.size)))
}
