package export

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"image"
	"image/color"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/mountandteapot/mount-and-teapot/world"
)

var (
	continent = must(world.Open("continent", ""))
	// It has rivers but no regions, and all of its land is white, so that only water has a hue.
	whiteIsland = must(world.Parse("island", `version = 2
[sea]
island = 6000
[rivers]
[colours]
water = "#0000FF"
sand = "#FFFFFF"
grass = "#FFFFFF"
forest = "#FFFFFF"
rock = "#FFFFFF"
snow = "#FFFFFF"
`, "", nil))
	searched = world.Rect{West: -10000, North: -10000, East: 10000, South: 10000}
)

func exportedFrom(t *testing.T, w *world.World, name string, o Options) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if _, err := File(t.Context(), path, w, o); err != nil {
		t.Fatal(err)
	}
	return path
}

func layerOf(t *testing.T, w *world.World, window Window, layer Layer) image.Image {
	t.Helper()
	return picture(exportedFrom(t, w, "a.png", Options{Window: window, Layer: layer}))
}

// around returns a square window, whose corner is at whole metres.
func around(x, z, step float64, side int) Window {
	half := step * float64(side/2)
	return Window{X: math.Round(x - half), Z: math.Round(z - half), Step: step, Cols: side, Rows: side}
}

// onRiver returns a window on the longest stretch of river near the origin, where that flows east or west.
func onRiver(w *world.World, step float64, side int) Window {
	longest := slices.MaxFunc(w.Rivers(searched, nil), func(a, b world.River) int { return cmp.Compare(len(a.Points), len(b.Points)) })
	flowing := slices.DeleteFunc(longest.Points, func(p world.RiverPoint) bool { return math.Abs(w.WaterAt(p.X, p.Z).FlowX) < 0.2 })
	middle := flowing[len(flowing)/2]
	return around(middle.X, middle.Z, step, side)
}

func eachSample(window Window, visit func(col, row int, x, z float64)) {
	for row := range window.Rows {
		for col := range window.Cols {
			visit(col, row, window.X+window.Step*float64(col), window.Z+window.Step*float64(row))
		}
	}
}

func TestWaterFlowAndBiomeAgreeWithTheWorldsPoints(t *testing.T) {
	for w, window := range map[*world.World]Window{continent: onRiver(continent, 2, 90), whiteIsland: onRiver(whiteIsland, 2, 90), highlands: varied} {
		depths, flows := layerOf(t, w, window, Water).(*image.Gray16), layerOf(t, w, window, Flow).(*image.RGBA)
		biomes := layerOf(t, w, window, Biome).(*image.Paletted)
		var wet, flowing, otherBiome int
		eachSample(window, func(col, row int, x, z float64) {
			water, code, flow := w.WaterAt(x, z), depths.Gray16At(col, row).Y, flows.RGBAAt(col, row)
			depth := water.Level - w.Height(x, z)
			if math.Abs(float64(code)/100-max(depth, 0)) > 0.016 || math.Abs(depth) > 0.005 && (code > 0) != (depth > 0) {
				t.Fatalf("%s: a depth of %v m has the code %d", w.Source().Name, depth, code)
			}
			if east, north := (float64(flow.R)-128)/32, (float64(flow.G)-128)/32; math.Abs(east-water.FlowX) > 0.02 || math.Abs(north+water.FlowZ) > 0.02 {
				t.Fatalf("%s: %+v has the colour %v", w.Source().Name, water, flow)
			}
			wet += count(code > 0)
			flowing += count(flow.R != 128 || flow.G != 128)
			otherBiome += count(world.Biome(biomes.ColorIndexAt(col, row)) != w.Biome(x, z))
		})
		// A grid rounds, which can move a border by a sample.
		if wet == 0 || (flowing > 0) != w.HasRivers() || otherBiome > 5 {
			t.Errorf("%s: %d samples are wet, %d flow and %d have another biome", w.Source().Name, wet, flowing, otherBiome)
		}
	}
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func TestTheRegionLayerHasTheWorldsIndicesInDistinctColours(t *testing.T) {
	met := map[uint8]bool{}
	for _, window := range []Window{onRiver(continent, 90, 60), onRiver(continent, 150, 60), onRiver(continent, 500, 60)} {
		regions := layerOf(t, continent, window, Region).(*image.Paletted)
		var wrong int
		eachSample(window, func(col, row int, x, z float64) {
			met[regions.ColorIndexAt(col, row)] = true
			wrong += count(int(regions.ColorIndexAt(col, row)) != continent.RegionAt(x, z))
		})
		// The widest maps read the outline, whose borders are not yet blended.
		if allowed := count(window.Step >= 420) * window.Cols * window.Rows / 10; wrong > allowed {
			t.Errorf("at a step of %v, %d samples are wrong", window.Step, wrong)
		}
		colours := map[color.Color]bool{}
		for _, c := range regions.Palette {
			colours[c] = true
		}
		if len(colours) != len(continent.Regions()) {
			t.Errorf("the palette is %v", regions.Palette)
		}
	}
	if len(met) < 2 {
		t.Errorf("the maps have only %v", met)
	}
}

func TestAMapAndATextureHaveTheirRegionsColours(t *testing.T) {
	red := must(world.Parse("red", `version = 2
[sea]
island = 3000
[[region]]
name = "red"
woods = 0
colours = { open = "#C02010", patches = "#C02010", drifts = "#C02010" }
`, "", nil))
	window := around(0, 0, 8, 33)
	mesh := exportedFrom(t, red, "a.obj", Options{Window: window})
	texture := filepath.Join(filepath.Dir(mesh), "a.texture.png")
	plain, lit, open := picture(texture), layerOf(t, red, window, Relief), 0
	eachSample(window, func(col, row int, x, z float64) {
		if red.Ground(x, z) != "grass" {
			return
		}
		open++
		if c, shaded := plain.At(col, row), lit.At(col, row).(color.RGBA); c != (color.RGBA{0xC0, 0x20, 0x10, 0xFF}) || shaded.R/3 < shaded.G {
			t.Fatalf("open ground is %v, and %v when lit", c, shaded)
		}
	})
	if open == 0 {
		t.Error("there is no open ground")
	}
	glb := must(os.ReadFile(exportedFrom(t, red, "a.glb", Options{Window: window})))
	if colour := must(os.ReadFile(exportedFrom(t, red, "a.png", Options{Window: window, Layer: Colour}))); !bytes.Contains(glb, colour) {
		t.Error("the GLB's texture is not the colour layer")
	}
}

func TestALakeIsShadedLevel(t *testing.T) {
	lake := continent.Lakes(searched, nil)[0]
	window := around(lake.X, lake.Z, 2, 21)
	plain, lit := layerOf(t, continent, window, Colour).(*image.RGBA), layerOf(t, continent, window, Relief).(*image.RGBA)
	if continent.Biome(window.X, window.Z) != world.Water || !bytes.Equal(plain.Pix, lit.Pix) {
		t.Error("the light changes the colour of a lake")
	}
}

func TestHeightsStayExactWhereMapsAreSmooth(t *testing.T) {
	window := onRiver(continent, 100, 50)
	path := exportedFrom(t, continent, "a.r16", Options{Window: window, Range: &Range{-500, 3500}})
	all, slopes := codes(path), layerOf(t, continent, window, Slope).(*image.Gray16)
	eachSample(window, func(col, row int, x, z float64) {
		want := continent.At(x, z)
		height, angle := -500+4000*float64(all[row*window.Cols+col])/65535, float64(slopes.Gray16At(col, row).Y)/65535*math.Pi/2
		if math.Abs(height-want.Height) > 4000.0/65535 || math.Abs(angle-math.Atan(want.Slope())) > 0.01 {
			t.Fatalf("at %v, %v the height is %v and the angle %v; want %+v", x, z, height, angle, want)
		}
	})
}

func TestAContinentsHeightMapReadsBackInItsRegionsDress(t *testing.T) {
	window := onRiver(continent, 8, 33)
	back := must(world.Open(exportedFrom(t, continent, "a.png", Options{Window: window})+".toml", ""))
	x, z := window.X+128, window.Z+128
	region, bands := continent.Regions()[continent.RegionAt(x, z)], back.Bands()
	if math.Abs(back.Height(x, z)-continent.Height(x, z)) > 0.02 || back.Water() != continent.Water() {
		t.Errorf("the height reads back as %v, and the sea as %v", back.Height(x, z), back.Water())
	}
	if bands.Forest != region.TreeLine || bands.Rock != region.SnowLine || bands.Colours[world.Grass] != region.Open.Colour {
		t.Errorf("%s reads back with %+v", region.Name, bands)
	}
}

func TestAMapIsTheSameInTilesAndOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, step := range []float64{4, 32, 128} {
		whole := onRiver(continent, step, 100)
		part := Window{X: whole.X + 47*step, Z: whole.Z + 41*step, Step: step, Cols: 30, Rows: 40}
		runtime.GOMAXPROCS(3)
		all := layerOf(t, continent, whole, Relief)
		runtime.GOMAXPROCS(1)
		tile := layerOf(t, continent, part, Relief)
		eachSample(part, func(col, row int, _, _ float64) {
			if got, want := tile.At(col, row), all.At(col+47, row+41); got != want {
				t.Fatalf("at a step of %v, pixel %d, %d is %v in a tile and %v in the whole", step, col, row, got, want)
			}
		})
	}
}

func TestAWideBandOfNewLandStopsWhenCancelled(t *testing.T) {
	window := Window{X: 5e6, Step: 1000, Cols: 2000, Rows: 1} // which would take many seconds
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	dir := t.TempDir()
	_, err := File(ctx, filepath.Join(dir, "a.png"), continent, Options{Window: window})
	if left := must(os.ReadDir(dir)); !errors.Is(err, context.DeadlineExceeded) || len(left) > 0 {
		t.Errorf("it gave %v, and left %v", err, left)
	}
	if continent.IsPrepared(window.bounds(0).East, 0, 0) {
		t.Error("it went on to the end of the band")
	}
}

func TestAPieceNeedsOnlyOneOfTheWorldsTiles(t *testing.T) {
	const step, samples = 10.0, 700
	starts := land{tile: nearTile}.cut(-3000, step, samples, samples)
	if len(starts) != 4 {
		t.Fatalf("7 km is cut at %v", starts)
	}
	fresh := must(world.Parse("dry", "version = 2\n[sea]\n", "", nil))
	isBuilt := func(sample int) bool { return fresh.IsPrepared(-3000+step*float64(sample), 1500, 0) }
	fresh.Fill(&world.Grid{X: -3000 + step*float64(starts[1]), Z: 1500, Step: step, Cols: starts[2] - starts[1], Rows: 1})
	if before, within, after := isBuilt(starts[1]/2), isBuilt(starts[1]+100), isBuilt(samples); before || !within || after {
		t.Errorf("the tiles before, under and after the piece are built: %v, %v, %v", before, within, after)
	}
}
