package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	// cruisingHeight is the least at which birds level off over the ground, in metres.
	cruisingHeight = 6.5
	// steepestClimb is a bird's, in metres a second.
	steepestClimb = 5
	// lookAhead is how far in front a bird minds the ground, in metres.
	lookAhead = 18
)

func settleFlock(w *Wildlife, g *group, count int) {
	g.gather(count, 3, 1.7, func(p exact.Vec2) (sim.Spot, bool) { return w.standing(p, g.kind.Steepest, 0.3) })
	for i := range g.members() {
		g.animals[i].now.slope, g.animals[i].before.slope = exact.Vec2{}, exact.Vec2{}
	}
}

// moveFlock lets birds feed until something comes, and then fly off together.
func moveFlock(w *Wildlife, g *group) {
	if !g.isFlown {
		if away, ok := w.alarm(g); ok {
			w.flush(g, away)
		}
	}
	g.course += g.veer * tick
	g.veer *= 1 - 0.25*tick
	for i := range g.members() {
		a := &g.animals[i]
		if a.left -= tick; g.isFlown && a.left < 0 {
			w.fly(g, a, (w.ticks+i)%6 == 0)
		} else {
			a.feed(g.isFlown)
		}
	}
}

// flush sends a flock up, one bird after another. It outpaces the horse and curves across
// its way, and so stays in the picture.
func (w *Wildlife) flush(g *group, away float64) {
	side := w.sideOf(g.animals[0].now.pos.Flat())
	g.isFlown, g.course, g.veer = true, away-side*g.dice.Between(0.2, 0.7), -side*g.dice.Between(0.05, 0.3)
	g.speed = max(g.kind.Speed, w.state.Horse.Speed+1)
	for i := range g.members() {
		a := &g.animals[i]
		a.left, a.detour, a.floor = g.dice.Between(0, 0.55), g.dice.Between(-0.45, 0.45), a.now.pos.Y
	}
	w.call(g)
}

// feed has a standing bird peck and look about.
func (a *animal) feed(isAlert bool) {
	clock, stoop := float64(a.now.Clock), float32(0)
	if !isAlert && math.Sin(clock*0.9)+0.6*math.Sin(clock*2.3) > 0.35 {
		stoop = 1
	}
	follow(&a.now.Stoop, stoop, 5)
	a.now.Look = float32(0.8*math.Sin(clock*0.7)) * (1 - a.now.Stoop)
}

func (w *Wildlife) fly(g *group, a *animal, looksAhead bool) {
	s, aloft, rhythm := &a.now, -a.left, a.dice
	if looksAhead {
		a.floor = w.surfaces.Land(s.pos.Flat().Add(exact.Forward(s.heading).Scale(lookAhead))).Top()
	}
	speed := g.speed * rhythm.Between(0.92, 1.08)
	if wall := a.floor - s.pos.Y; wall > lookAhead/3 { // It cannot outclimb that, so the flock wheels.
		g.course += math.Copysign(3, g.veer) * tick / float64(g.count)
		speed *= 0.4
	}
	follow(&a.speed, speed, 1.7)
	a.detour *= 1 - 0.5*tick
	rate := s.turnToward(g.course+a.detour+0.12*math.Sin(float64(s.Clock)*1.3), exact.Lerp(8, 1.8, exact.Ramp(aloft, 0.2, 0.8)))

	next := s.pos.Flat().Add(exact.Forward(s.heading).Scale(a.speed * tick))
	ground := w.surfaces.Land(next)
	height := max(a.floor, ground.Top()) + cruisingHeight*rhythm.Between(1, 1.7) + min(0.6*aloft, 16)
	follow(&a.climb, exact.Clamp(height-s.pos.Y, -steepestClimb/2, steepestClimb), 4)
	if s.pos.Y += a.climb * tick; ground.Height < s.pos.Y {
		s.pos = next.At(s.pos.Y)
	}

	follow(&s.pitch, 0.6*math.Atan2(a.climb, a.speed+1), 6)
	follow(&s.bank, exact.Clamp(0.5*rate, -0.7, 0.7), 4)
	effort := float32(1)
	if aloft > 4 && a.climb < 2 && math.Sin(float64(s.Clock)*1.7) > 0.3 {
		effort = 0
	}
	follow(&s.Effort, effort, 10)
	follow(&s.Spread, 1, 9)
	follow(&s.Stoop, 0, 12)
	follow(&s.Look, 0, 12)
	s.Cycle += model.AnimalOf(g.id).Beats * tick / a.size
}
