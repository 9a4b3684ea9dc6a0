package ui

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
)

// point follows the mouse or a finger. A row is chosen when a press on it ends on
// it, so that a drag can scroll instead.
func (m *Menu) point(in *input.Menu) Response {
	l, top, at := &m.layout, m.top(), in.Pointer
	m.scrollTo(top.first + in.Scroll)
	row := m.rowAt(at)
	if in.Pressed {
		m.grip = grip{held: true, from: at, row: row, first: top.first}
	}
	g := m.grip
	if in.Released {
		m.grip = grip{}
	}

	switch {
	case g.held && g.row >= 0 && g.row < len(m.page.Items) && m.page.Items[g.row].Slide != nil && g.from.X > l.track().x-12:
		item, track := &m.page.Items[g.row], l.track()
		top.focus = g.row
		if share := (at.X - track.x) / track.w; math.Abs(min(max(share, 0), 1)-item.Share) > 0.5/sliderSteps {
			slide(item, share)
			return Moved
		}
	case g.held && l.rows < len(m.page.Items) && (g.scrolled || math.Abs(at.Y-g.from.Y) > l.rowHeight/2):
		m.grip.scrolled = in.Held
		m.scrollTo(g.first + int(math.Round((g.from.Y-at.Y)/l.rowHeight)))
	case g.held && in.Released:
		return m.click(at, row, row == g.row, in.Finger)
	case row >= 0 && row != top.focus && (in.Held || m.age > reactionTime/2): // a cursor jumps as it is set free
		top.focus = row
		return Moved
	}
	return Nothing
}

func (m *Menu) click(at input.Point, row int, sameRow, byFinger bool) Response {
	l := &m.layout
	switch {
	case row >= 0 && sameRow:
		m.top().focus = row
		by := 1
		if math.Abs(at.X-l.choice().x) < 24 {
			by = -1
		}
		return m.choose(&m.page.Items[row], by, byFinger)
	case len(m.stack) > 1 && l.back().has(at.X, at.Y) || !l.card.has(at.X, at.Y):
		return m.back()
	case l.card.has(at.X, at.Y) && at.Y > l.list.bottom():
		m.scrollTo(m.top().first + l.rows - 1)
	}
	return Nothing
}

func (m *Menu) rowAt(at input.Point) int {
	l := &m.layout
	if !l.list.has(at.X, at.Y) {
		return -1
	}
	if row := m.top().first + int((at.Y-l.list.y)/l.rowHeight); row < len(m.page.Items) {
		return row
	}
	return -1
}

func (m *Menu) scrollTo(first int) {
	m.top().first = max(min(first, len(m.page.Items)-m.layout.rows), 0)
}
