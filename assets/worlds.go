package assets

import "embed"

// Worlds holds the built-in recipes, as worlds/NAME@REVISION.toml. A recipe's
// first line is a comment that sums it up. A released revision never changes.
//
//go:embed worlds/*.toml
var Worlds embed.FS
