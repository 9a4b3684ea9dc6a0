package ui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// form is a menu with a row of every kind, and many buttons after them.
type form struct {
	Menu
	canvas  *Canvas
	choice  int
	share   float64
	text    string
	key     ebiten.Key
	pressed []int
}

const choiceRow, sliderRow, textRow, keyRow, firstButton = 0, 1, 2, 3, 4

func newForm() *form {
	f := &form{canvas: newCanvas(screens[0]), share: 0.5, text: "replaced by typing"}
	f.Open(func() Page {
		p := Page{Title: "Form", Items: []Item{
			{Label: "Choice", Turn: func(by int) { f.choice += by }},
			{Label: "Slider", Share: f.share, Slide: func(share float64) { f.share = share }},
			{Label: "Text", Value: f.text, Type: func(text string) { f.text = text }},
			{Label: "Key", Bind: func(key ebiten.Key) { f.key = key }},
		}}
		for i := range 20 {
			p.Items = append(p.Items, Item{Label: fmt.Sprint(i), NeedsGesture: i == 1, Do: func() { f.pressed = append(f.pressed, i) }})
		}
		return p
	})
	f.does(input.Menu{})
	return f
}

func (f *form) does(frames ...input.Menu) {
	for _, in := range frames {
		f.Update(&in, 0.016)
		f.canvas.Begin(&tally{})
		f.Draw(f.canvas, nil, nil)
	}
}

func (f *form) drags(from, to input.Point) {
	f.does(input.Menu{Pointer: from, Held: true, Pressed: true}, input.Menu{Pointer: to, Held: true}, input.Menu{Pointer: to, Released: true})
}

func (f *form) on(row int, x float64) input.Point {
	return input.Point{X: x, Y: f.layout.row(row).midY()}
}

func TestKeysWorkEveryKindOfRow(t *testing.T) {
	f := newForm()
	down, accept := input.Menu{Down: 1}, input.Menu{Accept: true}
	f.does(input.Menu{Across: -1}, down, input.Menu{Across: 1}, down,
		input.Menu{Text: input.Text{Typed: "<b> & 茶s"}}, input.Menu{Edit: input.Backspace}, accept,
		accept, input.Menu{KeyPressed: true, Key: ebiten.KeyS, Down: 1})
	if f.choice != -1 || f.share != 0.55 || f.text != "<b> & 茶" || f.key != ebiten.KeyS || f.focus != keyRow || f.binding {
		t.Errorf("choice %d, share %v, text %q, key %v, focus %d", f.choice, f.share, f.text, f.key, f.focus)
	}
	f.does(slices.Repeat([]input.Menu{{Down: -1}}, keyRow+1)...)
	f.does(accept)
	if !slices.Equal(f.pressed, []int{19}) || f.first+f.layout.rows != len(f.page.Items) {
		t.Errorf("going up round the end pressed %v, with row %d at the top", f.pressed, f.first)
	}
}

func TestAPointerClicksSlidesAndScrolls(t *testing.T) {
	f := newForm()
	mid, track := f.layout.list.midX(), f.layout.track()
	f.drags(f.on(choiceRow, f.layout.choice().x), f.on(choiceRow, f.layout.choice().x))
	f.drags(f.on(sliderRow, track.midX()), f.on(sliderRow+2, track.right()+40))
	f.drags(f.on(firstButton+2, mid), f.on(firstButton-1, mid))
	f.drags(f.on(firstButton, mid), f.on(firstButton, mid))
	if f.choice != -1 || f.share != 1 || !slices.Equal(f.pressed, []int{3}) {
		t.Errorf("choice %d, share %v, pressed %v", f.choice, f.share, f.pressed)
	}
}

func TestTextIsEditedAtItsCaretAndBounded(t *testing.T) {
	c, text := caret{selected: true}, "replaced"
	typing := func(text string) input.Menu { return input.Menu{Text: input.Text{Typed: text}} }
	for _, in := range []input.Menu{
		typing("sa st"), {Edit: input.CaretLeft}, typing("al"), {Edit: input.Home}, {Edit: input.CaretRight}, typing("e\n"),
		{Edit: input.End}, typing("y茶"), {Edit: input.Backspace}, {Edit: input.CaretLeft}, {Edit: input.Delete},
	} {
		text = c.edit(text, &in)
	}
	if text != "sea salt" {
		t.Errorf("got %q", text)
	}
	c.edit(text, &input.Menu{Text: input.Text{SelectAll: true}})
	if got := c.edit(text, new(typing("\x00"+strings.Repeat("茶", 1000)))); got != strings.Repeat("茶", input.MaxTyped) {
		t.Errorf("got %d bytes", len(got))
	}
}

func TestATrackpadScrollsByDistance(t *testing.T) {
	f := newForm()
	if f.does(slices.Repeat([]input.Menu{{Scroll: 0.11}}, 30)...); f.first != 3 {
		t.Errorf("3.3 rows over 30 frames scroll by %d", f.first)
	}
}

func TestOneClickLeavesTheTextAndChoosesAndTheCursorAloneDoesNot(t *testing.T) {
	f := newForm()
	f.age, f.focus = 5, textRow
	button := f.on(firstButton, f.layout.list.midX())
	f.does(input.Menu{Pointer: button, Moved: true}, input.Menu{Pointer: button, Text: input.Text{Typed: "tea"}})
	if f.drags(button, button); f.text != "tea" || !slices.Equal(f.pressed, []int{0}) {
		t.Errorf("text %q, pressed %v", f.text, f.pressed)
	}
}

func TestARowThatNeedsAGestureIsChosenInItAndOnlyOnce(t *testing.T) {
	f := newForm()
	for row, inGesture := range map[int]int{firstButton: 0, firstButton + 1: 1} {
		at := f.on(row, f.layout.list.midX())
		f.pressed = nil
		f.Gesture(&[2]input.Point{at, at})
		before := len(f.pressed)
		if f.drags(at, at); before != inGesture || len(f.pressed) != 1 {
			t.Errorf("row %d was chosen %d times in the gesture, and %d in all", row, before, len(f.pressed))
		}
	}
}

func TestPagesFitEveryScreen(t *testing.T) {
	long := strings.Repeat("tea ", 64)
	pages := []Page{
		{Cover: true, Note: "One line", Items: make([]Item, 8)},
		{Map: true, Note: long, Medal: sim.Gold, Facts: make([]Fact, 3), Items: make([]Item, 4)},
		{Map: true, Note: "Two\nlines", Items: make([]Item, 6)},
		{Items: make([]Item, 500)},
		{Note: "No rows"},
	}
	for _, s := range screens {
		c := newCanvas(s)
		for i := range pages {
			l := layOut(c, &pages[i])
			holds := func(outer, inner box) bool {
				return inner.h == 0 || outer.has(inner.x, inner.y) && outer.has(inner.right(), inner.bottom())
			}
			if !holds(c.screen(), l.card) || !holds(l.card, l.list) || !holds(l.card, l.chart) {
				t.Errorf("page %d on %v: %+v", i, s, l)
			}
			if pages[i].Cover && l.rows < len(pages[i].Items) {
				t.Errorf("the title scrolls on %v", s)
			}
		}
	}
}
