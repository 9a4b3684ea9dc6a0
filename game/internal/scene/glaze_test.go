package scene

import (
	"image"
	"testing"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

// meanColour weighs each shard by its area, as the eye does. Most shards are small ones from the white face and legs.
func meanColour(shards []render.Shard, atlas *image.RGBA) mgl32.Vec3 {
	var sum mgl32.Vec3
	var whole float32
	for _, shard := range shards {
		area := shard.Corners[1].Sub(shard.Corners[0]).Cross(shard.Corners[2].Sub(shard.Corners[0])).Len()
		middle := shard.UV[0].Add(shard.UV[1]).Add(shard.UV[2]).Mul(1.0 / 3)
		texel := atlas.RGBAAt(int(middle[0]), int(middle[1]))
		for k, worn := range model.RGB(uint32(texel.R)<<16 | uint32(texel.G)<<8 | uint32(texel.B)) {
			sum[k] += worn * shard.Colour[k] * area
		}
		whole += area
	}
	return sum.Mul(1 / whole)
}

func TestEachGlazeBreaksIntoShardsOfItsOwnColour(t *testing.T) {
	s, ride := freeRide(t, "rolling")
	state := ride.State()
	atlas := model.PaintAtlas().Colour
	var means [glaze.Count]mgl32.Vec3
	for g := range glaze.Count {
		state.Herd[0].Glaze = g
		s.Reset(ride.World(), state)
		s.Tick(state, []sim.Event{{Kind: sim.HorseBurst, ID: state.Herd[0].ID, Pos: state.Herd[0].Pos}})
		means[g] = meanColour(s.Frame(&View{Between: 1}, screen).Bursts[0].Shards, atlas)
		for other := range g {
			if means[g].Sub(means[other]).Len() < 0.12 {
				t.Errorf("the shards of %v are %v, and those of %v %v", g, means[g], other, means[other])
			}
		}
	}
	if red := means[glaze.Oxblood]; red[0] < 1.5*red[1] {
		t.Errorf("oxblood's shards are %v", red)
	}
}
