package render

import (
	"math"
	"slices"
)

// mostLayers bounds the land's draw calls. It is even, so the last layer has roads.
const mostLayers = 12

// layers sorts the land's patches into a few draw calls, which in turn leave the roads out and paint them.
// A software renderer skips no branch, so one shader for all would make all the land pay for them.
//
// Only patches that share a direction from the eye can hide one another. So each patch takes the first
// layer of its kind that is not before any nearer patch in its directions. The last layer is drawn first.
type layers struct {
	pieces  []piece
	last    int
	reached [directions]uint8 // the last layer so far
	batch   batch
}

// directions is how many a full turn is cut into.
const directions = 1024

// A piece is the part of the land's batch that one patch added, before its indices were reversed.
type piece struct {
	vertices, indices [2]int
	layer             uint8
}

func hasRoads(layer int) bool { return layer%2 == 1 }

func (l *layers) reset() { l.pieces, l.last, l.reached = l.pieces[:0], 0, [directions]uint8{} }

// add takes all that the land has gained since it was last called, which is a square at an offset from the eye.
func (l *layers) add(land *batch, west, north, width float32, isWorn bool) {
	if l.pieces == nil { // A world without roads never needs the room.
		l.pieces = make([]piece, 0, 2000)
		l.batch.reserve(cap(land.vertices))
	}
	var p piece
	if n := len(l.pieces); n > 0 {
		p.vertices[0], p.indices[0] = l.pieces[n-1].vertices[1], l.pieces[n-1].indices[1]
	}
	p.vertices[1], p.indices[1] = len(land.vertices), len(land.indices)
	first, last := directionsOf(west, north, width)
	for d := first; d <= last; d++ {
		p.layer = max(p.layer, l.reached[d&(directions-1)])
	}
	if hasRoads(int(p.layer)) != isWorn && p.layer < mostLayers-1 {
		p.layer++
	}
	for d := first; d <= last; d++ {
		l.reached[d&(directions-1)] = p.layer
	}
	l.pieces, l.last = append(l.pieces, p), max(l.last, int(p.layer))
}

// directionsOf returns those that a square covers. They may be negative, or more than a turn.
func directionsOf(west, north, width float32) (first, last int) {
	if west <= 0 && west+width >= 0 && north <= 0 && north+width >= 0 {
		return 0, directions - 1
	}
	midX, midZ := float64(west+width/2), float64(north+width/2)
	middle, least, most := math.Atan2(midZ, midX), 0.0, 0.0
	for corner := range 4 {
		x, z := float64(west+width*float32(corner&1)), float64(north+width*float32(corner>>1))
		turn := math.Atan2(midX*z-midZ*x, midX*x+midZ*z)
		least, most = min(least, turn), max(most, turn)
	}
	const perRadian = directions / (2 * math.Pi)
	return int(math.Floor((middle + least) * perRadian)), int(math.Floor((middle + most) * perRadian))
}

// gather returns one layer of the land, from far to near. The result is valid until the next call.
func (l *layers) gather(land *batch, layer int) *batch {
	b := &l.batch
	b.reset()
	for _, p := range slices.Backward(l.pieces) {
		if int(p.layer) != layer {
			continue
		}
		b.add(land.vertices[p.vertices[0]:p.vertices[1]], land.indices[len(land.indices)-p.indices[1]:len(land.indices)-p.indices[0]], p.vertices[0])
	}
	return b
}
