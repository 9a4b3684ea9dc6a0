package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// Options say what ride to start on a world. The zero value is a run at normal.
type Options struct {
	Mode       Mode
	Difficulty Difficulty

	// At is where a free ride starts, or where a run begins to look for its
	// route. Nil finds a fine view near the origin.
	At *exact.Vec2
	// Heading is the way the horse faces at first. Nil lets the rules choose.
	Heading *float64
	// Rules replaces the difficulty's numbers. A replay passes its own.
	Rules *Rules
}

// Mode is a way to play.
type Mode uint8

// The modes.
const (
	Run  Mode = iota // carry the tea through the teahouses before it goes cold
	Free             // no clock, no raiders, endless teapots
)

var modeNames = []string{"run", "free"}

func (m Mode) String() string { return nameOf(m, modeNames) }

// MarshalText returns "run" or "free".
func (m Mode) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads "run" or "free".
func (m *Mode) UnmarshalText(text []byte) error { return parseName(m, text, "mode", modeNames) }

// Difficulty chooses a table of [Rules].
type Difficulty uint8

// The difficulties. Normal comes first to be the zero value; [Difficulties] has them in order.
const (
	Normal Difficulty = iota
	Easy
	Hard
)

// Difficulties lists them from the easiest.
var Difficulties = [...]Difficulty{Easy, Normal, Hard}

var difficultyNames = []string{"normal", "easy", "hard"}

func (d Difficulty) String() string { return nameOf(d, difficultyNames) }

// MarshalText returns "easy", "normal" or "hard".
func (d Difficulty) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads "easy", "normal" or "hard".
func (d *Difficulty) UnmarshalText(text []byte) error {
	return parseName(d, text, "difficulty", difficultyNames)
}
