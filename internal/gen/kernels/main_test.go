package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestGeneratedFilesAreUpToDate(t *testing.T) {
	for _, pkg := range []string{"noise", "world", "world/internal/landform"} {
		dir := filepath.Join("../../..", pkg)
		files, err := generate(dir)
		if err != nil {
			t.Fatal(err)
		}
		for name, want := range files {
			if got, err := os.ReadFile(filepath.Join(dir, name)); !bytes.Equal(got, want) {
				t.Errorf("%s/%s is stale; run go generate ./%[1]s (%[3]v)", pkg, name, err)
			}
		}
	}
}
