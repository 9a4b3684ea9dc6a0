package ui

import (
	"strings"

	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Hints, news and notices stand in a column at the left edge, under the instruments.
// The middle of the view belongs to the game.

// columnWidth is the most that a message may take.
func (c *Canvas) columnWidth() float64 { return exact.Clamp(0.3*c.Width-margin, 180, 280) }

// nextInColumn returns the place of a message of some size, under those drawn so far.
func (c *Canvas) nextInColumn(width, height float64) box {
	b := box{margin, c.columnEnd, width, height}
	c.columnEnd = b.bottom() + 5
	return b
}

// keyMark stands either side of a key's name in a legend.
const keyMark = "\x00"

// Key marks up the name of a key or button, so that a legend shows it as one.
func Key(name string) string { return keyMark + name + keyMark }

// Legend draws a hint of text and [Key] names.
func (c *Canvas) Legend(text string, opacity float64) {
	if text == "" || opacity <= 0 {
		return
	}
	const pad = 9
	room := box{w: c.columnWidth() - 2*pad}
	width, height := c.flowLegend(text, room, false)
	b := c.nextInColumn(width+2*pad, height+pad)
	c.opacity = min(opacity, 1)
	c.plate(b)
	room.x, room.y = b.x+pad, b.y+pad/2.0
	c.flowLegend(text, room, true)
	c.opacity = 1
}

// flowLegend breaks a legend into lines, draws them if asked, and returns their size.
func (c *Canvas) flowLegend(text string, room box, draw bool) (width, height float64) {
	const leading = 22
	s := style{plain, 14, 0.1}
	x, y, isKey := 0.0, leading/2.0, false
	place := func(word string, wordWidth float64) {
		if x > 0 && x+wordWidth > room.w {
			x, y = 0, y+leading
		}
		if draw && isKey {
			c.keycap(word, room.x+x+1.5, room.y+y, paper, cobalt)
		} else if draw {
			c.write(word, room.x+x, room.y+y, left, s, ink)
		}
		width, x = max(width, x+wordWidth), x+wordWidth
	}
	for part := range strings.SplitSeq(text, keyMark) {
		if isKey {
			place(part, c.keyWidth(part)+3)
		}
		for !isKey && part != "" {
			end := strings.IndexAny(part, " \n")
			switch {
			case end < 0:
				end = len(part)
			case part[0] == '\n':
				x, y = 0, y+leading
			case part[0] == ' ':
				x += c.measure(" ", s)
			}
			if end > 0 {
				place(part[:end], c.measure(part[:end], s))
			}
			part = part[max(end, 1):]
		}
		isKey = !isKey
	}
	return width, y + leading/2
}

func (c *Canvas) keyWidth(name string) float64 { return max(c.measure(name, small)+11, 19) }

func (c *Canvas) keycap(name string, x, y float64, front, back colour) {
	b := box{x, y - 9.5, c.keyWidth(name), 19}
	c.rounded(b, 4, back)
	c.write(name, b.midX(), y, middle, small, front)
}

// Hour draws the time of day, for photo mode.
func (c *Canvas) Hour(hour float64) {
	b := c.nextInColumn(78, 24)
	c.plate(b)
	light := sun
	if !ride.IsDay(hour) {
		light = moon
	}
	c.icon(light, b.x+15, b.midY(), 16, cobalt)
	c.text = AppendClock(c.text[:0], 60*hour)
	c.write(string(c.text), b.right()-9, b.midY(), right, style{plain, 14, 0}, ink)
}

// Figures draws a line of measurements in the bottom left corner.
func (c *Canvas) Figures(text []byte) {
	const piece = 32 // bytes that become a string without allocating
	x, y := float64(margin), c.Height-margin-9
	c.plate(box{x, y - 9, 5.9*float64(len(text)) + 16, 18})
	for x += 8; len(text) > 0; text = text[min(piece, len(text)):] {
		x = c.write(string(text[:min(piece, len(text))]), x, y, left, small, ink)
	}
}
