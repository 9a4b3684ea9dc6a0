package export

import (
	"iter"
	"math"
)

const (
	bandRows     = 32
	tileBandRows = 128 // the most in a band that follows a row of tiles
	pieceCols    = 256 // a band is sampled in pieces, which stay in the cache
)

// These follow package world, in metres. If its tiles change their size, exports only get slower.
const (
	farStep, outlineStep = 96, 420 // from which a smooth grid shows the far land, and no valleys
	nearTile, farTile    = 3072, 12288
	tileShift            = 1.0 / 192 // of a side: tiles start half a node west and north of its multiples
)

// land is the form of the world that a pass reads.
//
// A world with valleys works them out a tile at a time, and a wide window has more tiles than it
// can keep. So bands and pieces end where tiles do, and the work on a tile is all done together.
type land struct {
	isSmooth bool
	tile     float64 // metres a side, or 0 if it has no tiles
}

func (j *job) exactLand() land {
	if j.recipe.IsCarved() {
		return land{tile: nearTile}
	}
	return land{}
}

// grainyStep is the step, in metres, from which crags and ledges would show only as grain in a lit map.
const grainyStep = 10

// landFor lets a wide map, which is only looked at, use the smoother and quicker forms.
func (j *job) landFor(layer Layer) land {
	switch isMap := layer == Colour || layer == Relief || layer == Region; {
	case !isMap || !j.recipe.IsCarved():
		return j.exactLand()
	case j.Step < farStep:
		return land{isSmooth: layer == Relief && j.Step >= grainyStep || j.Step >= earthworksStep, tile: nearTile}
	case j.Step < outlineStep:
		return land{isSmooth: true, tile: farTile}
	}
	return land{isSmooth: true}
}

// bandRows returns the most rows that a band should have.
func (l land) bandRows(step float64) int {
	if rows := math.Ceil(l.tile / step); rows > 0 && rows <= tileBandRows {
		return int(rows)
	}
	return bandRows
}

// cut divides the samples along one axis into parts, each within one tile and no longer than
// longest. It returns where each part starts, and then count.
func (l land) cut(first, step float64, count, longest int) (starts []int) {
	for i := 0; i < count; {
		starts = append(starts, i)
		length := float64(longest)
		if l.tile > 0 {
			at := first + float64(step*float64(i)) + float64(tileShift*l.tile)
			edge := float64((math.Floor(at/l.tile) + 1) * l.tile)
			length = min(length, max(math.Ceil((edge-at)/step), 1))
		}
		i += int(length)
	}
	return append(starts, count)
}

// pieces moves a band's grid over each of its pieces in turn, and yields the piece's first column.
// It stops early if the job is cancelled, because a wide band of new land can take minutes.
func (j *job) pieces(b *band) iter.Seq[int] {
	return func(yield func(int) bool) {
		g, lefts := &b.grid, b.land.cut(j.X, j.Step, j.Cols, pieceCols)
		g.Step, g.Rows, g.Smooth = j.Step, b.rows, b.land.isSmooth
		for n, left := range lefts[:len(lefts)-1] {
			g.X, g.Z = j.at(left, b.top)
			g.Cols = lefts[n+1] - left
			if j.ctx.Err() != nil || !yield(left) {
				return
			}
		}
	}
}
