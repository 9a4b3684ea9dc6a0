package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// land answers where an animal may be.
type land struct {
	world     *world.World
	state     *sim.State
	surfaces  sim.Surfaces
	districts func(x, z int64, pause func()) *district.District
}

func gradient(s sim.Spot) exact.Vec2 { return exact.Vec2{X: s.DHDX, Z: s.DHDZ} }

// footing returns what lies at a point, and whether it is dry and no steeper than a slope.
func (l *land) footing(p exact.Vec2, steepest float64) (sim.Spot, bool) {
	const freeboard = 0.1 // metres
	spot := l.surfaces.Land(p)
	return spot, spot.Depth() < -freeboard && spot.Slope() <= steepest
}

func (l *land) districtAt(p exact.Vec2) *district.District {
	return l.districts(district.Number(p.X), district.Number(p.Z), nil)
}

// isBuiltOn reports whether a building, a wall or the like may be within some metres of a point.
func (l *land) isBuiltOn(p exact.Vec2, room float64) bool {
	for i := range l.state.Teahouses {
		if l.state.Teahouses[i].Pos.Flat().Dist(p) < sim.TeahouseWidth*math.Sqrt2/2+room {
			return true
		}
	}
	d := l.districtAt(p)
	for i := range d.Signposts {
		if post := &d.Signposts[i]; p.Dist(exact.Vec2{X: post.X, Z: post.Z}) < 0.5+room {
			return true
		}
	}
	for place := range d.Yards {
		for k := range place.Pieces {
			piece := &place.Pieces[k]
			away, reach := p.Sub(exact.Vec2{X: piece.X, Z: piece.Z}), (piece.Width+piece.Depth)/2+room
			if away.Dot(away) > reach*reach {
				continue
			}
			forward := exact.Forward(piece.Heading)
			if math.Abs(away.Dot(forward)) < piece.Depth/2+room && math.Abs(away.Dot(forward.Right())) < piece.Width/2+room {
				return true
			}
		}
	}
	return false
}

// isByProp reports whether a trunk, a rock or a log is within some metres of a point.
func (l *land) isByProp(p exact.Vec2, room float64) bool {
	west, north := route.Cell(p.X-world.PropCell/2, world.PropCell), route.Cell(p.Z-world.PropCell/2, world.PropCell)
	for i := range int64(4) {
		prop, ok := l.world.Prop(west+i&1, north+i>>1)
		if prop.Kind == world.Log {
			prop.Radius = prop.Size / 2
		}
		if ok && prop.Radius > 0 && p.Dist(exact.Vec2{X: prop.X, Z: prop.Z}) < prop.Radius+room {
			return true
		}
	}
	return false
}

// standing is [land.footing] for a point that must also have some metres of room.
func (l *land) standing(p exact.Vec2, steepest, room float64) (sim.Spot, bool) {
	spot, ok := l.footing(p, steepest)
	return spot, ok && !l.isBuiltOn(p, room) && !l.isByProp(p, room)
}
