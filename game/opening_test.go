package game

import (
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

func (p *player) worldName() string { return ride.ShortName(p.world().Source().Name) }

func TestOnlyWithNoWorldSeedOrPlaceTheGameOpensOnTheContinent(t *testing.T) {
	for _, c := range []struct {
		flags Options
		query string
		world string
		rules int
	}{
		{Options{}, "", "continent", 2},
		{Options{}, "mode=free&hour=9&heading=90&rules=2", "continent", 2},
		{Options{}, "world=continent&beat=5", "continent", 2},
		{Options{Seed: "7"}, "", "highlands", 2},
		{Options{At: &[2]float64{5, 6}}, "", "highlands", 2},
		{Options{Rules: 1}, "", "highlands", 1},
		{Options{}, "seed=7", "highlands", 2},
		{Options{}, "at=5,6", "highlands", 2},
		{Options{}, "mode=free&camera=0,300,0,0,0", "highlands", 2},
		{Options{}, "rules=1", "highlands", 1},
		{Options{}, "beat=5", "highlands", 1},
	} {
		p := newVisitor(t, t.TempDir(), c.flags, c.query)
		if rules := p.Ride().Sim.Rules().Version; p.worldName() != c.world || rules != c.rules {
			t.Errorf("%q with %+v opens %s under rules %d; want %s under %d", c.query, c.flags, p.worldName(), rules, c.world, c.rules)
		}
	}
}

func TestTheBotAndPicturesStayOnHighlands(t *testing.T) {
	s, err := (&Options{Mode: "free"}).newSim()
	if err != nil {
		t.Fatal(err)
	}
	if name := s.World().Source().Name; name != "highlands@1" {
		t.Errorf("the world is %s", name)
	}
}

func TestARideOnTheContinentIsSharedAndResumedThere(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{})
	if p.row("Today’s run") != 0 {
		t.Errorf("the title offers %+v", p.page().Items[0])
	}
	p.chooses("Free ride")
	p.holds(ebiten.KeyW, 1)
	query := ride.AsQuery(p.Ride().Describe(ride.View{}))
	p.quits()
	later := newPlayer(t, folder, Options{Rules: 1})
	later.chooses("Ride on")
	for name, other := range map[string]*player{query: newVisitor(t, t.TempDir(), Options{}, query), "riding on": later} {
		if other.world().Source() != p.world().Source() || other.state().Horse.Pos.Dist(p.state().Horse.Pos) > 1 {
			t.Errorf("%s leads to %v on %s", name, other.state().Horse.Pos, other.worldName())
		}
	}
}

func TestRules1CannotRideRivers(t *testing.T) {
	for _, mode := range []string{"", "free"} {
		_, err := openShell(&Options{World: "continent", Rules: 1, Mode: mode}, "", sharedStage(), save.OpenFolder(t.TempDir()))
		if err == nil || !strings.Contains(err.Error(), "needs rules 2") {
			t.Errorf("in the mode %q the error is %v", mode, err)
		}
	}
	p := newVisitor(t, t.TempDir(), Options{}, "rules=1&world=continent&mode=free")
	if p.worldName() != "continent" || !p.isTold("rules is 1") {
		t.Errorf("a link opens %s, and says %q", p.worldName(), p.Notices.Pending())
	}
}

func TestTheContinentIsFirstAmongTheWorldsAndLeavesRules1Behind(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "rolling", Rules: 1}) // the last of them
	p.chooses("Choose a land", "World", "Back")
	if course := p.page().Items[p.row("Choose a land")].Value; course != "Continent, normal" {
		t.Errorf("the title offers %q", course)
	}
	if p.chooses("Free ride"); !p.IsSteering() || p.Ride().Sim.Rules().Version != sim.NewestRules {
		t.Fatalf("the notices are %q", p.Notices.Pending())
	}
	p.presses(ebiten.KeyEscape)
	p.chooses("Back to the title", "Choose a land", "World", "Free ride")
	if rules := p.Ride().Sim.Rules().Version; p.worldName() != "atlas" || rules != 1 {
		t.Errorf("the next world is %s, under rules %d", p.worldName(), rules)
	}
}
