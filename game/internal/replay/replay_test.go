package replay

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"encoding/json"
	"errors"
	"io/fs"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

const downs = "testdata/downs.toml"

var freeRide = sim.Options{Mode: sim.Free, At: &exact.Vec2{X: 0.1, Z: 300}, Heading: new(1.234567890123)}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got the error %v; want one with %q", err, words)
	}
}

func TestFileGivesBackTheReplay(t *testing.T) {
	r := ride(t, downs, freeRide, 20, byChance).Replay()
	r.Commands[0] = sim.Command{Urge: -128, Turn: 127, AimYaw: -32768, AimPitch: 32767, Buttons: 255}
	for _, file := range [][]byte{must(r.Encode()), must(r.EncodeQuickly())} {
		if got := must(Decode(file)); !Is(file) || !reflect.DeepEqual(got, r) {
			t.Errorf("got %+v; want %+v", got.Ride, r.Ride)
		}
	}
	if r.World.Name != "downs.toml" {
		t.Errorf("the world is named %q; a replay must not tell the player's folders", r.World.Name)
	}
}

func TestEightRestlessMinutesFitInTwoHundredKilobytes(t *testing.T) {
	// A stick and a mouse that both move in every tick, which no hand keeps up.
	restless := func(*sim.Sim) func() sim.Command {
		c, dice := sim.Command{Urge: sim.Full}, exact.Dice(1)
		return func() sim.Command {
			c.Urge, c.Turn = sim.Full-sim.Axis(dice.Below(8)), c.Turn/8*7+sim.Axis(dice.Below(31)-15)
			c.AimYaw, c.AimPitch = c.AimYaw+sim.Angle(dice.Below(61)-30), c.AimPitch+sim.Angle(dice.Below(31)-15)
			if dice.Below(20) == 0 {
				c.Buttons = sim.Buttons(dice.Below(8))
			}
			return c
		}
	}
	size := len(must(ride(t, downs, freeRide, 8*60, restless).Replay().Encode()))
	if t.Log(size, "bytes"); size > 200_000 {
		t.Error("too large")
	}
}

func TestReplayKeepsItsOwnRules(t *testing.T) {
	rules, options := sim.RulesFor(sim.NewestRules, sim.Normal), freeRide
	rules.Ride.Canter, options.Rules = 11.25, &rules
	retuned := must(Decode(must(ride(t, downs, options, 10, byChance).Replay().Encode())))
	usual := ride(t, downs, freeRide, 10, byChance).Replay()
	if _, err := retuned.Verify(); err != nil || retuned.Hash == usual.Hash || retuned.Course() == usual.Course() {
		t.Errorf("%v; it must verify, and differ from the usual ride in hash and course", err)
	}
}

func TestVerifyNoticesEveryChange(t *testing.T) {
	file := must(ride(t, downs, freeRide, 10, byChance).Replay().Encode())
	for words, change := range map[string]func(*Replay){
		"lead to the hash":        func(r *Replay) { clear(r.Commands[100:130]) },
		"but it records {":        func(r *Replay) { r.Result.Score += 1000 },
		"recipe has been changed": func(r *Replay) { r.World.Recipe += "exponent = 2\n" },
		"rules.ride.gallop is":    func(r *Replay) { r.Rules.Ride.Gallop = 1e9 },
		"its track is not":        func(r *Replay) { r.Track.poses[5].x += 300 },
		"newer version":           func(r *Replay) { r.Rules.Version++ },
		"the start is at":         func(r *Replay) { r.At[0] = 1e300 },
	} {
		r := must(Decode(file))
		change(r)
		r = must(Decode(must(r.Encode()))) // Whatever its rules, it still has a ghost.
		_, err := r.Verify()
		wantError(t, err, words)
	}
}

func TestHeightMapIsFoundByNameAndCheckedByHash(t *testing.T) {
	level := func(height byte) fstest.MapFS {
		file := &fstest.MapFile{Data: bytes.Repeat([]byte{height}, 2*16*16)}
		return fstest.MapFS{"maps/level.r16": file, "level.r16": file}
	}
	w := must(world.Parse("level.toml", "[image]\nfile = 'maps/level.r16'", "", level(50)))
	recorder := NewRecorder(must(sim.New(w, freeRide)))
	recorder.Step(sim.Command{Urge: sim.Full})
	r := must(Decode(must(recorder.Replay().Encode())))

	_, err := r.Verify()
	wantError(t, err, `needs the height map "level.r16"`)
	r.Images = []fs.FS{level(51)}
	_, err = r.Verify()
	wantError(t, err, "is not the height map")
	r.Images = []fs.FS{fstest.MapFS{}, fstest.MapFS{"level.r16": level(50)["level.r16"]}}
	if _, err = r.Verify(); err != nil {
		t.Error(err)
	}
}

func TestRecordingStopsAtTheEndAndStartsAfreshAtARestart(t *testing.T) {
	recorder := ride(t, downs, sim.Options{}, 600, byBot(bot.Idle))
	ended := recorder.Replay()
	for range 100 {
		recorder.Step(sim.Command{})
	}
	if !reflect.DeepEqual(recorder.Replay(), ended) || ended.Result.Outcome != sim.Lost {
		t.Errorf("the replay went on after %+v", ended.Result)
	}
	recorder.Sim().Restart()
	if allocations := testing.AllocsPerRun(1, func() {
		for range 300 {
			recorder.Step(sim.Command{Urge: sim.Full})
		}
	}); allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
	for _, r := range []*Replay{ended, recorder.Replay()} {
		if summary, err := r.Verify(); err != nil || summary.Ticks != len(r.Commands) {
			t.Errorf("%+v, %v", summary, err)
		}
	}
}

func TestGhostRidesWhereTheHorseDid(t *testing.T) {
	var horses []sim.Horse
	watched := func(s *sim.Sim) func() sim.Command {
		next := byChance(s)
		return func() sim.Command {
			horses = append(horses, s.State().Horse)
			return next()
		}
	}
	track := must(DecodeTrack(must(ride(t, downs, freeRide, 60, watched).Track().Encode())))
	jumps := 0
	for tick, want := range horses {
		got, ok := track.At(tick)
		if !ok || got.Pos.Dist(want.Pos) > 0.5 || math.Abs(exact.Wrap(got.Heading-want.Heading)) > 0.05 ||
			math.Abs(got.Travelled-want.Travelled) > 0.02*want.Travelled+1 || tick%poseTicks == 0 && got.Airborne != want.Airborne {
			t.Fatalf("tick %d: the ghost is %+v; want %+v", tick, got, want)
		}
		if got.Airborne {
			jumps++
		}
	}
	path := track.Path()
	if _, ok := track.At(len(horses) + 1); ok || jumps == 0 || path[0].Dist(*freeRide.At) > 0.01 || len(path) < 20 {
		t.Errorf("it must end with the ride, jump, and have a path; got %d points from %v", len(path), path[0])
	}
	if _, ok := (Track{}).At(0); ok {
		t.Error("an empty track has a ghost")
	}
}

func TestSummaryIsTheDocumentedLine(t *testing.T) {
	got := string(must(json.Marshal(Summary{sim.Won, 1, 2, 3, 4.5, "ab"})))
	if want := `{"outcome":"won","ticks":1,"score":2,"hits":3,"metres":4.5,"hash":"ab"}`; got != want {
		t.Errorf("got %s; want %s", got, want)
	}
}

func TestBadFilesGetOneClearMessage(t *testing.T) {
	good := must(os.ReadFile("testdata/v1-far.teapot"))
	packed := func(body ...[]byte) []byte { return must(pack("replay", slices.Concat(body...), gzip.BestSpeed)) }
	number := func(n int64) []byte { return binary.AppendVarint(nil, n) }
	header, flipped := []byte("{}\n"), slices.Clone(good)
	flipped[len(good)/2] ^= 1
	for _, c := range []struct {
		words string
		file  []byte
	}{
		{"not a replay", nil},
		{"not a replay", must(Track{}.Encode())},
		{"newer version of the game (format 2", []byte("teapot replay 2\nanything")},
		{"cut off or damaged", flipped},
		{"limit of 16 MB", append(slices.Clone(good), make([]byte, MaxBytes)...)},
		{"limit of 32 MB", packed(make([]byte, maxUnpacked+1))},
		{"header is larger", packed(bytes.Repeat([]byte(" "), maxHeader+1))},
		{`mode is "sprint"`, packed([]byte(`{"mode":"sprint"}`))},
		{"limit of two hours", packed(header, number(1<<50))},
		{"limit of two hours", packed(header, number(0), number(maxPoses+1))},
		{"cut off or damaged", packed(header, number(-1))},
		{"cut off or damaged", packed(header, number(1), number(128), make([]byte, 5))},
		{"cut off or damaged", packed(header, number(0), number(1), number(1<<50), make([]byte, 7))},
		{"cut off or damaged", packed(header, make([]byte, 3))},
	} {
		_, err := Decode(c.file)
		wantError(t, err, c.words)
	}
	for cut := range len(good) {
		if _, err := Decode(good[:cut]); err == nil || errors.Is(err, ErrNewer) {
			t.Fatalf("cut to %d bytes: %v", cut, err)
		}
	}
}
