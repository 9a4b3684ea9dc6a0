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
