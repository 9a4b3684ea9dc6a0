package screen

import (
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/settings"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

func TestAFightsHintsComeBeforeTheOthers(t *testing.T) {
	for want, raiders := range map[string][]sim.Raider{"turn the horse": nil, "throws a teapot": {{}}, "warns of a blow": {{}, {Phase: sim.Signalling}}} {
		var c coach
		c.observe(&settings.Learned{Ride: true}, &sim.State{Raiders: raiders}, sim.Command{})
		if !strings.Contains(c.lesson.keys, want) {
			t.Errorf("with %d raiders the hint is %q; want %q", len(raiders), c.lesson.keys, want)
		}
	}
}

func TestATimelyHintStaysUntilItIsReadButGivesWayToAnAttack(t *testing.T) {
	learned := settings.Learned{Ride: true, Turn: true, Throw: true}
	state := &sim.State{Run: sim.Progress{HasPot: true, Cups: 5}, Teahouses: make([]sim.Teahouse, 5)}
	state.Horse.Travelled, state.Rider.Grade = 300, -0.2
	var c coach
	shows := func(word string) bool {
		c.observe(&learned, state, sim.Command{})
		return strings.Contains(c.hint().keys, word)
	}
	shows("Downhill")
	if state.Rider.Grade = 0; !shows("Downhill") {
		t.Errorf("past the slope it shows %q", c.hint().keys)
	}
	if state.Raiders = []sim.Raider{{Kind: sim.Drummer, Phase: sim.Signalling}}; !shows("drummer") || learned.Downhill {
		t.Errorf("under attack it shows %q", c.hint().keys)
	}
}

func TestAHurdleInSightBringsOnTheHintToJump(t *testing.T) {
	var c coach
	c.observe(&settings.Learned{Ride: true, Turn: true}, &sim.State{Hurdles: []sim.Hurdle{{}}}, sim.Command{})
	if !strings.Contains(c.hint().keys, "hurdles") {
		t.Errorf("the hint is %q", c.hint().keys)
	}
}
