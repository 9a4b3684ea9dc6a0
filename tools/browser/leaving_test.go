package browser

import (
	"fmt"
	"math"
	"testing"
)

// comesBack does something that loads the page again, and checks that the ride is where it was.
func (b *tab) comesBack(script string) status {
	b.t.Helper()
	b.ride()
	b.press("Escape")
	before := b.until("the game pauses", showing("Paused"))
	b.eval("window.old = true, " + script)
	b.until("the page has loaded again", func(status) bool { return b.eval("window.old") == "undefined" })
	after := b.until("the ride is back", showing("Paused"))
	hasClock := before.Mode == "run"
	if hasClock && after.Tick != before.Tick || after.X != before.X || after.Result != before.Result || after.Look != before.Look || math.Abs(after.Hour-before.Hour) > 0.01 {
		b.t.Errorf("before: %+v\nafter: %+v", before, after)
	}
	return after
}

const loseContext = `document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()`

func TestARunAndItsSettingsOutliveAReloadAndAClosedTab(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play("world=classic&mode=run&quality=low")
	b.press("Escape")
	b.choose("Settings")
	b.choose("Less motion")
	b.press("Escape", "Escape")
	if s := b.comesBack("location.reload()"); !s.Settings.LessMotion {
		t.Error("the setting is lost")
	}

	b.choose("Ride on")
	b.ride()
	ridden := b.status().Result.Metres
	b.eval(`location.search = "quality=low"`) // with no pause first
	b.choose("Ride on")
	if s := b.until("the ride is back", showing("Paused")); s.Mode != "run" || s.Result.Metres < ridden {
		t.Errorf("after %.1f m: %+v", ridden, s)
	}
}

func TestAFreeRideOutlivesALostContext(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play(quick + "&hour=17")
	b.press("KeyL", "Space")
	if s := b.comesBack(loseContext); s.Look == "natural" || s.Result.Throws != 1 {
		t.Errorf("%+v", s)
	}
}

func TestAHiddenTabIsSilentAndPaused(t *testing.T) {
	b := newTab(t, 400, 340)
	b.prepare(`const Context = AudioContext; window.AudioContext = class extends Context { constructor(o) { window.speaker = super(o) } }`)
	b.play(quick)
	b.ride()
	soundIs := func(state string) func(status) bool {
		return func(status) bool { return b.eval("speaker.state") == state }
	}
	b.until("there is sound", soundIs("running"))
	hide := `Object.defineProperty(document, "hidden", {value: %t, configurable: true}), document.dispatchEvent(new Event("visibilitychange"))`
	b.eval(fmt.Sprintf(hide, true))
	b.until("it is silent", soundIs("suspended"))
	b.eval(fmt.Sprintf(hide, false))
	b.until("the sound is back", soundIs("running"))
	b.until("the game is paused", showing("Paused"))

	b.eval("speaker.suspend()") // as a phone call does
	b.until("it is interrupted", soundIs("suspended"))
	b.press("ArrowDown")
	b.until("a key wakes it", soundIs("running"))
	b.checkConsole()
}

func TestABrowserThatRefusesSoundPlaysInSilence(t *testing.T) {
	b := newTab(t, 400, 340)
	b.prepare(`window.AudioContext = class { constructor() { throw new DOMException("no", "NotSupportedError") } }`)
	b.play(quick)
	b.ride()
	b.checkConsole()
}
