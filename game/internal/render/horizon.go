package render

import "math"

// bearings is how many directions across the picture the horizon is kept for.
const bearings = 256

// lowest is a slope that hides nothing.
const lowest = -1e6

// horizon is how high the land drawn so far rises in each direction. The land
// is met from near to far, so whatever stays under it is hidden.
//
// Directions and slopes are both taken over the distance ahead along the level,
// which needs no angle and no square root.
type horizon struct {
	slopes     [bearings]float32
	sin, cos   float32 // of the heading
	perTangent float32 // bearings; 0 when the eye looks too steeply for a horizon
}

func (h *horizon) reset(l *Lens) {
	for i := range h.slopes {
		h.slopes[i] = lowest
	}
	h.cos, h.sin, h.perTangent = l.right[0], l.right[2], 0
	if ahead := l.up[1] - l.tanY*abs(l.forward[1]); ahead > 0.25 {
		h.perTangent = (bearings - 1) / 2 * ahead / l.tanX
	}
}

// bearing returns the direction of an offset, which may lie outside the table,
// and how far ahead it is.
func (h *horizon) bearing(x, z float32) (at, ahead float32) {
	ahead = x*h.sin - z*h.cos
	return (bearings-1)/2.0 + (x*h.cos+z*h.sin)/ahead*h.perTangent, ahead
}

// isAside reports whether a square about an offset is left or right of the picture, whatever its height.
func (h *horizon) isAside(x, z, halfWidth float32) bool {
	const middle = (bearings - 1) / 2.0
	radius := halfWidth * math.Sqrt2
	return h.perTangent > 0 && (abs(x*h.cos+z*h.sin)-radius)*h.perTangent > (x*h.sin-z*h.cos+radius)*middle
}

// leastAhead is the distance within which nothing hides or is hidden, in metres.
const leastAhead = 1

// clearance is the height, from the eye's, under which all of a square is hidden.
func (h *horizon) clearance(west, north, width float32) float32 {
	first, last, near, far := float32(bearings), float32(0), float32(1e9), float32(0)
	for corner := range 4 {
		at, ahead := h.bearing(west+width*float32(corner&1), north+width*float32(corner>>1))
		if ahead < leastAhead {
			return lowest
		}
		first, last, near, far = lesser(first, at), greater(last, at), lesser(near, ahead), greater(far, ahead)
	}
	slope := float32(-lowest)
	for _, s := range h.slopes[int(clamp(first, 0, bearings-1)) : int(clamp(last+1, 0, bearings-1))+1] {
		slope = lesser(slope, s)
	}
	return lesser(slope*near, slope*far)
}

// hides reports whether a point is under the horizon, and so is all within radius beside it.
func (h *horizon) hides(x, y, z, radius float32) bool {
	at, ahead := h.bearing(x, z)
	if ahead < leastAhead {
		return false
	}
	spread, slope := radius*h.perTangent/ahead, y/ahead
	for _, s := range h.slopes[int(clamp(at-spread, 0, bearings-1)) : int(clamp(at+spread+1, 0, bearings-1))+1] {
		if s < slope {
			return false
		}
	}
	return true
}

// raise lifts the horizon to a line on the land, given by offsets.
func (h *horizon) raise(line []vec3) {
	if h.perTangent == 0 {
		return
	}
	sin, cos, perTangent := h.sin, h.cos, h.perTangent
	last, lastSlope := 0, float32(lowest)
	for i := range line {
		x, y, z := line[i][0], line[i][1], line[i][2]
		ahead := x*sin - z*cos
		if ahead < leastAhead {
			lastSlope = lowest
			continue
		}
		// next is the first bearing to the point's right.
		perAhead := 1 / ahead
		next := min(max(int((bearings+1)/2.0+(x*cos+z*sin)*perAhead*perTangent), 0), bearings)
		slope := y * perAhead
		if low := lesser(slope, lastSlope); low > lowest {
			for b, end := min(next, last), max(next, last); b < end; b++ {
				if low > h.slopes[uint8(b)] {
					h.slopes[uint8(b)] = low
				}
			}
		}
		last, lastSlope = next, slope
	}
}

// skyBottom is the row of pixels below which the land covers the picture.
func (h *horizon) skyBottom(l *Lens) float32 {
	slope := float32(-lowest)
	for _, s := range h.slopes {
		slope = lesser(slope, s)
	}
	// A slope over the distance ahead is a level line in the picture.
	sin, cos := l.forward[1], l.up[1]
	depth := cos + slope*sin
	if depth <= 0 || slope == lowest {
		return 2 * l.centreY
	}
	_, y := l.pixel(0, slope*cos-sin, 1/depth)
	return clamp(y+3, 0, 2*l.centreY)
}
