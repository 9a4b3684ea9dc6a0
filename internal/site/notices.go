package site

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// NoticesName is the file that carries the licences, in the site and in every archive.
const NoticesName = "LICENSES.txt"

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|notice|copying)(\.txt|\.md)?$`)

// Notices returns the licences of everything that some commands contain on a target.
func (c *Checkout) Notices(t Target, commands ...string) ([]byte, error) {
	args := []string{"list", "-deps", "-f", "{{with .Module}}{{.Path}}\t{{.Dir}}\t{{$.ImportPath}}{{end}}"}
	for _, command := range commands {
		args = append(args, "./cmd/"+command)
	}
	listing, err := c.goCommand(t, args...)
	if err != nil {
		return nil, err
	}
	dirs := map[string]string{"Go": c.goRoot}
	var fonts string
	for line := range strings.Lines(listing) {
		if fields := strings.Split(strings.TrimSpace(line), "\t"); len(fields) == 3 {
			dirs[fields[0]] = fields[1]
			if strings.Contains(fields[2], "/font/gofont/") {
				fonts = filepath.Join(fields[1], "font", "gofont", "ttfs", "README")
			}
		}
	}

	var out bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(dirs)) {
		paths, err := licencesIn(dirs[name])
		if name == "Go" && len(paths) == 0 { // Linux distributions move Go's own licence elsewhere
			paths, err = licencesIn(dirs["golang.org/x/image"]) // the same text, by the same authors
		}
		if err != nil || len(paths) == 0 {
			return nil, fmt.Errorf("%s has no licence file in %s", name, dirs[name])
		}
		if err := quote(&out, name, paths...); err != nil {
			return nil, err
		}
	}
	if fonts != "" {
		err = quote(&out, "The Go fonts", fonts)
	}
	return out.Bytes(), err
}

func licencesIn(dir string) (paths []string, err error) {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if licenceFile.MatchString(entry.Name()) {
			paths = append(paths, filepath.Join(dir, entry.Name()))
		}
	}
	return paths, err
}

func quote(out *bytes.Buffer, title string, paths ...string) error {
	fmt.Fprintf(out, "%s\n%s\n\n", title, strings.Repeat("=", len(title)))
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%s\n\n", bytes.TrimSpace(text))
	}
	return nil
}
