package export_test

import (
	"bytes"
	"os"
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

func exportSmall(t *testing.T, path, text string, o export.Options) error {
	t.Helper()
	w, err := world.Parse("small", text, "", nil)
	if err != nil {
		t.Fatal(err)
	}
	o.Cols, o.Rows, o.Step = 9, 9, 8
	_, err = export.File(t.Context(), path, w, o)
	return err
}

func TestARecipeAtTheLimitsReadsBack(t *testing.T) {
	for _, text := range []string{"water = 100000\n[[layer]]", "water = -100000\n[[layer]]\nscale = 0\noffset = 100000", "[[layer]]\nscale = 0\noffset = -100000"} {
		path := filepath.Join(t.TempDir(), "g.png")
		err := exportSmall(t, path, text, export.Options{})
		if err == nil {
			_, err = world.Open(path+".toml", "")
		}
		if err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestTheOldRecipeStaysIfTheHeightsCannotBeReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "g.png")
	if err := exportSmall(t, path, "[[layer]]", export.Options{}); err != nil {
		t.Fatal(err)
	}
	old := must(os.ReadFile(path + ".toml"))
	// No file can replace a folder, just as on Windows none can replace a file that is open.
	block := func(float64) { _, _ = os.Remove(path), os.MkdirAll(path+"/in the way", 0o700) }
	err := exportSmall(t, path, "[[layer]]\nscale = 90", export.Options{Progress: block})
	if now, files := must(os.ReadFile(path+".toml")), must(os.ReadDir(filepath.Dir(path))); err == nil || !bytes.Equal(now, old) || len(files) != 2 {
		t.Errorf("%v, with %v and the recipe\n%s", err, files, now)
	}
}

func TestAnotherLayerLeavesNoRecipeToReadItAsHeights(t *testing.T) {
	path := filepath.Join(t.TempDir(), "g.png")
	for added, isKept := range map[string]bool{"": false, "[[layer]]\n": true} {
		if err := exportSmall(t, path, "[[layer]]", export.Options{}); err != nil {
			t.Fatal(err)
		}
		heights := must(os.ReadFile(path))
		if err := os.WriteFile(path+".toml", append(must(os.ReadFile(path+".toml")), added...), 0o600); err != nil {
			t.Fatal(err)
		}
		err := exportSmall(t, path, "[[layer]]", export.Options{Layer: export.Relief})
		if _, gone := os.Stat(path + ".toml"); (err != nil) != isKept || (gone == nil) != isKept || bytes.Equal(heights, must(os.ReadFile(path))) != isKept {
			t.Errorf("with %q added to the recipe: %v, %v", added, err, gone)
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
