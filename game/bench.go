package game

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
)

// bench times the frames of the bot's ride, and prints their median.
func bench(o *Options) error {
	a, err := newBotApp(o)
	if err != nil {
		return err
	}
	defer a.stage.Close()
	timed := &timedApp{app: a, wanted: cmp.Or(o.Frames, 300)}
	ebiten.SetVsyncEnabled(false)
	if err := runWindow(timed, o); err != nil || len(timed.seconds) == 0 {
		return err
	}
	slices.Sort(timed.seconds)
	format := "%.2f ms a frame\n"
	if o.JSON {
		format = "{\"frame_ms\":%.2f}\n"
	}
	_, err = fmt.Fprintf(o.Output, format, 1000*timed.seconds[len(timed.seconds)/2])
	return err
}

type timedApp struct {
	*app
	wanted  int
	seconds []float64
}

func (t *timedApp) Update() error {
	if len(t.seconds) == t.wanted {
		return ebiten.Termination
	}
	if t.frames > 2 {
		t.seconds = append(t.seconds, t.clock.frame)
	}
	return t.app.Update()
}
