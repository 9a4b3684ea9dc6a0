package browser

import (
	"flag"
	"testing"
	"time"
)

var soak = flag.Duration("soak", 0, "gallop and throw for this long, and check that memory levels off")

// The continent's tiles go on filling their cache for about an hour.
var soakWorld = flag.String("soak-world", "highlands", "the world of that gallop")

func TestMemoryLevelsOffOnALongRide(t *testing.T) {
	if *soak == 0 {
		t.Skip("it takes long: ask for it with -soak 30m -timeout 0")
	}
	b := newTab(t, 160, 120)
	last := b.play("mode=free&quality=low&world=" + *soakWorld)
	b.hold("KeyW")
	b.hold("ShiftLeft")
	var memory []float64
	for range 10 {
		started := time.Now()
		for time.Since(started) < *soak/10 {
			from := b.status()
			b.press("Space", "KeyE")
			if b.status().Result.Metres-from.Result.Metres < 0.1 { // at a cliff
				b.hold("KeyD")
				b.settle()
				b.release("KeyD")
			}
		}
		s := b.status()
		t.Logf("%6.0f m, %4.0f throws, %5.1f MB, %5.1f frames a second", s.Result.Metres, s.Result.Throws, s.HeapMB, float64(s.Frames-last.Frames)/time.Since(started).Seconds())
		memory, last = append(memory, s.HeapMB), s
	}
	if memory[9] > 1.2*memory[4] {
		t.Errorf("the heap grew from %.0f MB at half time to %.0f", memory[4], memory[9])
	}
	b.checkConsole()
}
