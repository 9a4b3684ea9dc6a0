//go:build linux || darwin

package atomicfile

import (
	"io/fs"
	"os"
	"syscall"
)

// claim locks a draft until release is called, or the process ends in any way.
func claim(path string) (release func()) {
	file, err := os.Open(path)
	if err != nil {
		return func() {}
	}
	_ = syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) // Where there are no locks, nothing counts as abandoned.
	return func() { _ = file.Close() }
}

func isAbandoned(path string, info fs.FileInfo) bool {
	if info.Size() == 0 && !isOld(info) { // It may be about to be claimed.
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	return syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) == nil
}
