package atomicfile

import (
	"os"

	"golang.org/x/sys/unix"
)

// startWriteBack is only a hint, and does not wait.
func startWriteBack(f *os.File, from, length int64) {
	_ = unix.SyncFileRange(int(f.Fd()), from, length, unix.SYNC_FILE_RANGE_WRITE)
}
