// Package atomicfile writes files whole or not at all. Whatever fails, and even
// if the process is killed, an earlier file of the same name stays as it was.
package atomicfile

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// A long draft is sent to the disk in pieces of this size while it is written, so
// that Finish has little to wait for.
const writeBackBytes = 4 << 20

// A File is a draft, in a hidden file beside its destination until Commit.
type File struct {
	draft            *os.File
	name             string // as the caller gave it
	path             string // with links followed
	release          func()
	finished         bool
	written, started int64 // bytes in all, and of those, on their way to the disk
	err              error // the first, after which the draft is not whole
}

// Create starts a draft that is to become the file at path. If path is a link,
// its target is what will be replaced. Defer [File.Discard].
func Create(path string) (*File, error) {
	f := &File{name: path, path: path}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		f.path = target
	}
	old, err := os.Stat(f.path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return nil, f.explain(err)
	case !old.Mode().IsRegular():
		return nil, f.explain(errors.New("it is not a regular file"))
	case old.Mode().Perm()&0o200 == 0:
		return nil, f.explain(fs.ErrPermission)
	}
	draft := hiddenBeside(f.path, ".part")
	if f.draft, err = os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
		return nil, f.explain(err)
	}
	f.release = claim(draft)
	if old != nil {
		_ = f.draft.Chmod(old.Mode().Perm()) // Some file systems have no modes.
	}
	return f, nil
}

// Write adds to the draft. It does not buffer. After an error, Commit fails too.
func (f *File) Write(p []byte) (int, error) {
	n, err := f.draft.Write(p)
	f.err = cmp.Or(f.err, f.explain(err))
	f.written += int64(n)
	if f.written-f.started >= writeBackBytes {
		startWriteBack(f.draft, f.started, f.written-f.started)
		f.started = f.written
	}
	return n, f.err
}

// Finish puts the draft on the disk, so that only renaming is left to fail.
func (f *File) Finish() error {
	if !f.finished && f.err == nil {
		f.finished, f.err = true, f.explain(cmp.Or(f.draft.Sync(), f.draft.Close()))
	}
	return f.err
}

// Commit finishes the draft and gives it its name.
func (f *File) Commit() error {
	if err := f.Finish(); err != nil {
		return err
	}
	return f.explain(os.Rename(f.draft.Name(), f.path))
}

// Discard removes the draft, unless it has been committed.
func (f *File) Discard() {
	_ = f.draft.Close()
	_ = os.Remove(f.draft.Name())
	f.release()
}

// explain names the destination in place of the draft.
func (f *File) explain(err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "cannot write", Path: f.name, Err: err}
}

// Write replaces the file at path with data.
func Write(path string, data []byte) error {
	f, err := Create(path)
	if err != nil {
		return err
	}
	defer f.Discard()
	if _, err := f.Write(data); err != nil {
		return err
	}
	return f.Commit()
}
