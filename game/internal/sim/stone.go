package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// lob throws a stone at where the player will be after some seconds of flight.
func (s *Sim) lob(r *Raider, flight float64) {
	if len(s.state.Stones) == MaxStones {
		return
	}
	me := &s.state.Horse
	mark := me.Pos.Flat().Add(me.Vel.Flat().Scale(flight))
	stone := Stone{ID: s.newID(), Pos: r.Pos.Add(exact.Vec3{Y: handHeight}), Mark: mark.At(s.surfaces.Under(mark.At(me.Pos.Y + handHeight)).Top()), By: r.Kind, Reach: r.Reach}
	stone.Vel = stone.Mark.Sub(stone.Pos).Scale(1 / flight).Add(exact.Vec3{Y: stoneGravity / 2}.Scale(flight))
	s.state.Stones = append(s.state.Stones, stone)
}

// stoneGravity is more than nature's, so that a stone arcs high enough to be seen coming.
const stoneGravity = 3 * gravity

// flyStones moves the stones. One hurts only where it comes down.
func (s *Sim) flyStones() {
	keep(&s.state.Stones, func(stone *Stone) bool {
		rules := &s.rules.Raiders[stone.By]
		stone.Pos = stone.Pos.Add(stone.Vel.Scale(dt)).Sub(exact.Vec3{Y: stoneGravity / 2 * dt * dt})
		stone.Vel.Y -= stoneGravity * dt
		stone.Progress += dt / rules.Flight
		switch {
		case stone.Progress >= 1:
			stone.Pos = stone.Mark
			if s.reaches(stone.Mark, rules.Reach) {
				s.breakCup(stone.By)
			}
		case stone.Progress > 0.9 || stone.Pos.Y > s.world.Height(stone.Pos.X, stone.Pos.Z): // else a hill took it
			return true
		}
		e := Event{Kind: StoneLanded, ID: stone.ID, Pos: stone.Pos, Vel: stone.Vel, Raider: stone.By}
		if s.surfaces.Under(stone.Pos).Depth() > 0 {
			e.Kind = StoneSplashed
		}
		s.emit(e)
		return false
	})
}
