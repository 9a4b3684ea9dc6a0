package scene

import (
	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// dooryard is what grows by the houses of one manner.
type dooryard struct {
	shrubs [2]flora.ID
	tree   flora.ID
}

// Tents have none.
var dooryards = map[district.Manner]dooryard{
	district.Timber:   {[2]flora.ID{flora.Named("hazel"), flora.Named("rhododendron")}, flora.Named("plum")},
	district.MudBrick: {[2]flora.ID{flora.Named("tamarisk"), flora.Named("broom")}, flora.Named("poplar")},
	district.Stone:    {[2]flora.ID{flora.Named("rhododendron"), flora.Named("hazel")}, flora.Named("plum")},
}

// shrubPlaces are along a house's walls, in halves of its width and depth. The middle of its front is left clear.
var shrubPlaces = [...]mgl32.Vec2{{-1, -0.8}, {-1, -0.3}, {-1, 0.6}, {1, -0.85}, {1, 0.2}, {1, 0.75}, {-0.8, 1}, {-0.35, 1}, {0.6, 1}}

// showDooryard sets shrubs against the walls of a house, and a tree by one of its sides. The rules know nothing of them.
func (s *Scene) showDooryard(house *district.Piece, manner district.Manner) {
	const reach = 320 // metres
	yard, hasYard := dooryards[manner]
	presence := ease(reach, 0.8*reach, s.fromEye(position(house.Point)))
	if !hasYard || presence == 0 {
		return
	}
	dice, region := exact.Dice(house.Variant), uint8(s.world.RegionAt(house.X, house.Z))
	plant := func(species flora.ID, at mgl32.Vec2, gap, size float64) {
		p := mgl32.Vec3{at[0] * float32(house.Width/2+gap), 0, at[1] * float32(house.Depth/2+gap)}
		s.frame.Plants = append(s.frame.Plants, render.Plant{Pos: pointOn(house, p), Species: species, Region: region, Size: float32(size), Variant: uint32(dice.Bits()), Opacity: presence})
	}
	for _, at := range shrubPlaces {
		if dice.Float() < 0.7 {
			plant(yard.shrubs[dice.Bits()%3/2], at, 0.7, dice.Between(1.1, 2))
		}
	}
	if dice.Float() < 0.6 {
		plant(yard.tree, mgl32.Vec2{float32(dice.Bits()&2) - 1, 0.4}, 0.9, 3+house.Height*dice.Between(0.9, 1.2))
	}
}
