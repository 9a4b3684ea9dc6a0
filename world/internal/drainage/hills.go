package drainage

import (
	"math"
	"sync"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// A square of hills is centred on a corner of the tiles. It is worked out with a margin, and
// overlaps its neighbours by twice hillBlend, over which a tile fades from one to the other.
const (
	tileNodes  = 96
	hillBlend  = 8 // nodes
	hillMargin = 24
	keptSide   = tileNodes + 2*hillBlend
	workSide   = tileNodes + 2*hillMargin
	workNodes  = workSide * workSide
)

// hills has the heights of a square, less what the recipe's layers give.
type hills [keptSide * keptSide]float32

// hillWork is the scratch space for a square. Its heights are from the sea's level.
type hillWork struct {
	ceiling, layers, rounding [workNodes]float32
	steepness, slope          [workNodes]float32 // the region's, and what the drainage so far leaves of it
	// floor is the height of the valleys and the sea, stretched over the land between. No land lies
	// under it, so a stream high above its neighbour runs on a hillside and not on a dyke.
	floor, over, area   [workNodes]float32
	support             [workNodes]float32 // the least height that holds up a river which crosses a bay
	isValley, isWaiting [workNodes]bool
	down                [workNodes]int32
	order               []int32
	buckets             [bucketCount][]int32
	scratch             [2 * workNodes]float32
}

var hillWorks = sync.Pool{New: func() any { return new(hillWork) }}

var infinity = float32(math.Inf(1))

// raiseHills gives each node the least height that can be climbed to from the valleys. The climb is gentle
// where much land drains and steep where little does, so a few rounds give branching ridges and ravines.
func (s *Scale) raiseHills(k tiles.Key, pause tiles.Pause) (*hills, int) {
	w, _ := hillWorks.Get().(*hillWork)
	defer hillWorks.Put(w)
	firstX, firstZ := k.X*tileNodes-workSide/2, k.Z*tileNodes-workSide/2
	s.readOutline(w, firstX, firstZ, pause)
	s.layValleys(w, &square{exact.Vec2{X: s.Metres(firstX), Z: s.Metres(firstZ)}, s.Step, workSide}, pause)
	for n, floor := range w.floor {
		w.isValley[n] = floor < infinity
	}
	stretch(w.floor[:], workSide, w.scratch[:], pause)
	for round := range 3 {
		if round > 0 {
			w.erode(s.Step, round)
		}
		w.climb(s.Step, pause)
	}

	var h hills
	for i := range h {
		n := (i/keptSide+hillMargin-hillBlend)*workSide + i%keptSide + hillMargin - hillBlend
		h[i] = float32(s.land.outline.Sea + max(w.height(n), float64(w.support[n])) - float64(w.layers[n]))
	}
	return &h, 4 * len(h)
}

// height returns the climb's at a node, or the outline's where that is lower.
func (w *hillWork) height(n int) float64 {
	if w.ceiling[n] <= 0 {
		return float64(w.ceiling[n])
	}
	// Gentle land is smoothed, or its shallow ravines would look combed.
	around := float64(float64(w.over[n-1]+w.over[n+1]+w.over[n-workSide]+w.over[n+workSide]) / 4)
	over := exact.Lerp(float64(w.over[n]), around, exact.Ramp(float64(w.steepness[n]), 0.55, 0.1))
	room := max(float64(w.ceiling[n]-w.floor[n]), 0)
	// With room enough, a mountainside is gentle at its foot and steepens toward a horn.
	if room > 220 {
		var broad float64 // or every knob would become a spire
		for _, offset := range neighbourOffsets {
			broad += float64(float64(w.over[n+int(offset)]+w.over[n+2*int(offset)]) / 16)
		}
		over += float64(broad * (min(broad, 330)/170 - 0.55) * exact.Ramp(room, 220, 750))
	}
	return float64(w.floor[n]) + max(exact.Dual{V: over}.Min(exact.Dual{V: room}, min(float64(w.rounding[n])+float64(0.5*max(room-300, 0)), room)).V, 0)
}

func (s *Scale) readOutline(w *hillWork, firstX, firstZ int64, pause tiles.Pause) {
	var cols [workSide]tiles.Axis
	for col := range cols {
		outline.Lattice.Find(&cols[col], s.Metres(firstX+int64(col)))
	}
	var cursor tiles.Cursor[outline.Tile]
	var z tiles.Axis
	o := s.land.outline
	for row := range workSide {
		pause.Now()
		outline.Lattice.Find(&z, s.Metres(firstZ+int64(row)))
		for col := range cols {
			x, n := &cols[col], row*workSide+col
			height, layers, lift, slope := cursor.Get(o.Tiles(), tiles.Key{X: x.Tile, Z: z.Tile}, pause).Shape(x, &z)
			dice := diceAt(s.land.dice+forHills, firstX+int64(col), firstZ+int64(row))
			// Gentle regions have round hills, and steep ones a rim.
			w.ceiling[n], w.layers[n], w.rounding[n] = float32(height-o.Sea), float32(layers), float32(0.9*lift*exact.Ramp(slope, 1, 0.3))
			// Rock is harder here and softer there, which makes ravines bend and fork.
			patch := diceAt(s.land.dice+forRock, tiles.FloorDiv(firstX+int64(col), 3), tiles.FloorDiv(firstZ+int64(row), 3))
			w.steepness[n] = float32(slope * dice.Between(0.68, 1.32) * patch.Between(0.85, 1.15))
			w.slope[n], w.floor[n], w.support[n] = float32(0.7*w.steepness[n]), infinity, -infinity
			if height <= o.Sea {
				w.floor[n] = 0
			}
		}
	}
}

// layValleys fixes the nodes along each course at the height of its banks.
func (s *Scale) layValleys(w *hillWork, sq *square, pause tiles.Pause) {
	const embankment = 0.35 // the slope by which land that is lower than a river falls away from it
	l, sea := s.land, s.land.outline.Sea
	l.Courses(sq.corner, sq.farCorner(), pause, func(c *Course) {
		margin, stride := float64(0.72*s.Step), 1
		if c.IsRiver {
			stride = 2 * s.stride
		}
		l.reaches(c, stride, func(r reach) {
			l.eachNear(sq, &r, margin+float64(0.9*s.Step), func(n int, inland, level float64) {
				bank := level - sea + bankHeight
				if inland < margin {
					w.floor[n] = min(w.floor[n], float32(bank))
				}
				if c.IsRiver && level > sea && w.ceiling[n] <= 0 {
					// Where a river falls, the lowest of its levels is the one to hold up.
					held := min(r.to.Level-sea+bankHeight, bank) - float64(embankment*max(inland-margin, 0))
					w.support[n] = max(w.support[n], float32(held))
				}
			})
		})
	})
}
