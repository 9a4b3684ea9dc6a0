package browser

import (
	"math"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

func TestKeysRideFromTheTitleAndSoundStartsWithThem(t *testing.T) {
	b := newTab(t, 640, 360)
	if s := b.play("quality=low"); s.Riding || s.Sounds || b.eval("cover.className") != "lifted" {
		t.Errorf("before any key: %+v", s)
	}
	b.shoot("title")
	b.press("Enter")
	b.until("the run starts", func(s status) bool { return s.Riding && s.Mode == "run" })
	b.hold("KeyW")
	b.press("Space")
	b.until("the horse moves, with sound", func(s status) bool { return s.Result.Metres > 5 && s.Result.Throws == 1 && s.Sounds })
	b.shoot("run")
	b.checkConsole()
}

func TestFingersRideOnAPhone(t *testing.T) {
	const width, height = 360, 640
	b := newTab(t, width, height, chromedp.EmulateMobile, chromedp.EmulateTouch, chromedp.EmulatePortrait)
	b.play(quick)
	stick, pushed, teapot := [2]float64{80, height - 90}, [2]float64{80, height - 150}, [2]float64{width - 62, height - 66}
	b.touch(input.DispatchTouchEventTypeTouchStart, stick)
	b.touch(input.DispatchTouchEventTypeTouchMove, pushed)
	b.touch(input.DispatchTouchEventTypeTouchStart, pushed, teapot)
	b.until("the horse moves", func(s status) bool { return s.Result.Metres > 5 })
	b.shoot("phone")
	b.touch(input.DispatchTouchEventTypeTouchEnd)
	b.until("the teapot flies", func(s status) bool { return s.Result.Throws == 1 })

	b.touch(input.DispatchTouchEventTypeTouchStart, [2]float64{width - 140, 86})
	b.touch(input.DispatchTouchEventTypeTouchEnd)
	b.until("the game pauses", func(s status) bool { return s.Page == "Paused" })
	b.shoot("phone-paused")
	b.checkConsole()
}

func TestAPadPluggedInLaterRides(t *testing.T) {
	b := newTab(t, 400, 340)
	b.prepare(`window.pads = []; navigator.getGamepads = () => pads`)
	b.play(quick)
	b.eval(`pads.push({id: "pad", index: 0, connected: true, mapping: "standard", axes: [0.12, -0.12, 0, 0],
		buttons: Array.from({length: 17}, () => ({pressed: false, value: 0}))})`)
	from := b.status().Tick
	if s := b.until("a second passes", func(s status) bool { return s.Tick > from+60 }); s.Result.Metres != 0 {
		t.Errorf("with the stick at rest the horse went %v m", s.Result.Metres)
	}
	b.eval(`pads[0].axes[1] = -1`)
	b.until("the horse moves", func(s status) bool { return s.Result.Metres > 3 })
	b.eval(`pads[0].buttons[9] = {pressed: true, value: 1}`)
	b.until("Start pauses", func(s status) bool { return s.Page == "Paused" })
	b.checkConsole()
}

func TestInAnIframeAClickGivesTheKeysAndSpaceDoesNotScroll(t *testing.T) {
	b := newTab(t, 840, 470)
	b.do(chromedp.Navigate(b.host + "/framed"))
	b.until("the game starts", func(s status) bool { return s.Frames > 4 })
	b.shoot("iframe")
	b.click(400, 300)
	b.hold("KeyW")
	b.press("Space")
	b.until("the keys ride", func(s status) bool { return s.Result.Metres > 2 })
	if scrolled := b.eval("scrollY"); scrolled != "0" {
		t.Errorf("the page scrolled by %s", scrolled)
	}
	b.checkConsole()
}

func TestAfterEscapeAClickAtOnceRidesOnAndALaterOneLocks(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play(quick)
	b.click(4, 170)
	b.until("the pointer is locked", func(s status) bool { return s.Captured })
	b.eval("document.exitPointerLock()") // all that a page sees of Esc
	b.until("the game pauses", func(s status) bool { return s.Page == "Paused" })
	b.click(4, 170)
	from := b.until("the ride goes on", func(s status) bool { return s.Riding }).Tick
	b.until("it still does", func(s status) bool { return s.Tick > from+120 })
	b.click(4, 170)
	b.until("the pointer is locked again", func(s status) bool { return s.Captured && s.Riding })
}

func TestARunAndItsSettingsOutliveALostContext(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play("world=classic&mode=run&quality=low")
	b.hold("KeyW")
	b.until("the horse moves", func(s status) bool { return s.Result.Metres > 3 })
	b.release("KeyW")
	b.press("Escape", "ArrowUp", "ArrowUp", "Enter", "ArrowDown", "ArrowDown", "ArrowDown", "Enter")
	before := b.until("a setting changes", func(s status) bool { return s.Settings.LessMotion })

	b.eval(`window.old = true, document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()`)
	after := b.until("the page has loaded again", func(s status) bool { return b.eval("window.old") == "undefined" && s.Page == "Paused" })
	if after.Tick != before.Tick || math.Hypot(after.X-before.X, after.Z-before.Z) != 0 || !after.Settings.LessMotion {
		t.Errorf("before: %+v\nafter: %+v", before, after)
	}

	b.do(chromedp.Reload())
	if s := b.until("a plain reload starts afresh", func(s status) bool { return s.Riding }); !s.Settings.LessMotion || s.Result.Metres != 0 {
		t.Errorf("%+v", s)
	}
}
