package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestGeneratedFilesAreUpToDate(t *testing.T) {
	const root = "../../.."
	for _, c := range []struct {
		from, to string
		generate func(string) ([]byte, error)
	}{
		{"noise", "shaders/noise.kage", kageTwin},
		{"noise", "noise/" + exactFile, exactTwins},
		{"world", "world/" + exactFile, exactTwins},
	} {
		want, err := c.generate(filepath.Join(root, c.from))
		if err != nil {
			t.Fatal(err)
		}
		got, err := os.ReadFile(filepath.Join(root, c.to))
		if err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is stale; run go generate ./%s (%v)", c.to, c.from, err)
		}
	}
}
