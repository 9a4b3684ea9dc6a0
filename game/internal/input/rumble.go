package input

import (
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

// rumble shakes every pad for a moment, with a strength from 0 to 1. One that cannot shake ignores it.
func (d *Devices) rumble(strength float64) {
	if strength == 0 {
		return
	}
	options := ebiten.VibrateGamepadOptions{Duration: time.Duration(60+160*strength) * time.Millisecond, StrongMagnitude: strength, WeakMagnitude: 0.5}
	for _, id := range d.pads {
		ebiten.VibrateGamepad(id, &options)
	}
}
