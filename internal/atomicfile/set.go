package atomicfile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// CommitSet commits a main draft with those that describe it, and removes obsolete files that
// described the old one. If the main file cannot be replaced, all stays as it was. At no moment
// does an old companion lie beside the new main file, or a new one beside the old.
func CommitSet(main *File, companions []*File, obsolete ...string) error {
	for _, f := range append([]*File{main}, companions...) {
		if err := f.Finish(); err != nil {
			return err
		}
	}
	for _, f := range companions {
		obsolete = append(obsolete, f.path)
	}
	aside := map[string]string{}
	err := setAside(obsolete, aside)
	if err == nil {
		err = main.Commit()
	}
	if err != nil {
		for path, hidden := range aside {
			err = errors.Join(err, os.Rename(hidden, path))
		}
		return err
	}
	for _, f := range companions {
		err = errors.Join(err, f.Commit())
	}
	for _, hidden := range aside {
		_ = os.Remove(hidden) // If it stays, it is only clutter.
	}
	return err
}

// setAside hides the files that exist, and notes where each has gone.
func setAside(paths []string, aside map[string]string) error {
	for _, path := range paths {
		hidden := hiddenBeside(path, ".old")
		switch err := os.Rename(path, hidden); {
		case err == nil:
			aside[path] = hidden
		case !errors.Is(err, fs.ErrNotExist):
			return &fs.PathError{Op: "cannot replace", Path: path, Err: errors.Unwrap(err)}
		}
	}
	return nil
}

func hiddenBeside(path, extension string) string {
	return filepath.Join(filepath.Dir(path), "."+rand.Text()[:10]+extension)
}
