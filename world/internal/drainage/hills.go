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
	floor                     [workNodes]float32 // the height of a valley's floor or of the sea's bed; infinite elsewhere
	support                   [workNodes]float32 // the least height that holds up the water nearby
	height, area              [workNodes]float32
	down                      [workNodes]int32
	isFalling                 [workNodes]bool // the diagonal of the cell to its south-east runs that way
	order                     []int32
	open                      queue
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
	for round := range 3 {
		if round > 0 {
			w.erode(s.Step, round)
		}
		w.climb(s.Step, pause)
	}

	var h hills
	for i := range h {
		n := (i/keptSide+hillMargin-hillBlend)*workSide + i%keptSide + hillMargin - hillBlend
		height := w.ceiling[n]
		if height > 0 {
			rounding := min(w.rounding[n], height)
			height = float32(exact.Dual{V: float64(w.height[n])}.Min(exact.Dual{V: float64(height)}, float64(rounding)).V)
		}
		h[i] = float32(s.land.outline.Sea + float64(max(height, w.support[n])) - float64(w.layers[n]))
	}
	return &h, 4 * len(h)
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
			w.steepness[n], w.isFalling[n] = float32(slope*dice.Between(0.75, 1.25)), dice&1 == 0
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
				if c.IsRiver && level > sea {
					// Where a river falls, the lowest of its levels is the one to hold up.
					held := min(r.to.Level-sea+bankHeight, bank) - float64(embankment*max(inland-margin, 0))
					w.support[n] = max(w.support[n], float32(held))
				}
			})
		})
	})
}

// climb is Dijkstra's method from the floors, on a lattice of triangles.
func (w *hillWork) climb(step float64, pause tiles.Pause) {
	w.height, w.order, w.open = w.floor, w.order[:0], w.open[:0]
	for n := range int32(workNodes) {
		w.down[n] = none
		if col, row := n%workSide, n/workSide; min(col, row) == 0 || max(col, row) == workSide-1 {
			w.height[n] = -1 // The border is never entered, which spares a check at every step.
		} else if w.floor[n] < infinity && !w.isOffshore(n) {
			w.open.push(w.floor[n], n)
		}
	}
	straight, diagonal := float32(step), float32(step*math.Sqrt2)
	for len(w.open) > 0 {
		height, n := w.open.pop()
		if height > w.height[n] {
			continue
		}
		if w.order = append(w.order, n); len(w.order)%1024 == 0 {
			pause.Now()
		}
		w.relax(n, n-1, height, straight)
		w.relax(n, n+1, height, straight)
		w.relax(n, n-workSide, height, straight)
		w.relax(n, n+workSide, height, straight)
		if w.isFalling[n] {
			w.relax(n, n+workSide+1, height, diagonal)
		}
		if w.isFalling[n-workSide-1] {
			w.relax(n, n-workSide-1, height, diagonal)
		}
		if !w.isFalling[n-1] {
			w.relax(n, n+workSide-1, height, diagonal)
		}
		if !w.isFalling[n-workSide] {
			w.relax(n, n-workSide+1, height, diagonal)
		}
	}
}

func (w *hillWork) isOffshore(n int32) bool {
	return w.floor[n] == 0 && max(w.floor[n-1], w.floor[n+1], w.floor[n-workSide], w.floor[n+workSide]) == 0
}

func (w *hillWork) relax(from, to int32, height, length float32) {
	if height += float32(w.slope[to] * length); height < w.height[to] && w.floor[to] == infinity {
		w.height[to], w.down[to] = height, from
		w.open.push(height, to)
	}
}

// erode eases the slope of each node by the land that drains through it.
func (w *hillWork) erode(step float64, round int) {
	clear(w.area[:])
	for i := len(w.order) - 1; i >= 0; i-- {
		n := w.order[i]
		w.area[n]++
		if down := w.down[n]; down != none {
			w.area[down] += w.area[n]
		}
		// A ravine is as long as its area is large, so a coarse node counts for a few fine ones.
		root := math.Sqrt(math.Sqrt(float64(w.area[n]) * step / 32))
		eroded := 1.45 * float64(w.steepness[n]) / root / math.Sqrt(math.Sqrt(root))
		w.slope[n] = float32(exact.Lerp(float64(w.slope[n]), eroded, 1/float64(round)))
	}
}
