package scene

import (
	"image/color"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// plainGrass is its height in a world without regions, in metres.
const plainGrass = 0.36

// followClimate moves the picture's climate toward that of the rider's region, over some seconds.
func (s *Scene) followClimate() {
	const every = 6 // ticks
	if s.ticks%every != 1 {
		return
	}
	h, c := &s.state.Horse, &s.frame.Climate
	// A lake far below or far away says little of the valley that the rider is in.
	goal := render.Climate{Grass: plainGrass, Floor: exact.Clamp(h.Water, h.Pos.Y-150, h.Pos.Y)}
	s.RegionSound = ""
	if region := s.world.RegionAt(h.Pos.X, h.Pos.Z); region >= 0 {
		r := &s.frame.Regions[region]
		goal.Air, goal.Shade, goal.Grass = premultiplied(r.Air), premultiplied(r.Shade), float32(r.Grass)
		s.RegionSound = r.Sound
	}
	share := float32(every * tick / 7)
	if s.ticks == 1 {
		share = 1
	}
	c.Air, c.Shade = c.Air.Add(goal.Air.Sub(c.Air).Mul(share)), c.Shade.Add(goal.Shade.Sub(c.Shade).Mul(share))
	c.Grass, c.Floor = c.Grass+(goal.Grass-c.Grass)*share, exact.Lerp(c.Floor, goal.Floor, float64(share))
}

func premultiplied(c color.RGBA) mgl32.Vec4 {
	return mgl32.Vec3(ground.ToLinear(c)).Vec4(1).Mul(float32(c.A) / 255)
}
