//go:build !js

package host

import (
	"os"
	"path/filepath"

	"github.com/atotto/clipboard"

	"github.com/mountandteapot/mount-and-teapot/internal/atomicfile"
)

// Browser reports whether the game runs in one.
const Browser = false

// Page is the web page around the game. On a desktop there is none, and its methods do nothing.
type Page struct{}

// Address returns the page's address without parameters, and its parameters.
func (Page) Address() (base, query string) { return "", "" }

// Ready lifts the page's cover, and lets its scripts ask for the game's status.
func (Page) Ready(func() string) {}

// Fail puts the cover back, with a reason.
func (Page) Fail(string) {}

// BeforeReload calls save when the page has lost its graphics and is about to load again.
func (Page) BeforeReload(func()) {}

// HasPointer reports whether the browser has really locked the pointer to the game.
func (Page) HasPointer() bool { return false }

// Ask gets a line of text through the system's own keyboard.
func (Page) Ask(string, string) (string, bool) { return "", false }

// Copy puts text on the clipboard, and reports whether it could. It may take a moment.
func Copy(text string) bool { return clipboard.WriteAll(text) == nil }

// Deliver hands the player a file, and returns where to find it: in Downloads
// if there is such a folder, and otherwise in the working directory.
func Deliver(name string, data []byte) (where string, err error) {
	if home, err := os.UserHomeDir(); err == nil {
		if info, err := os.Stat(filepath.Join(home, "Downloads")); err == nil && info.IsDir() {
			name = filepath.Join(home, "Downloads", name)
		}
	}
	if where, err = filepath.Abs(name); err != nil {
		return "", err
	}
	return where, atomicfile.Write(where, data)
}

// AllowsFullScreen reports whether the game may fill the screen.
func (Page) AllowsFullScreen() bool { return true }
