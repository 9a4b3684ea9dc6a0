package drainage

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Nodes wait in buckets by their height, which is quicker than a heap. One that is taken
// too early is simply taken again, so the result is the same.
const (
	bucketsPerMetre = 2
	bucketCount     = 4096
)

// leastClimb is the share of its slope that land keeps over the valleys' floor where that rises as fast.
const leastClimb = 0.62

// climb gives each node the least height over the floor that can be climbed to from a valley (Dijkstra's method).
func (w *hillWork) climb(step float64, pause tiles.Pause) {
	w.order = w.order[:0]
	for i := range w.buckets {
		w.buckets[i] = w.buckets[i][:0]
	}
	for n := range int32(workNodes) {
		w.down[n], w.over[n], w.isWaiting[n] = none, infinity, false
		switch col, row := n%workSide, n/workSide; {
		case min(col, row) == 0 || max(col, row) == workSide-1:
			w.over[n] = 0 // The border is never entered, which spares a check at every step.
		case w.isValley[n]:
			w.over[n] = 0
			if !w.isValley[n-1] || !w.isValley[n+1] || !w.isValley[n-workSide] || !w.isValley[n+workSide] {
				w.buckets[0], w.isWaiting[n] = append(w.buckets[0], n), true
			}
		}
	}
	straight, diagonal := float32(step), float32(step*math.Sqrt2)
	for b := range w.buckets {
		for i := 0; i < len(w.buckets[b]); i++ {
			n := w.buckets[b][i]
			if !w.isWaiting[n] {
				continue
			}
			w.isWaiting[n], w.order = false, append(w.order, n)
			if len(w.order)%2048 == 0 {
				pause.Now()
			}
			w.stepFrom(n, straight, diagonal)
		}
	}
}

var neighbourOffsets = [8]int32{-1, 1, -workSide, workSide, -workSide - 1, -workSide + 1, workSide - 1, workSide + 1}

func (w *hillWork) stepFrom(from int32, straight, diagonal float32) {
	over, floor, length := w.over[from], w.floor[from], straight
	for i, offset := range neighbourOffsets {
		if i == 4 {
			length = diagonal
		}
		to := from + offset
		if w.over[to] <= over {
			continue
		}
		rise := float32(w.slope[to] * length)
		climbed := over + float32(leastClimb*rise)
		if full := over + rise - (w.floor[to] - floor); full > climbed {
			climbed = full
		}
		if climbed < w.over[to] {
			b := min(int(climbed*bucketsPerMetre), bucketCount-1)
			w.over[to], w.down[to], w.isWaiting[to], w.buckets[b] = climbed, from, true, append(w.buckets[b], to)
		}
	}
}

// erode eases the slope of each node by the land that drains through it.
func (w *hillWork) erode(step float64, round int) {
	clear(w.area[:])
	for i := len(w.order) - 1; i >= 0; i-- {
		n := w.order[i]
		if w.isWaiting[n] { // It was taken again later, and has been counted.
			continue
		}
		w.isWaiting[n] = true
		w.area[n]++
		if down := w.down[n]; down != none {
			w.area[down] += w.area[n]
		}
		// The slope goes as the area to the power -5/16. A coarse node counts for a few fine ones.
		root := math.Sqrt(math.Sqrt(min(float64(w.area[n])*math.Sqrt(step/32), 50)))
		eroded := 1.4 * float64(w.steepness[n]) / (root * math.Sqrt(math.Sqrt(root)))
		w.slope[n] = float32(exact.Lerp(float64(w.slope[n]), eroded, 1/float64(round)))
	}
}
