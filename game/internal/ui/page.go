package ui

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// Page describes one screen of a menu. It is plain data, made anew after each change.
type Page struct {
	Title, Note string
	Cover       bool // it bears the game's name and picture, and leaves the view clear
	Map         bool // the ride's map lies beside it
	Sudden      bool // it opens unasked, so it ignores a player who is still throwing
	Medal       sim.Medal
	Facts       []Fact
	Items       []Item
	// Leave is what going back does on the first page. Later pages go to the one before.
	Leave func()
}

// Fact is a figure under a caption.
type Fact struct{ Caption, Figure string }

// Item is a row of a page. The one function that is set says what kind of row it is.
type Item struct {
	Label, Value string
	Key          string // the name of a key that does the same

	Do    func()              // a button
	Turn  func(by int)        // a choice among values, by -1 or 1
	Slide func(share float64) // a slider, from 0 to 1
	Share float64
	Type  func(text string)    // a line of text
	Bind  func(key ebiten.Key) // a key, which Value names
}

// MaxTyped is the most characters that a row of text takes.
const MaxTyped = 64
