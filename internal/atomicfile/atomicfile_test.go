package atomicfile

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expect(t *testing.T, path, content string, neighbours int) {
	t.Helper()
	got, _ := os.ReadFile(path)
	if all, _ := os.ReadDir(filepath.Dir(path)); string(got) != content || len(all) != 1+neighbours {
		t.Errorf("the file has %q among %v; want %q and %d others", got, all, content, neighbours)
	}
}

func TestTheEarlierFileStaysUntilCommit(t *testing.T) {
	path := filepath.Join(t.TempDir(), strings.Repeat("long", 60))
	check(t, Write(path, []byte("old")))
	for _, commit := range []bool{false, true} {
		f, err := Create(path)
		check(t, err)
		_, err = f.Write([]byte("new"))
		check(t, err)
		check(t, f.Finish())
		expect(t, path, "old", 1)
		if commit {
			check(t, f.Commit())
		}
		f.Discard()
		expect(t, path, map[bool]string{false: "old", true: "new"}[commit], 0)
	}
}

func TestADraftThatLostAWriteCannotBeCommitted(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a")
	check(t, Write(path, []byte("old")))
	f, err := Create(path)
	check(t, err)
	check(t, f.draft.Close())
	f.draft, err = os.Open(f.draft.Name()) // which refuses writes, as a full disk would
	check(t, err)
	if _, err := f.Write([]byte("new")); err == nil || f.Commit() == nil {
		t.Errorf("the write gave %v, and the commit no error", err)
	}
	f.Discard()
	expect(t, path, "old", 0)
}

func TestLinksAndModesAreKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("links need privileges on Windows, and there are no modes")
	}
	target, link := filepath.Join(t.TempDir(), "target"), filepath.Join(t.TempDir(), "link")
	check(t, os.WriteFile(target, nil, 0o600))
	check(t, os.Symlink(target, link))
	check(t, Write(link, []byte("new")))
	expect(t, target, "new", 0)
	if info, _ := os.Stat(target); info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is %v", info.Mode())
	}
}

func TestARefusalNamesTheDestination(t *testing.T) {
	dir := t.TempDir()
	readOnly := filepath.Join(dir, "read-only")
	check(t, os.WriteFile(readOnly, []byte("old"), 0o444))
	for _, path := range []string{dir, readOnly, filepath.Join(dir, "gone", "a")} {
		if err := Write(path, nil); err == nil || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") {
			t.Errorf("%s gave %v", path, err)
		}
	}
	expect(t, readOnly, "old", 0)
}

func TestOnlyAbandonedDraftsAreRemoved(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a")
	check(t, Write(path, []byte("old")))
	for _, name := range []string{".ABCDEFGH23.part", ".mine.part"} {
		check(t, os.WriteFile(filepath.Join(filepath.Dir(path), name), []byte("half"), 0o600))
		check(t, os.Chtimes(filepath.Join(filepath.Dir(path), name), time.Time{}, time.Now().Add(-time.Hour)))
	}
	live, err := Create(path)
	check(t, err)
	defer live.Discard()
	_, err = live.Write([]byte("new"))
	check(t, cmp.Or(err, live.Finish()))
	RemoveStale(filepath.Dir(path))
	check(t, live.Commit())
	expect(t, path, "new", 1)
}
