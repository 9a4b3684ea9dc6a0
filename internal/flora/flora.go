// Package flora is the table of the plants and rocks that a region can name. The world places
// them by it, and the game has a model for each row.
package flora

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// ID is a species' row in [Table]. Row 0 stands for none, which the props of a world without regions have.
type ID uint8

// Form is the sort of thing that a species is.
type Form uint8

// The forms. Those up to Log stand one to a cell of 8 m, and the others one to a square metre.
const (
	Conifer Form = iota
	Broadleaf
	Shrub // a horse rides through it
	Rock
	Log
	Grass  // takes the colour of the ground that it grows on
	Herb   // has its own colours
	Flower // grows in drifts
	Hedge  // grows in rows along the contours
	Afloat // lies on shallow, slow water
)

// IsUndergrowth reports whether the form stands one to a square metre.
func (f Form) IsUndergrowth() bool { return f > Log }

// SharesCells reports whether the form's chance is one of several for a cell. The others
// have places of their own, in which they come first.
func (f Form) SharesCells() bool { return f < Flower }

// Species is one kind of plant or rock.
type Species struct {
	Name string
	Form Form
	// Size is the least and the greatest height in metres; for a log, length.
	Size [2]float64
	// Girth is the radius of what is solid, as a share of the size.
	Girth float64
	// Leaves is the colour of its crown from afar.
	Leaves ground.SRGB
}

// Table has every species. Recipes name them, so a released row keeps its name and its numbers.
var Table = []Species{
	{},
	{"plum", Broadleaf, [2]float64{5, 7.5}, 0.04, 0xD48CA8},
	{"camphor", Broadleaf, [2]float64{10, 15}, 0.04, 0x5E9044},
	{"bamboo", Broadleaf, [2]float64{11, 17}, 0.05, 0x508850},
	{"willow", Broadleaf, [2]float64{8, 12}, 0.04, 0x8AB25C},
	{"maple", Broadleaf, [2]float64{8, 13}, 0.03, 0xAC402C},
	{"ginkgo", Broadleaf, [2]float64{12, 18}, 0.025, 0xD8B034},
	{"elm", Broadleaf, [2]float64{10, 15}, 0.04, 0x6E8A44},
	{"poplar", Broadleaf, [2]float64{13, 20}, 0.018, 0x92B24A},
	{"palm", Broadleaf, [2]float64{8, 13}, 0.022, 0x709848},
	{"fir", Conifer, [2]float64{11, 21}, 0.02, 0x346048},
	{"larch", Conifer, [2]float64{10, 17}, 0.018, 0x749446},
	{"pine", Conifer, [2]float64{7, 12}, 0.035, 0x487A4C},

	{"rhododendron", Shrub, [2]float64{1.6, 3}, 0, 0x84546C},
	{"juniper", Shrub, [2]float64{1.5, 4}, 0, 0x5E8060},
	{"tamarisk", Shrub, [2]float64{2.2, 5}, 0, 0xB09492},
	{"broom", Shrub, [2]float64{1.1, 2.8}, 0, 0xC8B430},
	{"hazel", Shrub, [2]float64{2, 3.6}, 0, 0x70A046},

	{"granite", Rock, [2]float64{0.7, 3.6}, 0.7, 0},
	{"mossy-boulder", Rock, [2]float64{0.8, 3.4}, 0.7, 0},
	{"limestone", Rock, [2]float64{1.2, 7}, 0.35, 0},
	{"sandstone", Rock, [2]float64{1.5, 7.5}, 0.42, 0},
	{"slate", Rock, [2]float64{0.9, 4.6}, 0.55, 0},
	{"log", Log, [2]float64{4, 6.5}, 0.06, 0},

	{"grass", Grass, [2]float64{0.25, 0.55}, 0, 0},
	{"feather-grass", Grass, [2]float64{0.55, 0.95}, 0, 0},
	{"dry-grass", Herb, [2]float64{0.35, 0.75}, 0, 0},
	{"fern", Herb, [2]float64{0.55, 1}, 0, 0},
	{"reed", Herb, [2]float64{1.2, 2}, 0, 0},
	{"rice", Herb, [2]float64{0.5, 0.7}, 0, 0},
	{"sage", Herb, [2]float64{0.4, 0.85}, 0, 0},
	{"stones", Herb, [2]float64{0.15, 0.4}, 0, 0},
	{"daisy", Flower, [2]float64{0.3, 0.55}, 0, 0},
	{"lupin", Flower, [2]float64{0.6, 1}, 0, 0},
	{"gentian", Flower, [2]float64{0.22, 0.4}, 0, 0},
	{"thrift", Flower, [2]float64{0.22, 0.4}, 0, 0},
	{"tea", Hedge, [2]float64{0.92, 1}, 0, 0x3C7C38},
	{"lotus", Afloat, [2]float64{0.5, 0.9}, 0, 0},
}

// Names returns those of the species, from row 1 on.
func Names() []string {
	var names []string
	for _, s := range Table[1:] {
		names = append(names, s.Name)
	}
	return names
}

// Named returns the row of a species, or 0 if none has the name.
func Named(name string) ID { return ID(1 + slices.Index(Names(), name)) }
