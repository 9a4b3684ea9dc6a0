package route

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// District is the side, in metres, of the squares that each have at most one
// teahouse and one summit for a free ride to find.
const District float64 = district.Side

// districtMargin is how far inside its district each of them lies, at least.
const districtMargin = 40.0

// Landmarks finds what a free ride looks for. Its methods allocate nothing.
type Landmarks struct {
	Finder
	teahouses, summits exact.Dice
}

// Landmarks returns those of the world.
func (f Finder) Landmarks() Landmarks {
	return Landmarks{f, Dice(f.world, "teahouse"), Dice(f.world, "summit")}
}

// Teahouse returns a district's teahouse, if it has level ground for one. A world with roads has built its own.
func (l Landmarks) Teahouse(cellX, cellZ int64) (Site, bool) {
	if l.world.HasRoads() {
		return TeahouseOf(l.world.District(cellX, cellZ, nil))
	}
	const tries = 48
	dice := l.teahouses.With(cellX).With(cellZ)
	corner := districtCorner(cellX, cellZ)
	for range tries {
		p := corner.Add(exact.Vec2{
			X: dice.Between(districtMargin, District-districtMargin),
			Z: dice.Between(districtMargin, District-districtMargin),
		})
		if site, ok := l.survey(p, dice.Between(-math.Pi, math.Pi), levelDrop); ok {
			site.Name = teahouseNames[dice.Below(len(teahouseNames))]
			return site, true
		}
	}
	return Site{}, false
}

func districtCorner(cellX, cellZ int64) exact.Vec2 {
	return exact.Vec2{X: float64(cellX), Z: float64(cellZ)}.Scale(District)
}
