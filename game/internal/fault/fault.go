// Package fault keeps a bug's stack trace from reaching a player.
package fault

import (
	"fmt"
	"os"
)

// Rescue turns a panic into an error, unless TEAPOT_TRACE is set. Defer it.
func Rescue(err *error) {
	if os.Getenv("TEAPOT_TRACE") != "" {
		return
	}
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the game has a fault: %v (set TEAPOT_TRACE=1 to see where)", cause)
	}
}
