package game

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

func TestATypedSeedIsRiddenAndKeptWithTheWorldAndTheDifficulty(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic"})
	p.chooses("Choose a land")
	p.types("sea salt")
	p.chooses("World", "Difficulty", "Back", "Choose a land", "Ride the run")
	if source := p.world().Source(); !p.IsSteering() || source.Seed != "sea salt" || source.Name != "fractal@1" || p.state().Difficulty != sim.Hard {
		t.Errorf("the ride is on %s, seed %q, at %v", source.Name, source.Seed, p.state().Difficulty)
	}
}

func TestAnEmptySeedStartsNothing(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic"})
	p.chooses("Choose a land")
	p.presses(ebiten.KeyBackspace)
	if p.chooses("Ride the run"); p.IsSteering() || !p.isTold("Type a seed") {
		t.Errorf("it rides the seed %q", p.world().Source().Seed)
	}
}

func TestMenusKeepTheirKeysAndASwapIsSaid(t *testing.T) {
	for _, action := range []string{"Rein in", "Try again"} {
		p := newPlayer(t, t.TempDir(), Options{World: "classic", Mode: "run"})
		p.holds(ebiten.KeyW, 1)
		p.Pause()
		p.chooses("Settings", "Controls", "Keys", action)
		p.presses(ebiten.KeyEnter)
		p.chooses("Jump")
		if p.presses(ebiten.KeySpace); !p.isTold("“Throw” had that key, and is now on E") {
			t.Errorf("the notices are %q", p.Notices.Pending())
		}
		if p.chooses("Back", "Back", "Back", "Ride on"); !p.IsSteering() || p.state().Tick < 60 {
			t.Errorf("with Enter as %q, the game is on %q at tick %d", action, p.page().Title, p.state().Tick)
		}
	}
}

func TestPagesNameTheCourseAndDoNotPraiseNothing(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic", Seed: "oolong", Mode: "run", Difficulty: "hard"})
	const course = "Classic, seed oolong, hard"
	if p.presses(ebiten.KeyEscape); !strings.Contains(p.page().Note, course) {
		t.Errorf("the pause says %q", p.page().Note)
	}
	p.chooses("Ride on")
	for p.holds(ebiten.KeyA, 0.1); p.IsSteering(); {
		p.waits(1)
	}
	if note := p.page().Note; p.state().Result.Score != 0 || !strings.Contains(note, course) || strings.Contains(note, "best") {
		t.Errorf("the results of %d points say %q", p.state().Result.Score, note)
	}
	if p.chooses("Back to the title", "Records"); !strings.Contains(p.page().Items[0].Value, "Hard") {
		t.Errorf("the record's row is %+v", p.page().Items[0])
	}
}

func TestAWrongDropSaysWhatToDoAndNothingOfEarlierOnes(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic"})
	for _, c := range []struct{ name, data, want string }{
		{"notes.txt", "Dear diary,", "notes.txt is not something that the game can open. Drop a recipe"},
		{"list.md", "# only a heading", "list.md is not something"},
		{"empty.teapot", "", "empty.teapot is empty. Drop a recipe"},
		{"map.toml", "[image]\nfile = 'map.png'", "map.png: file does not exist. Drop the recipe and its height map together"},
		{"typo.toml", "scale = = 1", "typo.toml:1: not valid TOML"},
	} {
		if p.drops(fstest.MapFS{c.name: {Data: []byte(c.data)}}); len(p.Notices.Pending()) != 1 || !p.isTold(c.want) {
			t.Errorf("%s brings %q", c.name, p.Notices.Pending())
		}
	}
}
