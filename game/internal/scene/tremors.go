package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var (
	rubble    = particleKind{tile: model.ChipTile, tint: model.RGB(0xA89078).Vec4(1), life: 0.7, radius: 0.14, fall: 11, drag: 0.3, isSolid: true}
	slideDust = particleKind{tile: model.PuffTile, tint: model.RGB(0xE0C8A8).Vec4(0.38), life: 1, radius: 0.4, growth: 0.9, fall: -0.3, drag: 1.5}
	powder    = particleKind{tile: model.PuffTile, tint: mgl32.Vec4{1, 1, 1, 0.7}, life: 1.2, radius: 0.5, growth: 1.1, fall: -0.3, drag: 1.5}
)

// churn throws up dust and stones along the front of a slide.
func (s *Scene) churn(slide *sim.Slide) {
	for i := range 3 {
		way := exact.Forward(slide.Vel.Heading() + float64(s.between(-1.5, 1.5)))
		p := slide.Pos.Flat().Add(way.Scale(slide.Radius * float64(s.between(0.2, 0.85))))
		pos, vel := vec(p.At(s.world.Height(p.X, p.Z)+0.3)), toFloat32(vec(slide.Vel.At(0)))
		cloud, lump := &slideDust, &rubble
		if s.world.Biome(p.X, p.Z) == world.Snow {
			cloud, lump = &powder, &spume
		}
		if s.emit(lump, pos, vel.Add(up(s.between(1, 4))), s.between(0.5, 1.6)); i == 0 {
			s.emit(cloud, pos, vel.Mul(0.6).Add(up(1)), 1)
		}
	}
}

// showQuake shows a drummer's ring: a low wall of red dust, where it truly is.
func (s *Scene) showQuake(r *sim.Raider) {
	const gap = 0.8 // metres between puffs
	puffs := math.Ceil(2 * math.Pi * r.Quake / gap)
	toward := s.state.Horse.Pos.Sub(r.Pos).Flat().Heading()
	for i := 0.0; i < puffs; i++ {
		off := exact.Wrap(2 * math.Pi * i / puffs)
		if math.Abs(off)*r.Quake > 30 { // Nobody looks at the far side.
			continue
		}
		p := r.Pos.Flat().Add(exact.Forward(toward + off).Scale(r.Quake))
		s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
			Tile: model.PuffTile, Pos: mgl64.Vec3{p.X, s.surfaces.Under(p.At(r.Pos.Y+4)).Top() + 0.35, p.Z}, Radius: 0.9, Spin: float32(math.Sin(7 * off)),
			Tint: mgl32.Vec4{1, 0.04, 0.02, ease(1, 0.9, r.Progress) * ease(30, 22, math.Abs(off)*r.Quake)},
		})
	}
}
