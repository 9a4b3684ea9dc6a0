package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// Place is somewhere to find in a free ride.
type Place struct {
	Key  PlaceKey
	Name string
	Pos  exact.Vec3
}

// PlaceKey names a place within its world and seed, for ever.
type PlaceKey struct {
	Kind  PlaceKind `json:"kind"`
	CellX int32     `json:"x"`
	CellZ int32     `json:"z"`
}

// PlaceKind is what there is to find.
type PlaceKind uint8

// The kinds of place.
const (
	TeahousePlace PlaceKind = iota
	SummitPlace
)

var placeNames = []string{"teahouse", "summit"}

// MarshalText returns "teahouse" or "summit".
func (k PlaceKind) MarshalText() ([]byte, error) { return []byte(nameOf(k, placeNames)), nil }

// UnmarshalText reads "teahouse" or "summit".
func (k *PlaceKind) UnmarshalText(text []byte) error { return parseName(k, text, "place", placeNames) }
