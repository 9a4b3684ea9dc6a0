package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// sling is the slinger's tactic: ride ahead of the player, off to one side, and lob
// a stone at where the player will be. From behind it slings only at close range,
// where a player with keys alone can answer.
func (s *Sim) sling(r *Raider, rules *RaiderRules) reins {
	me := &s.state.Horse
	from := r.Pos.Flat().Sub(me.Pos.Flat())
	inView := from.Dot(exact.Forward(me.Heading)) > 0.5*from.Len()
	switch {
	case r.Phase == Striking && r.Progress == 0:
		s.loose(r, rules.Flight)
	case s.mayAttack(r) && (inView && from.Len() < rules.Range || from.Len() < rules.Range/2):
		s.signal(r)
	}
	asked := s.escort(r, 0.7*rules.Range, rules.Speed)
	if r.attacking() { // Its hands are full, so its horse runs straight on: the moment to throw.
		asked = reins{speed: r.Speed}
	}
	return asked
}

func (s *Sim) loose(r *Raider, flight float64) {
	if len(s.state.Stones) == MaxStones {
		return
	}
	me := &s.state.Horse
	mark := me.Pos.Flat().Add(me.Vel.Flat().Scale(flight))
	stone := Stone{ID: s.newID(), Pos: r.Pos.Add(exact.Vec3{Y: handHeight}), Mark: mark.At(s.surface(mark))}
	stone.Vel = stone.Mark.Sub(stone.Pos).Scale(1 / flight).Add(exact.Vec3{Y: stoneGravity / 2}.Scale(flight))
	s.state.Stones = append(s.state.Stones, stone)
}

// stoneGravity is more than nature's, so that a stone arcs high enough to be seen coming.
const stoneGravity = 3 * gravity

// flyStones moves the stones. One hurts only where it comes down.
func (s *Sim) flyStones() {
	rules := &s.rules.Slinger
	keep(&s.state.Stones, func(stone *Stone) bool {
		stone.Pos = stone.Pos.Add(stone.Vel.Scale(dt)).Sub(exact.Vec3{Y: stoneGravity / 2 * dt * dt})
		stone.Vel.Y -= stoneGravity * dt
		stone.Progress += dt / rules.Flight
		switch {
		case stone.Progress >= 1:
			stone.Pos = stone.Mark
			if s.reaches(stone.Mark, rules.Reach) {
				s.breakCup(Slinger)
			}
		case stone.Progress > 0.9 || stone.Pos.Y > s.world.Height(stone.Pos.X, stone.Pos.Z): // else a hill took it
			return true
		}
		e := Event{Kind: StoneLanded, ID: stone.ID, Pos: stone.Pos, Vel: stone.Vel, Raider: Slinger}
		if s.world.Height(stone.Pos.X, stone.Pos.Z) < s.world.Water() {
			e.Kind = StoneSplashed
		}
		s.emit(e)
		return false
	})
}
