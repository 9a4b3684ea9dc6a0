package browser

import (
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// testPage runs a Go test binary, and puts its exit status in the title.
const testPage = `<!doctype html><link rel="icon" href="data:,"><body><script src="wasm_exec.js"></script><script>
	const go = new Go();
	go.argv = ["test", "-test.v", "-test.run", "TestEveryVariantDraws|TestNoSeamOpensAtAFarShore|TestTheShadersNoiseIsGos"];
	go.env = {TEAPOT_NEED_TOOLS: "1"};
	go.exit = (status) => { document.title = "exit " + status };
	WebAssembly.instantiateStreaming(fetch("test.wasm"), go.importObject).then((r) => go.run(r.instance));
</script>`

// What one graphics back end takes, another may reject, so the renderer's own tests run here too.
func TestEveryShaderDrawsOnWebGL(t *testing.T) {
	b, dir := newTab(t, 64, 64), t.TempDir()
	build := exec.Command("go", "-C", "../..", "test", "-c", "-trimpath", "-vet=off", "-o", filepath.Join(dir, "test.wasm"), "./game/internal/render")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for name, data := range map[string][]byte{"index.html": []byte(testPage), "wasm_exec.js": read(t, filepath.Join(siteDir, "wasm_exec.js"))} {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	server := httptest.NewServer(http.FileServer(http.Dir(dir)))
	defer server.Close()

	b.do(chromedp.Navigate(server.URL))
	for deadline := time.Now().Add(5 * patience); b.eval("document.title") == "" && time.Now().Before(deadline); {
		time.Sleep(200 * time.Millisecond)
	}
	if output := strings.Join(b.console(), "\n"); b.eval("document.title") != "exit 0" || !strings.Contains(output, "PASS: TestEveryVariantDraws") || !strings.Contains(output, "PASS: TestTheShadersNoiseIsGos") {
		t.Error(output)
	}
}
