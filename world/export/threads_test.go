package export

import (
	"image"
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

// ink returns how much of the white island's water there is in a pixel, from 0 to about 1.
func ink(p *image.RGBA, col, row int) float64 { return 1 - float64(p.RGBAAt(col, row).R)/255 }

func TestANarrowRiverIsAnUnbrokenThread(t *testing.T) {
	for _, step := range []float64{8, 40, 100} {
		window := onRiver(whiteIsland, step, 60)
		p, checked := layerOf(t, whiteIsland, window, Colour).(*image.RGBA), 0
		for _, river := range whiteIsland.Rivers(window.bounds(0), nil) {
			for _, point := range river.Points {
				if point.Width < step/20 {
					continue
				}
				checked++
				col, row := int((point.X-window.X)/step), int((point.Z-window.Z)/step)
				if most := max(ink(p, col, row), ink(p, col+1, row), ink(p, col, row+1), ink(p, col+1, row+1)); most < 0.1 {
					t.Fatalf("at a step of %v, the river at %+v has only %v of ink", step, point, most)
				}
			}
		}
		if checked == 0 {
			t.Errorf("at a step of %v there is no river", step)
		}
	}
}

func TestASampleThatFallsInAStreamLeavesNoSpeck(t *testing.T) {
	const step = 60
	for _, river := range whiteIsland.Rivers(searched, nil) {
		source := river.Points[0]
		if source.Width > 3 || whiteIsland.Biome(source.X+10, source.Z) == world.Water || whiteIsland.Biome(source.X, source.Z) != world.Water {
			continue
		}
		p := layerOf(t, whiteIsland, Window{X: source.X, Z: source.Z, Step: step, Cols: 1, Rows: 1}, Colour).(*image.RGBA)
		if got := ink(p, 0, 0); got < 0.05 || got > 0.5 {
			t.Errorf("a stream of %v m has %v of ink in a pixel of %v m", source.Width, got, step)
		}
		return
	}
	t.Error("there is no stream")
}

func TestAThreadWeighsByItsWidthWhereverItLies(t *testing.T) {
	const step, side = 100, 9
	weight := func(width, z float64) (sum float64) {
		lines := threads{pixels: make([]threadPixel, side*side)}
		lines.drawSegment(&world.Grid{Step: step, Cols: side, Rows: side}, world.RiverPoint{Z: z, Width: width}, world.RiverPoint{X: 800, Z: z, Width: width})
		for row := range side {
			sum += lines.pixels[row*side+4].cover
		}
		return sum
	}
	if got := weight(1.5, 400); got != 0 {
		t.Errorf("the least stream weighs %v", got)
	}
	last := 0.0
	for _, width := range []float64{3, 6, 20, 56} {
		onRow, offRow := weight(width, 400), weight(width, 437)
		if onRow <= last || onRow < width/step || math.Abs(onRow-offRow) > 1e-9 {
			t.Errorf("%v m weighs %v on a row and %v off it, after %v", width, onRow, offRow, last)
		}
		last = onRow
	}
}

func TestTheWidestMapsHaveNoThreads(t *testing.T) {
	window := around(0, 0, 420, 30)
	p := layerOf(t, whiteIsland, window, Colour).(*image.RGBA)
	var land int
	eachSample(window, func(col, row int, _, _ float64) {
		got := ink(p, col, row)
		if land += count(got == 0); got > 0 && got < 0.55 { // The shallowest sea has 0.6.
			t.Errorf("pixel %d, %d is neither land nor sea", col, row)
		}
	})
	if land == 0 {
		t.Error("there is no land")
	}
}
