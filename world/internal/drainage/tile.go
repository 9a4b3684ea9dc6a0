package drainage

import (
	"math"
	"slices"
	"unsafe"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

const tileSide = tileNodes + 2

// Tile is the hills of a square, and the water in it.
type Tile struct {
	land   *Land
	height [tileSide * tileSide]float32 // less what the recipe's layers give
	// open is 0 by the water and 255 away from it. steep is 0 there and on gentle land, and 255 on steep land.
	open, steep [tileSide * tileSide]uint8

	reaches []reach
	// nearest is one more than the index of each node's nearest reach, or 0 if none is near.
	nearest [tileSide * tileSide]uint16
	// cutting[starts[n]:starts[n+1]] are the reaches whose banks may touch the square round node n.
	starts  [tileSide*tileSide + 1]uint32
	cutting []uint16
}

// Fine relief fades in between these distances from the water, in metres. Any nearer it would dam the river.
const openFrom, openAt = 12, 110

func (s *Scale) buildTile(k tiles.Key, pause tiles.Pause) (*Tile, int) {
	t := &Tile{land: s.land}
	slopes := s.blendHills(t, k, pause)
	inland := s.listWater(t, &square{exact.Vec2{X: s.Metres(s.First(k.X)), Z: s.Metres(s.First(k.Z))}, s.Step, tileSide}, pause)
	for n := range t.open {
		open := exact.Ease(inland[n], openFrom, openAt)
		t.open[n], t.steep[n] = uint8(255*open), uint8(255*open*exact.Ease(slopes[n], 0.18, 0.6))
	}
	// The reaches keep their courses' points alive.
	return t, int(unsafe.Sizeof(*t)) + len(t.reaches)*int(unsafe.Sizeof(reach{})+uintptr(s.stride)*unsafe.Sizeof(Point{})) + 2*len(t.cutting)
}

// blendHills fills in the heights from the four squares at the tile's corners, and returns their slopes.
func (s *Scale) blendHills(t *Tile, k tiles.Key, pause tiles.Pause) (slopes []float64) {
	var corners [4]*hills
	for i := range corners {
		corners[i] = s.hills.Get(tiles.Key{X: k.X + int64(i&1), Z: k.Z + int64(i>>1)}, pause)
	}
	const side = tileSide + 2 // with one more node all round, for the slopes
	heights := make([]float64, side*side)
	for n := range heights {
		col, row := n%side-2, n/side-2
		east, south := exact.Ease(float64(col-tileNodes/2), -hillBlend, hillBlend-1), exact.Ease(float64(row-tileNodes/2), -hillBlend, hillBlend-1)
		for i, weight := range [4]float64{(1 - east) * (1 - south), east * (1 - south), (1 - east) * south, east * south} {
			if weight > 0 {
				heights[n] += float64(weight * float64(corners[i][(row+keptSide/2-i>>1*tileNodes)*keptSide+col+keptSide/2-i&1*tileNodes]))
			}
		}
	}
	pause.Now()
	slopes = make([]float64, len(t.height))
	for n := range t.height {
		at := (n/tileSide+1)*side + n%tileSide + 1
		t.height[n] = float32(heights[at])
		// The steeper side counts, so that a crest is as craggy as its flanks.
		rise := func(offset int) float64 {
			return max(math.Abs(heights[at+offset]-heights[at]), math.Abs(heights[at-offset]-heights[at]))
		}
		slopes[n] = exact.Vec2{X: rise(1), Z: rise(side)}.Len() / s.Step
	}
	return slopes
}

// listWater finds the reaches near each node, and returns how far each node is from the water.
func (s *Scale) listWater(t *Tile, sq *square, pause tiles.Pause) (inland []float64) {
	inland = slices.Repeat([]float64{math.Inf(1)}, len(t.height))
	// The bays of a lake can make its distance change twice as fast as a point moves.
	diagonal, margin := float64(0.71*s.Step), max(openAt+20, 1.6*s.Step)
	var cuts []uint32 // a node and a reach
	around := exact.Vec2{X: margin, Z: margin}
	s.land.Courses(sq.corner.Sub(around), sq.farCorner().Add(around), pause, func(c *Course) {
		if !c.IsRiver {
			return
		}
		s.land.reaches(c, s.stride, func(r reach) {
			index, isNear, cutsTo := len(t.reaches), false, bankWidth+diagonal+1
			if r.isLake {
				cutsTo += float64(3 * diagonal)
			}
			s.land.eachNear(sq, &r, margin, func(n int, distance, _ float64) {
				isNear = true
				if distance < inland[n] {
					inland[n], t.nearest[n] = distance, uint16(index+1)
				}
				if distance < cutsTo {
					cuts = append(cuts, uint32(n)<<16|uint32(index))
					t.starts[n+1]++
				}
			})
			if isNear {
				t.reaches = append(t.reaches, r)
			}
		})
	})
	for n := range t.height {
		t.starts[n+1] += t.starts[n]
	}
	t.cutting = make([]uint16, len(cuts))
	next := t.starts
	for _, cut := range cuts {
		t.cutting[next[cut>>16]] = uint16(cut)
		next[cut>>16]++
	}
	return inland
}

// Hills is the land at a point, before its fine relief.
type Hills struct {
	Height exact.Dual // less what the recipe's layers give
	Open   exact.Dual // 0 by the water, and 1 away from it
	Steep  exact.Dual // 1 on steep land away from the water
}

// HillsAt returns the hills at a point.
func (t *Tile) HillsAt(x, z *tiles.Axis) Hills {
	return Hills{
		tiles.Spline(t.height[:], tileSide, x, z),
		tiles.Spline(t.open[:], tileSide, x, z).Scale(1.0 / 255), tiles.Spline(t.steep[:], tileSide, x, z).Scale(1.0 / 255),
	}
}

// Rows is HillsAt for the rows of a grid, as [tiles.Rows] is.
type Rows struct{ height, open, steep tiles.Rows }

// Restart readies r for other columns.
func (r *Rows) Restart() {
	r.height.Restart()
	r.open.Restart()
	r.steep.Restart()
}

// Read reads one row, given the tile of each column.
func (r *Rows) Read(of []*Tile, cols []tiles.Axis, z *tiles.Axis, height, open, steep tiles.Row) {
	tiles.ReadRow(&r.height, height, cols, z, tileSide, 1, func(col int) []float32 { return of[col].height[:] })
	tiles.ReadRow(&r.open, open, cols, z, tileSide, 1.0/255, func(col int) []uint8 { return of[col].open[:] })
	tiles.ReadRow(&r.steep, steep, cols, z, tileSide, 1.0/255, func(col int) []uint8 { return of[col].steep[:] })
}
