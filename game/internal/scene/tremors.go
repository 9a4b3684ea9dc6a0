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
	rubble    = particleKind{tile: model.DotTile, tint: model.RGB(0x6A625A).Vec4(1), life: 0.7, radius: 0.2, fall: 11, drag: 0.3}
	slideDust = particleKind{tile: model.PuffTile, life: 1.8, radius: 0.7, growth: 1.9, fall: -0.3, drag: 1.5}

	// slideDusts are the colours of a slide's cloud on each kind of ground.
	slideDusts = func() (kinds [len(dusts)]particleKind) {
		for i := range kinds {
			kinds[i] = slideDust
			kinds[i].tint = dusts[i].tint.Vec3().Mul(1.15).Vec4(0.6)
		}
		return kinds
	}()
)

// churn throws up dust and stones along the front of a slide.
func (s *Scene) churn(slide *sim.Slide) {
	for i := range 3 {
		way := exact.Forward(slide.Vel.Heading() + float64(s.between(-1.5, 1.5)))
		p := slide.Pos.Flat().Add(way.Scale(slide.Radius * float64(s.between(0.2, 0.85))))
		pos, vel := vec(p.At(s.world.Height(p.X, p.Z)+0.3)), toFloat32(vec(slide.Vel.At(0)))
		if ground := s.world.Biome(p.X, p.Z); i == 0 {
			s.emit(&slideDusts[ground], pos, vel.Mul(0.6).Add(up(1)), 1)
		} else if ground == world.Snow {
			s.emit(&spume, pos, vel.Add(up(s.between(1, 4))), 2)
		} else {
			s.emit(&rubble, pos, vel.Add(up(s.between(1, 4))), s.between(0.4, 1.6))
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
			Tile: model.PuffTile, Pos: mgl64.Vec3{p.X, s.surfaces.Under(p.At(r.Pos.Y+4)).Top() + 0.35, p.Z}, Radius: 0.75, Spin: float32(math.Sin(7 * off)),
			Tint: mgl32.Vec4{1.7, 0.4, 0.2, 0.9 * ease(1, 0.9, r.Progress) * ease(30, 22, math.Abs(off)*r.Quake)},
		})
	}
}
