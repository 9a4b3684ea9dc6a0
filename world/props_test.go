package world

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

func TestThingsStandOnTheGroundInTheirOwnCells(t *testing.T) {
	sizes := map[PropKind][2]float64{Conifer: {10, 20}, Broadleaf: {8, 13}, Boulder: {0.7, 2.2}, Log: {4, 6.5}, Tuft: {0.25, 0.55}, Flower: {0.25, 0.55}}
	everyWorld(t, func(t *testing.T, w *World) {
		if len(w.Regions()) > 0 {
			return // TestEverySpeciesStandsWhereItsRegionPutsIt has these.
		}
		dice, seen := exact.Dice(6), map[PropKind]bool{}
		for side, ask := range map[float64]func(x, z int64) (Prop, bool){PropCell: w.Prop, PlantCell: w.Plant} {
			for range 8000 {
				x, z := int64(dice.Below(20000)-10000), int64(dice.Below(20000)-10000)
				p, found := ask(x, z)
				if !found {
					if p != (Prop{}) {
						t.Fatalf("an empty cell gives %+v", p)
					}
					continue
				}
				seen[p.Kind] = true
				biome, size := w.Biome(p.X, p.Z), sizes[p.Kind]
				if int64(math.Floor(p.X/side)) != x || int64(math.Floor(p.Z/side)) != z || p.Y != w.Height(p.X, p.Z) ||
					p.Size < size[0] || p.Size > size[1] || (p.Radius > 0) != (side == PropCell) ||
					p.Kind != Boulder && biome != Grass && biome != Forest {
					t.Fatalf("cell %d, %d has %+v on %v", x, z, p, biome)
				}
			}
		}
		if name := w.Source().Name; name == "highlands@1" && len(seen) != len(sizes) || name == "classic@1" && (seen[Conifer] || seen[Broadleaf]) {
			t.Errorf("it has the kinds %v", seen)
		}
	})
}

func TestTreesFollowTheCoverThatIsDrawn(t *testing.T) {
	w := testWorlds()["highlands"]
	g := Grid{X: -7996, Z: -7996, Step: 11 * PropCell, Cols: 180, Rows: 180, Cover: true}
	w.Fill(&g)
	var land, wooded float64
	var cells, trees [2]float64 // in the open, and in thick forest
	for i, cover := range g.Forest {
		if g.Height[i] > 0 {
			land++
			wooded += math.Round(float64(cover))
		}
		if x, z := g.place(i); g.Height[i] > 2 && (cover == 0 || cover == 1) {
			cells[int(cover)]++
			if p, found := w.Prop(int64(math.Floor(x/PropCell)), int64(math.Floor(z/PropCell))); found && p.Kind <= Broadleaf {
				trees[int(cover)]++
			}
		}
	}
	if open, thick := trees[0]/cells[0], trees[1]/cells[1]; open == 0 || open > 0.01 || thick < 0.65 || math.Abs(wooded/land-1.0/3) > 0.07 {
		t.Errorf("trees stand in %.3f of open cells and %.3f of wooded ones; %.2f of the land is forest", open, thick, wooded/land)
	}
}

func TestTheShareOfTreesIsAsAsked(t *testing.T) {
	for recipe, want := range map[string]float64{"lowland = 0.1": 0.1, "lowland = 0.5": 0.5, "lowland = 0.9\nupland = 1": 0.9} {
		g := Grid{Step: 97, Cols: 200, Rows: 200, Cover: true}
		mustParse(t, "layer = [{scale = 0, offset = 20}]\nbands = {sand = 1, grass = 500, forest = 600}\n[trees]\n"+recipe).Fill(&g)
		wooded := 0.0
		for _, cover := range g.Forest {
			wooded += math.Round(float64(cover)) / float64(len(g.Forest))
		}
		if math.Abs(wooded-want) > 0.02 {
			t.Errorf("%q wooded %.3f of the land", recipe, wooded)
		}
	}
}

func TestFlowersComeInDriftsOfOneVariant(t *testing.T) {
	w := mustParse(t, "layer = [{scale = 0, offset = 20}]\ntrees = {upland = 0}")
	variants, flowers := map[[2]int64]uint32{}, 0
	for i := range int64(128 * 128) {
		x, z := i%128-64, i/128-64
		if p, found := w.Plant(x, z); found && p.Kind == Flower {
			drift := [2]int64{x >> 4, z >> 4}
			if other, ok := variants[drift]; ok && other != p.Variant {
				t.Fatalf("the drift at %d, %d is mixed", x, z)
			}
			variants[drift] = p.Variant
			flowers++
		}
	}
	if len(variants) < 15 || len(variants) > 40 || flowers < 10*len(variants) {
		t.Errorf("%d flowers in %d drifts", flowers, len(variants))
	}
}
