package chunk

import (
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"testing"
)

// drawnAt returns the index of each patch that covers a point, and its height there, morph included.
func (s *Selection) drawnAt(x, z float64) (patches []int, heights []float64) {
	for i, p := range s.Patches {
		c := p.Chunk
		cornerX, cornerZ := c.Corner()
		firstCol, firstRow := p.First()
		col, row, half := (x-cornerX)/c.Step(), (z-cornerZ)/c.Step(), float64(c.Cells/2)
		if col < float64(firstCol) || col > float64(firstCol)+half || row < float64(firstRow) || row > float64(firstRow)+half {
			continue
		}
		morphed := make([]Vertex, len(c.Fine))
		for n := range morphed {
			distance := math.Hypot(cornerX+float64(n%(c.Cells+1))*c.Step()-s.x, cornerZ+float64(n/(c.Cells+1))*c.Step()-s.z)
			morphed[n] = c.Morphed(n, s.Morphs[c.Level].At(float32(distance)))
		}
		patches, heights = append(patches, i), append(heights, float64(heightOn(morphed, c.Cells, float32(col), float32(row))))
	}
	return patches, heights
}

func checkWhole(t *testing.T, s *Selection, dice *rand.Rand) {
	t.Helper()
	for range 200 {
		distance, angle := s.Distance*math.Pow(dice.Float64(), 3), dice.Float64()*2*math.Pi
		if patches, _ := s.drawnAt(s.x+distance*math.Cos(angle), s.z+distance*math.Sin(angle)); len(patches) != 1 && s.Distance > 0 {
			t.Fatalf("%d patches cover a point %.1f m from the eye", len(patches), distance)
		}
	}
	for _, p := range s.Patches {
		x, z := p.Chunk.Corner()
		col, row := p.First()
		x, z = x+float64(col)*p.Chunk.Step(), z+float64(row)*p.Chunk.Step()
		along := dice.Float64() * p.Chunk.Step() * float64(p.Chunk.Cells/2)
		for _, border := range [][2]float64{{x + along, z}, {x, z + along}} {
			if _, heights := s.drawnAt(border[0], border[1]); len(heights) == 2 && math.Abs(heights[0]-heights[1]) > 0.002 {
				t.Fatalf("there is a crack of %.3f m beside %v", heights[0]-heights[1], p.Chunk.Key)
			}
		}
	}
}

func TestTheLandHasNoCrackOrHoleEvenWhileChunksAreLate(t *testing.T) {
	c, dice := NewCache(open(t, "fractal"), testLayout), rand.New(rand.NewPCG(1, 2))
	defer c.Close()
	late := 0
	for x := -150.0; x < 150; x += 43.7 {
		c.Finish(x, x/3)
		for _, ahead := range []float64{0, 9, 40, 300} {
			s := c.Select(x+ahead, x/3)
			if checkWhole(t, s, dice); !s.Whole {
				late++
			}
			if ahead == 0 && (!s.Whole || s.Distance != testLayout.Distance) {
				t.Fatalf("finished land reaches %v m", s.Distance)
			}
		}
	}
	if late == 0 {
		t.Error("no chunk was ever late")
	}
}

func TestTheLandDoesNotPopAtFullGallop(t *testing.T) {
	c := NewCache(open(t, "fractal"), testLayout)
	defer c.Close()
	const stride = 17.0 / 60 // metres a frame
	var last [12]float64
	for frame := range 700 {
		x := float64(frame) * stride
		c.Finish(x, 0)
		s := c.Select(x, 0)
		for i := range last {
			spot := 20.3 * float64(i+1)
			_, heights := s.drawnAt(spot, 3.7)
			// A thousandth of the distance is about half a pixel.
			if jump := math.Abs(heights[0] - last[i]); frame > 0 && jump > math.Abs(spot-x)/1000+1e-4 {
				t.Fatalf("the ground %.0f m ahead jumped by %.3f m", spot-x, jump)
			}
			last[i] = heights[0]
		}
	}
}

func TestPatchesComeInTheOrderThatASightLineMeetsThem(t *testing.T) {
	c := NewCache(open(t, "classic"), testLayout)
	defer c.Close()
	c.Finish(-37.2, 81.9)
	s := c.Select(-37.2, 81.9)
	for angle := 0.01; angle < 2*math.Pi; angle += 0.2 {
		last := 0
		for d := 0.1; d < s.Distance; d *= 1.1 {
			patches, _ := s.drawnAt(s.x+d*math.Cos(angle), s.z+d*math.Sin(angle))
			if patches[0] < last {
				t.Fatalf("at %.2f radians, patch %d lies behind patch %d", angle, patches[0], last)
			}
			last = patches[0]
		}
	}
}

func TestTheCacheLevelsOffAndKeepsHome(t *testing.T) {
	layout := Layout{Cells: 8, Distance: 200, PropLevel: -1}
	c := NewCache(open(t, "classic"), layout)
	defer c.Close()
	c.Finish(0, 0)
	c.SetHome(0, 0)
	halfway := 0
	for x := 0.0; x <= 20000; x += 25 {
		c.Finish(x, x/2)
		c.Select(x, x/2)
		if x == 10000 {
			halfway = c.Len()
		}
	}
	most := queueLength
	for level := range layout.topLevel() + 1 {
		most += layout.poolSize(level)
	}
	if c.Len() > halfway+queueLength || c.Len() > most {
		t.Errorf("the cache has %d chunks after 10 km and %d after 20; it may have %d", halfway, c.Len(), most)
	}
	c.Finish(20000, 10000)
	if s := c.Select(0, 0); !s.Whole {
		t.Error("the start had to be built again")
	} else {
		checkWhole(t, s, rand.New(rand.NewPCG(3, 4)))
	}
}

func TestAFarHomeIsBuiltInTheBackground(t *testing.T) {
	for _, oneThread := range []bool{false, true} {
		c := newCache(open(t, "classic"), testLayout, oneThread)
		c.Finish(5000, 0)
		c.SetHome(0, 0)
		for c.Select(5000, 0); c.Busy(); runtime.Gosched() {
			if !c.Select(5000, 0).Whole {
				t.Fatal("a chunk of home took the place of one in view")
			}
		}
		if s := c.Select(0, 0); !s.Whole {
			t.Error("home was not built")
		} else {
			checkWhole(t, s, rand.New(rand.NewPCG(3, 4)))
		}
		c.Close()
	}
}

func TestFinishDoesNotWaitForChunksThatAreNotDrawn(t *testing.T) {
	c := newCache(open(t, "classic"), testLayout, true) // so nothing is built unasked
	defer c.Close()
	c.Finish(0, 0)
	for i := range int64(queueLength) {
		c.enqueue(Key{X: 1000 + i})
	}
	if c.Finish(0, 0); len(c.worker.queued) != queueLength {
		t.Errorf("only %d chunks are left in the queue", len(c.worker.queued))
	}
}

func TestOneThreadBuildsTheSameChunkInSteps(t *testing.T) {
	whole, stepped := newCache(open(t, "highlands"), testLayout, false), newCache(open(t, "highlands"), testLayout, true)
	defer whole.Close()
	defer stepped.Close()
	whole.enqueue(Key{Level: 2, X: 3})
	stepped.enqueue(Key{Level: 2, X: 3})
	steps := 0
	for ; len(stepped.worker.finished) == 0; steps++ {
		stepped.worker.resume()
	}
	if same := reflect.DeepEqual(whole.worker.next(), stepped.worker.next()); !same || steps < 10 {
		t.Errorf("it took %d steps, and is the same: %v", steps, same)
	}
}
