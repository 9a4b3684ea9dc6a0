package replay

import (
	"errors"
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var record = flag.Bool("record", false, "record the pinned files that are missing from testdata")

// pinned says how each kept replay was made. Players have such files too, so they
// are never recorded again: a change that breaks one needs a new rules version.
var pinned = []struct {
	file, world string
	options     sim.Options
	seconds     int
	player      func(*sim.Sim) func() sim.Command
}{
	{"v1-won.teapot", "testdata/downs.toml", sim.Options{}, 600, byBot(bot.Full)},
	{"v1-lost.teapot", "testdata/downs.toml", sim.Options{Difficulty: sim.Hard}, 600, byBot(bot.Unarmed)},
	{"v1-far.teapot", "testdata/downs.toml", sim.Options{Mode: sim.Free, At: &exact.Vec2{X: 9e8, Z: -7e8}}, 60, byChance},
	{"v1-highlands.teapot", "highlands@1", sim.Options{}, 90, byBot(bot.Full)},
}

func byBot(skill bot.Skill) func(*sim.Sim) func() sim.Command {
	return func(s *sim.Sim) func() sim.Command { return bot.New(s, skill).Command }
}

// byChance rides on while it presses anything, aim help included.
func byChance(s *sim.Sim) func() sim.Command {
	return func() sim.Command {
		dice := exact.Dice(s.State().Tick / 20)
		bits := dice.Bits()
		return sim.Command{Urge: sim.Full, Turn: sim.Axis(bits), AimYaw: sim.Angle(bits>>8) % 400, Buttons: sim.Buttons(bits >> 24)}
	}
}

// ride records a player for some seconds, or to the end of the run.
func ride(t testing.TB, name string, options sim.Options, seconds int, player func(*sim.Sim) func() sim.Command) *Recorder {
	t.Helper()
	w, err := world.Open(name, "")
	if err != nil {
		t.Fatal(err)
	}
	s, err := sim.New(w, options)
	if err != nil {
		t.Fatal(err)
	}
	recorder := NewRecorder(s)
	for next := player(s); s.State().Tick < seconds*sim.TickRate && s.State().Result.Outcome == sim.Playing; {
		recorder.Step(next())
	}
	return recorder
}

func TestPinnedReplaysVerify(t *testing.T) {
	for _, p := range pinned {
		path := filepath.Join("testdata", p.file)
		if _, err := os.Stat(path); *record && errors.Is(err, fs.ErrNotExist) {
			if err := ride(t, p.world, p.options, p.seconds, p.player).Replay().WriteFile(path); err != nil {
				t.Fatal(err)
			}
		}
		r, err := ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		summary, err := r.Verify()
		if err != nil || summary.Metres < 100 {
			t.Errorf("%s: %+v, %v", p.file, summary, err)
		}
		t.Logf("%s: %+v", p.file, summary)
	}
}
