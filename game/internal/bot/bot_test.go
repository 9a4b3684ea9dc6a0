package bot

import (
	"flag"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var seeds = flag.Int("seeds", 3, "how many seeds, from 1, the win rates are measured on")

func start(t testing.TB, name string, seed any, options sim.Options) *sim.Sim {
	t.Helper()
	w, err := world.Open(name, fmt.Sprint(seed))
	if err != nil {
		t.Fatal(err)
	}
	s, err := sim.New(w, options)
	if err != nil {
		t.Fatalf("%s, seed %v: %v", name, seed, err)
	}
	return s
}

// A player returns the source of the commands for one ride.
type player func(*sim.Sim) func() sim.Command

func skilled(skill Skill) player {
	return func(s *sim.Sim) func() sim.Command { return New(s, skill).Command }
}

// keysAlone stands in for a person with no mouse: slower than the bot, steering
// with two keys, and tapping Throw when aim help has shown a target for a moment.
func keysAlone(s *sim.Sim) func() sim.Command {
	const delay = 2 * sim.TickRate / 5
	b := New(s, Unarmed)
	b.eyes = newEyes(delay)
	marked := 0
	return func() sim.Command {
		c, rider := b.Command(), &s.State().Rider
		c.Urge, c.Turn = sim.Full, sim.AxisOf(math.Round(c.Turn.Share()))
		c.Buttons |= sim.AimHelp
		if marked++; rider.Target == 0 {
			marked = 0
		}
		if marked > delay && rider.SinceThrow > 1.3 {
			c.Buttons, marked = c.Buttons|sim.Throw, 0
		}
		return c
	}
}

func play(s *sim.Sim, p player) sim.Result {
	s.Restart()
	for next := p(s); s.State().Result.Outcome == sim.Playing; {
		s.Step(next())
	}
	return s.State().Result
}

// tally is one player's results at one difficulty.
type tally struct {
	minutes                []float64 // of each win
	throws, hits, cupsLeft int
	medals                 [sim.Gold + 1]int
}

func (t *tally) add(r sim.Result) {
	t.throws, t.hits = t.throws+r.Throws, t.hits+r.Hits
	if t.medals[r.Medal]++; r.Outcome == sim.Won {
		t.minutes = append(t.minutes, sim.Seconds(r.Ticks)/60)
		t.cupsLeft += r.Cups
		slices.Sort(t.minutes)
	}
}

func (t *tally) wins() int { return len(t.minutes) }

func (t *tally) median() float64 {
	if t.wins() == 0 {
		return 0
	}
	return t.minutes[t.wins()/2]
}

// TestWinRates holds the targets as shares, so that it asks the same of 100 seeds
// as of a few. With -v it prints the figures that the docs give.
func TestWinRates(t *testing.T) {
	players := map[string]player{"full": skilled(Full), "keys": keysAlone, "unarmed": skilled(Unarmed), "idle": skilled(Idle)}
	var tallies [len(sim.Difficulties)]map[string]*tally
	for _, d := range sim.Difficulties {
		tallies[d] = map[string]*tally{"full": {}, "keys": {}, "unarmed": {}, "idle": {}}
		for seed := range *seeds {
			s := start(t, "highlands", seed+1, sim.Options{Difficulty: d})
			for name, p := range players {
				tallies[d][name].add(play(s, p))
			}
		}
		for _, name := range []string{"full", "keys", "unarmed", "idle"} {
			got := tallies[d][name]
			t.Logf("%-6v %-7s won %3d, median %.1f min, bronze/silver/gold %v, %d hits of %d throws, %d cups left",
				d, name, got.wins(), got.median(), got.medals[1:], got.hits, got.throws, got.cupsLeft)
		}
	}
	share := func(name string) float64 { return float64(tallies[sim.Normal][name].wins()) / float64(*seeds) }
	if full := tallies[sim.Normal]["full"]; share("full") < 0.95 || full.median() < 4 || full.median() > 8 {
		t.Errorf("full must win 95%% in 4 to 8 minutes; it wins %v in %v", share("full"), full.median())
	}
	if share("keys") < 0.75 || share("unarmed") > 0.05 || share("idle") > 0 {
		t.Errorf("keys alone win %v, unarmed %v and idle %v", share("keys"), share("unarmed"), share("idle"))
	}
	easy, normal, hard := tallies[sim.Easy]["full"], tallies[sim.Normal]["full"], tallies[sim.Hard]["full"]
	if easy.wins() < normal.wins() || hard.wins() > normal.wins() || *seeds >= 20 && hard.wins() == normal.wins() {
		t.Errorf("full wins %d at easy, %d at normal and %d at hard", easy.wins(), normal.wins(), hard.wins())
	}
}

func TestRunCanBeWonOnEveryBuiltInWorld(t *testing.T) {
	for _, builtin := range world.Builtins() {
		if r := play(start(t, builtin.Name, "", sim.Options{Difficulty: sim.Easy}), skilled(Full)); r.Outcome != sim.Won {
			t.Errorf("%s: %+v", builtin.Name, r)
		}
	}
}

func TestSkillsDoOnlyWhatTheyAreNamedFor(t *testing.T) {
	s := start(t, "highlands", 1, sim.Options{})
	if r := play(s, skilled(Idle)); r.Metres != 0 || r.Throws != 0 {
		t.Errorf("idle: %+v", r)
	}
	if r := play(s, skilled(Unarmed)); r.Teahouses == 0 || r.Throws != 0 {
		t.Errorf("unarmed: %+v", r)
	}
}

func TestBotSeesOthersAQuarterOfASecondLateAndNotFromAfar(t *testing.T) {
	e := newEyes(reaction)
	state := &sim.State{Raiders: []sim.Raider{
		{Horse: sim.Horse{ID: 2, Pos: exact.Vec3{Z: -20}}},
		{Horse: sim.Horse{ID: 3, Pos: exact.Vec3{Z: -200}}},
	}}
	for tick := range 20 {
		if seen, want := len(e.observe(state).horses), min(1, tick/15); seen != want {
			t.Fatalf("at tick %d it sees %d raiders; want %d", tick, seen, want)
		}
	}
}

func TestFreeRideFindsTeahousesAndBurstsHorsesWithoutAllocating(t *testing.T) {
	s := start(t, "highlands", 2, sim.Options{Mode: sim.Free})
	b := New(s, Full)
	allocations := testing.AllocsPerRun(1, func() {
		for range 4 * 60 * sim.TickRate {
			s.Step(b.Command())
		}
	})
	if r := s.State().Result; r.Teahouses == 0 || r.Hits == 0 || allocations > 0 {
		t.Errorf("%+v with %v allocations", r, allocations)
	}
}

func BenchmarkWholeRun(b *testing.B) {
	s := start(b, "highlands", "", sim.Options{})
	ticks := 0
	for b.Loop() {
		ticks += play(s, skilled(Full)).Ticks
	}
	b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(ticks), "µs/tick")
}

func TestInAFreeRideTheBotGetsOutOfEveryHollow(t *testing.T) {
	for _, seed := range []string{"", "2", "3", "4"} {
		s := start(t, "peaks", seed, sim.Options{Mode: sim.Free})
		b, mark, since := New(s, Full), exact.Vec3{}, 0
		for tick := range 30 * 60 * sim.TickRate {
			if s.Step(b.Command()); s.State().Horse.Pos.Dist(mark) > 100 {
				mark, since = s.State().Horse.Pos, tick
			}
			if tick-since > 2*60*sim.TickRate {
				t.Errorf("seed %q: it is within 100 m of %v for two minutes", seed, mark)
				break
			}
		}
	}
}
