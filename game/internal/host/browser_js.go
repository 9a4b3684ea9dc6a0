package host

import (
	"strings"
	"syscall/js"
	"time"
)

// Browser reports whether the game runs in one.
const Browser = true

var (
	window   = js.Global()
	document = window.Get("document")
)

// Page is the web page around the game.
type Page struct{}

// Address returns the page's address without parameters, and its parameters.
func (Page) Address() (base, query string) {
	address, _, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	base, query, _ = strings.Cut(address, "?")
	return base, query
}

// Ready lifts the page's cover, and lets its scripts ask for the game's status.
func (Page) Ready(status func() string) {
	window.Set("teapotStatus", js.FuncOf(func(js.Value, []js.Value) any { return status() }))
	announce("teapot-ready", "")
}

// Fail puts the cover back, with a reason.
func (Page) Fail(reason string) { announce("teapot-failed", reason) }

func announce(event, detail string) {
	window.Call("dispatchEvent", window.Get("CustomEvent").New(event, map[string]any{"detail": detail}))
}

// BeforeReload calls save when the page has lost its graphics and is about to load again.
func (Page) BeforeReload(save func()) {
	const beforeTheEngine = true // which reloads the page when the event reaches the canvas
	window.Call("addEventListener", "webglcontextlost", js.FuncOf(func(js.Value, []js.Value) any {
		save()
		return nil
	}), beforeTheEngine)
}

// HasPointer reports whether the browser has really locked the pointer to the game.
func (Page) HasPointer() bool { return document.Get("pointerLockElement").Truthy() }

// Ask gets a line of text through the system's own keyboard.
func (Page) Ask(label, text string) (string, bool) {
	answer := window.Call("prompt", label, text)
	return answer.String(), answer.Type() == js.TypeString
}

// Copy puts text on the clipboard, and reports whether it could. It may take a moment.
// Where a page may not, as in most iframes, it offers the text in a box to copy from.
func Copy(text string) bool {
	copied := make(chan bool, 1)
	if clipboard := window.Get("navigator").Get("clipboard"); clipboard.Truthy() {
		settled := js.FuncOf(func(_ js.Value, result []js.Value) any {
			copied <- !result[0].Truthy() // a refusal comes with its error
			return nil
		})
		defer settled.Release()
		clipboard.Call("writeText", text).Call("then", settled, settled)
		if <-copied {
			return true
		}
	}
	Page{}.Ask("Copy this link", text)
	return false
}

// Deliver hands the player a file as a download, and returns where to find it.
func Deliver(name string, data []byte) (where string, err error) {
	bytes := window.Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(bytes, data)
	address := window.Get("URL").Call("createObjectURL", window.Get("Blob").New([]any{bytes}))
	time.AfterFunc(time.Minute, func() { window.Get("URL").Call("revokeObjectURL", address) })

	link := document.Call("createElement", "a")
	link.Set("href", address)
	link.Set("download", name)
	link.Call("click")
	return name, nil
}

// AllowsFullScreen reports whether the game may fill the screen. Some phones and iframes forbid it.
func (Page) AllowsFullScreen() bool {
	return document.Get("fullscreenEnabled").Truthy() || document.Get("webkitFullscreenEnabled").Truthy()
}
