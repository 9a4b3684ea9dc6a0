package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// catcher is a tactic: keep just ahead of the player, where it shields its band, and lob back what it catches.
// It must be ridden down, or hit by a teapot that rolls under its basket.
type catcher struct{}

func (catcher) fight(s *Sim, r *Raider, rules *RaiderRules) reins {
	me := &s.state.Horse
	from := r.Pos.Flat().Sub(me.Pos.Flat())
	switch {
	case r.Phase == Striking && r.Progress == 0:
		s.lob(r, rules.Flight)
	case s.mayAttack(r) && from.Dot(exact.Forward(me.Heading)) > 0 && from.Len() < rules.Range:
		s.signal(r)
	}
	r.flank = 0
	return s.escort(r, rules.Range/2, rules.Speed)
}

// isCaught reports whether a raider takes a teapot out of the air. That raider throws it back at once.
func (s *Sim) isCaught(pot *Teapot) bool {
	for i := range s.state.Raiders {
		r := &s.state.Raiders[i]
		if pot.isLow || pot.Pos.Dist(r.Pos.Add(exact.Vec3{Y: handHeight / 2})) >= s.rules.Raiders[r.Kind].Catch {
			continue
		}
		if r.Phase == Recovering {
			r.enter(Stalking)
		}
		return true
	}
	return false
}
