package bot

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// survey sums up the routes of many runs.
type survey struct {
	spans                         []float64 // metres from lowest to highest
	rivers, twoRegions, onRoads   int       // runs
	legs, forkedLegs, descentLast int
}

func (v *survey) add(s *sim.Sim) {
	w, state := s.World(), s.State()
	low, high, metresIn, crosses := math.Inf(1), math.Inf(-1), map[int]float64{}, false
	for i, p := range state.Run.Road[1:] {
		before := state.Run.Road[i]
		low, high = min(low, w.Height(p.X, p.Z)), max(high, w.Height(p.X, p.Z))
		metresIn[w.RegionAt(p.X, p.Z)] += p.Dist(before)
		for d := range route.DistrictsNear(w, p, 0) {
			for _, c := range d.Crossings {
				crosses = crosses || route.Flat(c.Point).Dist(p) < 6
			}
		}
	}
	regions := 0
	for _, metres := range metresIn {
		regions += count(metres > 100)
	}
	last := state.Teahouses[len(state.Teahouses)-1].Pos
	v.spans = append(v.spans, high-low)
	v.rivers, v.twoRegions = v.rivers+count(crosses), v.twoRegions+count(regions > 1)
	v.onRoads, v.descentLast = v.onRoads+count(state.Run.IsOnRoads()), v.descentLast+count(high-last.Y > 50)

	first := 0
	for _, house := range state.Teahouses {
		door := first + slices.IndexFunc(state.Run.Road[first:], func(p exact.Vec2) bool { return p.Dist(house.Pos.Flat()) < s.Rules().Run.Reach })
		v.forkedLegs += count(slices.ContainsFunc(state.Run.Cuts, func(c route.Cut) bool { return c.From >= first && c.From < door }))
		v.legs, first = v.legs+1, door
	}
}

func count(is bool) int {
	if is {
		return 1
	}
	return 0
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// TestRunsOnTheContinent holds the targets, which are for 100 seeds: "make test-long" runs those. With -v it prints the figures that the docs give.
func TestRunsOnTheContinent(t *testing.T) {
	var routes survey
	var full, expert, keys, unarmed, idle, fullAtHard, keysAtHard tally
	var times, scores []float64 // the expert's, over those of full
	for seed := range *seeds {
		s := start(t, "continent", seed+1, sim.Options{})
		routes.add(s)
		plain, best := play(s, skilled(Full)), play(s, skilled(Expert))
		full.add(plain)
		expert.add(best)
		if plain.Outcome == sim.Won && best.Outcome == sim.Won {
			times, scores = append(times, float64(best.Ticks)/float64(plain.Ticks)), append(scores, float64(best.Score)/float64(plain.Score))
		}
		gold := s.MedalTime(sim.Gold)
		t.Logf("seed %d: %d cuts; full %v in %.2f of gold's time, expert %v in %.2f", seed+1, len(s.State().Run.Cuts),
			plain.Outcome, sim.Seconds(plain.Ticks)/gold, best.Outcome, sim.Seconds(best.Ticks)/gold)
		keys.add(play(s, keysAlone))
		unarmed.add(play(s, skilled(Unarmed)))
		idle.add(play(s, skilled(Idle)))

		s, err := sim.New(s.World(), sim.Options{Difficulty: sim.Hard})
		if err != nil {
			t.Fatal(err)
		}
		fullAtHard.add(play(s, skilled(Full)))
		keysAtHard.add(play(s, keysAlone))
	}
	t.Logf("median span %.0f m; of %d runs, %d on roads, %d cross a river, %d pass two regions, %d end 50 m under their top; %d of %d legs fork",
		median(routes.spans), *seeds, routes.onRoads, routes.rivers, routes.twoRegions, routes.descentLast, routes.forkedLegs, routes.legs)
	t.Logf("wins: full %d in %.1f min, expert %d in %.1f min, keys %d, unarmed %d, idle %d; at hard, full %d and keys %d",
		full.wins(), full.median(), expert.wins(), expert.median(), keys.wins(), unarmed.wins(), idle.wins(), fullAtHard.wins(), keysAtHard.wins())
	t.Logf("bronze/silver/gold: full %v, expert %v; the expert takes %.3f of the time and scores %.2f times as much",
		full.medals[1:], expert.medals[1:], median(times), median(scores))

	share := func(n int) float64 { return float64(n) / float64(*seeds) }
	const fewest = 100 // seeds for which the targets are set
	if *seeds < fewest {
		if full.wins() < *seeds*9/10 || unarmed.wins() >= full.wins() || idle.wins() > 0 || routes.onRoads == 0 || median(times) >= 1 || median(scores) <= 1 {
			t.Error("even on a few seeds, skill must pay")
		}
		return
	}
	for target, isMet := range map[string]bool{
		"runs keep to roads":                  share(routes.onRoads) >= 0.95,
		"the median run spans 150 m":          median(routes.spans) >= 150,
		"nine in ten cross a river":           share(routes.rivers) >= 0.9,
		"nine in ten pass two regions":        share(routes.twoRegions) >= 0.9,
		"most legs fork":                      2*routes.forkedLegs > routes.legs,
		"full wins 95% in 4 to 8 minutes":     share(full.wins()) >= 0.95 && full.median() >= 4 && full.median() <= 8,
		"keys alone win three in four":        share(keys.wins()) >= 0.75,
		"unarmed wins 10% at most, idle none": share(unarmed.wins()) <= 0.1 && idle.wins() == 0,
		"the expert is 12% quicker":           median(times) <= 0.88,
		"the expert scores 30% more":          median(scores) >= 1.3,
		"gold needs an expert":                share(full.medals[sim.Gold]) <= 0.05 && share(expert.medals[sim.Gold]) >= 0.5,
		"at hard, keys win no more than full": keysAtHard.wins() <= fullAtHard.wins(),
	} {
		if !isMet {
			t.Errorf("missed: %s", target)
		}
	}
}
