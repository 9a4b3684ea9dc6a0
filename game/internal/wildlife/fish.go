package wildlife

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	// A fish needs water this deep, in metres, that runs no faster than this many a second.
	fishDepth, fishCurrent = 0.45, 0.7
	// fishPool is the radius of such water round each, in metres. Its rings grow as wide.
	fishPool = 2.4

	leapLength, leapHeight = 1.8, 1.05 // metres
	leapTime, ringTime     = 0.85, 3.2 // seconds
)

// settleFish puts each fish's position on the surface, in the middle of its pool.
func settleFish(w *Wildlife, g *group, count int) {
	isStill := func(s sim.Spot) bool { return s.Depth() > fishDepth && s.Current.Len() < fishCurrent }
	g.gather(count, 3, 4.5, func(p exact.Vec2) (sim.Spot, bool) {
		spot := w.surfaces.Land(p)
		ok := isStill(spot)
		for side := 0.0; side < 4 && ok; side++ {
			ok = w.surfaces.Land(p.Add(exact.Forward(side*math.Pi/2).Scale(fishPool))).Depth() > 0.1
		}
		spot.Height = spot.Water
		return spot, ok
	})
}

// showFish has each rise every few seconds. Most only touch the surface, and some leap.
func showFish(p *picture, g *group) {
	for i := range g.members() {
		a := &g.animals[i]
		dice := a.dice
		period := dice.Between(5.5, 9)
		turn, share := math.Modf(p.time/period + dice.Float())
		dice = dice.With(int64(turn))
		age, heading := share*period, dice.Between(-math.Pi, math.Pi)
		half := exact.Forward(heading).Scale(leapLength / 2).At(0)
		p.showRings(g, a.now.pos.Sub(half), age)
		if dice.Float() > 0.45 {
			continue
		}
		p.showRings(g, a.now.pos.Add(half), age-leapTime)
		// It starts and ends under the surface, where it fades.
		if t := 2*age/leapTime - 1.2; math.Abs(t) < 1.2 {
			s := stance{pos: a.now.pos.Add(half.Scale(t)), heading: heading, pitch: math.Atan(-4 * t * leapHeight / leapLength)}
			s.pos.Y += leapHeight * (1 - t*t)
			s.Cycle = cycleAt(age, model.AnimalOf(g.id))
			p.showAnimal(g, a, &s, a.size, float32(exact.Ramp(math.Abs(t), 1.2, 1)))
		}
	}
}

// showRings shows those that spread from a point, some seconds after a fish broke the surface there.
func (p *picture) showRings(g *group, at exact.Vec3, age float64) {
	opacity := p.opacityAt(g, at, fishPool)
	for ring := 0.0; ring < 3 && opacity > 0; ring++ {
		if t := (age - 0.35*ring) / ringTime; t > 0 && t < 1 {
			p.frame.Sprites = append(p.frame.Sprites, render.Sprite{
				Tile: model.RingTile, Pos: at.Array(), Radius: float32(0.15 + (fishPool-0.5*ring)*t*(2-t)), Lying: true,
				Tint: mgl32.Vec4{1.3, 1.3, 1.3, opacity * float32(0.8*(1-t))},
			})
		}
	}
}
