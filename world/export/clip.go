package export

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// clipRiver returns the parts of a river that lie in a rectangle. Where it crosses an edge, a part ends on that edge.
func clipRiver(points []world.RiverPoint, r world.Rect) (parts [][]world.RiverPoint) {
	isInside := false // at the end of the last segment
	for i := 1; i < len(points); i++ {
		from, to := points[i-1], points[i]
		enterX, leaveX := clipAxis(from.X, to.X, r.West, r.East)
		enterZ, leaveZ := clipAxis(from.Z, to.Z, r.North, r.South)
		enter, leave := max(enterX, enterZ, 0), min(leaveX, leaveZ, 1)
		if enter >= leave {
			isInside = false
			continue
		}
		if !isInside {
			parts = append(parts, []world.RiverPoint{pointBetween(from, to, enter)})
		}
		last := &parts[len(parts)-1]
		*last, isInside = append(*last, pointBetween(from, to, leave)), leave == 1
	}
	return parts
}

// clipAxis returns the shares of the way from one coordinate to another between which it is from low to high.
func clipAxis(from, to, low, high float64) (enter, leave float64) {
	switch {
	case from != to:
		a, b := (low-from)/(to-from), (high-from)/(to-from)
		return min(a, b), max(a, b)
	case from < low || from > high:
		return 1, 0
	}
	return 0, 1
}

func pointBetween(a, b world.RiverPoint, share float64) world.RiverPoint {
	if share == 1 {
		return b
	}
	return world.RiverPoint{
		X: exact.Lerp(a.X, b.X, share), Z: exact.Lerp(a.Z, b.Z, share),
		Level: exact.Lerp(a.Level, b.Level, share), Width: exact.Lerp(a.Width, b.Width, share),
	}
}
