package screen

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/audio"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

func (g *Shell) playAmbience(seconds float64) {
	const fightRange = 70 // metres
	d, state := g.Display, g.Ride().State()
	eye, horse := d.Stage.Eye(), &state.Horse
	a := audio.Ambience{Region: d.Stage.RegionSound(), IsNight: math.Abs(d.View.Hour-12) > 7, Weather: d.View.Weather, Waters: d.Stage.Waters()}
	if d.isMoving {
		a.Speed = horse.Speed
		a.InFight = !g.Ride().IsOver() && slices.ContainsFunc(state.Raiders, func(r sim.Raider) bool { return r.Pos.Dist(horse.Pos) < fightRange })
	}
	g.Sound.Listen(eye.Pos, eye.Heading)
	g.Sound.Advance(seconds, &a)
}

// playFootsteps sounds the hooves and the animals of a tick.
func (g *Shell) playFootsteps() {
	for _, fall := range g.Display.Stage.Footfalls() {
		if fall.OnDeck {
			g.Sound.HoofOnBridge(fall.Pos, fall.Strength)
		} else {
			g.Sound.Hoof(fall.Pos, fall.Ground, fall.Strength)
		}
	}
	for _, call := range g.Display.Stage.Calls() {
		g.Sound.Animal(call.Pos, call.Habit)
	}
}
