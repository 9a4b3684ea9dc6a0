package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

// showLantern hangs one on a cane behind the saddle, from sunset to sunrise.
func (s *Scene) showLantern(m *mount, horse *render.Figure) {
	burning := ease(6.2, 6.9, fromNoon(s.frame.Hour))
	if burning == 0 {
		return
	}
	croup, tilt := m.skeleton.Croup()
	foot, turn := horse.Pos.Add(toFloat64(horse.Turn.Mul3x1(croup))), horse.Turn.Mul3(tilt)
	cane, lantern := model.Lantern()
	hook := foot.Add(toFloat64(turn.Mul3x1(model.LanternHook)))
	swing := horse.Turn.Mul3(mgl32.Rotate3DX(-0.03*m.now.Speed + 2*m.stride.Pose.Joints[model.Rise])).Mul3(mgl32.Rotate3DZ(0.1 * float32(math.Sin(3*s.frame.Time))))
	s.show(cane, foot, turn).Shadow = nil
	s.show(lantern, hook, swing).Shadow = nil

	flame := hook.Add(toFloat64(swing.Mul3x1(lantern.Centre)))
	flicker := 1 + 0.04*float32(math.Sin(11*s.frame.Time)*math.Sin(4.3*s.frame.Time))
	s.frame.Lamp = render.Lamp{Pos: flame, Power: 2 * burning * flicker}
	s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
		Tile: model.BlobTile, Pos: lerp(flame, s.frame.Camera.Pos, 0.08), Radius: 0.5 * flicker, Tint: lamplight.Vec4(0.35 * burning),
	})
}
