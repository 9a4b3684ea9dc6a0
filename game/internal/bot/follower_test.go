package bot

import (
	"flag"
	"fmt"
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

var (
	roadMinutes = flag.Int("road-minutes", 10, "how long the bot follows roads on each seed")
	roadSeeds   = flag.Int("road-seeds", 2, "on how many seeds, from 1")
)

// fromRoad returns how far p is from the middle of the nearest road or path of its district, height included.
func fromRoad(w *world.World, p exact.Vec3) float64 {
	least := math.Inf(1)
	for _, road := range w.District(district.Number(p.X), district.Number(p.Z), nil).Roads {
		for i := range road.Points[1:] {
			a, b := exact.Vec3(road.Points[i].Point), exact.Vec3(road.Points[i+1].Point)
			way := b.Sub(a)
			least = min(least, p.Dist(a.Lerp(b, exact.Clamp(p.Sub(a).Dot(way)/way.Dot(way), 0, 1))))
		}
	}
	return least
}

// A headwayCheck wants a horse to get some metres from wherever it was within some seconds.
type headwayCheck struct {
	metres, seconds float64
	mark            exact.Vec3
	since           int
}

func (c *headwayCheck) fails(state *sim.State) bool {
	if state.Horse.Pos.Dist(c.mark) > c.metres {
		c.mark, c.since = state.Horse.Pos, state.Tick
	}
	return sim.Seconds(state.Tick-c.since) > c.seconds
}

// A bridge is over 3 m above its water, so a fall from one counts as straying.
func TestTheBotFollowsRoadsAndIsNeverStuck(t *testing.T) {
	const farthestAstray = 3 // metres
	for seed := 1; seed <= *roadSeeds; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			s := start(t, "continent", seed, sim.Options{Mode: sim.Free})
			b, state, h := New(s, Full), s.State(), &s.State().Horse
			checks := [...]headwayCheck{{metres: 10, seconds: 10}, {metres: 150, seconds: 120}} // The second catches circling.
			var astray float64
			var jolts, bridges, places int
			districts := map[[2]int64]bool{}
			for wasOnDeck := false; state.Tick < *roadMinutes*60*sim.TickRate; wasOnDeck = h.OnStructure {
				for _, e := range s.Step(b.Command()) {
					switch e.Kind {
					case sim.Refused:
						jolts++
						t.Logf("jolted at %.1f", h.Pos)
					case sim.PlaceReached:
						places++
					}
				}
				if h.OnStructure && !wasOnDeck {
					bridges++
				}
				if state.Tick%10 == 0 {
					astray = max(astray, fromRoad(s.World(), h.Pos))
					districts[[2]int64{district.Number(h.Pos.X), district.Number(h.Pos.Z)}] = true
				}
				if checks[0].fails(state) || checks[1].fails(state) || astray > farthestAstray || h.Swimming {
					t.Fatalf("after %.0f s it is stuck or astray at %.1f, %.1f m from a road", sim.Seconds(state.Tick), h.Pos, fromRoad(s.World(), h.Pos))
				}
			}
			speed := state.Result.Metres / sim.Seconds(state.Tick)
			t.Logf("%.1f m/s through %d districts, %d places and %d bridges, with %d jolts, at most %.1f m from the middle", speed, len(districts), places, bridges, jolts, astray)
			if speed < 0.9*s.Rules().Ride.Canter || places == 0 {
				t.Errorf("it rode at %.1f m/s to %d places", speed, places)
			}
		})
	}
}

func TestTheFollowerGoesByItsDiceAndAllocatesNothing(t *testing.T) {
	s := start(t, "continent", 1, sim.Options{Mode: sim.Free})
	var f *Follower
	ride := func() {
		for range 150 * sim.TickRate {
			c, _ := f.Command()
			s.Step(c)
		}
	}
	ends := map[exact.Vec3]bool{}
	for _, dice := range []exact.Dice{1, 2, 3, 4, 1} {
		s.Restart()
		f = NewFollower(s, dice)
		if len(ends) == 0 || dice != 1 {
			ride()
			ride()
			ends[s.State().Horse.Pos] = true
		} else if allocations := testing.AllocsPerRun(1, ride); allocations > 0 || !ends[s.State().Horse.Pos] {
			t.Errorf("the same dice led to %v with %v allocations; before, to one of %v", s.State().Horse.Pos, allocations, ends)
		}
	}
	if len(ends) < 2 {
		t.Error("all dice lead the same way")
	}
}

func TestTheFollowerHasNoCommandAwayFromRoads(t *testing.T) {
	if _, ok := NewFollower(start(t, "highlands", 1, sim.Options{Mode: sim.Free}), 1).Command(); ok {
		t.Error("it found a road in a world that has none")
	}
}
