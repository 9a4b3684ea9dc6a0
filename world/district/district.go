// Package district describes what people have built on one square of a world: its places, and the roads between them.
//
// Units are metres and radians. x runs east, y up and z south. Heading 0 is north, and π/2 is east.
package district

import "math"

// Side is the width of a district. The one numbered 0,0 has its north-west corner at the origin.
const Side = 1024

// Number returns that of the district which holds a coordinate, along one axis.
func Number(coordinate float64) int64 { return int64(math.Floor(coordinate / Side)) }

// A District holds all that is built in it. It is empty at sea, and where no road can go.
type District struct {
	// Places has first the teahouse or the village at which the roads meet, and then the landmarks.
	Places []Place
	// Waysides are the shrines, stalls, huts and hilltop cairns between the places. They have no names, and their types mean nothing.
	Waysides  []Place
	Roads     []Road
	Crossings []Crossing
	Signposts []Signpost
}

// Yards yields all that has pieces: the places, and then the waysides. Range over it.
func (d *District) Yards(yield func(*Place) bool) {
	for _, list := range [...][]Place{d.Places, d.Waysides} {
		for i := range list {
			if !yield(&list[i]) {
				return
			}
		}
	}
}

// A Point is a position in the world.
type Point struct{ X, Y, Z float64 }
