package export

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	widestThread   = 4  // pixels; the samples of a wider river draw it well enough
	narrowestRiver = 2  // metres
	riverPointGap  = 50 // metres: well over the distance between the points of a [world.River]
)

// threads are the rivers of a grid that are too narrow for its samples, drawn as smooth lines.
// A pixel depends only on where it is, so they run on from piece to piece and from file to file.
type threads struct {
	pixels []threadPixel // one a sample, or none if the grid has no threads
}

type threadPixel struct {
	cover      float64    // by the threads, from 0 to 1
	inland     float64    // metres from the nearest river's water
	isOnThread bool       // that river is a thread, and the sample may be on it or its bank
	beside     exact.Vec2 // if so, the nearest point that is clear of both
}

// draw replaces the threads with those of a grid.
func (t *threads) draw(w *world.World, g *world.Grid) {
	t.pixels = t.pixels[:0]
	if !w.HasRivers() || g.Step >= outlineStep || widestThread*g.Step <= narrowestRiver {
		return
	}
	const widestRiver = 56 // metres
	margin := riverPointGap + widestRiver/2 + 2*g.Step
	rivers := w.Rivers(Window{g.X, g.Z, g.Step, g.Cols, g.Rows}.bounds(margin), nil)
	if len(rivers) == 0 {
		return
	}
	t.pixels = slices.Grow(t.pixels, g.Cols*g.Rows)[:g.Cols*g.Rows]
	for i := range t.pixels {
		t.pixels[i] = threadPixel{inland: math.Inf(1)}
	}
	for _, river := range rivers {
		for i, to := range river.Points[1:] {
			t.drawSegment(g, river.Points[i], to)
		}
	}
}

func (t *threads) drawSegment(g *world.Grid, a, b world.RiverPoint) {
	from, to, width := exact.Vec2{X: a.X, Z: a.Z}, exact.Vec2{X: b.X, Z: b.Z}, (a.Width+b.Width)/2
	pen, isThread := penWidth(width, g.Step), width < widestThread*g.Step
	clearance := width/2 + bankWidth(g)
	reach := max((pen+1)/2*g.Step, clearance)
	left, right := samplesWithin(min(from.X, to.X)-reach-g.X, max(from.X, to.X)+reach-g.X, g.Step, g.Cols)
	top, bottom := samplesWithin(min(from.Z, to.Z)-reach-g.Z, max(from.Z, to.Z)+reach-g.Z, g.Step, g.Rows)
	for row := top; row < bottom; row++ {
		for col := left; col < right; col++ {
			p, pixel := exact.Vec2{X: g.X + g.Step*float64(col), Z: g.Z + g.Step*float64(row)}, &t.pixels[row*g.Cols+col]
			middle := p.Nearest(from, to)
			distance := p.Dist(middle)
			if isThread { // This is how much of a pixel's width the pen's width overlaps.
				pixel.cover = max(pixel.cover, min((pen+1)/2-distance/g.Step, pen, 1))
			}
			if inland := distance - width/2; distance < clearance && inland < pixel.inland {
				away := to.Sub(from).Right()
				if distance > 0 {
					away = p.Sub(middle)
				}
				pixel.inland, pixel.isOnThread, pixel.beside = inland, isThread, middle.Add(away.Unit().Scale(clearance))
			}
		}
	}
}

// samplesWithin returns the range of those that lie between two distances from the first.
func samplesWithin(low, high, step float64, count int) (first, end int) {
	return max(int(math.Ceil(low/step)), 0), min(int(math.Floor(high/step))+1, count)
}

// penWidth returns that of a river's thread, in pixels. As on any map, a narrow river is drawn wider
// than it is, and the least streams are left out when there would be too many to tell apart.
func penWidth(width, step float64) float64 {
	const hiddenTo, wholeFrom = 0.018, 0.045 // pixels of width between which a stream fades in
	pixels := width / step
	if pixels >= widestThread {
		return pixels
	}
	return math.Sqrt(widestThread*pixels) * exact.Ramp(pixels, hiddenTo, wholeFrom)
}

// bankWidth is how far from a thread's water its samples may lie, in metres. A bank that is wider than a pixel is kept.
func bankWidth(g *world.Grid) float64 {
	const near, far = 4, 30 // The far land's rivers cut their corners.
	if g.Step >= farStep {
		return far
	}
	return min(g.Step/2, near)
}
