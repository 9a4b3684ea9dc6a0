package browser

import (
	"math"
	"testing"

	"github.com/chromedp/cdproto/input"
)

func TestThePointerIsAskedForInsideTheClickWhichThrowsNothing(t *testing.T) {
	b := newTab(t, 400, 340)
	// As in WebKit, only a handler may ask.
	b.prepare(`const ask = Element.prototype.requestPointerLock
		Element.prototype.requestPointerLock = function () { if (window.event?.type === "mousedown") return ask.call(this) }`)
	b.play(quick)
	b.ride()
	b.click(200, 170)
	from := b.until("the pointer is locked", func(s status) bool { return s.Captured }).Tick
	if s := b.until("a second passes", func(s status) bool { return s.Tick > from+60 }); s.Result.Throws != 0 {
		t.Error("that click threw a teapot")
	}
	b.click(200, 170)
	b.until("the next one does", func(s status) bool { return s.Result.Throws == 1 })
	b.checkConsole()
}

func TestWithNoPointerLockDraggingLooksAndAClickThrows(t *testing.T) {
	b := newTab(t, 400, 340)
	b.prepare(`delete Element.prototype.requestPointerLock; delete Document.prototype.exitPointerLock`)
	b.play(quick)
	b.mouse(input.DispatchMouseEventTypeMousePressed, 100, 170)
	b.mouse(input.DispatchMouseEventTypeMouseMoved, 300, 170)
	b.mouse(input.DispatchMouseEventTypeMouseReleased, 300, 170)
	if s := b.status(); math.Abs(s.Yaw) < 5 || s.Result.Throws != 0 {
		t.Errorf("after a drag: %+v", s)
	}
	b.click(200, 170)
	b.until("the teapot flies", func(s status) bool { return s.Result.Throws == 1 })
	b.checkConsole()
}

func TestAfterEscapeAClickAtOnceRidesOnAndALaterOneLocks(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play(quick)
	b.click(4, 170)
	b.until("the pointer is locked", func(s status) bool { return s.Captured })
	b.eval("document.exitPointerLock()") // all that a page sees of Esc
	b.until("the game pauses", showing("Paused"))
	b.click(4, 170)
	from := b.until("the ride goes on", func(s status) bool { return s.Riding }).Tick
	b.until("it still does", func(s status) bool { return s.Tick > from+120 })
	b.click(4, 170)
	b.until("the pointer is locked again", func(s status) bool { return s.Captured && s.Riding })
}
