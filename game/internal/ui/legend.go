package ui

import "strings"

// keyMark stands either side of a key's name in a legend.
const keyMark = "\x00"

// Key marks up the name of a key or button, so that a legend shows it as one.
func Key(name string) string { return keyMark + name + keyMark }

// Legend draws lines of text and [Key] names under the compass, clear of the horse.
func (c *Canvas) Legend(text string, opacity, lower float64) {
	if text == "" || opacity <= 0 {
		return
	}
	const leading = 24
	s, width := style{plain, 14, 0.1}, 0.0
	for line := range strings.SplitSeq(text, "\n") {
		width = max(width, c.legendLine(line, 0, 0, s, false))
	}
	if width > c.Width-36 {
		s, width = small, width*small.size/s.size
	}
	b := box{w: width + 26, h: float64(strings.Count(text, "\n")+1)*leading + 8}
	b.x, b.y = (c.Width-b.w)/2, c.underInstruments(b.w)+lower
	c.opacity = min(opacity, 1)
	c.plate(b)
	y := b.y + 4 + leading/2
	for line := range strings.SplitSeq(text, "\n") {
		c.legendLine(line, b.midX()-c.legendLine(line, 0, 0, s, false)/2, y, s, true)
		y += leading
	}
	c.opacity = 1
}

// legendLine measures a line, or draws it, and returns where it ends.
func (c *Canvas) legendLine(line string, x, y float64, s style, draw bool) float64 {
	isKey := false
	for part := range strings.SplitSeq(line, keyMark) {
		width := c.measure(part, s)
		if isKey {
			width = c.keyWidth(part) + 3
		}
		if draw && isKey {
			c.keycap(part, x+1.5, y, paper, cobalt)
		} else if draw {
			c.write(part, x, y, left, s, ink)
		}
		x, isKey = x+width, !isKey
	}
	return x
}

func (c *Canvas) keyWidth(name string) float64 { return max(c.measure(name, small)+11, 19) }

func (c *Canvas) keycap(name string, x, y float64, front, back colour) {
	b := box{x, y - 9.5, c.keyWidth(name), 19}
	c.rounded(b, 4, back)
	c.write(name, b.midX(), y, middle, small, front)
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
