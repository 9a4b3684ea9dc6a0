package render

import "github.com/mountandteapot/mount-and-teapot/game/internal/chunk"

// Quality is how much work a picture may take.
type Quality int

// The qualities. The shaders know them as qualityLow, and so on.
const (
	Low Quality = iota
	Medium
	High
)

var qualityNames = []string{"low", "medium", "high"}

// ParseQuality reads a quality's name.
func ParseQuality(name string) (Quality, error) {
	return parseName[Quality]("quality", name, qualityNames)
}

func (q Quality) String() string { return qualityNames[q] }

// budget is what a quality draws. Its distances are metres from the eye.
type budget struct {
	layout chunk.Layout
	// How far trees are meshes, and how far these are drawn at all.
	treeMeshes, plants, boulders, shadows float32
	farGrass                              float32 // how far the thinned grass of a region is drawn
	tufts                                 int     // more of them around each near plant
	// The field of grass has a card every so many metres near the eye, and thins out this many times.
	grassSpacing float32
	grassLevels  int
	drops        int // of rain or snow
}

var budgets = [...]budget{
	Low:    {chunk.Layout{Cells: 12, Distance: 6000, PropLevel: 5}, 18, 16, 110, 90, 36, 0, 0.72, 3, 350},
	Medium: {chunk.Layout{Cells: 16, Distance: 8000, PropLevel: 5}, 34, 30, 200, 200, 140, 1, 0.52, 4, 700},
	High:   {chunk.Layout{Cells: 24, Distance: 15000, PropLevel: 5}, 88, 60, 380, 380, 220, 2, 0.36, 5, 1400},
}

// facetCells is the cells along a chunk in the looks whose cells are meant to be seen.
const facetCells = 8

// Layout is how the land is cut up at this quality, out to a distance in
// metres. A distance of 0 is the quality's own.
func (q Quality) Layout(look Look, distance float64) chunk.Layout {
	layout := budgets[q].layout
	if look == Faceted || look == Stepped {
		layout.Cells = facetCells
	}
	if distance > 0 {
		layout.Distance = distance
	}
	return layout
}
