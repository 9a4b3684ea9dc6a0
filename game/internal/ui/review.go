package ui

import (
	"cmp"
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Review is a look back over a run.
type Review struct {
	Path   []exact.Vec3 // as it was ridden, in about even steps
	Splits []ride.Split
	Points sim.Points
	Drawn  float64 // the share of the path that is drawn so far
}

// Draw traces the path over the land in view. Under it are its heights, the splits and the points.
func (v *Review) Draw(c *Canvas, r *Ride) {
	const pad, row = 20, 16
	v.trace(c, r)
	c.plate(box{margin, margin, 72, 26})
	c.turned(chevron, margin+15, margin+13, 13, -math.Pi/2, cobalt)
	c.write("Back", margin+27, margin+13, left, body, ink)
	width, table := min(c.Width-2*margin, 720), (1+float64(max(len(v.Splits), int(sim.SourceCount))))*row
	card := box{(c.Width - width) / 2, c.Height - margin - table - 2*pad, width, table + 2*pad}
	inner := card.inset(pad)
	profile := box{inner.x, inner.y, 0.42 * inner.w, inner.h}
	tables := box{profile.right() + pad, inner.y, inner.w - profile.w - pad, inner.h}
	if width < 560 { // The heights go on top.
		profile, tables = box{inner.x, inner.y - 74, inner.w, 66}, inner
		card.y, card.h = card.y-74, card.h+74
	}
	c.card(card)
	v.drawProfile(c, profile)
	half := (tables.w - pad) / 2
	v.drawSplits(c, box{tables.x, tables.y, half, row})
	v.drawPoints(c, box{tables.right() - half, tables.y, half, row})
}

func (v *Review) drawn() []exact.Vec3 { return v.Path[:int(v.Drawn*float64(len(v.Path)))] }

// trace draws the path and the teahouses where they lie in the 3D view.
func (v *Review) trace(c *Canvas, r *Ride) {
	for _, stroke := range [...]struct {
		width float64
		tint  colour
	}{{4.5, paper}, {2.2, signal}} {
		var x0, y0 float64
		wasSeen := false
		for _, p := range v.drawn() {
			x, y, seen := c.locate(r, p, 1)
			if seen && wasSeen {
				c.line(x0, y0, x, y, stroke.width, stroke.tint)
			}
			x0, y0, wasSeen = x, y, seen
		}
	}
	for i := range r.State.Teahouses {
		if x, y, seen := c.locate(r, r.State.Teahouses[i].Pos, 6); seen {
			c.badge(teahouse, x, y-6, worldMark, cobalt, paper)
		}
	}
}

func (v *Review) drawProfile(c *Canvas, b box) {
	byHeight := func(p, q exact.Vec3) int { return cmp.Compare(p.Y, q.Y) }
	low, high := slices.MinFunc(v.Path, byHeight).Y, slices.MaxFunc(v.Path, byHeight).Y
	c.write("The ride", b.x, b.y+7, left, caption, dilute)
	c.number("", int(high-low), " m from low to high", b.right(), b.y+7, right, small, ink)
	columns := math.Floor(b.w * c.Unit)
	for i := 0.0; i < v.Drawn*columns; i++ {
		height := 3 + (b.h-22)*(v.Path[int(i/columns*float64(len(v.Path)))].Y-low)/max(high-low, 40)
		c.rect(box{b.x + i/c.Unit, b.bottom() - height, 1 / c.Unit, height}, wash)
		c.rect(box{b.x + i/c.Unit, b.bottom() - height, 1 / c.Unit, 2}, cobalt)
	}
}

// drawSplits draws a table whose first row is in a box. It gives the seconds by which the rider led or trailed the ghost.
func (v *Review) drawSplits(c *Canvas, b box) {
	c.write("Teahouses", b.x, b.y+7, left, caption, dilute)
	if len(v.Splits) > 0 && v.Splits[0].Ghost > 0 {
		c.write("Ghost", b.right(), b.y+7, right, caption, dilute)
	}
	for i, split := range v.Splits {
		y := b.midY() + float64(i+1)*b.h
		c.number("", i+1, "", b.x, y, left, small, dilute)
		c.text = AppendClock(c.text[:0], sim.Seconds(split.Ticks))
		c.write(string(c.text), b.x+20, y, left, small, ink)
		if split.Ghost > 0 {
			c.gap(split, b.right(), y)
		}
	}
}

// gap writes a split's lead on the ghost, ending at x.
func (c *Canvas) gap(split ride.Split, x, y float64) {
	tenths, after, tint := int(10*sim.Seconds(split.Ghost-split.Ticks)), " s ahead", cobalt
	if tenths < 0 {
		tenths, after, tint = -tenths, " s behind", terracotta
	}
	c.text = append(append(AppendCount(c.text[:0], tenths/10), '.', digit(tenths)), after...)
	c.write(string(c.text), x, y, right, small, tint)
}

func (v *Review) drawPoints(c *Canvas, b box) {
	c.write("Points", b.x, b.y+7, left, caption, dilute)
	for source := range sim.SourceCount {
		y := b.midY() + float64(source+1)*b.h
		c.write(source.String(), b.x, y, left, small, ink)
		c.number("", v.Points[source], "", b.right(), y, right, small, ink)
	}
}
