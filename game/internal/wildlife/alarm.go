package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	// blastAlarm is how far off a bursting teapot startles animals, in metres.
	blastAlarm = 30
	// foresight is how many seconds ahead of a moving horse they take fright. It puts their flight in the picture.
	foresight = 1.35
)

// blast is the last teapot that burst or splashed.
type blast struct {
	pos  exact.Vec2
	tick int
}

func (w *Wildlife) hear(events []sim.Event) {
	for i := range events {
		if e := &events[i]; e.Kind == sim.TeapotBurst || e.Kind == sim.TeapotSplashed {
			w.blast = blast{e.Pos.Flat(), w.ticks}
		}
	}
}

// alarm reports whether something frightens any of a group in this tick, and returns the way to flee from it.
func (w *Wildlife) alarm(g *group) (away float64, ok bool) {
	horse := &w.state.Horse
	speed := math.Abs(horse.Speed)
	reach := g.kind.Wary*exact.Lerp(0.6, 1, exact.Ramp(speed, 0, 2)) + foresight*speed
	for i := range g.members() {
		pos := g.animals[i].now.pos
		if w.blast.tick == w.ticks && pos.Flat().Dist(w.blast.pos) < blastAlarm {
			return pos.Flat().Sub(w.blast.pos).Heading(), true
		}
		if pos.Dist(horse.Pos) < reach {
			return pos.Flat().Sub(w.rider()).Heading(), true
		}
	}
	return 0, false
}

// sideOf returns 1 for a point to the right of the rider's line, and -1 for one to the left.
func (w *Wildlife) sideOf(p exact.Vec2) float64 {
	return math.Copysign(1, p.Sub(w.rider()).Dot(exact.Forward(w.state.Horse.Heading).Right()))
}

// boltingSpeed is that at which an animal at a point keeps ahead of a horse that would run it down. It is 0 out of the horse's way.
func (w *Wildlife) boltingSpeed(p exact.Vec2) float64 {
	horse := &w.state.Horse
	out, forward := p.Sub(w.rider()), exact.Forward(horse.Heading)
	isInTheWay := exact.Ramp(math.Abs(out.Dot(forward.Right())), 9, 6) * exact.Ramp(out.Dot(forward), -2, 0)
	return 1.1 * horse.Speed * isInTheWay * exact.Ramp(out.Len(), 24, 14)
}
