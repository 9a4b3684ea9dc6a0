package weather

import (
	"math"
	"testing"
)

// sharesOf returns that of each kind in many spells.
func sharesOf(m Moment) map[Kind]float64 {
	const spells = 2000
	shares := map[Kind]float64{}
	for n := range spells {
		m.Seconds = float64(n+1) * spell
		goal := Forecast(7, &m)
		shares[goal.Kind()] += 1.0 / spells
	}
	return shares
}

func TestWeatherFollowsTheClimateTheHeightAndTheHour(t *testing.T) {
	wet := Climate{Mist: 0.3, Showers: 0.25, SnowsFrom: 600}
	low, high, dawn := sharesOf(Moment{Hour: 15, Climate: wet}), sharesOf(Moment{Hour: 15, Height: 700, Climate: wet}), sharesOf(Moment{Hour: 6, Climate: wet})
	if math.Abs(low[Rain]-0.25) > 0.03 || low[Snow] > 0 || math.Abs(high[Snow]-0.25) > 0.03 || high[Rain] > 0 {
		t.Errorf("low land has %v, and high land %v", low, high)
	}
	if dawn[Mist] < 0.4 || low[Mist] > 0 {
		t.Errorf("thick mist has %.2f of dawns and %.2f of afternoons", dawn[Mist], low[Mist])
	}
	if desert := sharesOf(Moment{Hour: 6}); desert[Clear] < 0.999 {
		t.Errorf("a desert has %v", desert)
	}
	if first := Forecast(7, &Moment{Climate: Climate{Showers: 1, SnowsFrom: 1}}); first.Overcast() > 0 {
		t.Errorf("a ride starts in %+v", first)
	}
}

func TestAShowerDriftsInAndLeavesWetGroundAndARainbow(t *testing.T) {
	var s State
	var seen []Kind
	for second := range 300 {
		goal, before := State{}, s
		if second < 100 {
			goal = Rain.Settled()
		}
		if s.Drift(goal, 1); max(s.Rain-before.Rain, before.Rain-s.Rain, s.Wet-before.Wet) > 0.1 {
			t.Fatalf("in one second it went from %+v to %+v", before, s)
		}
		if kind := s.Kind(); kind != Clear && (seen == nil || kind != seen[len(seen)-1]) {
			seen = append(seen, kind)
		}
	}
	if len(seen) != 2 || seen[0] != Rain || seen[1] != Rainbow || s != (State{}) {
		t.Errorf("there was %v, and then %+v", seen, s)
	}
}

func TestAWeatherThatIsAskedForHolds(t *testing.T) {
	for kind := Clear; kind != Auto; kind = kind.Next() {
		s := kind.Settled()
		for range 200 {
			s.Drift(kind.Settled(), 1)
		}
		if parsed, err := Parse(s.Kind().String()); s != kind.Settled() || parsed != kind || err != nil {
			t.Errorf("%v became %+v, which reads as %v, %v", kind, s, parsed, err)
		}
	}
}
