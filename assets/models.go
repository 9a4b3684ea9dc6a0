package assets

import "embed"

// Models holds the tables from which the game builds its teapot, horse and
// rider. What is in them belongs to the game, and changes with it.
//
//go:embed models/*.toml
var Models embed.FS
