package sim

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/glaze"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// countGlazes counts the wild horses round the starts of many rides.
func countGlazes(t *testing.T, w *world.World, version int) (counts [glaze.Count]int) {
	t.Helper()
	for i := range 64 {
		s, err := New(w, Options{Mode: Free, Version: version, At: &exact.Vec2{X: float64(i%8-4) * 600, Z: float64(i/8-4) * 600}})
		if err != nil {
			t.Fatal(err)
		}
		for _, h := range s.State().Herd {
			counts[h.Glaze]++
		}
	}
	return counts
}

func TestHerdsWearTheirRegionsGlazeAndAFewAreGold(t *testing.T) {
	w, err := world.Parse("mine.toml", "[sea]\nisland = 9000\n[[region]]\nname = 'a'\nslope = 0.1\nglaze = 'Oxblood'", "", nil)
	if err != nil {
		t.Fatal(err)
	}
	counts := countGlazes(t, w, NewestRules)
	red, gold := counts[glaze.Oxblood], counts[glaze.Gold]
	if counts != [glaze.Count]int{glaze.Oxblood: red, glaze.Gold: gold} || gold == 0 || gold > red/50 {
		t.Errorf("the horses by glaze are %v", counts)
	}
}

func TestAWorldWithoutRegionsIsBlueAndWhiteAndHasGoldOnlyAfterRules1(t *testing.T) {
	w, err := world.Open("rolling", "")
	if err != nil {
		t.Fatal(err)
	}
	for version, hasGold := range map[int]bool{1: false, 2: true} {
		counts := countGlazes(t, w, version)
		blue, gold := counts[glaze.BlueAndWhite], counts[glaze.Gold]
		if counts != [glaze.Count]int{glaze.BlueAndWhite: blue, glaze.Gold: gold} || blue == 0 || gold > 0 != hasGold {
			t.Errorf("under rules %d the horses by glaze are %v", version, counts)
		}
	}
}
