package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	topSamples = 12 // along a district's side, in the search for its tops
	topSpacing = District / topSamples
	topRadius  = 80.0 // metres round a top in which nothing is higher
	prominence = 0.07 // of the world's range of dry heights: how far a summit stands over its district's low ground
)

// Summit returns the highest top of a district that a horse can climb. The sheer
// peaks are only there to be looked at.
func (l Landmarks) Summit(cellX, cellZ int64) (Site, bool) {
	const tries = 5
	corner := districtCorner(cellX, cellZ)
	var room [topSamples * topSamples]exact.Vec3
	tops, low := l.tops(room[:0], corner)
	least := low + max(1, float64(prominence*(l.world.Bands().High-l.world.Water())))
	for _, top := range tops[:min(tries, len(tops))] {
		if top.Y < least {
			break
		}
		top = l.climb(top, topSpacing/2)
		inside := top.Flat().Sub(corner)
		if min(inside.X, inside.Z) >= districtMargin && max(inside.X, inside.Z) <= District-districtMargin &&
			OnTop(l.world, top.Sub(exact.Vec3{Y: 0.5})) && l.descends(top, exact.Lerp(low, top.Y, 0.3)) {
			dice := l.summits.With(cellX).With(cellZ)
			return Site{Pos: top, Name: summitNames[dice.Below(len(summitNames))]}, true
		}
	}
	return Site{}, false
}

// OnTop reports whether a point is higher than the land some way off on every side.
func OnTop(w *world.World, p exact.Vec3) bool {
	for _, d := range compass {
		if q := toward(p.Flat(), d.x, d.z, topRadius); w.Height(q.X, q.Z) >= p.Y {
			return false
		}
	}
	return true
}

// tops appends a district's samples that are higher than their four neighbours,
// from the highest, and returns the height of its lowest dry ground.
func (f Finder) tops(tops []exact.Vec3, corner exact.Vec2) (_ []exact.Vec3, low float64) {
	const side = topSamples + 2
	var heights [side][side]float64
	first := toward(corner, -1, -1, topSpacing/2)
	low = math.Inf(1)
	for z := range side {
		for x := range side {
			p := toward(first, x, z, topSpacing)
			heights[z][x] = f.world.Height(p.X, p.Z)
			low = min(low, max(heights[z][x], f.level(p)))
		}
	}
	for z := 1; z <= topSamples; z++ {
		for x := 1; x <= topSamples; x++ {
			if h := heights[z][x]; h > max(heights[z-1][x], heights[z+1][x], heights[z][x-1], heights[z][x+1]) {
				tops = append(tops, toward(first, x, z, topSpacing).At(h))
			}
		}
	}
	slices.SortStableFunc(tops, func(a, b exact.Vec3) int { return cmp.Compare(b.Y, a.Y) })
	return tops, low
}

// climb walks uphill from top in ever shorter steps.
func (f Finder) climb(top exact.Vec3, step float64) exact.Vec3 {
	for moves := 0; step >= 2 && moves < 16; moves++ {
		from := top
		for _, d := range compass {
			p := toward(from.Flat(), d.x, d.z, step)
			if height := f.world.Height(p.X, p.Z); height > top.Y {
				top = p.At(height)
			}
		}
		if top == from {
			step /= 2
		}
	}
	return top
}

// descends reports whether a horse can ride down from a top to a height, and so
// also up. It always goes on from the lowest point that it has found, and gives
// up after a while.
func (f Finder) descends(top exact.Vec3, to float64) bool {
	const (
		step     = 16.0
		side     = 129
		patience = 150
	)
	type spot struct {
		x, z, fromX, fromZ int
		height             float64
	}
	at := func(x, z int) exact.Vec2 { return toward(top.Flat(), x-side/2, z-side/2, step) }
	var seen [side][side]bool
	var room [len(compass)*patience + 1]spot
	open := append(room[:0], spot{side / 2, side / 2, side / 2, side / 2, top.Y})
	for tries := 0; tries < patience && len(open) > 0; tries++ {
		lowest := 0
		for i := range open {
			if open[i].height < open[lowest].height {
				lowest = i
			}
		}
		s := open[lowest]
		open[lowest], open = open[len(open)-1], open[:len(open)-1]
		if !f.passable(at(s.fromX, s.fromZ), at(s.x, s.z), 3) {
			seen[s.z][s.x] = false // There may be another way to it.
			continue
		}
		if s.height <= to {
			return true
		}
		for _, d := range compass {
			x, z := s.x+d.x, s.z+d.z
			if min(x, z) < 0 || max(x, z) >= side || seen[z][x] {
				continue
			}
			seen[z][x] = true
			p := at(x, z)
			if ground := f.world.At(p.X, p.Z); ground.Slope() <= f.Climb {
				open = append(open, spot{x, z, s.x, s.z, ground.Height})
			}
		}
	}
	return false
}
