package game

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// botReplay has the bot ride, and returns the file that it wrote with its contents.
func botReplay(t *testing.T, o Options) (string, *replay.Replay) {
	t.Helper()
	o.Task, o.Output, o.Record = Bot, io.Discard, filepath.Join(t.TempDir(), "bot.teapot")
	if err := Run(o); err != nil {
		t.Fatal(err)
	}
	recorded, err := replay.ReadFile(o.Record)
	if err != nil {
		t.Fatal(err)
	}
	return o.Record, recorded
}

func ownRecipe(t *testing.T) (path, text string) {
	t.Helper()
	w, err := world.Open("classic", "")
	if err != nil {
		t.Fatal(err)
	}
	path, text = filepath.Join(t.TempDir(), "mine.png"), strings.Replace(w.Source().Recipe, "\nwater = ", "\nwater = 0.01 #", 1)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path, text
}

func TestNoOutputReplacesTheWorldThatIsRead(t *testing.T) {
	path, text := ownRecipe(t)
	for _, o := range []Options{{Task: Bot, Record: path}, {Task: Shot, File: path}, {Task: Play, Record: path}} {
		t.Setenv("XDG_CONFIG_HOME", t.TempDir())
		o.World, o.Output = path, io.Discard
		err := Run(o)
		if now, _ := os.ReadFile(path); err == nil || !strings.Contains(err.Error(), "would replace the world") || string(now) != text {
			t.Errorf("task %d ended with %v", o.Task, err)
		}
	}
}

func TestARecordIsRiddenAgainOnItsOwnCourseOrNotAtAll(t *testing.T) {
	own, _ := ownRecipe(t)
	for _, name := range []string{"classic", own} {
		_, recorded := botReplay(t, Options{World: name, At: &[2]float64{5000, 0}, Skill: "idle"})
		folder := t.TempDir()
		if _, err := save.OpenFolder(folder).Submit(recorded); err != nil {
			t.Fatal(err)
		}
		p := newPlayer(t, folder, Options{World: "fractal"})
		record := p.store.Records()[0]
		if name == own {
			if slices.ContainsFunc(p.recordPage(record).Items, func(item ui.Item) bool { return item.Label == "Ride it again" }) {
				t.Error("a record is offered without its world")
			}
			p = newPlayer(t, folder, Options{World: own})
		}
		p.menu.Push(func() ui.Page { return p.recordPage(record) })
		p.chooses("Ride it again")
		if replay.RideOf(p.ride.sim).Course() != recorded.Course() {
			t.Errorf("%s: the ride is on another course than its record", name)
		}
		p.menu.Open(func() ui.Page { return p.forgetPage(record) })
		p.chooses("Forget it")
		if left, _ := os.ReadDir(filepath.Join(folder, "records")); len(left) > 0 {
			t.Errorf("%d files of a forgotten record are left", len(left))
		}
	}
}

func TestTodaysRunAfterASharedViewIsEverybodysRun(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic", Seed: today(), Mode: "free", At: &[2]float64{4000, 900}})
	p.pause()
	p.chooses("Back to the title")
	p.chooses("Today’s run")
	if o := p.ride.sim.Options(); o.Mode != sim.Run || o.At != nil {
		t.Errorf("the run starts at %v", o.At)
	}
}

func TestAnUnfinishedReplayStopsWhereItEnds(t *testing.T) {
	path, recorded := botReplay(t, Options{World: "classic", Minutes: new(0.05)})
	p := newPlayer(t, t.TempDir(), Options{Task: Replay, File: path})
	p.waits(10)
	if got := p.ride.sim.State().Result; got != recorded.Result || !p.menu.IsOpen() {
		t.Errorf("it shows %+v; the replay has %+v", got, recorded.Result)
	}
}

func TestAReplayUnderNewerRulesCanStillBeRaced(t *testing.T) {
	path, recorded := botReplay(t, Options{World: "classic", Minutes: new(0.05)})
	recorded.Rules.Version = sim.RulesVersion + 1
	if err := recorded.WriteFile(path); err != nil {
		t.Fatal(err)
	}
	p := newPlayer(t, t.TempDir(), Options{Ghost: path})
	if p.waits(1); p.view.Ghost == nil {
		t.Error("there is no ghost")
	}
	if err := p.openReplay(path, p.watch); err == nil {
		t.Error("it was played under the wrong rules")
	}
}

func TestRecolouringAWorldKeepsItsRecords(t *testing.T) {
	const recipe = "[[layer]]\nfrequency = 0.01\nscale = 20\n"
	var sources []world.Source
	for _, text := range []string{recipe, recipe + "[colours]\ngrass = \"#FF00FF\"\n", recipe + "octaves = 2\n"} {
		w, err := world.Parse("mine", text, "", nil)
		if err != nil {
			t.Fatal(err)
		}
		sources = append(sources, w.Source())
	}
	if sources[0].Hash != sources[1].Hash || sources[0].Hash == sources[2].Hash {
		t.Error("a colour counts in the hash, or an octave does not")
	}
}

func TestARideThatCannotBeResumedIsReportedOnce(t *testing.T) {
	folder := t.TempDir()
	_, recorded := botReplay(t, Options{World: "classic", Minutes: new(0.05)})
	recorded.World.Recipe = "[image]\nfile = \"gone.png\"\nrange = [0, 1]\n"
	if err := recorded.WriteFile(filepath.Join(folder, "ride.teapot")); err != nil {
		t.Fatal(err)
	}
	for _, want := range []int{1, 0} {
		store := save.OpenFolder(folder)
		if _, ok := store.Resume(); ok || len(store.Notices()) != want {
			t.Errorf("want %d notices, and no ride", want)
		}
	}
	if _, err := os.Stat(filepath.Join(folder, "ride.teapot.unplayable")); err != nil {
		t.Error(err)
	}
}
