// Package drawtest lets tests and tools draw real frames and read them back.
package drawtest

import (
	"image"
	"os"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
)

var (
	jobs = make(chan func())
	// unavailable says why nothing can be drawn, or is empty.
	unavailable = "the package's TestMain does not call drawtest.Main"
)

// loop is a game that does nothing but run jobs, one a frame.
type loop struct{ started chan struct{} }

func (l *loop) Update() error {
	if l.started != nil {
		close(l.started)
		l.started = nil
	}
	job, open := <-jobs
	if !open {
		return ebiten.Termination
	}
	job()
	return nil
}

func (*loop) Draw(*ebiten.Image)         {}
func (*loop) Layout(int, int) (int, int) { return 16, 16 }

// Run calls work on another goroutine, from which Picture then draws. It must be
// called from the main goroutine, once. With no display, work runs all the same.
func Run(work func()) {
	started, failed, done := make(chan struct{}), make(chan error), make(chan struct{})
	go func() {
		select {
		case <-started:
			unavailable = ""
		case err := <-failed:
			unavailable = "cannot draw: " + err.Error()
		}
		work()
		close(jobs)
		close(done)
	}()
	ebiten.SetWindowSize(64, 64)
	ebiten.SetVsyncEnabled(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	if err := ebiten.RunGameWithOptions(&loop{started}, &ebiten.RunGameOptions{InitUnfocused: true}); err != nil {
		select {
		case <-started:
			panic(err)
		case failed <- err:
		}
	}
	<-done
}

// Main is the TestMain of a package with tests that draw.
func Main(m *testing.M) { Run(func() { m.Run() }) }

// Unavailable says why nothing can be drawn, or is empty.
func Unavailable() string { return unavailable }

// Need skips a test where nothing can be drawn, or with TEAPOT_NEED_TOOLS=1 fails it.
func Need(t testing.TB) {
	t.Helper()
	if unavailable != "" && os.Getenv("TEAPOT_NEED_TOOLS") == "1" {
		t.Fatal(unavailable)
	} else if unavailable != "" {
		t.Skip(unavailable)
	}
}

// Picture has draw fill an image of the given size in a frame of its own, and returns the pixels.
func Picture(width, height int, draw func(dst *ebiten.Image)) *image.RGBA {
	pixels, done := image.NewRGBA(image.Rect(0, 0, width, height)), make(chan struct{})
	jobs <- func() {
		dst := ebiten.NewImageWithOptions(pixels.Rect, &ebiten.NewImageOptions{Unmanaged: true})
		draw(dst)
		dst.ReadPixels(pixels.Pix)
		dst.Deallocate()
		close(done)
	}
	<-done
	return pixels
}
