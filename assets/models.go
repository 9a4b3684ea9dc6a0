package assets

import "embed"

// Models holds the tables from which the game builds its teapot, horse, rider
// and animals. What is in them belongs to the game, and changes with it.
//
//go:embed models
var Models embed.FS
