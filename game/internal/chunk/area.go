package chunk

const (
	// lookAhead is how far beyond a level's reach its chunks are built, in chunk
	// widths: half a second of gallop at the finest level.
	lookAhead = 0.9
	// maxLookAhead caps that for wide chunks, in metres.
	maxLookAhead = 100
	// ringSide is the most chunks of one level that are wanted in a row.
	ringSide = 11
)

// area is the chunks around a place. Each level's are in a square that wraps
// around, so a chunk entering on one side takes the slot of one that left on the other.
type area struct {
	x, z    float64
	rings   [maxLevels][ringSide * ringSide]*Chunk
	missing []need // the most urgent first
}

type need struct {
	key      Key
	distance float64
}

func (a *area) slot(k Key) **Chunk {
	wrap := func(n int64) int64 { return (n%ringSide + ringSide) % ringSide }
	return &a.rings[k.Level][wrap(k.Z)*ringSide+wrap(k.X)]
}

func (a *area) find(k Key) *Chunk {
	if c := *a.slot(k); c != nil && c.Key == k {
		return c
	}
	return nil
}

func (a *area) wants(l Layout, k Key) bool { return l.distance(k, a.x, a.z) < l.built(k.Level) }

// built is how far from the eye a level's chunks are wanted.
func (l Layout) built(level int) float64 {
	return l.reach(level) + min(lookAhead*l.size(level), maxLookAhead)
}
