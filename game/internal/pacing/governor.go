package pacing

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

// Rung is a quality, and the most pixels that the 3D view has at it.
type Rung struct {
	Quality render.Quality
	Pixels  float64
}

var ladder = [...]Rung{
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

// Auto is the name of the quality that follows the frame rate.
const Auto = "auto"

// Qualities are the names that a player chooses among.
var Qualities = []string{Auto, "low", "medium", "high"}

// FirstLevel is the place on the ladder at which a new player's automatic quality starts.
const FirstLevel = 3

const (
	// handheldLevel is the highest for a phone or a tablet, whose memory the larger images would fill.
	handheldLevel = 4

	slowest    = 1.0 / 57 // seconds that frames may take on average
	roomy      = 0.975    // times that, at or under which there may be room for more
	unplayable = 1.0 / 15

	sampleSeconds   = 1.0 // frames are judged over this long
	firstPatience   = 1.5 // seconds of smooth frames before a step up
	longestPatience = 900.0
)

// Governor holds the frame rate by moving along the ladder. It steps down at once and
// up slowly, and waits far longer after each step up that failed, so it does not flicker.
type Governor struct {
	// Handheld keeps automatic quality to what a phone has memory for.
	Handheld bool

	auto    bool
	level   int
	settled int // the last level that held the frame rate, or that it fell to

	samples  []float64
	sampled  float64 // seconds
	pace     float64 // seconds a frame that are the most that this display allows
	calm     float64 // seconds for which frames have been smooth
	patience float64
	climbed  bool // the last step was up

	fellFrom  int     // the level at which frames became slow, or 0
	fellFrame float64 // and how long they took there
}

// Choose sets a quality by name; any other name is [Auto], which starts from a level.
func (g *Governor) Choose(name string, from int) {
	level, fixed := fixedRungs[name]
	switch {
	case fixed:
		*g = Governor{Handheld: g.Handheld, level: level}
	case !g.auto:
		from = min(max(from, 1), g.topLevel())
		*g = Governor{Handheld: g.Handheld, auto: true, level: from, settled: from, pace: slowest, patience: firstPatience}
	}
}

func (g *Governor) topLevel() int {
	if g.Handheld {
		return handheldLevel
	}
	return len(ladder) - 1
}

// IsAuto reports whether the quality follows the frame rate.
func (g *Governor) IsAuto() bool { return g.auto }

// SettledLevel returns the level from which automatic quality should start next time.
func (g *Governor) SettledLevel() int { return g.settled }

// Rung returns the quality in force.
func (g *Governor) Rung() Rung { return ladder[g.level] }

// Observe takes in how long a frame took.
func (g *Governor) Observe(seconds float64) {
	if !g.auto {
		return
	}
	g.samples, g.sampled = append(g.samples, seconds), g.sampled+seconds
	if g.sampled < sampleSeconds || len(g.samples) < 3 {
		return
	}
	// With vertical sync a frame is on time or a whole refresh late, so a median sees nothing until
	// half are late. The mean counts each. The longest is left out, as one stall says nothing.
	mean := (g.sampled - slices.Max(g.samples)) / float64(len(g.samples)-1)
	g.judge(mean, min(g.sampled, 2*sampleSeconds))
	g.samples, g.sampled = g.samples[:0], 0
}

func (g *Governor) judge(frame, span float64) {
	switch {
	case frame > g.pace:
		g.calm = 0
		g.fall(frame)
		g.settled = g.level
	case frame <= g.pace*roomy:
		g.fellFrom, g.settled = 0, g.level
		if frame <= slowest {
			g.pace = slowest
		}
		g.calm += span
		if g.calm > g.patience && g.level < g.topLevel() {
			g.level, g.calm, g.climbed = g.level+1, 0, true
		}
	}
}

func (g *Governor) fall(frame float64) {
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
	case g.fellFrom > 1 && frame > 0.97*g.fellFrame && frame < 1.0/28:
		// Less work bought nothing, so it is the display that is slow: 30 Hz, or saving power.
		g.level, g.pace, g.fellFrom = g.fellFrom, frame*1.05, 0
	default:
		g.fellFrom = 1
	}
}
