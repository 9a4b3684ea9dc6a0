package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// pastime is what a grazing animal is doing.
type pastime uint8

const (
	grazing pastime = iota
	watching
	strolling
	fleeing
)

const (
	strollingSpeed = 0.8 // metres a second
	notice         = 45  // metres from a moving horse, at which the first of a herd look up
	bodyRoom       = 1.3 // metres from a trunk or a wall
	stray          = 20  // metres from its leader, beyond which one walks back
)

// elbowRoom is the metres that two of a herd keep between them.
func (g *group) elbowRoom() float64 {
	of := model.AnimalOf(g.id)
	return float64(3.6 * of.Coats[0].Near.Radius * of.Size)
}

func settleHerd(w *Wildlife, g *group, count int) {
	steepest, of := 0.85*g.kind.Steepest, model.AnimalOf(g.id)
	home, ok := w.findPasture(g, steepest)
	if !ok {
		return
	}
	g.gatherAt(home, count, g.elbowRoom(), func(p exact.Vec2) (sim.Spot, bool) { return w.standing(p, steepest, bodyRoom) })
	for i := range g.members() {
		a := &g.animals[i]
		a.left, a.size = g.dice.Between(1, 9), a.size*of.Size
		if i == 0 {
			a.size = 1.15 * of.Size
		}
		if i%3 == 0 {
			a.doing = watching
		} else {
			a.now.Stoop = 1
		}
		if i%4 == 3 { // a young one
			a.size *= 0.76
		}
		a.before = a.now
	}
}

// moveHerd lets beasts graze and stroll. They stand and watch a rider come, and then get out of the way.
func moveHerd(w *Wildlife, g *group) {
	away, isAlarmed := w.alarm(g)
	if isAlarmed && g.animals[0].doing != fleeing {
		w.call(g)
	}
	for i := range g.members() {
		a := &g.animals[i]
		a.left -= tick
		switch {
		case isAlarmed:
			aside := exact.Forward(w.state.Horse.Heading).Right().Scale(w.sideOf(a.now.pos.Flat()) * exact.Ramp(w.state.Horse.Speed, 0, 6))
			a.doing, a.left, a.course = fleeing, 1.6+0.25*float64(i%4), exact.Forward(away).Add(aside.Scale(2.6)).Heading()+0.4*math.Sin(2.4*float64(i)) // They fan out.
		case a.doing != fleeing && w.state.Horse.Speed > 1 && a.now.pos.Flat().Dist(w.rider()) < notice-4*float64(i%4):
			a.doing, a.left = watching, 1+0.6*float64(i%5)
		case a.left < 0:
			a.choosePastime(g)
		}
		if a.doing >= strolling && (w.ticks+i)%10 == 0 {
			w.findWay(g, a)
		}
		if a.doing == watching {
			a.now.turnBroadside(w.rider())
		}
		w.walk(g, a)
		a.carryHead(w.rider())
	}
}

func (a *animal) choosePastime(g *group) {
	back := g.animals[0].now.pos.Sub(a.now.pos).Flat()
	switch luck := g.dice.Float(); {
	case a.doing == fleeing || luck < 0.2:
		a.doing, a.left = watching, g.dice.Between(2, 5)
	case back.Len() > stray:
		a.doing, a.left, a.course = strolling, g.dice.Between(4, 7), back.Heading()
	case a.doing != strolling && luck < 0.6:
		a.doing, a.left, a.course = strolling, g.dice.Between(2, 5), a.now.heading+g.dice.Between(-1.3, 1.3)
	default:
		a.doing, a.left = grazing, g.dice.Between(4, 10)
	}
}

// findWay sets the least detour that is clear a little way ahead. It tries the side that it last took first.
func (w *Wildlife) findWay(g *group, a *animal) {
	side := math.Copysign(1, a.detour)
	for _, turn := range [...]float64{0, 0.7, 1.4, -0.7, -1.4, 2.2, -2.2, math.Pi} {
		a.detour = side * turn
		ahead := a.now.pos.Flat().Add(exact.Forward(a.course + a.detour).Scale(1.6 + 0.3*a.speed))
		if _, ok := w.standing(ahead, 0.9*g.kind.Steepest, bodyRoom); ok {
			return
		}
	}
}

// walk moves an animal on, but never onto ground that it cannot stand on.
func (w *Wildlife) walk(g *group, a *animal) {
	s, speed := &a.now, 0.0
	if a.doing >= strolling {
		speed = strollingSpeed
		if a.doing == fleeing {
			speed = max(g.kind.Speed*exact.Ramp(a.left, -0.3, 0.9), w.boltingSpeed(s.pos.Flat()))
		}
		s.turnToward(a.course+a.detour, 0.6+0.5*speed)
		speed *= exact.Lerp(1, 0.3, exact.Ramp(math.Abs(exact.Wrap(a.course+a.detour-s.heading)), 0.5, 1.8))
	}
	a.speed = exact.Approach(a.speed, speed, (9+speed)*tick)
	run := exact.Ramp(a.speed, 1.5, 3.5)
	follow(&s.Effort, float32(exact.Ramp(a.speed, 0, 0.3)+run), 10)
	if a.speed == 0 {
		return
	}
	s.Cycle += float32(a.speed*tick/(1+1.5*run)) / (model.AnimalOf(g.id).Stride * a.size)
	next := s.pos.Flat().Add(exact.Forward(s.heading).Add(g.crowding(a)).Unit().Scale(a.speed * tick))
	if spot, ok := w.footing(next, g.kind.Steepest); ok {
		s.pos, s.slope = next.At(spot.Height), s.slope.Lerp(gradient(spot), 12*tick)
	} else {
		a.speed = 0
	}
}

// crowding is the push that an animal has from those that are too near it.
func (g *group) crowding(a *animal) (push exact.Vec2) {
	elbowRoom := g.elbowRoom()
	for i := range g.members() {
		away := a.now.pos.Sub(g.animals[i].now.pos).Flat()
		if away.Dot(away) < elbowRoom*elbowRoom {
			push = push.Add(away.Unit().Scale(2.5 * exact.Ramp(away.Len(), elbowRoom, elbowRoom/2)))
		}
	}
	return push
}

// carryHead lowers it to graze, or turns it toward a rider who is near.
func (a *animal) carryHead(rider exact.Vec2) {
	var stoop, look float32
	switch a.doing {
	case grazing:
		stoop = 1
	case watching:
		look = a.now.lookAt(rider)
	}
	follow(&a.now.Stoop, stoop, 2.5+float32(a.speed))
	follow(&a.now.Look, look, 3)
}

// turnBroadside slowly turns its flank to a point that is near, as a wary beast does.
func (s *stance) turnBroadside(p exact.Vec2) {
	if to := p.Sub(s.pos.Flat()); to.Len() < 1.5*notice {
		s.turnToward(to.Heading()+math.Copysign(1.2, exact.Wrap(s.heading-to.Heading())), 0.7)
	}
}

// lookAt returns how far to the left a head turns toward a point, if that is near enough to be of interest.
func (s *stance) lookAt(p exact.Vec2) float32 {
	const farthest, mostTurn = 50, 1.1 // metres; radians
	to := p.Sub(s.pos.Flat())
	if to.Len() > farthest {
		return 0
	}
	return float32(exact.Clamp(exact.Wrap(s.heading-to.Heading()), -mostTurn, mostTurn))
}
