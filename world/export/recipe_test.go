package export_test

import (
	"path/filepath"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/export"
)

func TestATreelessWorldIsReadBackTreeless(t *testing.T) {
	w, err := world.Parse("bare", "water = -1\n[[layer]]\nfrequency = 0.002\nscale = 60\n[trees]\nlowland = 0\nupland = 0\n", "", nil)
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "bare.png")
	if _, err := export.File(t.Context(), path, w, export.Options{Window: export.Window{Cols: 65, Rows: 65, Step: 32}}); err != nil {
		t.Fatal(err)
	}
	back, err := world.Open(path+".toml", "")
	if err != nil {
		t.Fatal(err)
	}
	for n := range 64 * 64 {
		if x, z := float64(n%64*32), float64(n/64*32); back.Biome(x, z) == world.Forest {
			t.Fatalf("there is a forest at %v, %v", x, z)
		}
	}
}
