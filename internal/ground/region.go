package ground

import "math"

// Part is one of the places in a region for which it names a material.
type Part uint8

// The parts. A later one covers those before it.
const (
	OpenPart Part = iota
	WoodPart
	ShorePart
	SteepPart
	CliffPart
	PartCount = iota
)

// Where the parts of a region lie. The world and the shaders both go by these.
const (
	BeachHeight = 1.6  // metres above the sea
	BankHeight  = 0.35 // metres above a river or a lake
	CliffOver   = 0.25 // how much steeper a cliff is than where a region's steep ground begins, as rise over run
	SnowSlides  = 1.3  // the slope beyond which no snow lies
	LinesWander = 45.0 // metres by which lushness moves the lines of the grass and the snow

	DriftsFrom = 0.55 // the lushness from which flowers grow
	HedgeRise  = 1.0  // metres of height from one row of a hedge to the next
	HedgeWidth = 1.5  // metres
	HedgesFrom = 0.05 // the least slope on which they grow
	HedgesTo   = 0.5  // the greatest lushness
)

// Albedo turns the colour that a region gives a ground, as it looks by day, into the light that it reflects.
const Albedo = 0.68

// ToHedgeRow returns the metres uphill from a point to the nearest row of a hedge, on a plane of some slope.
func ToHedgeRow(height, slope float64) float64 {
	rows := height / HedgeRise
	return float64((math.Floor(rows) + 0.5 - rows) * HedgeRise / slope)
}
