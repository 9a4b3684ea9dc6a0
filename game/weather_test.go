package game

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
)

func TestAWeatherFromALinkShowsAndIsSharedOn(t *testing.T) {
	t.Setenv("PATH", "") // so that the tester's own clipboard is left alone
	p := newVisitor(t, t.TempDir(), Options{}, "world=classic&mode=free&weather=snow")
	p.waits(1)
	p.presses(ebiten.KeyEscape)
	p.chooses("Share this view")
	if seen := p.view().Weather; seen != weather.Snow.Settled() || !strings.Contains(p.output.String(), "--weather=snow") {
		t.Errorf("the weather is %+v, and is shared as %s", seen, p.output.String())
	}
}

func TestAnUnknownWeatherIsRefusedWithTheKnownOnes(t *testing.T) {
	if err := (&Options{Weather: "hail"}).Validate(); err == nil || !strings.Contains(err.Error(), `"hail"; it must be one of auto, clear, mist`) {
		t.Errorf("the error is %v", err)
	}
}

func TestPhotoModeSetsAFreeRidesWeatherButNotARuns(t *testing.T) {
	for mode, want := range map[string]weather.Kind{"free": weather.Mist, "run": weather.Clear} {
		p := newPlayer(t, t.TempDir(), Options{World: "classic", Seed: "7", Mode: mode})
		p.OpenPhotoMode(stage.Eye{Pos: p.state().Horse.Pos})
		p.frame(0)
		p.presses(ebiten.KeyM)
		p.presses(ebiten.KeyEscape)
		p.chooses("Weather: clear")
		p.frame(0)
		framed := p.view().Weather
		p.chooses("Ride on")
		p.waits(1)
		if after := p.view().Weather; framed.Kind() != weather.Mist || after.Kind() != want {
			t.Errorf("%s: photo mode had %+v, and the ride then %+v", mode, framed, after)
		}
	}
}

func TestAFortnightOfDailyRunsHasMistRainAndSnow(t *testing.T) {
	seen := map[weather.Kind]bool{}
	for day := range 14 {
		p := newPlayer(t, t.TempDir(), Options{World: "classic", Seed: fmt.Sprintf("2027-03-%02d", day+1), Mode: "run"})
		p.frame(0)
		seen[p.view().Weather.Kind()] = true
	}
	if !seen[weather.Mist] || !seen[weather.Rain] || !seen[weather.Snow] || !seen[weather.Clear] {
		t.Errorf("the days have %v", seen)
	}
}
