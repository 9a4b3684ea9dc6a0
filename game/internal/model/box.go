package model

import "math"

// box is the least one that holds some points.
type box struct{ low, high vec3 }

var emptyBox = box{vec3{math.MaxFloat32, math.MaxFloat32, math.MaxFloat32}, vec3{-math.MaxFloat32, -math.MaxFloat32, -math.MaxFloat32}}

func (b *box) include(p vec3) {
	for axis, x := range p {
		b.low[axis], b.high[axis] = min(b.low[axis], x), max(b.high[axis], x)
	}
}

// placeOf is where a point lies in the box with a margin round it, from -1 to 1 on each axis.
func (b *box) placeOf(p vec3, margin float32) (place vec3) {
	for axis := range place {
		place[axis] = (2*p[axis] - b.low[axis] - b.high[axis]) / (b.high[axis] - b.low[axis] + 2*margin)
	}
	return place
}
