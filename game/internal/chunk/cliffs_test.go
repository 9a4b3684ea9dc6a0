package chunk

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

// eachProp visits those of some kilometres of a world, with their places in it.
func eachProp(w *world.World, visit func(p *Prop, x, z float64)) {
	layout := Layout{Cells: 16, Distance: 8000, PropLevel: 5}
	b, chunks := newBuilder(w, layout), newPool(w, layout)
	for n := range int64(1600) {
		c := chunks.take(Key{2, 5 * (n%40 - 20), 5 * (n/40 - 20)})
		b.build(c)
		x, z := c.Corner()
		for _, q := range c.Quarters {
			for i := range q.Props {
				visit(&q.Props[i], x+float64(q.Props[i].X), z+float64(q.Props[i].Z))
			}
		}
		chunks.give(c)
	}
}

// isWorlds reports whether the world has a prop at a place, or only the picture does.
func isWorlds(w *world.World, p *Prop, x, z float64) bool {
	own, ok := w.Prop(floorDiv(x, world.PropCell), floorDiv(z, world.PropCell))
	return ok && own.Variant == p.Variant
}

func TestThePicturesOwnPropsKeepToTheirGround(t *testing.T) {
	w, found := openWalled(t), map[string]int{}
	eachProp(w, func(p *Prop, x, z float64) {
		name, leastSlope := "tree", 0.84 // A horse would ride through its trunk.
		switch {
		case p.Clings:
			name = "clinging " + p.Kind.String()
		case p.Kind == world.Tuft && !p.IsFarHedge || p.Kind == world.Flower:
			return
		case p.IsFarHedge:
			name, leastSlope = "far hedge", 0
		case isWorlds(w, p, x, z):
			return
		case p.Kind == world.Shrub:
			name, leastSlope = "thicket", thicketsFrom
		}
		found[name]++
		if slope := w.At(x, z).Slope(); slope < leastSlope-0.001 || !p.Clings && w.RoadAt(x, z) > 0.5 {
			t.Fatalf("a %s at %.0f, %.0f is on a slope of %.2f, and %.2f on a road", name, x, z, slope, w.RoadAt(x, z))
		}
	})
	for _, name := range []string{"clinging shrub", "clinging boulder", "far hedge", "thicket", "tree"} {
		if found[name] < 20 {
			t.Errorf("there are only %v", found)
		}
	}
}
