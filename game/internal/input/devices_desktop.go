//go:build !js

package input

import (
	"image"
	"slices"
	"strings"

	"github.com/atotto/clipboard"
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/exp/textinput"
)

// platform is what a desktop remembers between polls.
type platform struct {
	touches  []ebiten.TouchID
	composer textinput.Composer
	typing   bool
	pasted   chan string
}

// pollPointers reads the mouse and the fingers, given the cursor and the screen of the last poll.
func (d *Devices) pollPointers(needs *Needs, cursorWas, screenWas Point) {
	wasCaptured := d.Captured
	d.Captured = ebiten.CursorMode() == ebiten.CursorModeCaptured
	if needs.Capture && !d.Captured {
		ebiten.SetCursorMode(ebiten.CursorModeCaptured)
	} else if !needs.Capture && d.Captured {
		ebiten.SetCursorMode(ebiten.CursorModeVisible)
	}
	// The engine's cursor jitters in its last bits when the view's resolution changes.
	d.Turned = d.Cursor.minus(cursorWas)
	if !d.Captured || !wasCaptured || d.Screen != screenWas || d.Turned.length() <= 0.1 {
		d.Turned = Point{}
	}
	_, up := ebiten.Wheel()
	d.Scrolled = -up

	d.touches = ebiten.AppendTouchIDs(d.touches[:0])
	for _, id := range d.touches {
		x, y := ebiten.TouchPositionF(id)
		d.Fingers = append(d.Fingers, Finger{int(id), Point{x, y}.times(needs.UnitsPerPixel)})
	}
}

// pollText reads typing through the system's input method, and the clipboard.
func (d *Devices) pollText(needs *Needs) {
	field := &needs.Field
	if !field.Focused {
		if d.typing {
			d.composer.Cancel()
		}
		d.typing, d.pasted = false, nil
		return
	}
	if !d.typing {
		d.typing = true
		d.composer.OnComposition = func(c *textinput.Composition) { d.Text.Composing = c.Text() }
		d.composer.OnCommit = func(c *textinput.Commit) { d.Text.Typed += c.Text() }
	}
	corner, size := field.At.times(1/needs.UnitsPerPixel), field.Size.times(1/needs.UnitsPerPixel)
	d.composer.OnNewSession = func() *textinput.SessionOptions {
		return &textinput.SessionOptions{CaretBounds: image.Rect(int(corner.X), int(corner.Y), int(corner.X)+1, int(corner.Y+size.Y))}
	}
	switch handled, err := d.composer.Update(); {
	case err != nil: // With no input method, plain typing still works.
		d.Text.Typed = string(ebiten.AppendInputChars(nil))
	case handled:
		clear(d.Keys[:])
		d.Struck = d.Struck[:0]
	}

	if d.isCommandDown() && slices.ContainsFunc(d.Struck, func(key ebiten.Key) bool { return isLetter(key, ebiten.KeyV) }) {
		pasted := make(chan string, 1)
		d.pasted = pasted
		go func() { // On Linux this runs another program.
			text, _ := clipboard.ReadAll()
			pasted <- text
		}()
	}
	select {
	case text := <-d.pasted:
		d.Text.Typed += strings.TrimSpace(text)
	default:
	}
	d.Text.SelectAll = d.isCommandDown() && slices.ContainsFunc(d.Struck, func(key ebiten.Key) bool { return isLetter(key, ebiten.KeyA) })
}

func (d *Devices) isCommandDown() bool { return d.Keys[ebiten.KeyControl] || d.Keys[ebiten.KeyMeta] }

// isLetter reports whether a key has a letter printed on it. Shortcuts go by that, not by its place.
func isLetter(key, letter ebiten.Key) bool {
	if name := ebiten.KeyName(key); len(name) == 1 {
		return strings.EqualFold(name, letter.String())
	}
	return key == letter // The layout has another alphabet.
}

// printedOn returns what the keyboard's layout has on a key, or "".
func printedOn(key ebiten.Key) string { return ebiten.KeyName(key) }
