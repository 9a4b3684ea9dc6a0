package app

import (
	"fmt"
	"image"
	"os"
	"runtime"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/fault"
	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

// RunWindow runs a game in a window, with one Update a frame. If no window can
// be opened, the error says what is missing and what to do instead.
func RunWindow(g ebiten.Game, width, height int) error {
	ebiten.SetWindowTitle("Mount and Teapot")
	ebiten.SetWindowSize(width, height)
	if !host.Browser {
		ebiten.SetWindowIcon([]image.Image{ui.Icon(16), ui.Icon(32), ui.Icon(48), ui.Icon(128)})
	}
	ebiten.SetTPS(ebiten.SyncWithFPS)
	err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{
		ColorSpace: ebiten.ColorSpaceSRGB, X11ClassName: "Mount and Teapot", X11InstanceName: "teapot",
	})
	if opened, _ := ebiten.ScreenSize(); err == nil || opened > 0 || host.Browser {
		return err
	}
	return fmt.Errorf("%s\nTo play in a browser instead: go run ./cmd/web", whatIsMissing(err))
}

func whatIsMissing(err error) string {
	cause := strings.Join(strings.Fields(err.Error()), " ")
	usesX11 := runtime.GOOS != "windows" && runtime.GOOS != "darwin"
	switch {
	case usesX11 && os.Getenv("DISPLAY") == "":
		return "there is no display to open a window on: DISPLAY is not set"
	case ebiten.Monitor() == nil:
		return "there is no display to open a window on: " + cause
	}
	return "the window needs OpenGL 3.2 or another graphics driver, and found none that works: " + cause
}

// RunOnce calls draw where it can use the engine, behind a hidden window.
func RunOnce(draw func()) error {
	ebiten.SetWindowVisible(false)
	return RunWindow(once(draw), hiddenSide, hiddenSide)
}

const hiddenSide = 16 // pixels

// once is a game that does one thing, and ends.
type once func()

func (do once) Update() (err error) {
	defer fault.Rescue(&err)
	do()
	return ebiten.Termination
}

func (once) Draw(*ebiten.Image)         {}
func (once) Layout(int, int) (int, int) { return hiddenSide, hiddenSide }
