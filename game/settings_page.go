package game

import (
	"fmt"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

func (a *app) settingsPage() ui.Page {
	s := &a.settings
	return ui.Page{Title: "Settings", Items: []ui.Item{
		{Label: "Quality", Value: capital(a.quality()), Turn: func(by int) {
			s.Quality, a.options.Quality = turn([]string{autoQuality, "low", "medium", "high"}, a.quality(), by), ""
		}},
		a.fullScreenItem(),
		slider("Field of view", &s.FOV, fieldsOfView, "%.0f°", 1),
		toggle("Less motion", &s.LessMotion, "Off", "On"),
		slider("Sounds", &s.Effects, volumes, "%.0f%%", 100),
		slider("Music", &s.Music, volumes, "%.0f%%", 100),
		{Label: "Controls", Do: func() { a.menu.Push(a.controlsPage) }},
		{Label: "Back", Do: a.menu.Pop},
	}}
}

func (a *app) fullScreenItem() ui.Item {
	item := toggle("Full screen", &a.settings.FullScreen, "Off", "On")
	item.Turn = func(int) {
		if !a.page.AllowsFullScreen() {
			a.notices.Replace("This browser, or the page around the game, does not allow full screen.")
			return
		}
		a.settings.FullScreen = !ebiten.IsFullscreen() // the system may have left it unasked
		ebiten.SetFullscreen(a.settings.FullScreen)
	}
	return item
}

func (a *app) controlsPage() ui.Page {
	s := &a.settings.Controls
	return ui.Page{Title: "Controls", Items: []ui.Item{
		slider("Sensitivity", &s.Sensitivity, sensitivities, "%.1f×", 1),
		toggle("Look", &s.InvertLook, "Usual", "Inverted"),
		toggle("Gallop", &s.ToggleGallop, "Hold", "Toggle"),
		{Label: "Keys", Do: func() { a.menu.Push(a.keysPage) }},
		{Label: "Show the hints again", Do: func() {
			a.settings.Learned, a.coach = learned{}, coach{}
			a.notices.Replace("The hints will show on your next ride.")
		}},
		{Label: "Back", Do: a.menu.Pop},
	}}
}

func (a *app) keysPage() ui.Page {
	keys := &a.settings.Controls.Keys
	p := ui.Page{Title: "Keys"}
	for action := range input.Pause {
		p.Items = append(p.Items, ui.Item{Label: action.String(), Value: a.controls.KeyName(action), Bind: func(key ebiten.Key) { keys.Bind(action, key) }})
	}
	p.Items = append(p.Items,
		ui.Item{Label: "Restore the usual keys", Do: func() { *keys = input.DefaultKeys() }},
		ui.Item{Label: "Back", Do: a.menu.Pop})
	return p
}

// slider shows a value times scale, in a format.
func slider(label string, value *float64, s span, format string, scale float64) ui.Item {
	return ui.Item{
		Label: label, Value: fmt.Sprintf(format, *value*scale), Share: exact.Ramp(*value, s.low, s.high),
		Slide: func(share float64) { *value = math.Round(100*exact.Lerp(s.low, s.high, share)) / 100 },
	}
}

func toggle(label string, value *bool, off, on string) ui.Item {
	item := ui.Item{Label: label, Value: off, Turn: func(int) { *value = !*value }}
	if *value {
		item.Value = on
	}
	return item
}
