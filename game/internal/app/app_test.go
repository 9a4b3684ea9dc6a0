package app

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/screen"
)

func TestALargeScreenKeepsToThePixelBudget(t *testing.T) {
	a := New(screen.NewShell(screen.Config{Quality: "low"}, nil, nil))
	if w, h := a.LayoutF(3840, 2160); math.Ceil(w) != 640 || math.Ceil(h) != 360 || a.canvas.Unit*a.canvas.Height < 2160 {
		t.Errorf("the view is %v by %v, under a HUD %v pixels high", w, h, a.canvas.Unit*a.canvas.Height)
	}
}
