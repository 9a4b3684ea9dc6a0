// Package site builds the browser version of the game as a folder of static files.
package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/assets"
	"github.com/mountandteapot/mount-and-teapot/internal/page"
)

// Files are contents by name.
type Files map[string][]byte

// Build compiles the game and returns the site. Every address in it is relative.
func (c *Checkout) Build() (Files, error) {
	browser := Target{OS: "js", Arch: "wasm"}
	program, err := c.Compile(browser, "teapot")
	if err != nil {
		return nil, err
	}
	files := Files{"teapot.wasm": program}

	// The program and its runtime must come from the same Go.
	if files["wasm_exec.js"], err = os.ReadFile(filepath.Join(c.goRoot, "lib", "wasm", "wasm_exec.js")); err != nil {
		return nil, err
	}
	if files[NoticesName], err = c.Notices(browser, "teapot"); err != nil {
		return nil, err
	}
	entries, err := assets.Web.ReadDir("web")
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if files[entry.Name()], err = fs.ReadFile(assets.Web, "web/"+entry.Name()); err != nil {
			return nil, err
		}
	}

	files["page.js"] = page.Script()
	// The stamp keeps a browser from pairing cached files of one build with those of another.
	stamp := sha256.Sum256(bytes.Join([][]byte{program, files["loader.js"], files["page.js"]}, nil))
	fill := strings.NewReplacer("{{size}}", strconv.Itoa(len(program)), "{{stamp}}", hex.EncodeToString(stamp[:6]))
	files["index.html"] = []byte(fill.Replace(string(files["index.html"])))
	return files, nil
}
