package sim

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// going is the kind of ground under a horse.
type going struct {
	biome      world.Biome
	road       float64 // from 0 off one to 1 on it
	isSlippery bool
}

// onDeck is the going on a structure, whatever lies under it.
var onDeck = going{biome: world.Grass, road: 1}

func (s *Sim) goingAt(p exact.Vec2) going {
	g := going{biome: s.world.Biome(p.X, p.Z), road: s.world.RoadAt(p.X, p.Z)}
	g.isSlippery = s.rules.Ride.Slip > 0 && g.road < 0.5 && (g.biome == world.Snow || g.biome == world.Rock && s.IsLoose(p))
	return g
}

// IsLoose reports whether the ground at p is of a kind that can slide. In a world without regions, all rock counts as scree.
func (s *Sim) IsLoose(p exact.Vec2) bool {
	switch s.world.Ground(p.X, p.Z) {
	case "scree", "snow", "dune", "shingle":
		return true
	case "rock":
		return s.world.RegionAt(p.X, p.Z) < 0
	}
	return false
}

// shareOn returns the share of its speed on grass that a horse has on some ground.
func (ride *RideRules) shareOn(g going) float64 {
	share := 1.0
	switch g.biome {
	case world.Sand, world.Water:
		share = ride.Sand
	case world.Forest:
		share = ride.Forest
	case world.Rock:
		share = ride.Rock
	case world.Snow:
		share = ride.Snow
	case world.Grass:
	}
	if ride.Road > 0 {
		share = exact.Lerp(share, ride.Road, g.road)
	}
	return share
}

// slither lets a moving horse slide down slippery ground, and outward in a turn.
func (h *Horse) slither(forward exact.Vec2) {
	const (
		skid = 0.03 // times Slip: m/s outward for each m/s² of the turn
		grip = 9    // m/s² at which the slide comes and goes
	)
	f, ride := &h.footing, h.rules
	share := ride.Frost
	if f.going.isSlippery {
		share = 1
	}
	var goal exact.Vec2
	if share > 0 && h.Depth == 0 {
		outward := forward.Right().Scale(-skid * h.TurnRate * h.Speed)
		goal = outward.Sub(f.slope.Scale(min(1, 1/max(f.slope.Len(), 1)))).Scale(share * ride.Slip * exact.Ramp(h.Speed, walk, ride.Canter))
	}
	if change := goal.Sub(f.slip); change.Len() > grip*dt {
		goal = f.slip.Add(change.Unit().Scale(grip * dt))
	}
	f.slip, h.Slip = goal, goal.Len()
}
