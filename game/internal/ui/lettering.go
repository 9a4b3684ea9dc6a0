package ui

import (
	"math"
	"slices"
)

// labelLooks say how each kind of name is set, and how many a map of the usual size may have.
var labelLooks = [labelKinds]struct {
	style style
	tint  colour
	most  int
}{
	regionLabel: {style{smallCaps, 11, 0.3}, ink, 9},
	rangeLabel:  {style{smallCaps, 11, 0.9}, rgb(0x7A3418), 3},
	riverLabel:  {style{plain, 10.5, 0.3}, cobalt, 3},
}

// lettering sets names on the large map, so that none touches another or a mark.
type lettering struct {
	taken  []box
	placed []*label
}

func (b box) overlaps(other box) bool {
	return b.x < other.right() && other.x < b.right() && b.y < other.bottom() && other.y < b.bottom()
}

func (b box) holds(other box) bool {
	return b.has(other.x, other.y) && b.has(other.right(), other.bottom())
}

// draw sets each name at the first of its places that is free.
func (t *lettering) draw(c *Canvas, p *projection, labels []label, inside box) {
	const usualSide = 340 // layout units
	t.placed = t.placed[:0]
	var counts [labelKinds]float64
	for i := range labels {
		l := &labels[i]
		isPlaced := slices.ContainsFunc(t.placed, func(other *label) bool { return other.words == l.words && other.title == l.title })
		if isPlaced || counts[l.kind] >= float64(labelLooks[l.kind].most)*inside.w*inside.h/(usualSide*usualSide) {
			continue
		}
		x, y := p.place(l.at)
		if l.kind == riverLabel && t.setRiver(c, l, x, y, inside) || l.kind != riverLabel && t.setArea(c, l, x, y, inside) {
			t.placed = append(t.placed, l)
			counts[l.kind]++
		}
	}
}

// claim takes some boxes if all of them are free.
func (t *lettering) claim(inside box, boxes ...box) bool {
	for _, b := range boxes {
		if !inside.holds(b) || slices.ContainsFunc(t.taken, b.overlaps) {
			return false
		}
	}
	t.taken = append(t.taken, boxes...)
	return true
}

// halo is where copies of a name in the paper's colour lie, which keep it clear of the land's lines.
var halo = [...][2]float64{{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-0.8, -0.8}, {0.8, -0.8}, {-0.8, 0.8}, {0.8, 0.8}}

const haloOpacity = 0.55

func (t *lettering) setArea(c *Canvas, l *label, x, y float64, inside box) bool {
	const leading, gap = 11, 8
	look := &labelLooks[l.kind]
	if !t.claim(inside, centred(x, y, max(c.measure(l.words, look.style), c.measure(l.title, look.style))+gap, 2*leading+gap)) {
		return false
	}
	write := func(x, y float64, tint colour) {
		c.write(l.words, x, y-leading/2.0, middle, look.style, tint)
		c.write(l.title, x, y+leading/2.0, middle, look.style, tint)
	}
	for _, by := range halo {
		write(x+by[0], y+by[1], paper.faded(haloOpacity))
	}
	write(x, y, look.tint)
	return true
}

func (t *lettering) setRiver(c *Canvas, l *label, x, y float64, inside box) bool {
	const above, height = 9, 14 // layout units
	look := &labelLooks[riverLabel]
	sin, cos := math.Sincos(l.angle)
	x, y = x+sin*above, y-cos*above
	width := c.measure(l.words, look.style)
	var boxes [9]box // a chain of them, along the slant
	for i := range boxes {
		along := width * (float64(i)/float64(len(boxes)-1) - 0.5)
		boxes[i] = centred(x+cos*along, y+sin*along, height, height)
	}
	if !t.claim(inside, boxes[:]...) {
		return false
	}
	for _, by := range halo {
		c.writeTurned(l.words, x+by[0], y+by[1], l.angle, look.style, paper.faded(haloOpacity))
	}
	c.writeTurned(l.words, x, y, l.angle, look.style, look.tint)
	return true
}

// writeTurned sets one line about its middle, turned clockwise by an angle.
func (c *Canvas) writeTurned(text string, x, y, angle float64, s style, tint colour) {
	width := c.measure(text, s) // This caches the glyphs, which may flush the vertices.
	first := len(c.vertices)
	c.write(text, x-width/2, y, left, s, tint)
	sin, cos := math.Sincos(angle)
	x, y = x*c.Unit, y*c.Unit
	for i := first; i < len(c.vertices); i++ {
		v := &c.vertices[i]
		dx, dy := float64(v.DstX)-x, float64(v.DstY)-y
		v.DstX, v.DstY = float32(x+dx*cos-dy*sin), float32(y+dx*sin+dy*cos)
	}
}
