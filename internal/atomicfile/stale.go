package atomicfile

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"time"
)

var draftName = regexp.MustCompile(`^\.[A-Z2-7]{10}\.part$`)

// RemoveStale removes the drafts that killed processes have left in a folder. It leaves those
// that are still being written.
func RemoveStale(folder string) {
	entries, _ := os.ReadDir(folder) // Whatever is wrong with the folder, writing to it will say.
	for _, entry := range entries {
		if !draftName.MatchString(entry.Name()) || !entry.Type().IsRegular() {
			continue
		}
		path := filepath.Join(folder, entry.Name())
		if info, err := entry.Info(); err == nil && isAbandoned(path, info) {
			_ = os.Remove(path)
		}
	}
}

// isOld reports whether nothing has been written to a draft for longer than any pause of a living writer.
func isOld(info fs.FileInfo) bool { return time.Since(info.ModTime()) > time.Minute }
