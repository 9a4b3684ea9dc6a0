package sim

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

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

// The kinds of place. Those after SummitPlace are only in worlds with roads. A district has at most one of each.
const (
	TeahousePlace PlaceKind = iota
	SummitPlace
	VillagePlace
	PagodaPlace
	MonasteryPlace
	CairnPlace
	MillPlace
	SpringPlace
	KilnPlace
	PlaceKindCount
)

var placeNames = []string{"teahouse", "summit", "village", "pagoda", "monastery", "cairn", "mill", "spring", "kiln"}

var placeKinds = [district.PlaceTypeCount]PlaceKind{
	district.Teahouse: TeahousePlace, district.Village: VillagePlace, district.Pagoda: PagodaPlace, district.Monastery: MonasteryPlace,
	district.Cairn: CairnPlace, district.Mill: MillPlace, district.Spring: SpringPlace, district.Kiln: KilnPlace,
}

// placeFrom returns one of a district's places. It stands at its main building.
func placeFrom(p *district.Place) Place {
	key := PlaceKey{placeKinds[p.Type], int32(district.Number(p.X)), int32(district.Number(p.Z))}
	return Place{key, p.Name, exact.Vec3(p.Pieces[0].Point)}
}

// MarshalText returns the kind's name, such as "teahouse".
func (k PlaceKind) MarshalText() ([]byte, error) { return []byte(nameOf(k, placeNames)), nil }

// UnmarshalText reads a kind's name.
func (k *PlaceKind) UnmarshalText(text []byte) error { return parseName(k, text, "place", placeNames) }
