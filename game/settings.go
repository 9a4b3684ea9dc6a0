package game

import (
	"cmp"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// settings are what a player has chosen. They are stored under these names for ever.
type settings struct {
	Controls   input.Settings `json:"controls"`
	Quality    string         `json:"quality"`
	FOV        float64        `json:"field_of_view"` // degrees, across the screen's shorter side
	LessMotion bool           `json:"less_motion"`
	FullScreen bool           `json:"full_screen"`
	Effects    float64        `json:"effects_volume"`
	Music      float64        `json:"music_volume"`
	Difficulty sim.Difficulty `json:"difficulty"`
	Learned    learned        `json:"learned"`
}

// span is the range of a setting.
type span struct{ low, high float64 }

var (
	sensitivities = span{0.2, 2.2}
	fieldsOfView  = span{40, 80}
	volumes       = span{0, 1}
)

func (s span) clamp(value *float64) { *value = exact.Clamp(*value, s.low, s.high) }

func defaultSettings() settings {
	return settings{
		Controls: input.Settings{Keys: input.DefaultKeys(), Sensitivity: 1},
		Quality:  autoQuality, FOV: stage.DefaultFOV, Effects: 0.9, Music: 0.7,
	}
}

// tame brings values from a file that was edited by hand back into range.
func (s *settings) tame() {
	sensitivities.clamp(&s.Controls.Sensitivity)
	fieldsOfView.clamp(&s.FOV)
	volumes.clamp(&s.Effects)
	volumes.clamp(&s.Music)
	if _, known := fixedRungs[s.Quality]; !known {
		s.Quality = autoQuality
	}
}

func (a *app) loadSettings() {
	a.settings = defaultSettings()
	if a.store != nil {
		a.store.LoadSettings(&a.settings)
	}
	a.settings.tame()
	a.stored = a.settings
	a.applySettings()
}

// quality is the one in force: a flag's or a link's, until the player chooses another.
func (a *app) quality() string { return cmp.Or(a.options.Quality, a.settings.Quality) }

func (a *app) applySettings() {
	s := &a.settings
	a.governor.choose(a.quality())
	a.view.FOV, a.view.LessMotion = s.FOV, s.LessMotion
	a.sound.SetVolumes(s.Effects, s.Music)
}

func (a *app) saveSettings() {
	if a.store != nil && a.settings != a.stored {
		a.stored = a.settings
		_ = a.store.SaveSettings(a.settings, defaultSettings()) // a failure is among the store's notices
	}
}
