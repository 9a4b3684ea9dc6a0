package game

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/meter"
	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

func TestFromTheTitleToAResultAndASecondTry(t *testing.T) {
	folder := t.TempDir()
	file := filepath.Join(folder, "run.teapot")
	p := newPlayer(t, folder, Options{Seed: "7", Record: file})
	p.chooses("Ride the run")
	p.devices.Keys[ebiten.KeyW] = true
	p.waits(2)
	p.devices.Keys[ebiten.KeyW] = false
	for i := 0; i < 600 && p.IsSteering(); i++ {
		p.waits(1)
	}
	result := p.state().Result
	if page := p.page(); result.Outcome != sim.Lost || result.Metres < 5 || page.Title != ui.Verdict(result) {
		t.Fatalf("the page %q after %+v", page.Title, result)
	}

	p.presses(ebiten.KeyR)
	if !p.IsSteering() || p.state().Tick > 5 || p.view().Ghost == nil {
		t.Errorf("after R: menu %t, tick %d, ghost %v", !p.IsSteering(), p.state().Tick, p.view().Ghost)
	}
	if records := p.records(); len(records) != 1 || records[0].Result != result {
		t.Errorf("records: %+v", records)
	}
	p.quits()

	viewer := newPlayer(t, t.TempDir(), Options{Task: Replay, File: file})
	viewer.waits(sim.Seconds(result.Ticks) + 3)
	if viewer.state().Result != result || viewer.IsSteering() || len(viewer.records()) != 0 {
		t.Errorf("the replay ends in %+v, not %+v", viewer.state().Result, result)
	}
	racer := newPlayer(t, t.TempDir(), Options{Ghost: file})
	if racer.holds(ebiten.KeyA, 1); racer.view().Ghost == nil || racer.view().Ghost.Pos == racer.state().Horse.Pos || racer.world().Source().Seed != "7" {
		t.Errorf("the ghost is %v", racer.view().Ghost)
	}
}

func TestTheSpeedIsTheSameOnEveryDisplay(t *testing.T) {
	var metres []float64
	for _, hertz := range []int{30, 60, 144} {
		p := newPlayer(t, t.TempDir(), Options{World: "classic", Mode: "free"})
		p.devices.Keys[ebiten.KeyW] = true
		for range 3 * hertz {
			p.frame(time.Second / time.Duration(hertz))
		}
		if shown := float64(p.state().Tick) + p.view().Between; math.Abs(shown-180) > 0.01 {
			t.Errorf("three seconds at %d Hz show tick %v", hertz, shown)
		}
		metres = append(metres, p.state().Result.Metres)
	}
	if slices.Min(metres) < 5 || slices.Max(metres)-slices.Min(metres) > 0.2 {
		t.Errorf("metres ridden: %v", metres)
	}
}

func TestLosingFocusPausesAndLetsTheKeyGo(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic", Mode: "free"})
	p.devices.Keys[ebiten.KeyW] = true
	p.waits(1)
	p.devices.Focused = false
	tick := p.state().Tick
	if p.waits(1); p.state().Tick != tick || p.page().Title != "Paused" {
		t.Fatalf("%d ticks passed", p.state().Tick-tick)
	}
	p.devices.Focused = true
	p.presses(ebiten.KeySpace)
	if p.waits(6); p.state().Horse.Speed > 0.1 || p.state().Result.Throws != 0 {
		t.Errorf("the horse goes on at %v m/s, after %d throws", p.state().Horse.Speed, p.state().Result.Throws)
	}
}

func TestAReboundKeyIsKeptAndShownInHints(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{World: "classic"})
	for _, label := range []string{"Settings", "Controls", "Keys", "Ride on"} {
		p.chooses(label)
	}
	p.presses(ebiten.KeyI)

	p = newPlayer(t, folder, Options{World: "classic", Mode: "free"})
	if p.waits(1); !strings.Contains(p.Hint(), ui.Key("I")) {
		t.Errorf("the hint is %q", p.Hint())
	}
	p.devices.Keys[ebiten.KeyI] = true
	if p.waits(3); !p.Settings.Learned.Ride || strings.Contains(p.Hint(), ui.Key("I")) {
		t.Errorf("after riding, the hint is %q", p.Hint())
	}
	p.devices.LeftStick.Y = -1
	if p.waits(1); !strings.Contains(p.Hint(), ui.Key("Left stick")) {
		t.Errorf("with a pad, the hint is %q", p.Hint())
	}
}

func TestBadSavesAreToldOfAndTheGamePlays(t *testing.T) {
	damaged := t.TempDir()
	write(t, filepath.Join(damaged, "settings.json"), `{"version": 1, "sett`)
	unwritable := filepath.Join(t.TempDir(), "file")
	write(t, unwritable, "a file where the folder should be")
	for _, folder := range []string{damaged, filepath.Join(unwritable, "saves")} {
		p := newPlayer(t, folder, Options{World: "classic", Mode: "free"})
		p.devices.Keys[ebiten.KeyW] = true
		p.waits(2)
		p.presses(ebiten.KeyEscape)
		if len(p.Notices.Pending()) == 0 || p.state().Result.Metres < 3 {
			t.Errorf("%s: notices %q after %v m", folder, p.Notices.Pending(), p.state().Result.Metres)
		}
	}
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func hills(scale string) string {
	return "water = -500\n[[layer]]\nnoise = \"perlin\"\nfrequency = 0.002\nscale = " + scale + "\n"
}

func TestSavingARecipeReshapesTheLandAndABrokenOneDoesNot(t *testing.T) {
	file := filepath.Join(t.TempDir(), "hills.toml")
	write(t, file, hills("10"))
	p := newPlayer(t, t.TempDir(), Options{World: file, Mode: "free", At: &[2]float64{130, 70}})
	saves := func(text string) float64 {
		write(t, file, text)
		for range 2 {
			p.waits(0.4)
			p.settles()
		}
		return p.state().Horse.Pos.Y
	}
	low := p.state().Horse.Pos.Y
	if high := saves(hills("30.0")); math.Abs(high-3*low) > 0.05 || math.Abs(low) < 0.1 {
		t.Errorf("three times the scale took the horse from %v to %v", low, high)
	}
	if kept := saves(hills("oops")); math.Abs(kept-3*low) > 0.05 || !p.isTold("hills.toml:5") {
		t.Errorf("with a broken recipe the horse is at %v, and the notices are %q", kept, p.Notices.Pending())
	}
}

func TestDroppedFilesOpen(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic"})
	drops := func(name string, data []byte) {
		p.drops(fstest.MapFS{name: {Data: data}})
	}
	drops("junk.bin", []byte{0, 1, 2})
	if !p.isTold("junk.bin") || !p.page().Cover {
		t.Errorf("junk brings %q", p.Notices.Pending())
	}
	drops("atlas", []byte(hills("10")))
	if w := p.world(); !p.IsSteering() || w.Water() != -500 {
		t.Fatalf("a recipe opens %s", w.Source().Name)
	}
	data, err := replay.NewRecorder(p.Ride().Sim).Replay().Encode()
	if err != nil {
		t.Fatal(err)
	}
	drops("no extension", data)
	if p.chooses("Watch it"); p.Ride().Watched() == nil {
		t.Error("the replay is not shown")
	}
}

func TestALandWithNoRouteOffersAFreeRide(t *testing.T) {
	file := filepath.Join(t.TempDir(), "sea.toml")
	write(t, file, strings.Replace(hills("10"), "-500", "500", 1))
	p := newPlayer(t, t.TempDir(), Options{World: file, Mode: "run"})
	if p.chooses("Free ride"); !p.IsSteering() || p.state().Mode != sim.Free {
		t.Errorf("page %q, mode %v", p.page().Title, p.state().Mode)
	}
}

func TestPhotoModeStopsTimeAndKeepsAboveGround(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "classic", Mode: "free"})
	p.OpenPhotoMode(stage.Eye{Pos: p.state().Horse.Pos})
	p.frame(0)
	tick, hour := p.state().Tick, p.view().Hour
	for _, key := range []ebiten.Key{ebiten.KeyArrowDown, ebiten.KeyW, ebiten.KeyE} {
		p.devices.Keys[key] = true
	}
	p.waits(2)
	eye := p.view().Free.Pos
	if p.state().Tick != tick || p.view().Hour < hour+1 || eye.Dist(p.state().Horse.Pos) < 2 || eye.Y <= p.world().Height(eye.X, eye.Z) {
		t.Errorf("%d ticks passed; hour %v; eye %v", p.state().Tick-tick, p.view().Hour, eye)
	}
}

func TestASteadyFrameAllocatesNothing(t *testing.T) {
	for _, mode := range []string{"run", "free"} {
		p := newPlayer(t, t.TempDir(), Options{Seed: "7", Mode: mode})
		p.presses(ebiten.KeyF3)
		p.devices.Keys[ebiten.KeyW] = true
		play := func(frames int) {
			for n := range frames {
				p.devices.Keys[ebiten.KeySpace] = n%100 < 30
				p.frame(time.Second / 60)
			}
		}
		play(400)
		thrown := p.state().Result.Throws
		stop := meter.CountAllocations()
		play(400)
		if n := stop().Ours; n != 0 || p.state().Result.Throws == thrown {
			t.Errorf("%s: 400 frames with %d throws made %d allocations", mode, p.state().Result.Throws-thrown, n)
		}
	}
}
