package ui

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
)

// caret is where typing goes in a row of text. A browser lays a field of its own over the row,
// and then only the whole text comes from there.
type caret struct {
	fromEnd   int    // characters after it
	selected  bool   // all the text is, so that typing replaces it
	composing string // what an input method has not yet settled on
}

// edit applies a frame's typing to a text.
func (c *caret) edit(text string, in *input.Menu) string {
	if in.Text.Whole != nil {
		return *in.Text.Whole
	}
	runes := []rune(text)
	at := max(len(runes)-c.fromEnd, 0)
	before, after := runes[:at:at], runes[at:]
	switch typed := in.Text.Typed; {
	case c.selected && (typed != "" || in.Edit == input.Backspace || in.Edit == input.Delete):
		before, after = nil, nil
	case in.Edit == input.Backspace:
		before = before[:max(at-1, 0)]
	case in.Edit == input.Delete:
		after = after[min(1, len(after)):]
	}
	for _, r := range in.Text.Typed {
		if len(before)+len(after) < input.MaxTyped && unicode.IsGraphic(r) {
			before = append(before, r)
		}
	}
	length := len(before) + len(after)
	c.fromEnd = len(after)
	switch {
	case in.Edit == input.Home || in.Edit == input.CaretLeft && c.selected:
		c.fromEnd = length
	case in.Edit == input.End || in.Edit == input.CaretRight && c.selected:
		c.fromEnd = 0
	case in.Edit == input.CaretLeft:
		c.fromEnd = min(c.fromEnd+1, length)
	case in.Edit == input.CaretRight:
		c.fromEnd = max(c.fromEnd-1, 0)
	}
	c.selected = in.Text.SelectAll || c.selected && in.Text.Typed == "" && in.Edit == input.NoEdit
	c.composing = in.Text.Composing
	return string(before) + string(after)
}

// Field describes the page's row of text, for the devices. Its size is zero if none is in view.
func (m *Menu) Field() input.Field {
	row := m.textRow()
	if row < m.first || row >= m.first+m.layout.rows {
		return input.Field{}
	}
	item, b := &m.page.Items[row], m.layout.field(row-m.first)
	return input.Field{Label: item.Label, Text: item.Value, Focused: row == m.focus, At: input.Point{X: b.x, Y: b.y}, Size: input.Point{X: b.w, Y: b.h}}
}

func (m *Menu) textRow() int {
	return slices.IndexFunc(m.page.Items, func(item Item) bool { return item.Type != nil })
}

// takeText gives a frame's typing to the page's row of text.
func (m *Menu) takeText(in *input.Menu) Response {
	row := m.textRow()
	if row >= 0 && in.Text.Grabbed {
		m.setFocus(row)
	}
	if row < 0 || row != m.focus && in.Text.Whole == nil {
		return Nothing
	}
	item := &m.page.Items[row]
	text := m.caret.edit(item.Value, in)
	if text == item.Value {
		return Nothing
	}
	item.Type(text)
	return Moved
}

func (m *Menu) drawField(c *Canvas, text string, b box, focused bool) {
	const pad = 7
	c.rounded(b, 4, wash)
	c.rounded(b.inset(1), 3, rgb(0xFFFFFF))
	if !focused {
		c.writeWithin(text, b.x+pad, b.midY(), b.w-2*pad, left, body, ink)
		return
	}
	runes := []rune(text)
	at := max(len(runes)-m.caret.fromEnd, 0)
	before, after := string(runes[:at])+m.caret.composing, string(runes[at:])
	for before != "" && c.measure(before, body) > b.w-2*pad { // Keep the caret in view.
		_, size := utf8.DecodeRuneInString(before)
		before = before[size:]
	}
	x := b.x + pad + c.measure(before, body)
	if m.caret.selected {
		c.rect(box{b.x + pad, b.midY() - 9, min(c.measure(before+after, body), b.w-2*pad), 18}, wash)
	}
	if width := c.measure(m.caret.composing, body); width > 0 {
		c.rect(box{max(x-width, b.x), b.midY() + 9, min(width, b.w), 1}, ink)
	}
	c.write(before, b.x+pad, b.midY(), left, body, ink)
	c.write(after[:c.fitting(after, b.right()-pad-x, body)], x, b.midY(), left, body, ink)
	if math.Mod(m.age, 1) < 0.6 {
		c.rect(box{x, b.midY() - 8, 1.2, 16}, terracotta)
	}
}
