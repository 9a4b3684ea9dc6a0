package sim

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// Stack is a stack of pots. A broken one is whole again once the player has been far away.
type Stack struct {
	district.Piece
	Broken bool
}

// smashingSpeed is that from which a horse breaks the pots that it runs into, in m/s.
const smashingSpeed = 2.5 * walk

// StackAt returns the stack that stands at a point, or nil if there is none near the player.
func (s *State) StackAt(p district.Point) *Stack {
	for i := range s.Stacks {
		if s.Stacks[i].Point == p {
			return &s.Stacks[i]
		}
	}
	return nil
}

func (k *Stack) pos() exact.Vec3 { return exact.Vec3(k.Point) }

// trample breaks the stacks that a horse has run into. Only the player's horse scores.
func (s *Sim) trample(h *Horse) {
	if h.Speed < smashingSpeed {
		return
	}
	for i := range s.state.Stacks {
		k := &s.state.Stacks[i]
		if away, reach := k.pos().Sub(h.Pos), float64(k.Width/2)+girth; !k.Broken && away.Dot(away) < reach*reach {
			s.breakStack(k, h.Vel, h.ID == PlayerID)
		}
	}
}

// breakStack breaks one, with the velocity of what came to it.
func (s *Sim) breakStack(k *Stack, vel exact.Vec3, scores bool) {
	k.Broken = true
	e := Event{Kind: PotsBroken, Pos: k.pos(), Vel: vel, Heading: k.Heading}
	if scores {
		e.Points = s.rules.Score.Pots
	}
	s.emit(e)
}

// hitsStack reports whether a whole stack is in the way of a teapot's short move.
func (s *Sim) hitsStack(from, to exact.Vec3) bool {
	for i := range s.state.Stacks {
		if k := &s.state.Stacks[i]; !k.Broken && touches(from, to, k.pos(), float64(k.Width/2), k.Height) {
			return true
		}
	}
	return false
}
