package chunk

import (
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestOnlyWhatFloatsIsKeptOffTheBed(t *testing.T) {
	const bed, water = 3, 4.5
	surface := slices.Repeat([]Vertex{{Height: bed}}, 5*5)
	for name, want := range map[string]float32{"lotus": water, "reed": bed} {
		c := Chunk{Cells: 4, Fine: surface, parent: surface}
		c.Quarters[0].Props = make([]Prop, 0, 1)
		c.add(world.Prop{Kind: world.Tuft, X: 1, Y: water, Z: 1, Species: world.Species(1 + slices.Index(flora.Names(), name))}, 10)
		if p := c.Quarters[0].Props[0]; p.FineY != want || p.CoarseY != want {
			t.Errorf("a %s stands at %v and %v m; want %v", name, p.FineY, p.CoarseY, want)
		}
	}
}
