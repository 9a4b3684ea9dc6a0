// Package glaze names the glazes of the porcelain horses.
package glaze

import "slices"

// Glaze is what a porcelain horse is finished in.
type Glaze uint8

// The glazes. A region may name any but Gold, which is rare and is found everywhere.
const (
	BlueAndWhite Glaze = iota
	Celadon
	Oxblood
	Tenmoku
	Sancai
	Turquoise
	Jun
	FamilleRose
	Gold
	Count
)

var names = [Count]string{"blue-and-white", "celadon", "oxblood", "tenmoku", "sancai", "turquoise", "jun", "famille-rose", "gold"}

// String returns the glaze's name in a recipe.
func (g Glaze) String() string { return names[g] }

// Named returns the glaze of a name, or BlueAndWhite if there is none.
func Named(name string) Glaze { return Glaze(max(slices.Index(names[:], name), 0)) }
