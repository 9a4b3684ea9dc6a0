package browser

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
)

const phoneWidth, phoneHeight = 360, 640

var stick, pushedStick, teapotButton = [2]float64{80, phoneHeight - 90}, [2]float64{80, phoneHeight - 150}, [2]float64{phoneWidth - 62, phoneHeight - 66}

// Plain http under a name is no secure context: it has no audio worklet, clipboard or share sheet.
func TestFingersRideOnAPhoneOverPlainHTTP(t *testing.T) {
	b := newPhone(t, phoneWidth, phoneHeight)
	b.host = strings.Replace(b.host, "127.0.0.1", "phone.test", 1)
	if s := b.play(quick); !s.Touch || b.eval("isSecureContext") != "false" {
		t.Errorf("before any touch: %+v", s)
	}
	b.shoot("phone-first")
	b.touch(input.DispatchTouchEventTypeTouchStart, stick)
	b.touch(input.DispatchTouchEventTypeTouchMove, pushedStick)
	b.touch(input.DispatchTouchEventTypeTouchStart, pushedStick, teapotButton)
	b.until("the horse moves", func(s status) bool { return s.Result.Metres > 5 })
	b.shoot("phone")
	b.touch(input.DispatchTouchEventTypeTouchEnd)
	b.until("the teapot flies, with sound", func(s status) bool { return s.Result.Throws == 1 && s.Sounds })

	b.touch(input.DispatchTouchEventTypeTouchStart, [2]float64{phoneWidth - 140, 86})
	b.touch(input.DispatchTouchEventTypeTouchEnd)
	b.until("the game pauses", showing("Paused"))
	b.shoot("phone-paused")
	b.choose("Photo mode")
	b.touch(input.DispatchTouchEventTypeTouchStart, stick)
	b.shoot("phone-photo")
	b.checkConsole()
}

func TestASharedRunSaysWhatToDoAndWaitsForTheFirstTouch(t *testing.T) {
	b := newPhone(t, phoneWidth, phoneHeight)
	b.play("world=highlands@1&seed=oolong&mode=run&beat=4200&quality=low")
	if s := b.until("frames pass", func(s status) bool { return s.Frames > 15 }); s.Tick != 0 || s.Rules != 1 || !strings.Contains(s.Hint, "stick") {
		t.Errorf("before any touch: %+v", s)
	}
	b.shoot("phone-link")
	b.touch(input.DispatchTouchEventTypeTouchStart, stick)
	b.until("the run starts", func(s status) bool { return s.Tick > 0 })
}

func TestACancelledTouchLetsGoAndAQuickTapCounts(t *testing.T) {
	b := newPhone(t, phoneWidth, phoneHeight)
	b.play(quick)
	b.touch(input.DispatchTouchEventTypeTouchStart, stick)
	b.touch(input.DispatchTouchEventTypeTouchMove, pushedStick)
	b.until("the horse moves", func(s status) bool { return s.Speed > 2 })
	b.touch(input.DispatchTouchEventTypeTouchCancel)
	b.until("it stops", func(s status) bool { return s.Speed == 0 })

	b.eval(`["touchstart", "touchend"].map((type) => {
		const target = document.querySelector("canvas")
		const changedTouches = [new Touch({identifier: 7, target, clientX: innerWidth - 62, clientY: innerHeight - 66})]
		target.dispatchEvent(new TouchEvent(type, {changedTouches, bubbles: true}))
	})`)
	b.until("the teapot flies", func(s status) bool { return s.Result.Throws == 1 })
	b.checkConsole()
}
