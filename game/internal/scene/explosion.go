package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

var (
	flash       = particleKind{tile: model.SparkTile, tint: model.RGB(0xFFF6D8).Vec4(1), life: 0.13, radius: 0.9, growth: 1.4}
	flare       = particleKind{tile: model.BlobTile, tint: fire.Vec4(1), life: 0.3, radius: 0.9, growth: 1.4}
	teaJet      = particleKind{tile: model.DropTile, tint: model.RGB(0xD89030).Vec4(0.8), life: 1.2, radius: 0.055, growth: -0.02, fall: 13, drag: 1.2, streak: 0.012}
	steamColumn = particleKind{tile: model.PuffTile, tint: mgl32.Vec4{1.6, 1.6, 1.7, 0.6}, life: 2.4, radius: 0.05, growth: 0.95, fall: -1.6, drag: 2.2}
	stain       = particleKind{tile: model.SplatTile, tint: model.RGB(0x48280C).Vec4(0.5), life: 25, radius: 0.2, growth: 1.9, haste: 40, lying: true}
	shock       = particleKind{tile: model.RingTile, tint: mgl32.Vec4{1, 1, 1, 0.6}, life: 0.4, radius: 0.5, growth: 4.5, lying: true}
)

// explode bursts a teapot: a flash, a crown of tea inside its shards, and then a column of steam.
func (s *Scene) explode(e *sim.Event) {
	const jets, dropsInJet, puffs = 8, 6, 7
	pos := vec(e.Pos).Add(mgl64.Vec3{0, sim.TeapotRadius, 0})
	onward := toFloat32(vec(e.Vel)).Mul(0.1)
	onward[1] = 0
	s.bursts.shatter(s, &brokenTeapot, model.Teapot(model.Rough), nil, pos, tumble(e.Vel, 1), onward.Add(up(4.5)))
	s.emit(&flash, pos.Add(mgl64.Vec3{0, 0.35, 0}), mgl32.Vec3{}, 1)
	for i := range jets {
		out := toFloat32(vec(exact.Forward(2 * math.Pi * float64(i) / jets).At(0)))
		out, rise := out.Mul(s.between(5, 7)), s.between(8, 11)
		for drop := range dropsInJet { // The slower ones go more steeply, so that together they make an arc.
			share := float32(drop+1) / dropsInJet
			s.emit(&teaJet, pos, onward.Add(out.Mul(share*share)).Add(up(rise*(0.35+0.65*share))), 1.7-share)
		}
	}
	for i := range puffs {
		s.emit(&steamColumn, pos, s.scatter(1.1).Add(up(0.95*float32(i))), 0.6+0.08*float32(i))
	}
	s.emit(&shock, pos, mgl32.Vec3{}, 1)
	if under := s.surfaces.Under(e.Pos); under.Depth() < 0 && !under.Built {
		s.emit(&stain, pos, mgl32.Vec3{}, 1)
	}
	s.shake(e.Pos, 0.018)
}

func (s *Scene) shatterHorse(e *sim.Event, of *ware) {
	m := s.mounts.find(e.ID)
	if m == nil {
		return
	}
	m.skeleton.Take(&m.stride.Pose, true)
	vel := toFloat32(vec(e.Vel)).Mul(0.5).Add(up(2.6))
	// The roughest horse has the largest pieces, which show its pattern.
	s.bursts.shatter(s, of, model.Horse(m.costume, model.Rough), m.skeleton[:], m.now.Pos, facing(m.now.Heading).Mul(float32(m.size)), vel)
}
