package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// A rammer steers only through the first share of its charge, so a swerve after
// that makes it miss. It learns to steer for longer, up to a limit.
const (
	firstSteering = 0.1
	lastSteering  = 0.5
)

// warning is the least time, in seconds, that a player who rides at a rammer has
// between the start of its charge and coming within its usual range.
const warning = 1.6

// rammer is a tactic: close in, hold off with the lance lowering, charge,
// and overshoot into the player's view.
type rammer struct{}

func (rammer) fight(s *Sim, r *Raider, rules *RaiderRules) reins {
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
			s.breakCup(r.Kind)
			r.enter(Recovering)
		}
		if r.Progress > min(lastSteering, firstSteering+float64(rules.Learn*float64(r.attacks-1))) {
			turn = 0
		}
		return reins{speed: rules.Charge, turn: turn, spur: true}
	case Stalking:
		start := rules.Range + float64(max(0, 2*walk-fleeing)*rules.Signal) + float64(max(0, -fleeing)*warning)
		switch {
		case far > start+rules.Range:
		case !s.mayAttack(r) || far < rules.Range/2:
			return s.escort(r, rules.Range, rules.Speed)
		case math.Abs(turn) == 1: // It slows to wheel round.
			return reins{speed: max(2*walk, me.Vel.Flat().Dot(exact.Forward(r.Heading))), turn: turn, spur: true}
		case far < start:
			s.signal(r)
		}
	case Recovering:
		return s.escort(r, rules.Range, rules.Speed)
	}
	return reins{speed: rules.Speed, turn: turn}
}
