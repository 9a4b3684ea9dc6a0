package sim

import (
	"errors"
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestRules2RunOnLevelLandJustAboveTheWater(t *testing.T) {
	w, err := world.Parse("polder", "[[layer]]\nscale = 0\noffset = 0.5", "", nil)
	if err != nil {
		t.Fatal(err)
	}
	for version, want := range map[int]error{1: ErrNoRoute, 2: nil} {
		if _, err := New(w, Options{Version: version}); !errors.Is(err, want) {
			t.Errorf("rules %d give %v", version, err)
		}
	}
}

func TestRules2RunNearTheEdgeAndInsideIt(t *testing.T) {
	for _, at := range []exact.Vec2{{X: Edge, Z: Edge}, {X: -Edge, Z: 5}} {
		s := start(t, openWorld(t, "highlands", ""), Options{Version: 2, At: &at})
		if away := s.state.Horse.Pos.Flat().Dist(at); away > 3500 {
			t.Errorf("it starts %.0f m from %v", away, at)
		}
		for _, p := range s.state.Run.Road {
			if max(math.Abs(p.X), math.Abs(p.Z)) > Edge-TeahouseWidth {
				t.Fatalf("the road goes to %v", p)
			}
		}
	}
}

func TestRules2StartAFreeRideOffACliff(t *testing.T) {
	w, at := openWorld(t, "highlands", "oolong"), exact.Vec2{X: 1000}
	for version, moves := range map[int]bool{1: false, 2: true} {
		h := start(t, w, Options{Version: version, Mode: Free, At: &at}).state.Horse
		if away := h.Pos.Flat().Dist(at); (away > 0) != moves || away > 130 || h.footing.steep == moves {
			t.Errorf("under rules %d it stands %.0f m away, on a slope of %.2f", version, away, h.footing.slope.Len())
		}
	}
}
