package scene

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// chooseSide sends the camera to the open side of a hillside, or a bank would fill most of the picture. In a fight it crosses only to get away from a wall.
// It comes in behind the rider while it is beside one, and on a bridge.
func (s *Scene) chooseSide(h *sim.Horse) {
	const leaves, returns = 0.3, 0.05 // slopes up to the right
	c := &s.camera
	left, wallOnLeft, wallOnRight := c.isOnLeft, s.hasBankBeside(h, true), s.hasBankBeside(h, false)
	isFighting, isCrossing := c.started && len(s.state.Raiders) > 0, c.now.left > 0.01 && c.now.left < 0.99
	if wallOnLeft != wallOnRight && (!isFighting || !isCrossing) { // To turn back half way would spoil the aim twice.
		left = wallOnRight
	} else if !isFighting {
		slope := s.slopeToRight(h)
		left = slope > leaves || left && slope > returns
	}
	c.isOnLeft = left && !c.keepsRight
	c.isHemmedIn = wallOnLeft && (c.isOnLeft || c.now.left > 0.5) || wallOnRight && (!c.isOnLeft || c.now.left < 0.5) || s.isAtBridge(h)
}

// slopeToRight is the mean by which the land rises across the rider's way.
func (s *Scene) slopeToRight(h *sim.Horse) (slope float64) {
	const across = 7 // metres to each side
	ahead := exact.Forward(h.Heading)
	stretch := [...]float64{-4, 8, 20, 32} // metres ahead
	for _, metres := range stretch {
		middle, aside := h.Pos.Flat().Add(ahead.Scale(metres)), ahead.Right().Scale(across)
		right, left := middle.Add(aside), middle.Sub(aside)
		slope += (s.world.Height(right.X, right.Z) - s.world.Height(left.X, left.Z)) / (2 * across * float64(len(stretch)))
	}
	return slope
}

// hasBankBeside reports whether the ground on one side would soon come between the rider and a camera there.
func (s *Scene) hasBankBeside(h *sim.Horse, onLeft bool) bool {
	const tall = 2.8 // metres over the horse's way
	ahead := exact.Forward(h.Heading)
	aside := ahead.Right().Scale(0.8 * boomAside)
	if onLeft {
		aside = aside.Scale(-1)
	}
	for metres := -4.0; metres < 1+1.3*h.Speed; metres += 3 {
		way := h.Pos.Flat().Add(ahead.Scale(metres))
		if beside := way.Add(aside); s.world.Height(beside.X, beside.Z) > max(s.world.Height(way.X, way.Z), h.Pos.Y)+tall {
			return true
		}
	}
	return false
}

// isAtBridge reports whether the rider will soon be on one, or the camera still is. The camera must be in behind before it reaches the gate.
func (s *Scene) isAtBridge(h *sim.Horse) bool {
	const notice, room, rise = 1.8, 2, 8 // seconds; metres round its deck, and over or under that
	for i := range s.state.Structures {
		b := &s.state.Structures[i]
		if !b.Walkable || math.Abs(b.Pos.Y+b.Top-h.Pos.Y) > rise+math.Abs(b.Grade)*b.Length/2 {
			continue
		}
		along := exact.Forward(b.Heading)
		for metres := -boomLength; metres < room+notice*h.Speed; metres += 2 * room {
			out := h.Pos.Flat().Add(exact.Forward(h.Heading).Scale(metres)).Sub(b.Pos.Flat())
			if math.Abs(out.Dot(along)) < b.Length/2+room && math.Abs(out.Dot(along.Right())) < b.Width/2+room {
				return true
			}
		}
	}
	return false
}
