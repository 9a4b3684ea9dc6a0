package screen

import (
	"strconv"

	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

// figures is the line of measurements that a key shows.
type figures struct {
	shown   bool
	text    []byte
	seconds float64
	frames  int
}

func (f *figures) advance(g *Shell) {
	const readable = 0.5 // seconds between changes
	f.seconds, f.frames = f.seconds+g.Clock.LastFrame(), f.frames+1
	if !f.shown || f.seconds < readable && len(f.text) > 0 {
		return
	}
	stats := g.Display.Stage.Stats()
	f.text = append(strconv.AppendFloat(f.text[:0], 1000*f.seconds/float64(f.frames), 'f', 1, 64), " ms   "...)
	f.text = append(ui.AppendCount(f.text, stats.Triangles), " triangles   "...)
	f.text = append(ui.AppendCount(f.text, stats.Chunks), " chunks   "...)
	f.text = append(f.text, g.Display.View.Quality.String()...)
	f.seconds, f.frames = 0, 0
}
