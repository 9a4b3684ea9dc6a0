package screen

import (
	"fmt"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/pacing"
	"github.com/mountandteapot/mount-and-teapot/game/internal/settings"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// settingsMenu is the first page of the settings.
type settingsMenu struct {
	menu
	isFullScreen bool // as the page says
}

func (g *Shell) openSettings() {
	m := &settingsMenu{isFullScreen: host.IsFullScreen()}
	m.open(g, m)
	g.push(m)
}

// Advance follows the truth, because the system or the browser can leave full screen too.
func (m *settingsMenu) Advance(g *Shell, _ float64) {
	if now := host.IsFullScreen(); now != m.isFullScreen {
		m.isFullScreen, g.Settings.FullScreen = now, now
		m.Rebuild()
	}
}

func (m *settingsMenu) Page(g *Shell) ui.Page {
	s := &g.Settings
	fullScreen := ui.Item{Label: "Full screen", Value: "Off", NeedsGesture: true, Turn: func(int) {
		if !host.SetFullScreen(!m.isFullScreen) {
			g.Notices.Replace("This browser, or the page around the game, does not allow full screen.")
		}
	}}
	if m.isFullScreen {
		fullScreen.Value = "On"
	}
	return ui.Page{Title: "Settings", Items: []ui.Item{
		{Label: "Quality", Value: capital(g.quality()), Turn: func(by int) { s.Quality, g.Quality = turn(pacing.Qualities, g.quality(), by), "" }},
		fullScreen,
		slider("Field of view", &s.FOV, settings.FieldsOfView, "%.0f°", 1),
		toggle("Less motion", &s.LessMotion, "Off", "On"),
		slider("Sounds", &s.Effects, settings.Volumes, "%.0f%%", 100),
		slider("Music", &s.Music, settings.Volumes, "%.0f%%", 100),
		{Label: "Controls", Do: func() { g.openMenu(controlsMenu{}) }},
		backItem(g),
	}}
}

type controlsMenu struct{}

func (controlsMenu) Page(g *Shell) ui.Page {
	s := &g.Settings.Controls
	return ui.Page{Title: "Controls", Items: []ui.Item{
		slider("Sensitivity", &s.Sensitivity, settings.Sensitivities, "%.1f×", 1),
		toggle("Looking up", &s.InvertLook, "Usual", "Inverted"),
		toggle("Gallop", &s.ToggleGallop, "Hold", "Toggle"),
		{Label: "Keys", Do: func() { g.openMenu(keysMenu{}) }},
		{Label: "Show the hints again", Do: func() {
			g.Settings.Learned = settings.Learned{}
			g.Notices.Replace("The hints will show on your next ride.")
		}},
		backItem(g),
	}}
}

type keysMenu struct{}

func (keysMenu) Page(g *Shell) ui.Page {
	keys := &g.Settings.Controls.Keys
	p := ui.Page{Title: "Keys"}
	for action := range input.Pause {
		p.Items = append(p.Items, ui.Item{Label: action.String(), Value: g.Controls.KeyName(action), Bind: func(key ebiten.Key) {
			if other, swapped := keys.Bind(action, key); swapped {
				g.Notices.Replace(fmt.Sprintf("“%s” had that key, and is now on %s.", other, g.Controls.KeyName(other)))
			}
		}})
	}
	p.Items = append(p.Items, ui.Item{Label: "Restore the usual keys", Do: func() { *keys = input.DefaultKeys() }}, backItem(g))
	return p
}

// slider shows a value times scale, in a format.
func slider(label string, value *float64, r settings.Range, format string, scale float64) ui.Item {
	return ui.Item{
		Label: label, Value: fmt.Sprintf(format, *value*scale), Share: exact.Ramp(*value, r.Low, r.High),
		Slide: func(share float64) { *value = math.Round(100*exact.Lerp(r.Low, r.High, share)) / 100 },
	}
}

func toggle(label string, value *bool, off, on string) ui.Item {
	item := ui.Item{Label: label, Value: off, Turn: func(int) { *value = !*value }}
	if *value {
		item.Value = on
	}
	return item
}
