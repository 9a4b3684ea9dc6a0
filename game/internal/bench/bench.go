// Package bench times a game's frames, in turns with those of an empty window, and reports on them.
package bench

import (
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"runtime"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/meter"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
)

const (
	defaultFrames = 600
	// These many frames are drawn to warm up, and to count allocations.
	warmFrames, countedFrames = 60, 60
	// The game and an empty window take turns, so that both meet the same machine.
	// After each change some frames are not timed, as the engine makes new images.
	turnFrames, emptyFrames, settlingFrames = 50, 25, 4
)

// Game is what is timed.
type Game interface {
	ebiten.Game
	ebiten.LayoutFer
	ebiten.FinalScreenDrawer
	// Stats describe the last frame.
	Stats() stage.Stats
}

// New returns a game to run in place of g. It times some frames, or a usual number for 0, and
// then ends. If profilePath is not empty, it writes a CPU profile of those frames there.
func New(g Game, frames int, profilePath string) *Timed {
	b := &Timed{Game: g}
	b.plan(cmp.Or(frames, defaultFrames), &cpuProfile{path: profilePath})
	return b
}

// Print writes the figures, as text or as one JSON object.
func (b *Timed) Print(out io.Writer, asJSON bool) error {
	if len(b.parts) > 0 {
		return errors.New("the window was closed before the benchmark ended")
	}
	if asJSON {
		return json.NewEncoder(out).Encode(b.report())
	}
	return b.report().print(out)
}

func (b *Timed) plan(frames int, profile *cpuProfile) {
	b.parts = []part{{frames: warmFrames - settlingFrames}}
	turn := turnFrames
	if profile.path != "" { // a profile must hold no empty frames
		turn = frames
	}
	for left := frames; left > 0; left -= turn {
		b.parts = append(b.parts,
			part{frames: settlingFrames},
			part{frames: min(left, turn), begin: profile.start, frame: b.record},
			part{frames: settlingFrames, begin: profile.stop, empty: true},
			part{frames: emptyFrames * (1 + (turn-1)/turnFrames), frame: b.emptyFrame.AddTime, empty: true},
		)
	}
	var stopCounting func() meter.Allocations
	b.parts = append(b.parts,
		part{frames: settlingFrames},
		part{frames: countedFrames, begin: func() error {
			b.heap, stopCounting = liveHeap(), meter.CountAllocations()
			return nil
		}},
		part{frames: 1, begin: func() error {
			b.allocations = stopCounting()
			return nil
		}},
	)
}

func liveHeap() uint64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	return memory.HeapAlloc
}

// part is a stretch of frames. frame is told how long each one took.
type part struct {
	frames int
	begin  func() error
	frame  func(time.Duration)
	empty  bool // draw nothing, as the baseline
}

// Timed is the game with a stopwatch around each of the engine's calls.
type Timed struct {
	Game
	measurements
	parts []part
	done  int  // frames of the first part
	empty bool // the first part draws nothing

	started               time.Time // this frame
	update, view, overlay time.Duration
}

// Update moves through the parts.
func (b *Timed) Update() error {
	if current := &b.parts[0]; b.done > 0 && current.frame != nil {
		current.frame(time.Since(b.started))
	}
	if b.done == b.parts[0].frames {
		b.parts, b.done = b.parts[1:], 0
		if len(b.parts) == 0 {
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
	err := b.Game.Update()
	b.update = time.Since(b.started)
	return err
}

// LayoutF gives an empty frame the whole window, as a bare game has it.
func (b *Timed) LayoutF(width, height float64) (float64, float64) {
	if b.empty {
		density := ebiten.Monitor().DeviceScaleFactor()
		return width * density, height * density
	}
	return b.Game.LayoutF(width, height)
}

// Draw times the 3D view.
func (b *Timed) Draw(view *ebiten.Image) {
	if start := time.Now(); !b.empty {
		b.Game.Draw(view)
		b.view = time.Since(start)
	}
}

// DrawFinalScreen times the HUD.
func (b *Timed) DrawFinalScreen(screen ebiten.FinalScreen, view *ebiten.Image, geoM ebiten.GeoM) {
	if b.empty {
		ebiten.DefaultDrawFinalScreen(screen, view, geoM)
		return
	}
	start := time.Now()
	b.Game.DrawFinalScreen(screen, view, geoM)
	b.overlay = time.Since(start)
}

func (b *Timed) record(whole time.Duration) {
	stats := b.Stats()
	b.frame.AddTime(whole)
	b.cpu.AddTime(b.update + b.view + b.overlay)
	for i, phase := range [...]time.Duration{b.update, stats.Scene, stats.Select, stats.Mesh, stats.Submit, b.overlay} {
		b.phases[i].AddTime(phase)
	}
	b.triangles.Add(float64(stats.Triangles))
	b.drawCalls.Add(float64(stats.DrawCalls))
}
