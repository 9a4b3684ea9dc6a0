package game

import (
	"cmp"
	"errors"
	"runtime"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/meter"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

const (
	benchFrames = 600
	// These many frames are drawn to warm up, and to count allocations.
	warmFrames, countedFrames = 60, 60
	// The game and an empty window take turns, so that both meet the same machine.
	// After each change some frames are not timed, as the engine makes new images.
	turnFrames, emptyFrames, settlingFrames = 50, 25, 4
	// fightSize is how many raiders must be near for the timing to start, within fightRange metres.
	fightSize, fightRange = 3, 70
)

// bench times the whole game while the bot rides through a fight.
func bench(o *Options) error {
	o.World, o.Seed, o.Mode, o.Difficulty, o.At, o.Heading = "", "", "", "", nil, nil // the ride is fixed
	a, err := newBotApp(o)
	if err != nil {
		return err
	}
	defer a.stage.Close()
	for !a.ride.over() && !inFight(a.ride.sim.State()) {
		a.tick()
	}
	a.stage.Reset(a.ride.sim.World(), a.ride.sim.State())

	b := &benchApp{app: a}
	b.plan(cmp.Or(o.Frames, benchFrames), &cpuProfile{path: o.CPUProfile})
	ebiten.SetVsyncEnabled(false)
	if err := runWindow(b, o); err != nil {
		return err
	}
	if len(b.parts) > 0 {
		return errors.New("the window was closed before the benchmark ended")
	}
	return b.report().print(o)
}

func (b *benchApp) plan(frames int, profile *cpuProfile) {
	b.parts = []benchPart{{frames: warmFrames - settlingFrames}}
	turn := turnFrames
	if profile.path != "" { // a profile must hold no empty frames
		turn = frames
	}
	for left := frames; left > 0; left -= turn {
		b.parts = append(b.parts,
			benchPart{frames: settlingFrames},
			benchPart{frames: min(left, turn), begin: profile.start, frame: b.record},
			benchPart{frames: settlingFrames, begin: profile.stop, empty: true},
			benchPart{frames: emptyFrames * (1 + (turn-1)/turnFrames), frame: b.emptyFrame.AddTime, empty: true},
		)
	}
	var stopCounting func() meter.Allocations
	b.parts = append(b.parts,
		benchPart{frames: settlingFrames},
		benchPart{frames: countedFrames, begin: func() error {
			b.heap, stopCounting = liveHeap(), meter.CountAllocations()
			return nil
		}},
		benchPart{frames: 1, begin: func() error {
			b.allocations = stopCounting()
			return nil
		}},
	)
}

func inFight(state *sim.State) bool {
	near := 0
	for i := range state.Raiders {
		if state.Raiders[i].Pos.Sub(state.Horse.Pos).Len() < fightRange {
			near++
		}
	}
	return near >= fightSize
}

func liveHeap() uint64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	return memory.HeapAlloc
}

// benchPart is a stretch of frames. frame is told how long each one took.
type benchPart struct {
	frames int
	begin  func() error
	frame  func(time.Duration)
	empty  bool // draw nothing, as the baseline
}

// benchApp is the game with a stopwatch around each of the engine's calls.
type benchApp struct {
	*app
	measurements
	parts []benchPart
	done  int  // frames of the first part
	empty bool // as that part is

	started               time.Time // this frame
	update, view, overlay time.Duration
}

func (b *benchApp) Update() error {
	if part := &b.parts[0]; b.done > 0 && part.frame != nil {
		part.frame(time.Since(b.started))
	}
	if b.done == b.parts[0].frames {
		if b.parts, b.done = b.parts[1:], 0; len(b.parts) == 0 {
			return ebiten.Termination
		}
		b.empty = b.parts[0].empty
		ebiten.SetScreenClearedEveryFrame(b.empty)
		if begin := b.parts[0].begin; begin != nil {
			if err := begin(); err != nil {
				return err
			}
		}
	}
	b.done++
	b.started = time.Now()
	if b.empty {
		return nil
	}
	err := b.app.Update()
	b.update = time.Since(b.started)
	return err
}

func (b *benchApp) LayoutF(width, height float64) (float64, float64) {
	if b.empty {
		density := ebiten.Monitor().DeviceScaleFactor()
		return width * density, height * density
	}
	return b.app.LayoutF(width, height)
}

func (b *benchApp) Draw(view *ebiten.Image) {
	if start := time.Now(); !b.empty {
		b.app.Draw(view)
		b.view = time.Since(start)
	}
}

func (b *benchApp) DrawFinalScreen(screen ebiten.FinalScreen, view *ebiten.Image, geoM ebiten.GeoM) {
	if b.empty {
		ebiten.DefaultDrawFinalScreen(screen, view, geoM)
		return
	}
	start := time.Now()
	b.app.DrawFinalScreen(screen, view, geoM)
	b.overlay = time.Since(start)
}

func (b *benchApp) record(whole time.Duration) {
	stats := b.stage.Stats()
	b.frame.AddTime(whole)
	b.cpu.AddTime(b.update + b.view + b.overlay)
	for i, phase := range [...]time.Duration{b.update, stats.Scene, stats.Select, stats.Mesh, stats.Submit, b.overlay} {
		b.phases[i].AddTime(phase)
	}
	b.triangles.Add(float64(stats.Triangles))
	b.drawCalls.Add(float64(stats.DrawCalls + 1 + b.canvas.DrawCalls())) // one puts the view on the screen
}
