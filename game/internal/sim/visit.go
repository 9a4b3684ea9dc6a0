package sim

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// Visit is a stop at a teahouse. The clock stands still while the tea is poured, and until the rider urges the horse on.
// Meanwhile a turn to the left or the right picks one of two gifts.
type Visit struct {
	Ticks    int     // so far; 0 if there is no visit
	Progress float64 // of the pour, 0 to 1
	Cups     float64 // that are poured
	Points   int     // for arriving with them
	Offer    [2]Gift // the left one and the right
	Chosen   int     // 0 or 1
}

// IsUnderWay reports whether the rider is stopped at a teahouse.
func (v *Visit) IsUnderWay() bool { return v.Ticks > 0 }

// beginVisit stops the rider, if the rules have visits. All who ride a course get the same offers, and no gift is offered twice
// before all have been.
func (s *Sim) beginVisit(points int) {
	run := &s.state.Run
	if s.rules.Pot.Pour == 0 {
		return
	}
	deck, first := &s.deck, 2*(run.Next-1)
	run.Visit = Visit{Ticks: 1, Cups: run.Pot, Points: points, Offer: [2]Gift{deck[first%len(deck)], deck[(first+1)%len(deck)]}}
}

func shuffledGifts(dice exact.Dice) (deck [len(gifts)]Gift) {
	for i := range deck {
		j := dice.Below(i + 1)
		deck[i], deck[j] = deck[j], Gift(i)
	}
	return deck
}

// stay spends a tick of a visit.
func (s *Sim) stay(c Command) {
	run, visit := &s.state.Run, &s.state.Run.Visit
	s.state.Paused++
	s.state.Rider.Safe = true
	s.restore(dt / s.rules.Pot.Pour)
	visit.Progress = min(1, Seconds(visit.Ticks)/s.rules.Pot.Pour)
	visit.Ticks++
	switch {
	case c.Turn < -Full/2:
		visit.Chosen = 0
	case c.Turn > Full/2:
		visit.Chosen = 1
	}
	if visit.Progress == 1 && (c.Urge > Full/2 || c.Buttons.Has(Gallop)) {
		s.give(visit.Offer[visit.Chosen])
		run.Visit = Visit{}
	}
}
