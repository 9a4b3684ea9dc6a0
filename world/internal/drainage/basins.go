package drainage

import (
	"cmp"
	"slices"
	"sync"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// The plane is cut into squares of 32 km, and each square has a basin: all the land whose nearest
// sea lies in that square. Land with no sea within 32 km is in the basin of its own square.
// So a basin lies within the eight squares round its own, and its border runs midway between seas.
const (
	plotSide    = 2048 // metres along a plot, which is given to a basin as a whole
	squarePlots = 16
)

// seaTile says which plots of a square are sea.
type seaTile [squarePlots * squarePlots]bool

func (l *Land) findSeas(square tiles.Key, pause tiles.Pause) (*seaTile, int) {
	middle := func(square int64, plot int) float64 {
		return float64(plotSide*(square*squarePlots+int64(plot)) + plotSide/2)
	}
	var t seaTile
	pause.Now()
	for i := range t {
		t[i] = l.outline.IsSea(middle(square.X, i%squarePlots), middle(square.Z, i/squarePlots))
	}
	return &t, len(t)
}

// ownerTile has the basin of each plot of a square, as an offset from that square.
type ownerTile [squarePlots * squarePlots]struct{ x, z int8 }

// nearestFirst lists the offsets to the plots within a square's width.
var nearestFirst = sync.OnceValue(func() (offsets [][2]int) {
	squared := func(o [2]int) int { return o[0]*o[0] + o[1]*o[1] }
	for z := -squarePlots; z <= squarePlots; z++ {
		for x := -squarePlots; x <= squarePlots; x++ {
			if offset := [2]int{x, z}; squared(offset) <= squarePlots*squarePlots {
				offsets = append(offsets, offset)
			}
		}
	}
	slices.SortStableFunc(offsets, func(a, b [2]int) int { return cmp.Compare(squared(a), squared(b)) })
	return offsets
})

func (l *Land) findOwners(square tiles.Key, pause tiles.Pause) (*ownerTile, int) {
	var seas [3][3]*seaTile
	for i := range 9 {
		seas[i/3][i%3] = l.seas.Get(tiles.Key{X: square.X + int64(i%3-1), Z: square.Z + int64(i/3-1)}, pause)
	}
	var t ownerTile
	for i := range t {
		for _, offset := range nearestFirst() {
			x, z := squarePlots+i%squarePlots+offset[0], squarePlots+i/squarePlots+offset[1]
			if seas[z/squarePlots][x/squarePlots][z%squarePlots*squarePlots+x%squarePlots] {
				t[i].x, t[i].z = int8(x/squarePlots-1), int8(z/squarePlots-1)
				break
			}
		}
	}
	return &t, 2 * len(t)
}

// ownerOf returns the basin of a plot.
func (l *Land) ownerOf(plot tiles.Key, cursor *tiles.Cursor[ownerTile], pause tiles.Pause) tiles.Key {
	square := tiles.Key{X: tiles.FloorDiv(plot.X, squarePlots), Z: tiles.FloorDiv(plot.Z, squarePlots)}
	offset := cursor.Get(l.owners, square, pause)[(plot.Z-square.Z*squarePlots)*squarePlots+plot.X-square.X*squarePlots]
	return tiles.Key{X: square.X + int64(offset.x), Z: square.Z + int64(offset.z)}
}

// A Site is a place for a node, on a lattice of triangles whose odd rows are shifted east.
type Site struct{ Col, Row int64 }

// Each node is moved by up to jitter from its site. Two links that share no node then stay
// 218 m apart, which leaves room for their meanders and their banks.
const (
	siteStep = 512 // metres
	rowStep  = 448
	jitter   = 112
	siteArea = siteStep * rowStep / 1e6 // square kilometres
)

func (s Site) metres() (x, z int64) { return s.Col*siteStep + s.Row&1*siteStep/2, s.Row * rowStep }

func (s Site) neighbours() [6]Site {
	west := s.Col - 1 + s.Row&1
	return [...]Site{{s.Col - 1, s.Row}, {s.Col + 1, s.Row}, {west, s.Row - 1}, {west + 1, s.Row - 1}, {west, s.Row + 1}, {west + 1, s.Row + 1}}
}

// sitesIn visits those of a plot, in rows.
func sitesIn(plot tiles.Key, visit func(Site)) {
	const cols = plotSide / siteStep
	for row := -tiles.FloorDiv(-plot.Z*plotSide, rowStep); row*rowStep < (plot.Z+1)*plotSide; row++ {
		for col := range int64(cols) {
			visit(Site{plot.X*cols + col, row})
		}
	}
}

// What the dice of a site are for.
const (
	forPlace = iota
	forToll
	forLakes
	forCourse
	forHills
	forRock
)

func (l *Land) diceOf(s Site, purpose int64) exact.Dice {
	return diceAt(l.dice+exact.Dice(purpose), s.Col, s.Row)
}

// placeOf returns where a site's node lies, in whole metres.
func (l *Land) placeOf(s Site) exact.Vec2 {
	dice := l.diceOf(s, forPlace)
	x, z := s.metres()
	for {
		if east, south := int64(dice.Below(2*jitter+1)-jitter), int64(dice.Below(2*jitter+1)-jitter); east*east+south*south <= jitter*jitter {
			return exact.Vec2{X: float64(x + east), Z: float64(z + south)}
		}
	}
}
