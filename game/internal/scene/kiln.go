package scene

import (
	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

var (
	fire      = model.RGB(0xFF8828)
	kilnSmoke = particleKind{tile: model.PuffTile, tint: model.RGB(0x484048).Vec4(0.35), life: 1.1, radius: 0.1, growth: 0.5, fall: -2.2, drag: 2}
	cinder    = particleKind{tile: model.SparkTile, tint: fire.Vec4(1), life: 0.7, radius: 0.07, fall: -2, drag: 2}
)

// smoulder trails smoke and cinders from a raider, by which it is known from afar.
func (s *Scene) smoulder(m *mount) {
	if (s.ticks+int(m.id))%6 != 0 {
		return
	}
	vel := toFloat32(m.now.Pos.Sub(m.before.Pos)).Mul(0.5 / tick)
	s.emit(&kilnSmoke, m.place(mgl32.Vec3{0, 1.7, 0.7}), vel.Add(s.scatter(0.3)), 1)
	s.emit(&cinder, m.place(s.scatter(0.4).Add(up(1.4))), vel.Add(s.scatter(1)), 1)
}

// showFire sets a glow over a raider whose seams are too far off to show.
func (s *Scene) showFire(raider *render.Figure, distance float64) {
	heart := raider.Pos.Add(mgl64.Vec3{0, 1.5, 0})
	s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
		Tile: model.BlobTile, Pos: lerp(heart, s.frame.Camera.Pos, 1.5/max(distance, 1.5)), Radius: 0.15 + 0.003*float32(distance),
		Tint: fire.Vec4(0.8 * raider.Tint[3] * ease(35, 90, distance)),
	})
}
