package ui

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

func TestTheBriefingTheGiftsAndTheReviewFitEveryScreen(t *testing.T) {
	h, r := battle(t)
	r.State.Run.Condition, r.State.Run.Next, r.State.Run.Visit = 1, 1, sim.Visit{Ticks: 60, Progress: 0.3, Offer: [2]sim.Gift{4, 12}}
	r.State.Teahouses, r.MapOpen, r.Briefing = r.State.Teahouses[:1], true, true
	h.Advance(r, 0.016)
	review := Review{Path: []exact.Vec3{{Y: 5}, {Y: 90}}, Splits: []ride.Split{{Ticks: 3000, Ghost: 3100}, {Ticks: 6000, Ghost: 5000}}, Drawn: 1}
	for name, draw := range map[string]func(*Canvas, *Ride){"briefing": h.drawBriefing, "visit": drawVisit, "review": review.Draw} {
		for _, d := range screens {
			c := newCanvas(d)
			if draw(c, r); len(c.vertices) == 0 {
				t.Fatalf("the %s drew nothing", name)
			}
			for _, v := range c.vertices {
				if v.DstX < 0 || v.DstY < 0 || float64(v.DstX) > d.width || float64(v.DstY) > d.height {
					t.Fatalf("on %v the %s reaches %v, %v", d, name, v.DstX, v.DstY)
				}
			}
		}
	}
}
