package game

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
)

func heightMap(t *testing.T) fstest.MapFS {
	return fstest.MapFS{"downs.png": {Data: []byte(read(t, "internal/replay/testdata/downs.png"))}}
}

func TestEveryWayOutOfARunHasAWayBack(t *testing.T) {
	for name, leaveAndReturn := range map[string]func(p *player, folder string) *player{
		"R": func(p *player, _ string) *player {
			if p.presses(ebiten.KeyR); len(p.page().Facts) == 0 {
				t.Error("giving up shows no results")
			}
			return p
		},
		"the title": func(p *player, _ string) *player {
			p.chooses("Back to the title", "Ride on")
			return p
		},
		"a drop that is declined": func(p *player, _ string) *player {
			p.drops(heightMap(t))
			p.chooses("Stay here")
			return p
		},
		"a drop that is ridden": func(p *player, _ string) *player {
			p.drops(heightMap(t))
			p.chooses("Ride the new land")
			p.holds(ebiten.KeyW, 1)
			p.Pause()
			p.chooses("Back to the title", "Ride on", "1 · classic")
			return p
		},
		"closing the window, and riding something else": func(p *player, folder string) *player {
			p.quits()
			p = newPlayer(t, folder, Options{World: "fractal", Mode: "run"})
			p.holds(ebiten.KeyW, 1)
			p.quits()
			p = newPlayer(t, folder, Options{World: "peaks"})
			p.chooses("Ride on", "1 · classic")
			return p
		},
	} {
		folder := t.TempDir()
		p := newPlayer(t, folder, Options{World: "classic", Mode: "run", Hour: new(9.0)})
		p.holds(ebiten.KeyW, 3)
		p.Pause()
		hash, hour := p.Ride().Sim.Hash(), p.Ride().Hour
		if p = leaveAndReturn(p, folder); p.Ride().Sim.Hash() != hash || p.Ride().Hour != hour {
			t.Errorf("after %s, the ride is at tick %d and %v o'clock", name, p.state().Tick, p.Ride().Hour)
		}
		if p.chooses("Ride on"); !p.IsSteering() {
			t.Errorf("after %s, the game stays on %q", name, p.page().Title)
		}
	}
}

func TestARunThatIsFinishedOrGivenUpIsNotOfferedAgain(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{World: "classic", Mode: "run", Difficulty: "hard"})
	p.waits(1)
	p.presses(ebiten.KeyEscape, ebiten.KeyR, ebiten.KeyR)
	p.waits(1)
	p.presses(ebiten.KeyEscape, ebiten.KeyEscape)
	for p.holds(ebiten.KeyA, 0.1); p.IsSteering(); {
		p.waits(1)
	}
	if p.chooses("Back to the title"); p.row("Ride on") >= 0 {
		t.Errorf("the title offers %+v", p.page().Items[0])
	}
}

func TestAFreeRideOnADroppedHeightMapAsksForItAndKeepsAll(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{World: "classic"})
	p.drops(heightMap(t))
	p.holds(ebiten.KeyW, 4)
	p.presses(ebiten.KeySpace, ebiten.KeyL, ebiten.KeyEscape)
	p.quits()
	was := p.Ride()

	p = newPlayer(t, folder, Options{World: "classic"})
	if p.chooses("Ride on"); !strings.Contains(p.page().Note, "downs.png") {
		t.Fatalf("the page says %q", p.page().Note)
	}
	p.drops(heightMap(t))
	got, want := p.state(), was.State()
	if got.Result != want.Result || want.Result.Metres == 0 || got.Horse.Pos.Dist(want.Horse.Pos) > 0.01 || p.Ride().Hour != was.Hour || p.view().Look != render.Faceted {
		t.Errorf("it resumes as %+v at %v, %v; it was %+v at %v", got.Result, got.Horse.Pos, p.view().Look, want.Result, want.Horse.Pos)
	}
}

func TestARaceResumesWithItsRival(t *testing.T) {
	folder := t.TempDir()
	path, _ := botReplay(t, Options{World: "classic", Minutes: new(0.5)})
	p := newPlayer(t, folder, Options{Ghost: path})
	p.holds(ebiten.KeyW, 2)
	p.quits()
	p = newPlayer(t, folder, Options{World: "classic"})
	if p.chooses("Ride on"); p.view().Ghost == nil {
		t.Error("there is no ghost")
	}
}

func TestNoFrameWaitsForTheDisk(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{World: "classic", Mode: "run", Difficulty: "hard", Record: filepath.Join(folder, "run.teapot")})
	stuck := make(chan struct{})
	p.Saver.Later(func(*save.Store) { <-stuck })
	for p.holds(ebiten.KeyA, 0.1); p.IsSteering(); {
		p.waits(1)
	}
	p.holds(ebiten.KeyR, 1)
	files, _ := os.ReadDir(folder)
	if close(stuck); len(files) > 0 || !p.IsSteering() || p.view().Ghost == nil {
		t.Errorf("the frames wrote %v, and are on %q", files, p.page().Title)
	}
	if len(p.records()) != 1 {
		t.Error("the record was not kept once the disk came back")
	}
}

func TestReloadingARecipeSaysWhatTheRecordingKeeps(t *testing.T) {
	folder := t.TempDir()
	file, recording := filepath.Join(folder, "hills.toml"), filepath.Join(folder, "ride.teapot")
	write(t, file, hills("10"))
	p := newPlayer(t, t.TempDir(), Options{World: file, Mode: "free", Record: recording})
	p.holds(ebiten.KeyW, 2)
	p.settles()
	write(t, file, hills("12.0"))
	for range 2 {
		p.waits(0.4)
		p.settles()
	}
	p.quits()
	if !p.isTold("ride.teapot will keep only the ride from here on") || p.state().Result.Metres < 5 {
		t.Errorf("after %v m, the notices are %q", p.state().Result.Metres, p.Notices.Pending())
	}
	if err := Run(Options{Task: Verify, File: recording, Output: io.Discard}); err != nil {
		t.Error(err)
	}
}
