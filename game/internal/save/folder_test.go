//go:build !js

package save

import (
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/crosstest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

func TestStorageOfABrowser(t *testing.T) { crosstest.OnWasm(t, "TestBrowser") }

func TestOpenKeepsEverythingInTheConfigurationFolder(t *testing.T) {
	for _, name := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(name, t.TempDir())
	}
	check(t, fill(Open(), 100))
	checkFilled(t, OpenFolder(filepath.Join(must(os.UserConfigDir()), "mount-and-teapot")), 100)
}

// Players have files like the sample, so it is never written again.
func TestSavesOfVersionOneStillOpen(t *testing.T) {
	const sample = "testdata/v1"
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(sample)))
	checkFilled(t, OpenFolder(dir), 300)
}

func TestManyGamesShareOneFolder(t *testing.T) {
	const games = 8
	dir, w := t.TempDir(), land("tea")
	var runs [games]*replay.Replay
	for i := range runs {
		runs[i] = won(100 * (i + 1))
	}
	var all sync.WaitGroup
	for i, run := range runs {
		all.Go(func() {
			s := OpenFolder(dir)
			_, _ = s.Submit(run) // A fault would show in the notices.
			for j := range 4 {
				_ = s.Reach(w, sim.PlaceKey{CellX: int32(i), CellZ: int32(j)})
			}
			if got := s.Notices(); len(got) > 0 {
				t.Error(got)
			}
		})
	}
	all.Wait()
	s := OpenFolder(dir)
	if best, _ := s.Best(course()); best.Result.Score != 100*games || s.Ghost(course()).Ticks() != games*sim.TickRate || len(s.Reached(w)) != 4*games {
		t.Errorf("%+v and %d places", best, len(s.Reached(w)))
	}
}

func TestWithNowhereToSaveTheGameGoesOnAndSaysSo(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	check(t, os.WriteFile(file, nil, 0o600))
	for _, name := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(name, "")
	}
	for _, s := range []*Store{OpenFolder(filepath.Join(file, "saves")), Open()} {
		if readAll(s); fill(s, 100) == nil {
			t.Error("it claims to have saved")
		}
		wantNotice(t, s, "cannot save")
	}
}

func TestReadOnlyFolderIsStillRead(t *testing.T) {
	dir := t.TempDir()
	check(t, fill(OpenFolder(dir), 100))
	for _, sub := range []string{recordsFolder, placesFolder, ""} {
		check(t, os.Chmod(filepath.Join(dir, sub), 0o500))
		t.Cleanup(func() { check(t, os.Chmod(filepath.Join(dir, sub), 0o700)) })
	}
	if os.WriteFile(filepath.Join(dir, "probe"), nil, 0o600) == nil {
		t.Skip("this user can write to a read-only folder")
	}
	s := OpenFolder(dir)
	if fill(s, 200) == nil {
		t.Error("it claims to have saved")
	}
	wantNotice(t, s, "cannot save (permission denied)")
	checkFilled(t, s, 100)
}
