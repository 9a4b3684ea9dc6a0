package save

import (
	"io"
	"os"
	"path/filepath"

	"github.com/mountandteapot/mount-and-teapot/internal/atomicfile"
)

// OpenFolder returns the store in a folder, which is made at the first write.
func OpenFolder(path string) *Store { return &Store{storage: folder(path)} }

// folder is storage on a disk.
type folder string

func (f folder) path(name string) string { return filepath.Join(string(f), filepath.FromSlash(name)) }

func (f folder) read(name string) ([]byte, error) {
	file, err := os.Open(f.path(name))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, maxBytes+1))
}

func (f folder) write(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(f.path(name)), 0o700); err != nil {
		return err
	}
	return atomicfile.Write(f.path(name), data)
}

func (f folder) rename(from, to string) error { return os.Rename(f.path(from), f.path(to)) }

func (f folder) remove(name string) error { return os.Remove(f.path(name)) }

func (f folder) list(sub string) ([]string, error) {
	entries, err := os.ReadDir(f.path(sub))
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = sub + "/" + entry.Name()
	}
	return names, err
}
