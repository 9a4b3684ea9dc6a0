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
	b.press("Escape", "ArrowDown", "ArrowDown")
	b.shoot("link")
	b.press("Enter")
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
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(b, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: 200, Y: 200,
			Data: &input.DragData{Items: []*input.DragDataItem{}, Files: []string{recipe}, DragOperationsMask: 1}})
	}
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
