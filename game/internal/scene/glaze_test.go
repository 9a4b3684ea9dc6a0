package scene

import (
	"testing"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

func TestEachGlazeBreaksIntoShardsOfItsOwnColour(t *testing.T) {
	s, ride := freeRide(t, "rolling")
	state := ride.State()
	atlas := model.PaintAtlas().Colour
	var means [glaze.Count]mgl32.Vec3
	for g := range glaze.Count {
		state.Herd[0].Glaze = g
		s.Reset(ride.World(), state)
		s.Tick(state, []sim.Event{{Kind: sim.HorseBurst, ID: state.Herd[0].ID, Pos: state.Herd[0].Pos}})
		shards := s.Frame(&View{Between: 1}, screen).Bursts[0].Shards
		for _, shard := range shards {
			texel := atlas.RGBAAt(int(shard.UV[0][0]), int(shard.UV[0][1]))
			for k, worn := range model.RGB(uint32(texel.R)<<16 | uint32(texel.G)<<8 | uint32(texel.B)) {
				means[g][k] += worn * shard.Colour[k] / float32(len(shards))
			}
		}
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
