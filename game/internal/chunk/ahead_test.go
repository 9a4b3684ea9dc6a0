package chunk

import (
	"flag"
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

var minutes = flag.Float64("minutes", 6, "of the gallop across the continent")

// A slice's length depends on the machine, so this gives each frame a fixed number of the
// worker's short steps. That is about what fits into its budget in a browser.
func TestAGallopOnOneThreadNeverReachesLandThatIsNotPrepared(t *testing.T) {
	const (
		speed, framesASecond, stepsAFrame = 17.0, 30, 6
		needed                            = 3500 // metres: the rules look 3 km ahead for teahouses
	)
	w := open(t, "continent")
	c := newCache(w, testLayout, true)
	defer c.Close()
	w.Prepare(0, 0, 6000, nil) // as the first picture does
	resume := c.worker.resume
	c.worker.resume = nil // Select then lends no time of its own.
	for frame := range int(*minutes * 60 * framesASecond) {
		x := speed * float64(frame) / framesASecond * math.Sqrt2 / 2
		c.worker.prepareRound(x, x)
		for range stepsAFrame {
			resume()
		}
		if frame%framesASecond == 0 && !w.IsPrepared(x, x, needed) {
			t.Fatalf("after %d s the land ahead is not ready", frame/framesASecond)
		}
	}
}

func TestTheRegionMapHasTheWorldsShares(t *testing.T) {
	w := open(t, "continent")
	c := NewCache(w, Layout{Cells: 8, Distance: 2000})
	defer c.Close()
	seen := map[int]bool{}
	for _, x := range []float64{0, 3000, -4100} {
		c.Finish(x, 700)
		m := c.Select(x, 700).Regions
		g := world.Grid{X: m.X, Z: m.Z, Step: m.Step, Cols: m.Side, Rows: m.Side, Paint: true}
		w.Fill(&g)
		regions := len(w.Regions())
		for i, share := range g.Shares {
			col, row, region := i/regions%m.Side, i/regions/m.Side, i%regions
			if math.Hypot(m.X+m.Step*float64(col)-x, m.Z+m.Step*float64(row)-700) > 2000 {
				continue
			}
			if texel := m.Planes.Pix[m.Planes.PixOffset(region/4*m.Side+col, row)+region%4]; math.Abs(float64(texel)-255*float64(share)) > 0.51 {
				t.Fatalf("texel %d, %d has %d of region %d, whose share is %v", col, row, texel, region, share)
			}
			if share > 0.5 {
				seen[region] = true
			}
		}
	}
	if len(seen) < 3 {
		t.Errorf("only %d regions were in view", len(seen))
	}
}
