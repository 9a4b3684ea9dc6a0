package ui

import (
	"math"
	"unicode"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// sliderSteps is how many positions a slider has, after the first.
const sliderSteps = 20

// reactionTime is how long a player takes to see that a page has opened, in seconds.
const reactionTime = 0.6

// Response is what a frame's input did to a menu.
type Response uint8

// The responses.
const (
	Nothing Response = iota
	Moved
	Chosen
)

// Menu is a stack of pages, worked alike by keys, pad, mouse and touch.
type Menu struct {
	// Ask, if set, gets a line of text from a player who has no keys.
	Ask func(label, text string) (string, bool)

	stack   []leaf
	page    Page
	layout  layout
	editing bool    // the row in focus is taking text or a key
	fresh   bool    // and nothing is typed yet, so typing replaces the text
	age     float64 // seconds since the menu opened
	grip    grip
}

type leaf struct {
	build        func() Page
	focus, first int // rows: the one in focus, and the top one in view
}

// grip is a press of the pointer that has not ended.
type grip struct {
	held, scrolled bool
	from           input.Point
	row, first     int
}

// Open shows a page in place of all others. Build is called again after every change.
func (m *Menu) Open(build func() Page) {
	m.stack, m.age = m.stack[:0], 0
	m.Push(build)
}

// Push shows a page over the current one.
func (m *Menu) Push(build func() Page) {
	m.stack = append(m.stack, leaf{build: build})
	m.editing, m.grip = false, grip{}
	m.Refresh()
}

// Close puts the menu away.
func (m *Menu) Close() { m.stack, m.page, m.editing = m.stack[:0], Page{}, false }

// IsOpen reports whether a page is shown.
func (m *Menu) IsOpen() bool { return len(m.stack) > 0 }

// Depth returns the number of pages in the stack.
func (m *Menu) Depth() int { return len(m.stack) }

// Page returns the page in view.
func (m *Menu) Page() *Page { return &m.page }

// Refresh builds the page again.
func (m *Menu) Refresh() {
	if m.IsOpen() {
		m.page = m.top().build()
		m.top().focus = max(min(m.top().focus, len(m.page.Items)-1), 0)
	}
}

func (m *Menu) top() *leaf { return &m.stack[len(m.stack)-1] }

// Update takes in a frame.
func (m *Menu) Update(in *input.Menu, seconds float64) Response {
	m.age += seconds
	if !m.IsOpen() || m.page.Sudden && m.age < reactionTime {
		return Nothing
	}
	var r Response
	switch {
	case m.editing:
		r = m.edit(in, &m.page.Items[m.top().focus])
	case in.Back:
		r = m.back()
	case in.Held || in.Released || in.Moved || in.Scroll != 0:
		r = m.point(in)
	}
	if r == Nothing && !m.editing && m.IsOpen() && len(m.page.Items) > 0 {
		r = m.step(in)
	}
	if r != Nothing {
		m.Refresh()
	}
	return r
}

func (m *Menu) back() Response {
	switch {
	case len(m.stack) > 1:
		m.Pop()
	case m.page.Leave != nil:
		m.page.Leave()
	default:
		return Nothing
	}
	return Chosen
}

func (m *Menu) step(in *input.Menu) Response {
	top, count := m.top(), len(m.page.Items)
	item := &m.page.Items[top.focus]
	switch {
	case in.Down != 0:
		top.focus = (top.focus + in.Down + count) % count
		top.first = min(max(top.first, top.focus-m.layout.rows+1), top.focus)
	case in.Across != 0 && item.Turn != nil:
		item.Turn(in.Across)
	case in.Across != 0 && item.Slide != nil:
		slide(item, item.Share+float64(in.Across)/sliderSteps)
	case in.Accept:
		return m.choose(item, 1, false)
	default:
		return Nothing
	}
	return Moved
}

func slide(item *Item, share float64) {
	item.Slide(exact.Clamp(math.Round(share*sliderSteps)/sliderSteps, 0, 1))
}

func (m *Menu) choose(item *Item, by int, byFinger bool) Response {
	switch {
	case item.Do != nil:
		item.Do()
	case item.Turn != nil:
		item.Turn(by)
	case item.Type != nil && byFinger && m.Ask != nil:
		if text, ok := m.Ask(item.Label, item.Value); ok {
			item.Type(typed(nil, []rune(text)))
		}
	case item.Type != nil || item.Bind != nil:
		m.editing, m.fresh = true, true
	default:
		return Nothing
	}
	return Chosen
}

func (m *Menu) edit(in *input.Menu, item *Item) Response {
	switch {
	case item.Bind != nil && in.KeyPressed:
		item.Bind(in.Key)
	case item.Type != nil && (len(in.Typed) > 0 || in.Erase):
		text := []rune(item.Value)
		if m.fresh {
			text, m.fresh = nil, false
		} else if in.Erase {
			text = text[:max(len(text)-1, 0)]
		}
		item.Type(typed(text, in.Typed))
		return Moved
	case in.Back || in.Enter || in.Released:
	case in.KeyPressed && (in.Key == ebiten.KeyArrowDown || in.Key == ebiten.KeyArrowUp || in.Key == ebiten.KeyTab):
	default:
		return Nothing
	}
	m.editing = false
	return Chosen
}

func typed(text, more []rune) string {
	for _, r := range more {
		if len(text) < MaxTyped && unicode.IsGraphic(r) {
			text = append(text, r)
		}
	}
	return string(text)
}

// IsEditing reports whether a row is taking text or a key.
func (m *Menu) IsEditing() bool { return m.editing }

// Pop goes back to the page before.
func (m *Menu) Pop() {
	m.stack = m.stack[:max(len(m.stack)-1, 0)]
	m.Refresh()
}
