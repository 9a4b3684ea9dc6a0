package scene

import (
	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

var (
	brokenPlate   = ware{speed: 6, swell: 0.3, widen: 0.25, holds: 3, edge: fire, isHot: true}
	brokenGeneral = ware{speed: 9, swell: 0.5, widen: 0.4, pieces: 170, holds: generalHolds, edge: fire, isHot: true}

	blaze   = particleKind{tile: model.BlobTile, tint: fire.Vec4(0.9), life: 0.8, radius: 0.35, growth: 0.7, fall: -9, drag: 1.5}
	ray     = particleKind{tile: model.DropTile, tint: model.RGB(0xFFE8A0).Vec4(0.9), life: 0.35, radius: 0.16, streak: 0.1}
	blossom = particleKind{tile: model.ChipTile, tint: mgl32.Vec4{1.5, 1.25, 1.35, 1}, life: 6, radius: 0.13, fall: 2.2, drag: 1.6, isSolid: true}
)

// platesOn returns how many of the model's stand for the rules' own.
func platesOn(f *sim.Fight) int {
	return (f.Plates*model.GeneralPlates + f.Whole - 1) / max(f.Whole, 1)
}

// reactToGeneral is react for what befalls him.
func (s *Scene) reactToGeneral(e *sim.Event) {
	m := s.mounts.find(e.ID)
	heart := vec(e.Pos).Add(mgl64.Vec3{0, sim.GeneralHeight / 2, 0})
	switch {
	case e.Kind == sim.Glanced:
		s.spray(&glint, 14, vec(e.Pos), up(2), 6, 3)
	case m == nil:
	case e.Kind == sim.GeneralWoke:
		m.stride.Rear()
		s.spray(&cinder, 50, heart, up(3), 9, 3)
		s.shake(e.Pos, 0.06)
	case e.Kind == sim.GeneralDazed:
		s.spray(&rubble, 24, m.place(mgl32.Vec3{0, 1, -1.2}), up(4), 5, 2)
		s.spray(&clayDust, 10, m.place(mgl32.Vec3{0, 0.6, -1.2}), up(1), 5, 3)
		s.shake(e.Pos, 0.08)
	case e.Kind == sim.PlateBroken:
		m.skeleton.Take(&m.stride.Pose, true)
		for left := platesOn(&s.state.Journey.Fight); left < m.plates; left++ {
			s.bursts.shatter(s, &brokenPlate, model.GeneralPlate(left), m.skeleton[:], m.now.Pos, facing(m.now.Heading).Mul(float32(m.size)), up(5))
		}
		m.stride.Rear()
		s.emit(&flare, heart, mgl32.Vec3{}, 2.5)
		s.spray(&cinder, 60, heart, up(3), 10, 3)
		s.shake(e.Pos, 0.05)
	case e.Kind == sim.GeneralBurst:
		m.skeleton.Take(&m.stride.Pose, true)
		s.bursts.shatter(s, &brokenGeneral, model.General(m.plates, model.Plain), m.skeleton[:], m.now.Pos, facing(m.now.Heading).Mul(float32(m.size)), up(6))
		s.hoard = hoard{heart, s.clearestEye(heart, m.now.Heading), 1}
	}
}

// stoke trails fire from the General's chimney, and stars round his head while he is dazed.
func (s *Scene) stoke(m *mount) {
	m.plates = platesOn(&s.state.Journey.Fight)
	chimney := m.place(mgl32.Vec3{0, 2.8, 0.62})
	if s.ticks%4 == 0 {
		s.emit(&kilnSmoke, chimney, s.scatter(0.6).Add(up(5)), 4)
		s.emit(&cinder, chimney, s.scatter(2).Add(up(5)), 2.5)
	}
	if s.state.Journey.Fight.Dazed > 0 && s.ticks%3 == 0 {
		s.emit(&gleam, m.place(up(2.8)).Add(vec(exact.Forward(float64(s.ticks)/7).Scale(1.8).At(0))), mgl32.Vec3{}, 2.5)
	}
}
