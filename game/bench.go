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
	// These many frames are drawn to warm up, to count allocations, and with nothing in them.
	warmFrames, countedFrames, emptyFrames = 60, 60, 300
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
	profile := cpuProfile{path: o.CPUProfile}
	var stopCounting func() meter.Allocations
	b.parts = []benchPart{
		{frames: warmFrames},
		{frames: cmp.Or(o.Frames, benchFrames), begin: profile.start, frame: b.record},
		{frames: countedFrames, begin: func() error {
			err := profile.stop()
			b.heap, stopCounting = liveHeap(), meter.CountAllocations()
			return err
		}},
		{frames: emptyFrames / 20, begin: func() error {
			b.allocations, b.empty = stopCounting(), true
			ebiten.SetScreenClearedEveryFrame(true)
			return nil
		}},
		{frames: emptyFrames, frame: b.emptyFrame.AddTime},
	}
	ebiten.SetVsyncEnabled(false)
	if err := runWindow(b, o); err != nil {
		return err
	}
	if len(b.parts) > 0 {
		return errors.New("the window was closed before the benchmark ended")
	}
	return b.report().print(o)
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
}

// benchApp is the game with a stopwatch around each of the engine's calls.
type benchApp struct {
	*app
	measurements
	parts []benchPart
	done  int  // frames of the first part
	empty bool // draw nothing, as the baseline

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
