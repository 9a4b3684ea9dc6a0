// Package site builds the browser version of the game as a folder of static files.
package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"html"
	"io/fs"
	"net/url"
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
	fill := strings.NewReplacer("{{address}}", c.canonicalLink(), "{{size}}", strconv.Itoa(len(program)), "{{stamp}}", hex.EncodeToString(stamp[:6]))
	files["index.html"] = []byte(fill.Replace(string(files["index.html"])))
	return files, nil
}

// canonicalLink returns the line that tells the page its public address, if it has one.
func (c *Checkout) canonicalLink() string {
	if c.Address == "" {
		return ""
	}
	return `<link rel="canonical" href="` + html.EscapeString(c.Address) + "\">\n"
}

// CheckAddress returns an error unless an address is empty, or one to which a link's parameters can be added.
func CheckAddress(address string) error {
	u, err := url.Parse(address)
	if address != "" && (err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || strings.ContainsAny(address, "?#")) {
		return fmt.Errorf("public is %.80q; it must be a whole address with no ? or #, such as https://example.org/teapot/", address)
	}
	return nil
}
