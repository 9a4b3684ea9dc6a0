package browser

import (
	"testing"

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
