package world

// A WaterSample is the water at one point. The point is under water where the ground is lower
// than Level. On dry land Level is that of the water nearby, so that a shore lies exactly where
// ground and level cross.
type WaterSample struct {
	Level        float64 // of the surface, in metres; never below [World.Water]
	FlowX, FlowZ float64 // the current, in metres a second east and south
}

// Water returns the level of the sea. No water lies lower. Use [World.WaterAt] for the level at a point.
func (w *World) Water() float64 { return w.sea }

// WaterAt returns the water at a point. In a recipe of version 1, all of it lies still at sea level.
func (w *World) WaterAt(x, z float64) WaterSample { return WaterSample{Level: w.sea} }

// fillWater is WaterAt for a grid.
func (w *World) fillWater(g *Grid, size int) {
	g.Level, g.FlowX, g.FlowZ = resize(g.Level, size), resize(g.FlowX, size), resize(g.FlowZ, size)
	for i := range g.Level {
		g.Level[i] = float32(w.sea)
	}
	clear(g.FlowX)
	clear(g.FlowZ)
}
