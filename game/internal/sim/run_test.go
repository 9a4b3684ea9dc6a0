package sim

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

func TestColdTeaLosesAfterWarnings(t *testing.T) {
	s := arena(t, plain)
	j := s.until(t, stand, RunLost)
	near(t, "seconds of tea", Seconds(s.state.Result.Ticks), 60, 2*dt)
	var warnings []int
	for _, e := range j.of(TeaCooling) {
		warnings = append(warnings, e.Count)
	}
	if r := s.state.Result; r.Outcome != Lost || r.Cups == 0 || r.Medal != NoMedal || !slices.Equal(warnings, []int{15, 10, 5, 4, 3, 2, 1}) {
		t.Errorf("%+v after warnings at %v", r, warnings)
	}
}

func TestTeaCoolsFasterInWater(t *testing.T) {
	s := arena(t, func(_, _ float64) float64 { return -5 })
	s.hold(stand, 10)
	near(t, "tea", s.state.Run.Tea, 1-10*s.rules.Run.WetCooling/60, 1e-9)
}

func TestLastCupLoses(t *testing.T) {
	s := arena(t, plain)
	s.raider(Rammer, 0, -40)
	j := s.until(t, stand, RunLost)
	if r := s.state.Result; len(j.of(CupBroken)) != s.rules.Run.Cups || r.Outcome != Lost || r.Cups != 0 {
		t.Errorf("%+v after %d hits", r, len(j.of(CupBroken)))
	}
}

func TestTeahouseReheatsRefillsAndShelters(t *testing.T) {
	s := arena(t, plain)
	run, rider := &s.state.Run, &s.state.Rider
	s.fillPot(2)
	rider.Teapots = 0
	e := s.until(t, canter, TeahouseReached).one(t, TeahouseReached)
	heat := 1 - Seconds(s.state.Tick)/60
	near(t, "points", float64(e.Points), float64(s.rules.Score.Place)+(1+heat)*float64(s.rules.Score.Pour), 1) // for two cups
	if run.Tea != 1 || run.Cups != 3 || run.Next != 1 || rider.Teapots != s.rules.Run.Teapots || !s.state.Teahouses[0].Reached {
		t.Errorf("%+v, %+v", run, rider)
	}
	s.raider(Rammer, 0, -80)
	if j := s.hold(stand, 20); len(j.of(RaiderSignalled)) > 0 {
		t.Error("a raider attacked at a teahouse")
	}
}

func TestTeahousesCountOnlyInOrder(t *testing.T) {
	s := arena(t, plain)
	s.state.Horse.Pos.Z = -240
	if j := s.hold(canter, 0.5); len(j) > 0 {
		t.Errorf("at the last teahouse first: %v", j)
	}
}

func TestLastTeahouseWinsAMedalAgainstPar(t *testing.T) {
	const took = 31.1 // seconds on the clock, at a canter to within reach of the last teahouse
	rules := RulesFor(NewestRules, Normal).Run
	for canterTime, want := range map[float64]Medal{
		(took + 1) / rules.Gold: Gold, (took - 1) / rules.Gold: Silver,
		(took + 1) / rules.Par: Silver, (took - 1) / rules.Par: Bronze,
	} {
		s := arena(t, plain)
		s.course.canter = canterTime
		s.Restart()
		won := s.until(t, canter, RunWon).one(t, RunWon)
		r := s.state.Result
		near(t, "seconds", Seconds(r.Ticks), took, 0.2)
		spare := max(0, canterTime*rules.Par-Seconds(r.Ticks))
		near(t, "bonus", float64(won.Points), float64(rules.Cups*s.rules.Score.Cup)+spare*float64(s.rules.Score.Second), 1)
		if r.Outcome != Won || r.Medal != want || r.Teahouses != 2 {
			t.Errorf("with par %v: %+v; want %v", s.state.Run.Par, r, want)
		}
	}
}

func TestAfterTheEndTheHorsePullsUpAndTheResultStands(t *testing.T) {
	s := arena(t, plain)
	s.until(t, canter, RunWon)
	result := s.state.Result
	s.raider(Rammer, 0, -200)
	s.explode(0, -200)
	s.raider(Rammer, 0, -200)
	s.tap(gallop, Throw)
	if s.hold(gallop, 10); s.state.Result != result || s.state.Horse.Speed != 0 {
		t.Errorf("%+v became %+v, at %v m/s", result, s.state.Result, s.state.Horse.Speed)
	}
}

func TestResultsRankByWinThenScoreThenTime(t *testing.T) {
	ranked := []Result{
		{Outcome: Won, Score: 200, Ticks: 9}, {Outcome: Won, Score: 100, Ticks: 5},
		{Outcome: Won, Score: 100, Ticks: 6}, {Outcome: Lost, Score: 900},
	}
	for i, a := range ranked {
		for j, b := range ranked {
			if a.Beats(b) != (i < j) {
				t.Errorf("%+v beats %+v: %v", a, b, a.Beats(b))
			}
		}
	}
}

func TestLandWithNoRouteSaysSoAndStillHasAFreeRide(t *testing.T) {
	for name, height := range map[string]func(x, z float64) float64{
		"sea":   func(_, _ float64) float64 { return -9 },
		"crags": func(x, z float64) float64 { return 90 + 40*math.Sin(x/9) + 40*math.Sin(z/9) },
	} {
		w := shaped(t, height)
		if _, err := New(w, Options{}); !errors.Is(err, ErrNoRoute) {
			t.Errorf("a run on %s: %v", name, err)
		}
		start(t, w, Options{Mode: Free}).hold(gallop, 1)
	}
}

func TestRunStartsWithTheFirstTeahouseInThePictureAndTeaToSpare(t *testing.T) {
	for _, seed := range []string{"", "1", "2"} {
		s := start(t, openWorld(t, "highlands", seed), Options{})
		me, run := s.state.Horse, s.state.Run
		to := s.state.Teahouses[0].Pos.Sub(me.Pos)
		near(t, "degrees off the heading", math.Remainder(math.Atan2(to.X, -to.Z)-me.Heading, 2*math.Pi)*180/math.Pi, 0, 35.001)
		near(t, "seconds of tea", run.TeaLeft, s.rules.Run.Tea*s.rules.Run.Leg/s.rules.Ride.Canter+s.rules.Run.HeadStart, 25)
	}
}

func TestRunFarFromTheOriginStartsNearWhereItWasAsked(t *testing.T) {
	at := exact.Vec2{X: Edge, Z: -Edge}
	s := start(t, openWorld(t, "highlands", "far"), Options{At: &at})
	near(t, "distance", s.state.Horse.Pos.Flat().Dist(at), 0, 100_000)
	from := s.state.Horse.Pos
	s.hold(canter, 3)
	near(t, "metres ridden", s.state.Horse.Pos.Dist(from), 19, 4)
}
