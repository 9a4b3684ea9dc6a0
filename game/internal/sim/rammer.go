package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// committed is the share of a charge after which a rammer can no longer steer.
// A swerve from then on makes it miss.
const committed = 0.2

// ram is the rammer's tactic: close in, hold off with the lance lowering, charge,
// and overshoot into the player's view.
func (s *Sim) ram(r *Raider, rules *RaiderRules) reins {
	me := &s.state.Horse
	to := me.Pos.Flat().Sub(r.Pos.Flat())
	far, bearing := to.Len(), to.Unit()
	fleeing := me.Vel.Flat().Dot(bearing) // m/s; negative when the player rides at it
	lead := min(1.5, far/max(rules.Charge-fleeing, 1))
	turn := r.turnToward(to.Add(me.Vel.Flat().Scale(lead)).Heading())

	switch r.Phase {
	case Signalling:
		return reins{speed: exact.Clamp(fleeing+walk, 2*walk, rules.Speed), turn: turn, spur: true}
	case Striking:
		if s.reaches(r.Pos, rules.Reach) {
			s.breakCup(Rammer)
			r.enter(Recovering)
		}
		if r.Progress > committed {
			turn = 0
		}
		return reins{speed: rules.Charge, turn: turn, spur: true}
	case Stalking:
		if far > 3*rules.Range {
			break
		}
		if !s.mayAttack(r) || far < rules.Range/2 {
			return s.escort(r, rules.Range, rules.Speed)
		}
		facing := exact.Forward(r.Heading).Dot(bearing) > 0.7
		if facing && far < rules.Range+float64(max(0, 2*walk-fleeing)*rules.Signal) {
			s.signal(r)
		}
	case Recovering:
		return s.escort(r, rules.Range, rules.Speed)
	}
	return reins{speed: rules.Speed, turn: turn}
}
