package main

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/cli"
	"github.com/mountandteapot/mount-and-teapot/internal/site"
)

func TestItSaysWhatItNeeds(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct {
		call, words string
		status      int
	}{
		{"--out site", "inside a checkout", 1},
		{"--addr 8080", "a host and a port", 2},
		{"--addr :99999", "a host and a port", 2},
		{"--addr :8080 --out site", "together", 2},
	} {
		var out bytes.Buffer
		if status := cli.Run("web", summary, &web{}, strings.Fields(c.call), cli.Streams{Out: &out, Err: &out}); status != c.status || !strings.Contains(out.String(), c.words) {
			t.Errorf("%s: status %d, %q", c.call, status, &out)
		}
	}
}

func TestItServesTheSiteAndNothingElse(t *testing.T) {
	files := site.Files{"index.html": []byte("page"), "teapot.wasm": {0}}
	for path, want := range map[string]string{"/?seed=7": "text/html", "/teapot.wasm?abc": "application/wasm", "/../go.mod": "", "/main.go": ""} {
		answer := httptest.NewRecorder()
		files.ServeHTTP(answer, httptest.NewRequest(http.MethodGet, path, nil))
		if kind := answer.Header().Get("Content-Type"); (answer.Code == http.StatusOK) != (want != "") || !strings.HasPrefix(kind, want) {
			t.Errorf("%s: %d, %s", path, answer.Code, kind)
		}
	}
}
