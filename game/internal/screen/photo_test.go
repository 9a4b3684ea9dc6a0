package screen

import (
	"image"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
)

func TestAPhotoOfAnyWindowFitsATexture(t *testing.T) {
	for screen, want := range map[input.Point]image.Point{
		{X: 1280, Y: 720}: {1920, 1080}, {X: 7680, Y: 4320}: {3840, 2160}, {X: 2560, Y: 16}: {4096, 26}, {X: 16, Y: 8192}: {8, 4096},
	} {
		if got := photoSize(screen, 1); got != want {
			t.Errorf("a photo of %v has %v pixels; want %v", screen, got, want)
		}
	}
}
