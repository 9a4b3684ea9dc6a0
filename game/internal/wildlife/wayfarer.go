package wildlife

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

const (
	// paceLength is how far a wayfarer goes at a time, in metres.
	paceLength = 0.5
	// keepRight is how far from the middle of the road it walks, in metres. That leaves the middle to the rider.
	keepRight = 1.25
	// lead is how far ahead it aims, in metres, and sharpestTurn the radians that it turns in a pace.
	lead, sharpestTurn = 2.2, 0.4
)

// wayfarer walks the roads for ever. It takes any road at a fork, and turns back where there is none.
type wayfarer struct {
	pos     exact.Vec2
	heading float64

	road      *district.Road
	to, step  int     // the point that it is going to, and 1 or -1
	along     float64 // metres from the point before that to the one that it aims at
	now, last stretch // where it aims, and the one before
}

// stretch is the road between two of its points.
type stretch struct {
	from, to  exact.Vec3
	isBridged bool
}

func (s *stretch) length() float64 { return s.from.Flat().Dist(s.to.Flat()) }
func (s *stretch) way() exact.Vec2 { return s.to.Sub(s.from).Flat().Unit() }

// nearest returns the point of the stretch that is nearest to p, seen from above.
func (s *stretch) nearest(p exact.Vec2) exact.Vec3 {
	return s.from.Lerp(s.to, exact.Clamp(p.Sub(s.from.Flat()).Dot(s.way())/max(s.length(), 1e-9), 0, 1))
}

// startWayfarer returns one at a point of a road, on its way to the next or to the one before.
func startWayfarer(road *district.Road, from, step int) wayfarer {
	var f wayfarer
	f.enter(road, from, step)
	f.last, f.pos, f.heading = f.now, f.aim(), f.now.way().Heading()
	return f
}

func (f *wayfarer) enter(road *district.Road, from, step int) {
	f.road, f.to, f.step, f.along, f.last = road, from+step, step, 0, f.now
	f.now = stretch{exact.Vec3(road.Points[from].Point), exact.Vec3(road.Points[f.to].Point), road.Points[min(from, f.to)].Bridged}
}

func (f *wayfarer) aim() exact.Vec2 {
	way := f.now.way()
	return f.now.from.Flat().Add(way.Scale(f.along)).Add(way.Right().Scale(keepRight))
}

// pace goes on by one, and returns where its feet come down.
func (f *wayfarer) pace(l *land, dice *exact.Dice) exact.Vec3 {
	const mostMoves = 32 // of its aim, which a road of no length could move for ever
	for move := 0; move < mostMoves && f.aim().Dist(f.pos) < lead; move++ {
		if f.along += paceLength / 2; f.along < f.now.length() {
			continue
		}
		if next := f.to + f.step; next >= 0 && next < len(f.road.Points) {
			f.enter(f.road, f.to, f.step)
		} else {
			f.enter(f.onward(l, dice))
		}
	}
	f.heading += exact.Clamp(exact.Wrap(f.aim().Sub(f.pos).Heading()-f.heading), -sharpestTurn, sharpestTurn)
	f.pos = f.pos.Add(exact.Forward(f.heading).Scale(paceLength))

	under := &f.now
	if f.last.nearest(f.pos).Flat().Dist(f.pos) < f.now.nearest(f.pos).Flat().Dist(f.pos) {
		under = &f.last
	}
	if under.isBridged {
		return f.pos.At(under.nearest(f.pos).Y)
	}
	return f.pos.At(l.world.Height(f.pos.X, f.pos.Z))
}

// onward chooses among the roads that meet the end of this one, which may lie in the next district.
func (f *wayfarer) onward(l *land, dice *exact.Dice) (road *district.Road, from, step int) {
	road, from, step = f.road, f.to, -f.step
	end, came, found := f.now.to, f.now.from, 0
	for z := district.Number(end.Z - 1); z <= district.Number(end.Z+1); z++ {
		for x := district.Number(end.X - 1); x <= district.Number(end.X+1); x++ {
			roads := l.districts(x, z, nil).Roads
			for i := range roads {
				r, last := &roads[i], len(roads[i].Points)-1
				for _, way := range [2][2]int{{0, 1}, {last, -1}} {
					if r.IsPath || last < 1 || exact.Vec3(r.Points[way[0]].Point) != end || exact.Vec3(r.Points[way[0]+way[1]].Point) == came {
						continue
					}
					if found++; dice.Below(found) == 0 {
						road, from, step = r, way[0], way[1]
					}
				}
			}
		}
	}
	return road, from, step
}
