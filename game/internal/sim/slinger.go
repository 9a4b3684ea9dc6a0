package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// slinger is a tactic: ride ahead of the player, off to one side, and lob
// a stone at where the player will be. From behind it slings only at close range,
// where a player with keys alone can answer. One on a ledge stays there.
type slinger struct{}

func (slinger) fight(s *Sim, r *Raider, rules *RaiderRules) reins {
	me := &s.state.Horse
	from := r.Pos.Flat().Sub(me.Pos.Flat())
	inView := from.Dot(exact.Forward(me.Heading)) > 0.5*from.Len()
	switch {
	case r.Phase == Striking && r.Progress == 0:
		s.lob(r, rules.Flight)
	case s.mayAttack(r) && (inView && from.Len() < rules.Range || from.Len() < rules.Range/2):
		s.signal(r)
	}
	if r.Perched {
		return reins{turn: r.turnToward(from.Scale(-1).Heading())}
	}
	asked := s.escort(r, slingerLead*rules.Range, rules.Speed)
	if r.attacking() { // Its hands are full, so its horse runs straight on: the moment to throw.
		asked = reins{speed: r.Speed}
	}
	return asked
}
