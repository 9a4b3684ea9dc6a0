package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// pastime is what a calm wild horse is doing: grazing, looking about or strolling.
type pastime struct {
	dice    exact.Dice
	left    float64 // seconds until it thinks again
	stroll  bool
	heading float64
}

// moveHerd moves the horses of one herd.
func (s *Sim) moveHerd(h *herd, horses []Horse) {
	h.fright = max(0, h.fright-dt)
	var sum exact.Vec2
	for i := range horses {
		horse := &horses[i]
		var asked reins
		if h.fright > 0 {
			asked = s.flee(h, horse)
		} else {
			asked = horse.idle(h.middle)
		}
		asked.shy = true
		if asked.speed != 0 {
			asked.shove = horse.roomFrom(&s.state.Horse)
			for j := range horses {
				asked.shove = asked.shove.Add(horse.roomFrom(&horses[j]))
			}
		}
		if s.ride(horse, asked).blocked == cliff && h.fright > 0 {
			// One that meets a shore or a cliff wheels the whole herd along it.
			h.away = exact.Wrap(h.away + float64(horse.footing.side*dt))
		}
		sum = sum.Add(horse.Pos.Flat().Sub(h.middle))
	}
	if len(horses) > 0 {
		h.middle = h.middle.Add(sum.Scale(1 / float64(len(horses))))
	}
}

// flee runs a horse toward a point ahead of its herd, which draws them together as they go.
func (s *Sim) flee(h *herd, horse *Horse) reins {
	horse.Grazing, horse.pastime.stroll, horse.pastime.left = false, false, 1+float64(horse.ID%4)
	way := exact.Forward(h.away)
	behind := h.middle.Sub(horse.Pos.Flat())
	hurry := exact.Lerp(0.85, 1.15, exact.Ramp(behind.Dot(way), -8, 8))
	return reins{
		speed: float64(s.rules.Herd.Flee * hurry * exact.Ramp(h.fright, -0.5, 1.5)),
		turn:  horse.turnToward(behind.Add(way.Scale(25)).Heading()),
	}
}

// idle lets a calm horse follow its whim, never far from the middle of its herd.
func (h *Horse) idle(middle exact.Vec2) reins {
	const stray = 10 // metres
	w := &h.pastime
	w.left -= dt
	if w.left <= 0 {
		back := middle.Sub(h.Pos.Flat())
		w.stroll = back.Len() > stray || !w.stroll && w.dice.Float() < 0.4
		w.left, w.heading = w.dice.Between(5, 12), h.Heading+w.dice.Between(-math.Pi/2, math.Pi/2)
		h.Grazing = !w.stroll && w.dice.Float() < 0.8
		if w.stroll {
			w.left = w.dice.Between(2, 4)
		}
		if back.Len() > stray {
			w.heading = back.Heading()
		}
	}
	if !w.stroll {
		return reins{}
	}
	return reins{speed: 0.8 * walk, turn: float64(0.4 * h.turnToward(w.heading))}
}
