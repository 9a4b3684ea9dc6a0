package wildlife

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

func TestAWayfarerCrossesBordersAndBridgesShunsPathsAndTurnsBackAtTheEnd(t *testing.T) {
	// A road runs east along z = 100, from x = 960 to 1088. It has a bridge, and a path leaves it at the border.
	const deck, bridgeFrom, bridgeTo = 5000, 1040, 1064
	straight := func(from exact.Vec2, step exact.Vec2) (r district.Road) {
		for i := range 9 {
			p := from.Add(step.Scale(float64(i)))
			r.Points = append(r.Points, district.RoadPoint{Point: district.Point(p.At(deck)), Bridged: p.X > bridgeFrom && p.X <= bridgeTo})
		}
		return r
	}
	path := straight(exact.Vec2{X: district.Side, Z: 100}, exact.Vec2{Z: 8})
	path.IsPath = true
	districts := map[cell]*district.District{
		{0, 0}: {Roads: []district.Road{straight(exact.Vec2{X: 960, Z: 100}, exact.Vec2{X: 8})}},
		{1, 0}: {Roads: []district.Road{path, straight(exact.Vec2{X: 1088, Z: 100}, exact.Vec2{X: -8})}},
	}
	l := land{world: open(t, "rolling", ""), districts: func(x, z int64, _ func()) *district.District { return districts[cell{x, z}] }}

	f, dice := startWayfarer(&districts[cell{}].Roads[0], 2, 1), exact.Dice(1)
	ends, wanted := 0, 1088.0
	for range 2000 {
		p := f.pace(&l, &dice)
		if math.Abs(p.Z-100) > district.RoadWidth/2 || p.X < 957 || p.X > 1091 {
			t.Fatalf("it left the road, at %v", p)
		}
		if east := exact.Forward(f.heading).X; p.X > 970 && p.X < 1078 && (p.Z-100)*east < 1 {
			t.Fatalf("at %v it does not keep to the right", p)
		}
		onBridge, offBridge := p.X > bridgeFrom+0.1 && p.X < bridgeTo-0.1, p.X < bridgeFrom-0.1 || p.X > bridgeTo+0.1
		if onBridge && p.Y != deck || offBridge && p.Y != l.world.Height(p.X, p.Z) {
			t.Fatalf("it walks at %v", p)
		}
		if math.Abs(p.X-wanted) < 3 {
			ends, wanted = ends+1, 960+1088-wanted
		}
	}
	if ends < 7 {
		t.Errorf("in a kilometre it reached an end of a road of 128 m %d times", ends)
	}
}

func TestAWayfarerKeepsToTheContinentsRoads(t *testing.T) {
	o := startOuting(t, open(t, "continent", ""), nil)
	paces, offRoad, bridged := 0, 0, 0
	for n := range int64(36) {
		roads := o.world.District(n%6*2-6, n/6*2-6, nil).Roads
		i := slices.IndexFunc(roads, func(r district.Road) bool { return !r.IsPath })
		if i < 0 {
			continue
		}
		f, dice := startWayfarer(&roads[i], 0, 1), exact.Dice(n)
		last := f.pace(&o.land, &dice)
		for range 6000 {
			p := f.pace(&o.land, &dice)
			if math.Abs(p.Y-last.Y) > paceLength || o.world.WaterAt(p.X, p.Z).Level > p.Y+1 || o.isBuiltOn(p.Flat(), 0) {
				t.Errorf("from %v it steps to %v, which is too steep, under water or built on", last, p)
			}
			if o.world.RoadAt(p.X, p.Z) < 0.3 {
				offRoad++
			}
			if p.Y > o.world.Height(p.X, p.Z)+1 {
				bridged++
			}
			last, paces = p, paces+1
		}
	}
	if offRoad > paces/1000 || bridged == 0 {
		t.Errorf("of %d paces, %d are off the road and %d on bridges", paces, offRoad, bridged)
	}
}

func TestAPackTrainStepsOffTheLineOfARiderAndComesBack(t *testing.T) {
	w := open(t, "continent", "")
	var o *outing
	var g *group
	for n := int64(0); g == nil; n++ {
		if n == 40 {
			t.Fatal("no pack train was found")
		}
		o = startOuting(t, w, &exact.Vec2{X: float64(n) * 1000})
		for range 60 {
			o.step(sim.Command{})
		}
		if i := slices.IndexFunc(o.groups, func(g group) bool { return g.train != nil }); i >= 0 {
			g = &o.groups[i]
		}
	}
	state := *o.state
	o.state = &state
	// offTrail is how far the driver steps aside for a rider who is some metres to the east, and heading west.
	offTrail := func(metres float64) float64 {
		state.Horse.Pos, state.Horse.Heading, state.Horse.Speed = g.train.behind(0).Add(exact.Vec3{X: metres}), -math.Pi/2, 8
		for range 3 * sim.TickRate {
			g.train.giveWay(&o.Wildlife, g)
			g.train.lead(g)
		}
		return math.Abs(g.animals[0].now.pos.Z - g.train.behind(0).Z)
	}
	if off := offTrail(60); off != 0 {
		t.Errorf("for a rider far away, the driver steps %.2f m aside", off)
	}
	if off := offTrail(8); off < 1 {
		t.Errorf("the driver is only %.2f m from the rider's line", off)
	}
	if off := offTrail(-30); off > 1e-9 {
		t.Errorf("after the rider has passed, the driver is still %.2f m aside", off)
	}
}
