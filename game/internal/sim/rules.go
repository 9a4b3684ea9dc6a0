package sim

// Rules is the table of the game's numbers. A replay carries it, so retuning
// breaks no replay.
type Rules struct {
	Cups    int `json:"cups"`    // at the start, and the most there can be
	Teapots int `json:"teapots"` // at the start, and after each teahouse
}
