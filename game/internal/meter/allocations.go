package meter

import (
	"runtime"
	"slices"
	"strings"
)

const (
	module = "github.com/mountandteapot/mount-and-teapot/"
	engine = "github.com/hajimehoshi/ebiten/"
)

// Allocations counts objects put on the heap, by whose code asked for them.
type Allocations struct {
	// Ours includes what the standard library and mathgl allocate when we call them.
	Ours, Engine int64
}

// CountAllocations records every allocation until stop is called, which returns
// their count. It slows the program down, so time nothing meanwhile.
func CountAllocations() (stop func() Allocations) {
	before, rate := allocationsSoFar(), runtime.MemProfileRate
	runtime.MemProfileRate = 1
	return func() Allocations {
		runtime.MemProfileRate = rate
		after := allocationsSoFar()
		return Allocations{after.Ours - before.Ours, after.Engine - before.Engine}
	}
}

func allocationsSoFar() (sum Allocations) {
	runtime.GC() // the profile is as of the last collection
	n, _ := runtime.MemProfile(nil, true)
	records := make([]runtime.MemProfileRecord, 2*n+64)
	n, _ = runtime.MemProfile(records, true)
	for _, record := range records[:n] {
		switch asker(record.Stack()) {
		case module:
			sum.Ours += record.AllocObjects
		case engine:
			sum.Engine += record.AllocObjects
		}
	}
	return sum
}

// runtimeCaches fill the runtime's own caches: of waits on channels, which the
// counting's collection has just emptied, and of type assertions, at random.
var runtimeCaches = []string{"runtime.acquireSudog", "runtime.buildTypeAssertCache", "runtime.buildInterfaceSwitchCache"}

// asker is the innermost of the module and the engine on a stack, or empty for
// neither, and for the counting itself.
func asker(stack []uintptr) string {
	for frames, more := runtime.CallersFrames(stack), true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		switch name := frame.Function; {
		case strings.HasPrefix(name, module+"game/internal/meter."), slices.Contains(runtimeCaches, name):
			return ""
		case strings.HasPrefix(name, module):
			return module
		case strings.HasPrefix(name, engine):
			return engine
		}
	}
	return ""
}
