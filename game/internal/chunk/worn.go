package chunk

import "math"

// wornBlock is the texels along the side of a block, and wornSide the blocks along a sheet's.
const wornBlock, wornSide = 4, RoadSide / 4

// wornBlocks says which blocks of a sheet show a road, a path or a plot.
type wornBlocks [wornSide * wornSide]bool

func (w *wornBlocks) find(texels []byte, pause func()) {
	const shows = 127 * 7 / 10 // of the range: 4.2 m on the finest sheet, where a road's verge ends
	*w = wornBlocks{}
	for row := range RoadSide {
		blocks, line := w[row/wornBlock*wornSide:][:wornSide], texels[4*row*RoadSide:][:4*RoadSide]
		for col := range RoadSide {
			if t := (*[4]byte)(line[4*col:]); t[toRoad]-(128-shows) <= 2*shows || t[toPath]-(128-shows) <= 2*shows || t[toPlot] <= 128+shows {
				blocks[col/wornBlock] = true
			}
		}
		if row%64 == 0 {
			pause()
		}
	}
}

// IsWorn reports whether a road, a path, a yard or a field may show on a patch. The world must have roads.
func (s *Selection) IsWorn(p *Patch) bool {
	m, half := s.Roads, float64(p.Width/2)
	x, z := float64(p.West)+half, float64(p.North)+half
	level, farthest := m.Finest, math.Hypot(math.Abs(x)+half, math.Abs(z)+half)
	for level < m.Coarsest && farthest > RoadReach*texelOf(level) {
		level++
	}
	if level > m.Coarsest {
		return false
	}
	// The patch is shrunk a little, or one that ends on a block's border would take in the next.
	blocks, size, inner := &m.Sheets[level].worn, wornBlock*texelOf(level), half*0.999
	for row, south := floorDiv(s.z+z-inner, size), floorDiv(s.z+z+inner, size); row <= south; row++ {
		for col, east := floorDiv(s.x+x-inner, size), floorDiv(s.x+x+inner, size); col <= east; col++ {
			if blocks[row&(wornSide-1)*wornSide+col&(wornSide-1)] {
				return true
			}
		}
	}
	return false
}
