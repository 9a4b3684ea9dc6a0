package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// guard is a tactic: stay near its post, move across into the player's
// way, and sweep its pole round as the player comes by.
type guard struct{}

func (guard) fight(s *Sim, r *Raider, rules *RaiderRules) reins {
	me := &s.state.Horse
	here, there := r.Pos.Flat(), me.Pos.Flat()
	facePlayer := reins{turn: r.turnToward(there.Sub(here).Heading())}

	switch r.Phase {
	case Striking:
		if s.reaches(r.Pos, rules.Reach) {
			s.breakCup(r.Kind)
		}
		return facePlayer
	case Recovering:
		return facePlayer
	case Stalking:
		// It times the sweep for the moment at which the player would be in reach.
		then := there.Add(me.Vel.Flat().Scale(rules.Signal + float64(rules.Strike/2)))
		if s.mayAttack(r) && here.Dist(here.Nearest(there, then)) < rules.Reach {
			s.signal(r)
		}
	case Signalling:
	}
	if there.Dist(r.post) > 2.5*rules.Range {
		return facePlayer
	}
	block := here.Nearest(there, there.Add(me.Vel.Flat().Scale(6)))
	if out := block.Sub(r.post); out.Len() > rules.Range {
		block = r.post.Add(out.Unit().Scale(rules.Range))
	}
	if here.Dist(block) < rules.Reach/2 {
		return facePlayer
	}
	return r.follow(block, exact.Vec2{}, rules.Speed)
}
