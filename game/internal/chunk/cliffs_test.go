package chunk

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestCliffsAreDressedOnlyWhereTheyAreSteep(t *testing.T) {
	w := openWalled(t)
	layout := Layout{Cells: 16, Distance: 8000, PropLevel: 5}
	b, chunks, found := newBuilder(w, layout), newPool(w, layout), map[world.PropKind]int{}
	for n := range int64(900) {
		c := chunks.take(Key{3, n%30 - 15, n/30 - 15})
		b.build(c)
		x, z := c.Corner()
		for _, q := range c.Quarters {
			for _, p := range q.Props {
				if !p.Clings {
					continue
				}
				found[p.Kind]++
				if slope := w.At(x+float64(p.X), z+float64(p.Z)).Slope(); slope < 0.84 {
					t.Errorf("a %v clings to a slope of %.2f", p.Kind, slope)
				}
			}
		}
		chunks.give(c)
	}
	if found[world.Shrub] < 20 || found[world.Boulder] < 20 {
		t.Errorf("the cliffs have only %v", found)
	}
}
