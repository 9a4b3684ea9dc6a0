package world

import (
	"fmt"
	"iter"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
)

// The sides, in metres, of the cells that hold at most one prop and one plant.
// Cell (0, 0) has the origin as its north-west corner.
const (
	PropCell  = 8
	PlantCell = 1
)

// PropKind is what a [Prop] is.
type PropKind uint8

// [World.Plant] gives tufts and flowers, and [World.Prop] the others. Only a world with regions has shrubs.
const (
	Conifer PropKind = iota
	Broadleaf
	Boulder
	Log
	Tuft
	Flower
	Shrub
)

// String returns the kind's name in lower case.
func (k PropKind) String() string {
	if names := [...]string{"conifer", "broadleaf", "boulder", "log", "tuft", "flower", "shrub"}; int(k) < len(names) {
		return names[k]
	}
	return fmt.Sprintf("PropKind(%d)", uint8(k))
}

// Species is the sort of plant or rock that a [Prop] is. It is 0 in a world without regions.
type Species uint8

// String returns the name by which recipes know the species, such as "maple". It is empty for 0.
func (s Species) String() string {
	if int(s) >= len(flora.Table) {
		return fmt.Sprintf("Species(%d)", uint8(s))
	}
	return flora.Table[s].Name
}

// A Prop is a thing that stands on the land.
type Prop struct {
	Kind    PropKind
	X, Y, Z float64 // its foot, on the ground
	Size    float64 // its height; a log's length
	Radius  float64 // of what is solid: a trunk, a boulder, a log's cross-section; 0 for a plant or a shrub
	Turn    float64 // its heading, in radians clockwise from north; a log lies along it
	Variant uint32  // random bits for its looks; the flowers of one drift share them
	Species Species
	Region  uint8 // its index in [World.Regions], if the world has any
}

// The chances of a cell, and so the mean spacing of things.
const (
	thickTrees    = 0.72  // of a tree under full cover
	loneTrees     = 0.004 // of one in the open
	fallenLogs    = 0.025 // under full cover
	looseBoulders = 0.006 // on level ground below the tree line
	screeBoulders = 0.06  // more on slopes, and above it
)

// What the dice of a cell are for.
const (
	forProps = -1 - iota
	forPlants
	forDrifts
	forGroves
	forClumps
	forFields
)

// cellDice returns the dice of a cell, which repeat when the world does.
func (w *World) cellDice(purpose, cellX, cellZ int64, side float64) exact.Dice {
	if cells := int64(w.period / side); cells > 0 {
		cellX, cellZ = (cellX%cells+cells)%cells, (cellZ%cells+cells)%cells
	}
	return w.dice.With(purpose).With(cellX).With(cellZ)
}

// scatter puts a prop somewhere in its cell, margin away from the sides. Places
// are whole 256ths of a metre, which no distance from the origin rounds.
func scatter(dice *exact.Dice, cellX, cellZ int64, side, margin float64) Prop {
	within := func(cell int64) float64 {
		return float64(float64(cell)*side) + float64(math.Floor(256*dice.Between(margin, side-margin))/256)
	}
	return Prop{X: within(cellX), Z: within(cellZ), Turn: dice.Between(0, 2*math.Pi), Variant: uint32(dice.Bits())}
}

// Prop returns the tree, shrub, boulder or log in a cell of side [PropCell], if there is
// one.
func (w *World) Prop(cellX, cellZ int64) (Prop, bool) {
	return w.unlessBuiltOn(w.wildProp(cellX, cellZ))
}

// Props yields the trees, shrubs, boulders and logs that stand in a rectangle, a row of cells at a time from the
// north. One on its east or south edge is left out, so rectangles that meet share none.
func (w *World) Props(r Rect) iter.Seq[Prop] {
	cell := func(metres float64) int64 {
		return int64(math.Floor(exact.Clamp(metres, -MaxCoordinate, MaxCoordinate) / PropCell))
	}
	return func(yield func(Prop) bool) {
		if !(r.West < r.East && r.North < r.South) {
			return
		}
		for z := cell(r.North); z <= cell(r.South); z++ {
			for x := cell(r.West); x <= cell(r.East); x++ {
				if p, ok := w.Prop(x, z); ok && p.X >= r.West && p.X < r.East && p.Z >= r.North && p.Z < r.South && !yield(p) {
					return
				}
			}
		}
	}
}

func (w *World) wildProp(cellX, cellZ int64) (Prop, bool) {
	if len(w.regions()) > 0 {
		return w.regionalProp(cellX, cellZ)
	}
	dice := w.cellDice(forProps, cellX, cellZ, PropCell)
	// One roll decides: low for a tree or a log, high for a boulder. Most cells
	// are settled by it and the groves, without the costly question of height.
	roll := dice.Float()
	boulder := 1-roll < looseBoulders+screeBoulders
	if !boulder && roll >= thickTrees+fallenLogs {
		return Prop{}, false
	}
	p := scatter(&dice, cellX, cellZ, PropCell, 1.25)
	if boulder {
		return w.boulder(p, 1-roll, dice)
	}
	grove, _, _ := w.groves.At(p.X, p.Z)
	if roll >= loneTrees && grove >= w.woods.upland+0.5/perGrove {
		return Prop{}, false
	}
	return w.tree(p, roll, grove, dice)
}

func (w *World) tree(p Prop, roll, grove float64, dice exact.Dice) (Prop, bool) {
	s, b := w.At(p.X, p.Z), &w.bands
	slope := s.Slope()
	if !w.isFertile(p.X, p.Z, s) || w.woods.upland < -1 {
		return Prop{}, false
	}
	p.Y = s.Height
	cover := cover64(w.woods, grove, s.Height, slope)
	thickness := float64(cover * cover)
	switch trees := max(loneTrees, float64(thickTrees*thickness)); {
	case roll >= trees:
		p.Kind, p.Size, p.Radius = Log, dice.Between(4, 6.5), dice.Between(0.25, 0.4)
		if roll >= trees+float64(fallenLogs*cover) || slope >= 0.3 {
			return Prop{}, false
		}
	case dice.Float() < exact.Lerp(0.12, 1, exact.Ramp(s.Height, exact.Lerp(b.Sand, b.Grass, 0.4), b.Grass+1/w.woods.perMetre)):
		// Conifers take over with height, and are stunted near the tree line.
		tallest := exact.Lerp(20, 12, exact.Ramp(s.Height, exact.Lerp(b.Grass, b.Forest, 0.6), b.Forest+1))
		p.Kind, p.Size = Conifer, dice.Between(10, tallest)
		p.Radius = float64(0.022 * p.Size)
	default:
		p.Kind, p.Size = Broadleaf, dice.Between(8, 13)
		p.Radius = float64(0.035 * p.Size)
	}
	return p, true
}

func (w *World) boulder(p Prop, roll float64, dice exact.Dice) (Prop, bool) {
	s, b := w.At(p.X, p.Z), &w.bands
	slope := s.Slope()
	scree := exact.Ramp(slope, 0.2, 0.6)
	if s.Height > b.Forest {
		scree = 0.7
	}
	if roll >= looseBoulders+float64(screeBoulders*scree) || slope >= 0.9 || s.Height <= w.WaterAt(p.X, p.Z).Level-0.5 || s.Height > b.Rock {
		return Prop{}, false
	}
	bulk := dice.Float()
	p.Kind, p.Y, p.Size = Boulder, s.Height, exact.Lerp(0.7, 2.2, float64(bulk*bulk))
	p.Radius = float64(p.Size * dice.Between(0.55, 0.75))
	return p, true
}
