package render

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// fillTable adds bands of height on the grass until the table is full, and returns a renderer for it.
func fillTable(t *testing.T) *Renderer {
	table := ground.Materials
	t.Cleanup(func() { ground.Materials = table })
	ground.Materials = slices.Clone(table[:ground.BiomeCount]) // The others lie only where regions name them.
	for n := 0; len(ground.Materials) < ground.MaxMaterials; n++ {
		m := table[ground.Snow]
		m.Name, m.On, m.Where = fmt.Sprint("test-", n), ground.Grass, []ground.Zone{{ground.Above(ground.OverGrass, 0.02*float64(n-10))}}
		ground.Materials = append(ground.Materials, m)
	}
	r := New()
	t.Cleanup(r.Close)
	return r
}

// Each material in turn is the only red one, and is looked for where Go's table puts it.
func TestTwentyMaterialsAreDrawnWhereTheTablePutsThemInTheRecipesColours(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "fractal", Medium.Layout(Natural, 400))
	s.Renderer = fillTable(t)
	f := s.frameFrom(250, 150, 150, 0, -math.Pi/2)
	bands, focal := ground.Bands(f.Bands), float64(s.size.Y)/2/math.Tan(f.Camera.FOV/2)
	wanted, g := map[int]ground.ID{}, world.Grid{Cols: 1, Rows: 1, Step: 1, Cover: true}
	for n := 0; n < s.size.X*s.size.Y; n += 2 {
		dir := mgl64.Vec3{(float64(n%s.size.X-s.size.X/2) + 0.5) / focal, -1, (float64(n/s.size.X-s.size.Y/2) + 0.5) / focal}.Normalize()
		distance, _ := s.world.Raycast(f.Camera.Pos, dir, 400)
		at := f.Camera.Pos.Add(dir.Mul(distance))
		g.X, g.Z = at[0], at[2]
		s.world.Fill(&g)
		var site ground.Site
		site.Measure(&bands, at[1], s.world.At(at[0], at[2]).Slope(), float64(g.Forest[0]), bands.Water)
		wanted[n] = site.Material()
	}
	seen := 0
	for id := range ground.ID(len(ground.Materials)) {
		for other := range f.Palette {
			f.Palette[other] = color.RGBA{0, 0, 0xFF, 0xFF}
		}
		f.Palette[id] = color.RGBA{0xFF, 0, 0, 0xFF}
		// The plain look has the table's own borders, but for the mesh's coarseness. The natural look's
		// wander by more than these thin bands are wide, so there red need only gather in the right place.
		for look, least := range map[Look]float64{Bands: 0.7, Natural: 0.1} {
			f.Look = look
			picture := s.picture(f)
			var inside, redInside, redOutside float64
			for n, want := range wanted {
				red := float64(bit(picture.Pix[4*n] > picture.Pix[4*n+2]))
				if want == id {
					inside, redInside = inside+1, redInside+red
				} else {
					redOutside += red
				}
			}
			if inside < 100 {
				continue
			}
			if seen++; redInside < least*inside || redOutside/(float64(len(wanted))-inside) > redInside/inside/3 {
				t.Errorf("%v, %s: %v of its %v pixels are red, and %v others", look, ground.Materials[id].Name, redInside, inside, redOutside)
			}
		}
	}
	if seen < 2*12 {
		t.Errorf("the view has only %d materials", seen/2)
	}
}
