//go:build unix

package main

import (
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

func TestClosingTheTerminalLeavesNoPartOfAnExport(t *testing.T) {
	if signal.Ignored(syscall.SIGHUP) {
		t.Skip("hang-ups are being ignored, as under nohup")
	}
	t.Chdir(t.TempDir())
	go func() {
		for ; t.Context().Err() == nil; time.Sleep(time.Millisecond) {
			if parts, _ := filepath.Glob(".*.part"); len(parts) > 0 {
				_ = syscall.Kill(os.Getpid(), syscall.SIGHUP)
				return
			}
		}
	}()
	status, _, messages := terrain("export big.png --size 16385 --range 0,1000", "")
	if left, _ := os.ReadDir("."); status == 0 || len(left) > 0 {
		t.Errorf("status %d, %s, and it leaves %v", status, messages, left)
	}
}
