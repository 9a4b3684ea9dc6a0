package render

import (
	"fmt"
	"slices"
	"strings"
)

// Look is a way of drawing the land.
type Look int

// The looks. The shaders know them as lookNatural, and so on.
const (
	Natural Look = iota
	Faceted
	Stepped
	Crimson
	Bands
	Heights
	Normals
	Depth
	Chunks
)

var lookNames = []string{"natural", "faceted", "stepped", "crimson", "bands", "heights", "normals", "depth", "chunks"}

// ParseLook reads a look's name.
func ParseLook(name string) (Look, error) { return parseName[Look]("look", name, lookNames) }

func (l Look) String() string { return lookNames[l] }

// Next is the look after l, round and round.
func (l Look) Next() Look { return (l + 1) % Look(len(lookNames)) }

// isNatural reports whether the ground has its materials, and grass on it.
func (l Look) isNatural() bool { return l == Natural || l == Crimson }

// hasProps reports whether trees are drawn; they would hide what the other looks show.
func (l Look) hasProps() bool { return l <= Crimson }

func parseName[T ~int](what, name string, names []string) (T, error) {
	i := slices.Index(names, name)
	if i < 0 {
		return 0, fmt.Errorf("%s is %q; it must be one of %s", what, name, strings.Join(names, ", "))
	}
	return T(i), nil
}
