// Package stop lists the signals at which the commands tidy up and end.
package stop

import (
	"os"
	"os/signal"
	"runtime"
	"syscall"
)

// Signals are Ctrl-C, a request to terminate, and the closing of the terminal. A hang-up that
// is being ignored, as under nohup, stays ignored.
func Signals() []os.Signal {
	const hangUp = syscall.Signal(1)                    // SIGHUP, which a browser's syscall package does not name
	if runtime.GOOS == "js" || signal.Ignored(hangUp) { // A browser panics at the question.
		return []os.Signal{os.Interrupt, syscall.SIGTERM}
	}
	return []os.Signal{os.Interrupt, syscall.SIGTERM, hangUp}
}
