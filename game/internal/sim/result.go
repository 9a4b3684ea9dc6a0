package sim

// Result sums up a ride.
type Result struct {
	Outcome   Outcome `json:"outcome"`
	Ticks     int     `json:"ticks"`
	Score     int     `json:"score"`
	Hits      int     `json:"hits"` // blows that teapots dealt to raiders and porcelain horses
	Throws    int     `json:"throws"`
	Metres    float64 `json:"metres"`    // ridden
	Teahouses int     `json:"teahouses"` // reached
	Cups      int     `json:"cups"`      // left; a run lost with some left was lost to cold tea
	Medal     Medal   `json:"medal"`
}

// Beats reports whether r is a better run than other: a win beats a loss, then
// the higher score counts, then the shorter time.
func (r Result) Beats(other Result) bool {
	if won := r.Outcome == Won; won != (other.Outcome == Won) {
		return won
	}
	if r.Score != other.Score {
		return r.Score > other.Score
	}
	return r.Ticks < other.Ticks
}

// Outcome says whether a run is over, and how.
type Outcome uint8

// The outcomes. A free ride is always Playing.
const (
	Playing Outcome = iota
	Won
	Lost
)

var outcomeNames = []string{"playing", "won", "lost"}

func (o Outcome) String() string { return nameOf(o, outcomeNames) }

// MarshalText returns "playing", "won" or "lost".
func (o Outcome) MarshalText() ([]byte, error) { return []byte(o.String()), nil }

// UnmarshalText reads "playing", "won" or "lost".
func (o *Outcome) UnmarshalText(text []byte) error {
	return parseName(o, text, "outcome", outcomeNames)
}

// Medal rates a won run's time against the route's par.
type Medal uint8

// The medals.
const (
	NoMedal Medal = iota // the run was not won
	Bronze               // slower than par
	Silver               // within par
	Gold                 // well within par
)

var medalNames = []string{"none", "bronze", "silver", "gold"}

func (m Medal) String() string { return nameOf(m, medalNames) }

// MarshalText returns "none", "bronze", "silver" or "gold".
func (m Medal) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads "none", "bronze", "silver" or "gold".
func (m *Medal) UnmarshalText(text []byte) error { return parseName(m, text, "medal", medalNames) }
