package game

import (
	"fmt"
	"image"
	"os"
	"runtime"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

// runWindow runs a game in a window, with one Update a frame. If no window can
// be opened, the error says what is missing and what to do instead.
func runWindow(g ebiten.Game, o *Options) error {
	ebiten.SetWindowTitle("Mount and Teapot")
	ebiten.SetWindowSize(o.size())
	if !host.Browser {
		ebiten.SetWindowIcon([]image.Image{ui.Icon(16), ui.Icon(32), ui.Icon(48), ui.Icon(128)})
	}
	ebiten.SetTPS(ebiten.SyncWithFPS)
	err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{
		ColorSpace: ebiten.ColorSpaceSRGB, X11ClassName: "Mount and Teapot", X11InstanceName: "teapot",
	})
	if width, _ := ebiten.ScreenSize(); err == nil || width > 0 || host.Browser {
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
