package game

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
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
		row := recorded.World.Seed + " · " + ride.ShortName(name)
		if p.chooses("Records", row); name == own {
			if p.row("Ride it again") >= 0 {
				t.Error("a record is offered without its world")
			}
			p = newPlayer(t, folder, Options{World: own})
			p.chooses("Records", row)
		}
		p.chooses("Ride it again")
		if replay.RideOf(p.Ride().Sim).Course() != recorded.Course() {
			t.Errorf("%s: the ride is on another course than its record", name)
		}
		p.Pause()
		p.chooses("Back to the title", "Records", row, "Forget it", "Forget it")
		if left, _ := os.ReadDir(filepath.Join(folder, "records")); len(left) > 0 {
			t.Errorf("%d files of a forgotten record are left", len(left))
		}
	}
}

func TestTodaysRunAfterASharedViewIsEverybodysRun(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic", Seed: ride.Today(), Mode: "free", At: &[2]float64{4000, 900}})
	p.Pause()
	p.chooses("Back to the title")
	p.chooses("Today’s run")
	if o := p.Ride().Sim.Options(); o.Mode != sim.Run || o.At != nil {
		t.Errorf("the run starts at %v", o.At)
	}
}

func TestAnUnfinishedReplayStopsWhereItEnds(t *testing.T) {
	path, recorded := botReplay(t, Options{World: "classic", Minutes: new(0.05)})
	p := newPlayer(t, t.TempDir(), Options{Task: Replay, File: path})
	p.waits(10)
	if got := p.state().Result; got != recorded.Result || p.IsSteering() {
		t.Errorf("it shows %+v; the replay has %+v", got, recorded.Result)
	}
}

func TestAReplayUnderNewerRulesCanStillBeRaced(t *testing.T) {
	path, recorded := botReplay(t, Options{World: "classic", Minutes: new(0.05)})
	recorded.Rules.Version = sim.NewestRules + 1
	if err := recorded.WriteFile(path); err != nil {
		t.Fatal(err)
	}
	p := newPlayer(t, t.TempDir(), Options{Ghost: path})
	if p.waits(1); p.view().Ghost == nil {
		t.Error("there is no ghost")
	}
	if _, err := openShell(&Options{Task: Replay, File: path}, "", sharedStage(), save.OpenFolder(t.TempDir())); err == nil {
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
	recorded.Hash = "not where its commands lead"
	if err := recorded.WriteFile(filepath.Join(folder, "ride.teapot")); err != nil {
		t.Fatal(err)
	}
	for _, want := range []int{1, 0} {
		p := newPlayer(t, folder, Options{World: "classic"})
		if p.settles(); !p.page().Cover || len(p.Notices.Pending()) != want {
			t.Errorf("want %d notices, and no ride", want)
		}
	}
	if _, err := os.Stat(filepath.Join(folder, "ride.teapot.unplayable")); err != nil {
		t.Error(err)
	}
}

func TestWhatNamesNoRulesMeansTheNewestUnlessItIsFromRelease1(t *testing.T) {
	for query, want := range map[string]int{
		"world=classic": sim.NewestRules, "world=classic@1": 1, "world=classic&beat=0": 1,
		"world=classic@1&beat=5&rules=2": 2, "rules=1&world=classic": 1,
	} {
		if got := newVisitor(t, t.TempDir(), Options{}, query+"&mode=free").Ride().Sim.Rules().Version; got != want {
			t.Errorf("%s is ridden under rules %d; want %d", query, got, want)
		}
	}
}

func TestTheRulesGoWithReplaysGhostsRecordsAndLinks(t *testing.T) {
	for version := 1; version <= sim.NewestRules; version++ {
		folder := t.TempDir()
		path, recorded := botReplay(t, Options{World: "classic", Rules: version, Skill: "idle"})
		if _, err := save.OpenFolder(folder).Submit(recorded); err != nil {
			t.Fatal(err)
		}
		racer := newPlayer(t, t.TempDir(), Options{Ghost: path})
		friend := newVisitor(t, t.TempDir(), Options{}, ride.AsQuery(racer.Ride().Describe(ride.View{})))
		owner := newPlayer(t, folder, Options{World: "fractal", Rules: 1 + version%sim.NewestRules})
		owner.chooses("Records", "1 · classic", "Ride it again")
		for name, p := range map[string]*player{"a race": racer, "a link": friend, "a record": owner} {
			if got := replay.RideOf(p.Ride().Sim); got.Rules.Version != version || got.Course() != recorded.Course() {
				t.Errorf("%s of rules %d is ridden under %d, on the course %s", name, version, got.Rules.Version, got.Course())
			}
		}
	}
}

func TestAnotherLandAfterAnOldLinkHasTheNewestRules(t *testing.T) {
	p := newVisitor(t, t.TempDir(), Options{}, "world=classic@1&seed=old&beat=5")
	p.chooses("Choose a land", "Use today’s seed", "Back", "Today’s run")
	if got := p.Ride().Sim.Rules().Version; got != sim.NewestRules {
		t.Errorf("today's run has rules %d", got)
	}
}
