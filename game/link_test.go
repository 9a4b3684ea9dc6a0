package game

import (
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
)

func TestALinksParametersArrive(t *testing.T) {
	got, complaints := readLink(Options{}, "seed=%3Cb%3Etea%3C%2Fb%3E+%26+%E8%8C%B6&world=atlas@1&mode=free&difficulty=hard&at=-5,3.5&heading=90&hour=0&quality=low&look=crimson&beat=1200&utm_source=x")
	want := link{Options{
		Seed: "<b>tea</b> & 茶", World: "atlas@1", Mode: "free", Difficulty: "hard", At: &[2]float64{-5, 3.5},
		Heading: new(90.0), Hour: new(0.0), Quality: "low", Look: "crimson",
	}, 1200}
	if !reflect.DeepEqual(got, want) || complaints != nil {
		t.Errorf("got %+v, with %q", got, complaints)
	}
}

func TestAWrongParameterIsNamedAndLeftAtItsDefault(t *testing.T) {
	for _, wrong := range []string{
		"world=mars", "world=atlas@99", "world=../secret.toml", "mode=walk", "difficulty=EASY", "quality=ultra", "look=nice",
		"at=5", "at=1e10,0", "at=NaN,0", "heading=Inf", "hour=25", "hour=NaN", "hour=noon", "beat=-1", "beat=1e3",
		"seed=%ff", "seed=" + strings.Repeat("x", 257),
	} {
		got, complaints := readLink(Options{}, "seed=7&"+wrong)
		name, value, _ := strings.Cut(wrong, "=")
		if name == "world" && strings.HasPrefix(value, "atlas") {
			name = "revision"
		}
		if !reflect.DeepEqual(got, link{Options: Options{Seed: "7"}}) || len(complaints) != 1 || !strings.Contains(complaints[0], name) {
			t.Errorf("%.30s: got %+v, with %q", wrong, got, complaints)
		}
	}
}

func FuzzLink(f *testing.F) {
	f.Add("seed=a%20b&world=atlas@1&mode=run&at=1,2&hour=3&heading=-4&beat=5&look=depth&quality=auto&difficulty=easy")
	f.Add("seed=100%&&=&at=,&world=classic@0")
	f.Fuzz(func(t *testing.T, query string) {
		l, _ := readLink(Options{}, query)
		if err := l.Validate(); err != nil {
			t.Fatalf("it lets through: %v", err)
		}
		if _, err := (land{name: l.World}).open(""); l.World != "" && err != nil {
			t.Fatalf("its world does not open: %v", err)
		}
		if back, _ := readLink(Options{}, asQuery([]parameter{{"seed", l.Seed}})); back.Seed != l.Seed {
			t.Fatalf("the seed %q comes back as %q", l.Seed, back.Seed)
		}
	})
}

func TestASharedLinkLeadsToTheSameView(t *testing.T) {
	o := Options{World: "classic", Seed: "a&b=c #?", Mode: "free", At: &[2]float64{-1e7, 12.5}, Heading: new(100.0)}
	s, err := o.newSim()
	if err != nil {
		t.Fatal(err)
	}
	got, complaints := readLink(Options{}, asQuery(describe(s, &stage.View{Hour: 7.25})))
	o.World, o.Hour = "classic@1", new(7.25)
	if !reflect.DeepEqual(got.Options, o) || complaints != nil {
		t.Errorf("got %+v, with %q", got, complaints)
	}
}

func TestASharedRunCarriesItsScore(t *testing.T) {
	s, err := (&Options{World: "classic", Difficulty: "hard"}).newSim()
	if err != nil {
		t.Fatal(err)
	}
	s.State().Result = sim.Result{Outcome: sim.Won, Score: 4321}
	if got, _ := readLink(Options{}, asQuery(describe(s, &stage.View{}))); got.beat != 4321 || got.Difficulty != "hard" || got.Mode != "run" {
		t.Errorf("got %+v", got)
	}
}

func TestASharedCommandSurvivesTheShell(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no POSIX shell")
	}
	const seed = `it's "$HOME" & 茶`
	out, err := exec.Command("sh", "-c", `teapot() { printf '%s\n' "$@"; }; `+asCommand([]parameter{{"seed", seed}, {"at", "-5,3"}}, "linux")).Output()
	if string(out) != "--seed="+seed+"\n--at=-5,3\n" {
		t.Errorf("the shell reads %q (%v)", out, err)
	}
}
