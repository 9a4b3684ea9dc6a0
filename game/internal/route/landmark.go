package route

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// District is the side, in metres, of the squares that each have at most one
// teahouse and one summit for a free ride to find.
const District = 1024.0

// DistrictMargin is how far inside its district each of them lies, at least.
const DistrictMargin = 64.0

// Landmarks finds what a free ride looks for. Its methods allocate nothing.
type Landmarks struct {
	world              *world.World
	teahouses, summits exact.Dice
}

// LandmarksOf returns the landmarks of a world.
func LandmarksOf(w *world.World) Landmarks {
	return Landmarks{w, Dice(w, "teahouse"), Dice(w, "summit")}
}

// Teahouse returns a district's teahouse, if it has level ground for one.
func (l Landmarks) Teahouse(cellX, cellZ int64) (Site, bool) {
	const tries = 48
	dice := l.teahouses.With(cellX).With(cellZ)
	corner := districtCorner(cellX, cellZ)
	for range tries {
		p := corner.Add(exact.Vec2{
			X: dice.Between(DistrictMargin, District-DistrictMargin),
			Z: dice.Between(DistrictMargin, District-DistrictMargin),
		})
		if site, ok := survey(l.world, p, dice.Between(-math.Pi, math.Pi), levelDrop); ok {
			site.Name = teahouseNames[dice.Below(len(teahouseNames))]
			return site, true
		}
	}
	return Site{}, false
}

// Summit returns a district's highest top, if that stands well above the rest
// and is no mere shoulder of a neighbour's.
func (l Landmarks) Summit(cellX, cellZ int64) (Site, bool) {
	const (
		samples    = 8
		spacing    = District / samples
		prominence = 0.2 // of the world's range of dry heights
	)
	w, corner := l.world, districtCorner(cellX, cellZ)
	first := toward(corner, 1, 1, spacing/2)
	top, low := first.At(math.Inf(-1)), math.Inf(1)
	for i := range samples * samples {
		p := toward(first, i%samples, i/samples, spacing)
		height := w.Height(p.X, p.Z)
		if low = min(low, height); height > top.Y {
			top = p.At(height)
		}
	}
	if top.Y-max(low, w.Water()) <= max(1, prominence*(w.Bands().High-w.Water())) {
		return Site{}, false
	}
	top = climb(w, top, spacing/2)
	inside := top.Flat().Sub(corner)
	if min(inside.X, inside.Z) < DistrictMargin || max(inside.X, inside.Z) > District-DistrictMargin {
		return Site{}, false
	}
	dice := l.summits.With(cellX).With(cellZ)
	return Site{Pos: top, Name: summitNames[dice.Below(len(summitNames))]}, true
}

// climb walks uphill from top in ever shorter steps.
func climb(w *world.World, top exact.Vec3, step float64) exact.Vec3 {
	for moves := 0; step >= 2 && moves < 20; moves++ {
		from := top
		for _, d := range compass {
			p := toward(from.Flat(), d.x, d.z, step)
			if height := w.Height(p.X, p.Z); height > top.Y {
				top = p.At(height)
			}
		}
		if top == from {
			step /= 2
		}
	}
	return top
}

func districtCorner(cellX, cellZ int64) exact.Vec2 {
	return exact.Vec2{X: float64(cellX), Z: float64(cellZ)}.Scale(District)
}
