package route

import (
	"iter"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// Flat returns a district's point, seen from above.
func Flat(p district.Point) exact.Vec2 { return exact.Vec2{X: p.X, Z: p.Z} }

// DistrictsNear yields those that come within some metres of p along each axis, from north-west to south-east.
func DistrictsNear(w *world.World, p exact.Vec2, reach float64) iter.Seq[*district.District] {
	return func(yield func(*district.District) bool) {
		for z := district.Number(p.Z - reach); z <= district.Number(p.Z+reach); z++ {
			for x := district.Number(p.X - reach); x <= district.Number(p.X+reach); x++ {
				if !yield(w.District(x, z, nil)) {
					return
				}
			}
		}
	}
}

// TeahouseOf returns the one at which a district's roads meet, if it has one. It has its place's name.
func TeahouseOf(d *district.District) (Site, bool) {
	if len(d.Places) == 0 || d.Places[0].Type > district.Village {
		return Site{}, false
	}
	house := &d.Places[0].Pieces[0]
	return Site{Pos: exact.Vec3(house.Point), Heading: house.Heading, Name: d.Places[0].Name, IsInPlace: true}, true
}

// isNearBuilt reports whether a solid piece or a bridge may lie within some metres of the straight way from a to b.
func (f Finder) isNearBuilt(a, b exact.Vec2, metres float64) bool {
	if !f.world.HasRoads() {
		return false
	}
	isNear := func(p exact.Vec2, radius float64) bool { return p.Dist(p.Nearest(a, b)) < radius+metres }
	for d := range DistrictsNear(f.world, a, a.Dist(b)+metres) {
		for place := range d.Yards {
			for j := range place.Pieces {
				if p := &place.Pieces[j]; p.Kind.IsSolid() && isNear(Flat(p.Point), float64(exact.Vec2{X: p.Width, Z: p.Depth}.Len()/2)) {
					return true
				}
			}
		}
		for i := range d.Crossings {
			c := &d.Crossings[i]
			if c.Type == district.Ford || !isNear(Flat(c.Point), c.Length) {
				continue
			}
			half, parts := exact.Forward(c.Heading).Scale(c.Length/2), math.Ceil(c.Length/c.Width)
			for part := 0.0; part <= parts; part++ {
				if isNear(Flat(c.Point).Sub(half).Add(half.Scale(2*part/parts)), c.Width) {
					return true
				}
			}
		}
	}
	return false
}
