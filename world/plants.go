package world

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
)

// Flowers grow in round drifts, at most one to a cell of this side in metres.
const driftCell = recipe.RepeatUnit

// The chances of a cell.
const (
	openTufts    = 0.6 // of a tuft in the open
	shadedTufts  = 0.2 // under full tree cover
	drifts       = 0.4 // of a drift
	driftFlowers = 0.7 // of a flower at a drift's middle
)

// Plant returns the tuft of grass or the flower in a cell of side [PlantCell],
// if there is one.
func (w *World) Plant(cellX, cellZ int64) (Prop, bool) {
	return w.unlessBuiltOn(w.wildPlant(cellX, cellZ))
}

func (w *World) wildPlant(cellX, cellZ int64) (Prop, bool) {
	if len(w.regions()) > 0 {
		return w.regionalPlant(cellX, cellZ)
	}
	dice := w.cellDice(forPlants, cellX, cellZ, PlantCell)
	roll := dice.Float()
	if roll >= openTufts {
		return Prop{}, false
	}
	p := scatter(&dice, cellX, cellZ, PlantCell, 0)
	s := w.At(p.X, p.Z)
	slope := s.Slope()
	if !w.isFertile(p.X, p.Z, s) {
		return Prop{}, false
	}
	grove, _, _ := w.groves.At(p.X, p.Z)
	cover := cover64(w.woods, grove, s.Height, slope)
	if roll >= exact.Lerp(openTufts, shadedTufts, cover) {
		return Prop{}, false
	}
	p.Kind, p.Y, p.Size = Tuft, s.Height, dice.Between(0.25, 0.55)
	if chance, variant := w.drift(cellX, cellZ); cover < 0.5 && dice.Float() < chance {
		p.Kind, p.Variant = Flower, variant
	}
	return p, true
}

// drift returns the chance that a plant in a cell is a flower, and of which variant.
func (w *World) drift(cellX, cellZ int64) (chance float64, variant uint32) {
	within := func(cell int64) int64 { return cell & (driftCell - 1) }
	dice := w.cellDice(forDrifts, (cellX-within(cellX))/driftCell, (cellZ-within(cellZ))/driftCell, driftCell)
	if dice.Float() >= drifts {
		return 0, 0
	}
	radius := dice.Between(3, driftCell/2)
	middle := exact.Vec2{X: dice.Between(radius, driftCell-radius), Z: dice.Between(radius, driftCell-radius)}
	away := middle.Dist(exact.Vec2{X: float64(within(cellX)) + 0.5, Z: float64(within(cellZ)) + 0.5})
	return float64(driftFlowers * exact.Ramp(away, radius, radius/2)), uint32(dice.Bits())
}
