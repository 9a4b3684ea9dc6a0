package browser

import (
	"bytes"
	"image/png"
	"math"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

func told(words string) func(status) bool {
	return func(s status) bool {
		return slices.ContainsFunc(s.Notices, func(n string) bool { return strings.Contains(n, words) })
	}
}

func TestALinkArrivesAndSharingGivesItBack(t *testing.T) {
	const seed = "<b>tea</b> & 茶"
	b := newTab(t, 640, 360)
	b.prepare(`navigator.clipboard.writeText = async (text) => { window.copied = text }`)
	s := b.play("seed=" + url.QueryEscape(seed) + "&world=fractal&mode=free&difficulty=brutal&at=-300,120.5&heading=90&hour=9&quality=low&look=crimson")
	if s.Seed != seed || s.World != "fractal@1" || s.Mode != "free" || s.X != -300 || s.Z != 120.5 || math.Abs(s.Heading-90) > 1e-6 ||
		math.Abs(s.Hour-9) > 0.1 || s.Quality != "low" || s.Look != "crimson" || s.Difficulty != "normal" || !told(`difficulty is "brutal"`)(s) {
		t.Errorf("%+v", s)
	}
	b.shoot("link")
	b.press("Escape")
	b.choose("Share")
	b.until("the link is copied", told("copied"))
	shared, err := url.Parse(b.eval("copied"))
	if err != nil {
		t.Fatal(err)
	}
	if q := shared.Query(); shared.Path != subPath || q.Get("seed") != seed || q.Get("world") != "fractal@1" || q.Get("at") != "-300,120.5" {
		t.Errorf("it shares %s", shared)
	}
	if b.eval(`document.querySelector("b")`) != "null" {
		t.Error("the seed became markup")
	}
	b.checkConsole()
}

func TestADroppedRecipeOpensAndAPhotoDownloads(t *testing.T) {
	folder := t.TempDir()
	recipe := filepath.Join(folder, "my hills.toml")
	if err := os.WriteFile(recipe, []byte("seed = 'dropped'\n[[layer]]\nnoise = 'perlin'\nfrequency = 0.002\nscale = 30\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	b := newTab(t, 400, 340)
	call(b, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder})
	b.play(quick)
	b.ride()
	b.drop(recipe)
	b.choose("Ride the new land")
	b.until("the recipe's land is ridden", func(s status) bool { return s.Seed == "dropped" && s.Riding })

	b.press("KeyP", "Space")
	var photos []string
	b.until("the photo is there", func(status) bool {
		photos, _ = filepath.Glob(filepath.Join(folder, "teapot-*.png"))
		return len(photos) > 0
	})
	if photo, err := png.Decode(bytes.NewReader(read(t, photos[0]))); err != nil || photo.Bounds().Dy() < 1080 {
		t.Errorf("the photo is no large PNG: %v", err)
	}
	b.checkConsole()
}

func TestWithStorageBlockedItPlaysAndSaysSo(t *testing.T) {
	b := newTab(t, 400, 340)
	b.prepare(`Object.defineProperty(window, "localStorage", {get() { throw new DOMException("no", "SecurityError") }})`)
	b.play(quick)
	b.until("it says so", told("storage"))
	b.hold("KeyW")
	b.until("the horse moves", func(s status) bool { return s.Result.Metres > 2 })
	b.checkConsole()
}

func TestThePageSaysWhatIsMissing(t *testing.T) {
	b := newTab(t, 640, 360)
	for _, c := range []struct{ path, script, words string }{
		{"/missing/", "", "download failed"},
		{subPath, "HTMLCanvasElement.prototype.getContext = () => null", "needs WebGL 2"},
		{subPath, "delete window.WebAssembly", "needs WebAssembly"},
	} {
		b.prepare(c.script)
		b.do(chromedp.Navigate(b.host + c.path))
		b.until("the page says: "+c.words, func(status) bool { return strings.Contains(b.eval("document.body.innerText"), c.words) })
	}
	b.shoot("cover")
}

func TestADropThatIsNoFileCostsNothing(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play(quick)
	b.eval(`(() => {
		const dataTransfer = new DataTransfer()
		dataTransfer.items.add(new File(["a shopping list"], "list.txt"))
		document.querySelector("canvas").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}))
	})()`)
	b.until("it says what can be dropped", told("recipe"))
	b.checkConsole()
}

func TestALinkIsSharedFromThePublicAddressInsideAGesture(t *testing.T) {
	b := newTab(t, 400, 340)
	b.prepare(`navigator.clipboard.writeText = async (text) => { window.copied = window.event?.type + " " + text }`)
	b.play(quick)
	b.eval(`document.head.append(Object.assign(document.createElement("link"), {rel: "canonical", href: "https://example.org/tea/"}))`)
	b.press("Escape")
	b.choose("Share")
	if copied := b.eval("copied"); !strings.HasPrefix(copied, "keydown https://example.org/tea/?") {
		t.Error(copied)
	}
}

func TestTheBrowserKeepsItsOwnKeys(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play(quick)
	for key, isTheGames := range map[string]bool{
		`key: "F5", code: "F5"`: false, `key: "F11", code: "F11"`: false, `key: "r", code: "KeyR", ctrlKey: true`: false,
		`key: "=", code: "Equal", ctrlKey: true`: false, `key: " ", code: "Space"`: true,
	} {
		passed := b.eval(`document.querySelector("canvas").dispatchEvent(new KeyboardEvent("keydown", {bubbles: true, cancelable: true, ` + key + `}))`)
		if (passed == "false") != isTheGames {
			t.Errorf("%s reaches the browser: %s", key, passed)
		}
	}
}

func TestHintsNameTheKeysOfThePlayersLayout(t *testing.T) {
	b := newTab(t, 400, 340)
	b.prepare(`navigator.keyboard.getLayoutMap = async () => new Map([["KeyW", "z"]])`)
	b.play(quick)
	b.press("KeyD")
	b.until("the hint says Z", func(s status) bool { return strings.Contains(s.Hint, "\x00Z\x00") })
}

func TestSettingsTellTheTruthOfFullScreen(t *testing.T) {
	b := newTab(t, 400, 340)
	b.play("quality=low")
	b.choose("Settings")
	b.choose("Full screen")
	b.until("it is on", func(s status) bool { return slices.Contains(s.Rows, "Full screen: On") })
	b.eval("document.exitFullscreen()")
	b.until("it is off", func(s status) bool { return slices.Contains(s.Rows, "Full screen: Off") })
	b.checkConsole()
}

func TestASeedIsTypedIntoARealField(t *testing.T) {
	b := newTab(t, 640, 360)
	b.play("world=classic&quality=low")
	b.choose("Choose a land")
	b.until("the field has the keys", func(status) bool { return b.eval("document.activeElement.tagName") == "INPUT" })
	b.do(chromedp.KeyEvent("sea salt "))
	call(b, input.InsertText, input.InsertTextParams{Text: "茶"}) // as an input method or a paste does
	b.settle()
	b.shoot("seed")
	b.choose("Free ride")
	if s := b.until("the ride starts", func(s status) bool { return s.Riding }); s.Seed != "sea salt 茶" || s.Mode != "free" {
		t.Errorf("%+v", s)
	}
	b.ride()
	b.checkConsole()
}
