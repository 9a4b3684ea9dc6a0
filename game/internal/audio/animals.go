package audio

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
)

// animalCalls are the sounds of the habits that have one.
var animalCalls = [fauna.HabitCount]effect{
	// Small wings whirr, with a chirp among them.
	fauna.Flocking: {reach: 22, echo: 0.03, grains: []grain{
		tone(2900, 0.09, 0.03).sliding(0.4).after(0.1), tone(3300, 0.08, 0.025).sliding(0.3).after(0.26),
	}, spray: spray{noise(520, 1.4, 0.06, 0.13).rising(0.008), 30, 1.3, 1.5}},
	// Great ones beat slowly, and a crane bugles.
	fauna.Wading: {reach: 30, echo: 0.18, grains: []grain{
		tone(740, 0.4, 0.06).rising(0.04).sliding(0.25), tone(1480, 0.35, 0.04).rising(0.04).sliding(0.25), noise(2220, 14, 0.3, 0.02).rising(0.04).sliding(0.25),
		wingbeat.after(0.3), wingbeat.after(0.8), wingbeat.after(1.3),
	}},
	fauna.Grazing: {reach: 18, spray: spray{noise(170, 2, 0.1, 0.13), 14, 1.4, 1.2}},
	// The leading mule's bell.
	fauna.Trekking: {reach: 7, echo: 0.12, tuned: true, grains: []grain{tone(784, 0.7, 0.07), tone(1190, 0.45, 0.04), tone(2150, 0.2, 0.025)}},
}

var wingbeat = noise(330, 1.2, 0.25, 0.12).rising(0.07).sliding(-0.5)

// Animal sounds a group of animals that takes fright, or a pack train's bell.
func (s *Sound) Animal(at exact.Vec3, habit fauna.Habit) { s.play(&animalCalls[habit], at, 1) }
