package game

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

// rung is a quality, and the most pixels that the 3D view has at it.
type rung struct {
	quality render.Quality
	pixels  float64
}

var ladder = [...]rung{
	{render.Low, 480 * 270}, // only where the next is unplayable
	{render.Low, 640 * 360},
	{render.Medium, 960 * 540},
	{render.Medium, 1280 * 720},
	{render.Medium, 1600 * 900},
	{render.High, 1600 * 900},
	{render.High, 1920 * 1080},
	{render.High, 2560 * 1440},
}

// fixedRungs are the qualities that a player can name.
var fixedRungs = map[string]int{"low": 1, "medium": 4, "high": len(ladder) - 1}

const (
	firstRung = 3

	smooth     = 1.0 / 57 // seconds a frame, at or under which there may be room for more
	rough      = 1.2      // times the pace: too slow
	unplayable = 1.0 / 15

	sampleSeconds   = 0.6 // frames are judged by their median over this long
	firstPatience   = 1.5 // seconds of smooth frames before a step up
	longestPatience = 900.0
)

// governor holds the frame rate by moving along the ladder. It steps down at once and
// up slowly, and waits far longer after each step up that failed, so it does not flicker.
type governor struct {
	auto  bool
	level int

	samples  []float64
	sampled  float64 // seconds
	pace     float64 // seconds a frame that count as smooth on this display
	calm     float64 // seconds for which frames have been smooth
	patience float64
	climbed  bool // the last step was up

	fellFrom  int     // the level at which frames became slow, or 0
	fellFrame float64 // and how long they took there
}

// choose sets a quality by name; any other name is auto.
func (g *governor) choose(name string) {
	level, fixed := fixedRungs[name]
	switch {
	case fixed:
		*g = governor{level: level}
	case !g.auto:
		*g = governor{auto: true, level: firstRung, pace: smooth, patience: firstPatience}
	}
}

func (g *governor) rung() rung { return ladder[g.level] }

// observe takes in how long a frame took.
func (g *governor) observe(seconds float64) {
	if !g.auto {
		return
	}
	g.samples, g.sampled = append(g.samples, seconds), g.sampled+seconds
	if g.sampled < sampleSeconds || len(g.samples) < 3 {
		return
	}
	slices.Sort(g.samples)
	g.judge(g.samples[len(g.samples)/2], min(g.sampled, 2*sampleSeconds))
	g.samples, g.sampled = g.samples[:0], 0
}

func (g *governor) judge(frame, span float64) {
	switch {
	case frame > g.pace*rough:
		g.calm = 0
		g.fall(frame)
	case frame <= g.pace:
		if g.fellFrom = 0; frame <= smooth {
			g.pace = smooth
		}
		if g.calm += span; g.calm > g.patience && g.level < len(ladder)-1 {
			g.level, g.calm, g.climbed = g.level+1, 0, true
		}
	}
}

func (g *governor) fall(frame float64) {
	if g.climbed {
		g.patience, g.climbed = min(g.patience*16, longestPatience), false
	}
	if g.fellFrom == 0 {
		g.fellFrom, g.fellFrame = g.level, frame
	}
	switch {
	case g.level > 2 && frame > 3*g.pace:
		g.level -= 2
	case g.level > 1:
		g.level--
	case frame > unplayable:
		g.level = 0
	case g.level == 0 && frame < unplayable/2:
		g.level, g.climbed = 1, true
	case g.fellFrom > 1 && frame > 0.93*g.fellFrame && frame < 1.0/28:
		// Less work bought nothing, so it is the display that is slow: 30 Hz, or saving power.
		g.level, g.pace, g.fellFrom = g.fellFrom, frame*1.05, 0
	default:
		g.fellFrom = 1
	}
}
