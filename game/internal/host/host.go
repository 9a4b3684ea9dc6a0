// Package host is what differs between a desktop and a browser: the window or the page around
// the game, the clipboard, and files that come and go. In a browser it calls the scripts of
// package page.
package host

// Handlers are what a page calls between frames.
type Handlers struct {
	// Status describes the game to the page's scripts.
	Status func() string
	// Leaving is called when the page is hidden, closed or reloaded, and may never run again.
	Leaving func()
	// Woken is called inside any gesture, which is when a browser lets sound begin.
	Woken func()
	// Gesture is called inside the handler of a key that chooses, with a nil press, or of a click
	// or tap, with the x and y at which it began and ended, as shares of the page's size.
	Gesture func(press *[4]float64)
}
