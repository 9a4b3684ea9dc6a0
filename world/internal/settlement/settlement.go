// Package settlement puts places on the land, and the roads between them.
//
// It works a district at a time, in metres from that district's north-west corner:
//
//	survey.go      samples the land, chooses the hub, and finds the best way from there to every node, with search.go
//	links.go       joins the hubs of neighbours, from the nine surveys round a district
//	network.go     turns those ways into smooth lines, which outcrops.go bends round rocks
//	spans.go       takes the lines over water, and profile.go gives them their levels
//	paths.go       adds footpaths, to short cuts and to the sites that landmarks.go picks
//	village.go     lays out the hub, on the plots of plots.go; waysides.go adds what stands between places
//	earthworks.go  cuts and fills the land at a point
//
// Nothing but the straight gate of a link comes near a border, and both neighbours know that gate.
// So a point reads one district, and two districts cannot disagree.
package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/noise"
	"github.com/mountandteapot/mount-and-teapot/world/district"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Reader reads the land as it is before anything is built. Each goroutine needs its own.
type Reader interface {
	Unbuilt(p exact.Vec2) (exact.Dual, drainage.Water)
	Shore(p exact.Vec2) drainage.Shore
	RegionAt(p exact.Vec2) int // or -1 if there are none
}

// Land is what a world's places are built on.
type Land struct {
	NewReader func(tiles.Pause) Reader
	Drainage  *drainage.Land
	Sea       float64
}

// Country is all the districts of one world. It is safe for concurrent use.
type Country struct {
	Tiles *tiles.Cache[Tile]

	Land
	roads   recipe.Roads
	places  recipe.Places
	manners []district.Manner // by region
	grade   float64           // that no road exceeds, as rise over run
	dice    exact.Dice
	detours *noise.Noise // makes roads wind over land that gives them no other reason to
	surveys *tiles.Cache[survey]
	links   [2]*tiles.Cache[link] // by border
}

// New returns the country that a recipe with [roads] builds.
func New(land Land, r *recipe.Recipe, dice exact.Dice, budget *tiles.Budget) *Country {
	const megabyte = 1 << 20
	steepest := exact.Forward(float64(r.Roads.Grade.Value * (math.Pi / 180)))
	c := &Country{Land: land, roads: r.Roads, places: r.Places, grade: -steepest.X / steepest.Z, dice: dice.WithText("settlement")}
	for i := range r.Regions {
		manner := district.Timber
		for manner.String() != r.Regions[i].Manner.Value {
			manner++
		}
		c.manners = append(c.manners, manner)
	}
	c.detours = outline.Fractal(dice.WithText("detours"), noise.FBM, 210, 1, 0.5)
	c.surveys, c.Tiles = tiles.NewCache(budget, 4*megabyte, c.buildSurvey), tiles.NewCache(budget, 13*megabyte, c.buildTile)
	for border := range c.links {
		c.links[border] = tiles.NewCache(budget, megabyte/2, c.linkBuilder(border))
	}
	return c
}

// Key returns that of the district which holds a point.
func Key(p exact.Vec2) tiles.Key { return tiles.Key{X: district.Number(p.X), Z: district.Number(p.Z)} }

// A frame reads the land in metres from one district's corner.
type frame struct {
	*Country
	key    tiles.Key
	corner exact.Vec2
	reader Reader
	pause  tiles.Pause
}

func (c *Country) frameOf(k tiles.Key, pause tiles.Pause) frame {
	return frame{c, k, exact.Vec2{X: float64(k.X), Z: float64(k.Z)}.Scale(district.Side), c.NewReader(pause), pause}
}

// A spot is the unbuilt land at a point.
type spot struct {
	exact.Dual
	drainage.Water
}

func (s *spot) slope() float64 { return exact.Vec2{X: s.DX, Z: s.DZ}.Len() }

func (f *frame) spotAt(p exact.Vec2) spot {
	ground, water := f.reader.Unbuilt(f.corner.Add(p))
	return spot{ground, water}
}

// diceFor returns the dice of one purpose in the frame's district.
func (f *frame) diceFor(purpose string) exact.Dice {
	return f.dice.WithText(purpose).With(f.key.X).With(f.key.Z)
}

func (f *frame) inWorld(p exact.Vec2, level float64) district.Point {
	return district.Point{X: f.corner.X + p.X, Y: level, Z: f.corner.Z + p.Z}
}
