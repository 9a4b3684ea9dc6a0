// Package drainage gives an outline its rivers and lakes, and the hills between them.
//
// Each stage is a tile that reads only earlier stages, within a fixed distance:
//
//	basins.go    gives every point to one basin, by the nearest sea within 32 km
//	network.go   joins the nodes of one whole basin into trees that end in water
//	levels.go    gives those nodes their levels, and lakes.go their lakes
//	course.go    turns the link from a node to the next into a course, with meander.go and falls.go
//	hills.go     raises the land between the courses, from 768 m around, with floor.go and climb.go
//	tile.go      blends four squares of hills, and lists the water near each node
//	channel.go   cuts the bed and the banks at a point
//
// No river leaves its basin, and a basin is always worked out whole. So two tiles cannot disagree on a river.
package drainage

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Land is the drainage of one world. It is safe for concurrent use.
type Land struct {
	// Near is the land itself. Far has a sixteenth of the nodes, and stands for it in wide pictures.
	Near, Far Scale

	outline *outline.Outline
	rivers  recipe.Rivers
	dice    exact.Dice
	shores  *noise.Noise // makes the bays of lakes
	tolls   *noise.Noise

	seas    *tiles.Cache[seaTile]
	owners  *tiles.Cache[ownerTile]
	basins  *tiles.Cache[basin]
	courses *tiles.Cache[[]Course]
}

// Scale is the hills on one lattice.
type Scale struct {
	tiles.Lattice
	Tiles *tiles.Cache[Tile]

	land   *Land
	hills  *tiles.Cache[hills]
	stride int // of a course's points, from one that it keeps to the next
}

// New returns the drainage of an outline. Without rivers in the recipe, its valleys are dry.
func New(o *outline.Outline, rivers recipe.Rivers, dice exact.Dice, budget *tiles.Budget) *Land {
	const megabyte = 1 << 20
	l := &Land{outline: o, rivers: rivers, dice: dice.WithText("drainage")}
	l.shores = outline.Fractal(dice.WithText("shores"), noise.FBM, 230, 3, 0.45)
	l.tolls = outline.Fractal(dice.WithText("tolls"), noise.FBM, 3300, 3, 0.55)
	l.seas = tiles.NewCache(budget, megabyte/8, l.findSeas)
	l.owners = tiles.NewCache(budget, megabyte/4, l.findOwners)
	l.basins = tiles.NewCache(budget, 9*megabyte, l.buildBasin)
	l.courses = tiles.NewCache(budget, 6*megabyte, l.buildCourses)
	l.Near.start(l, 32, 1, budget, 16*megabyte)
	l.Far.start(l, 128, 5, budget, 7*megabyte)
	return l
}

func (s *Scale) start(l *Land, step float64, stride int, budget *tiles.Budget, bytes int) {
	s.land, s.stride, s.Lattice = l, stride, tiles.Lattice{Step: step, Nodes: tileNodes}
	s.hills, s.Tiles = tiles.NewCache(budget, bytes/4, s.raiseHills), tiles.NewCache(budget, bytes, s.buildTile)
}

// diceAt returns the dice of a node of some lattice.
func diceAt(dice exact.Dice, x, z int64) exact.Dice {
	return dice.With(x*0x1E3779B97F4A7C15 + z)
}
