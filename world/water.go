package world

import (
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
)

// A WaterSample is the water at one point. The point is under water where the ground is lower
// than Level. On dry land Level is that of the water nearby, so that a shore lies exactly where
// ground and level cross. Where land falls away behind a bank, Level falls with it.
type WaterSample struct {
	Level        float64 // of the surface, in metres; never below [World.Water]
	FlowX, FlowZ float64 // the current, in metres a second east and south
}

// Water returns the level of the sea. No water lies lower. Use [World.WaterAt] for the level at a point.
func (w *World) Water() float64 { return w.sea }

// WaterAt returns the water at a point. In a world without rivers, all of it lies still at sea level.
func (w *World) WaterAt(x, z float64) WaterSample {
	if !w.HasRivers() {
		return WaterSample{Level: w.sea}
	}
	_, water := w.GroundAndWater(x, z)
	return water
}

// GroundAndWater is [World.At] and [World.WaterAt] in the time of one.
func (w *World) GroundAndWater(x, z float64) (Sample, WaterSample) {
	if !w.HasRivers() {
		return w.At(x, z), WaterSample{Level: w.sea}
	}
	var water drainage.Water
	ground := w.groundAt(x, z, &water)
	return ground, WaterSample{water.Level, water.Flow.X, water.Flow.Z}
}

// fillStillWater gives a grid the sea alone.
func (w *World) fillStillWater(g *Grid) {
	for i := range g.Level {
		g.Level[i] = float32(w.sea)
	}
	clear(g.FlowX)
	clear(g.FlowZ)
}
