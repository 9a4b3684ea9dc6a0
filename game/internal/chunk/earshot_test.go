package chunk

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestARiverIsHeardFromItsSideAndFadesWithDistance(t *testing.T) {
	w := open(t, "continent")
	for _, river := range w.Rivers(world.Rect{West: -1500, North: -1500, East: 1500, South: 1500}, nil) {
		at, next := river.Points[len(river.Points)/2-1], river.Points[len(river.Points)/2]
		if at.Width < 4 {
			continue
		}
		length := math.Hypot(next.X-at.X, next.Z-at.Z)
		east, south := (next.Z-at.Z)/length, (at.X-next.X)/length
		c := NewCache(w, Layout{Cells: 8, Distance: 400})
		defer c.Close()
		from := func(metres, up float64) Murmur {
			x, z := at.X+east*metres, at.Z+south*metres
			c.Finish(x, z)
			return c.Select(x, z).Listen(float32(at.Level + up)).River
		}
		near, far := from(at.Width/2+6, 3), from(at.Width/2+6, 150)
		if toward := -float64(near.East)*east - float64(near.South)*south; near.Level < 0.25 || far.Level > near.Level/2 || toward < 0.2 {
			t.Errorf("beside it the river is %+v, and from high above %+v", near, far)
		}
		return
	}
	t.Fatal("there is no river")
}
