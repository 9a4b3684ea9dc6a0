package main

import "github.com/mountandteapot/mount-and-teapot/world"

// A point asks its world for the ground and the water only when a column needs them, and then once.
type point struct {
	world   *world.World
	regions []world.Region

	x, z                float64
	groundSample        world.Sample
	waterSample         world.WaterSample
	hasGround, hasWater bool
}

func (p *point) moveTo(x, z float64) { p.x, p.z, p.hasGround, p.hasWater = x, z, false, false }

func (p *point) ground() world.Sample {
	if !p.hasGround {
		p.groundSample, p.hasGround = p.world.At(p.x, p.z), true
	}
	return p.groundSample
}

func (p *point) water() world.WaterSample {
	if !p.hasWater {
		p.waterSample, p.hasWater = p.world.WaterAt(p.x, p.z), true
	}
	return p.waterSample
}
