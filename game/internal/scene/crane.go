package scene

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Before a rise the boom is longer and steeper, and the view is nearly level and some degrees wider.
const craneLength, craneSlope, cranePitch, craneFOV = 9.5, 0.34, 0.01, 6

// craneOverRise returns how far the camera should draw back and up, so that a rise ahead does not hide the land.
// In a run it stays close, where the aim is easy to judge.
func (s *Scene) craneOverRise(h *sim.Horse) float64 {
	if !s.state.Mode.Traits().Roaming || h.Speed < 3 || s.isAmongTrees(h.Pos.Flat()) {
		return 0
	}
	highest := 0.0
	for _, metres := range [...]float64{15, 30, 50, 75} {
		p := h.Pos.Flat().Add(exact.Forward(h.Heading).Scale(metres))
		highest = max(highest, s.world.Height(p.X, p.Z)-h.Pos.Y-0.01*metres)
	}
	return exact.Ramp(highest, 1.5, 5) * exact.Ramp(highest, 26, 16) // Nothing helps with a mountainside.
}

// isAmongTrees reports whether crowns would come between a raised camera and a horse at p.
func (s *Scene) isAmongTrees(p exact.Vec2) bool {
	const tall = 5 // metres
	trees := 0
	for i := range int64(9) {
		if prop, ok := s.world.Prop(route.Cell(p.X, world.PropCell)+i%3-1, route.Cell(p.Z, world.PropCell)+i/3-1); ok && prop.Size > tall {
			trees++
		}
	}
	return trees > 1
}
