package district

import "math"

// A Road runs from a place or a fork to the next place, fork or border. Roads that meet share an end, bit for bit,
// and so do the two halves of one that crosses into the next district.
type Road struct {
	IsPath bool        // a footpath, which is narrower and may be steeper
	Points []RoadPoint // along its middle, less than 10 m apart
}

// The widths of the level surface.
const (
	RoadWidth = 4.6
	PathWidth = 2.2
)

// Width returns that of the road's level surface.
func (r *Road) Width() float64 {
	if r.IsPath {
		return PathWidth
	}
	return RoadWidth
}

// A RoadPoint is a point on the surface of a [Road]. In a ford that is the bed.
type RoadPoint struct {
	Point
	Paved   float32 // from 0 on bare earth to 1 on flagstones
	Bridged bool    // a bridge carries the road from here to the next point
}

// CrossingType is a way to cross a river.
type CrossingType uint8

// The ways to cross a river.
const (
	Ford   CrossingType = iota
	Arch                // a bridge of stone
	Planks              // a bridge of wood, hung from bank to bank
)

// A Crossing takes a road straight over a river.
type Crossing struct {
	Type          CrossingType
	Point         // the middle of the deck's top, or of the ford
	Heading       float64
	Length, Width float64 // along and across the heading
	Grade         float64 // the deck's rise over run along the heading
	Water         float64 // the level of the river
}

// Spans returns how many arches of equal length a bridge has. A pier stands between each two.
func (c *Crossing) Spans() int {
	const longestArch = 18
	if c.Type != Arch {
		return 1
	}
	return int(math.Ceil(c.Length / longestArch))
}

// A Signpost stands beside a fork.
type Signpost struct {
	Point // its foot
	Arms  []Arm
}

// An Arm points along one road from a fork, and names the next place that way.
type Arm struct {
	Heading float64
	Name    string
}
