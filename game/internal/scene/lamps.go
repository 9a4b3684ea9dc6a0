package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model/kit"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

var lamplight = model.RGB(0xFFB058)

// fromNoon is how many hours an hour is from the nearest noon.
func fromNoon(hour float64) float64 { return math.Abs(math.Remainder(hour-12, 24)) }

// isLitAt reports whether a building's lamps are burning. They are lit one by one in the half hour before sunset.
func isLitAt(hour float64, variant uint32) bool {
	return fromNoon(hour) > 6+float64(variant%16)/32
}

// showLamps sets a glow round each of a model's lights, and a pool of light under it. From afar they merge into one spark.
func (s *Scene) showLamps(m *kit.Model, pos mgl64.Vec3, turn mgl32.Mat3, presence float32) {
	const sparksFrom, poolsTo = 170, 90 // metres
	darkness := presence * (0.25 + 0.75*ease(6.2, 7.1, fromNoon(s.frame.Hour)))
	for i, lamp := range m.Lamps() {
		at := pos.Add(toFloat64(turn.Mul3x1(lamp.Pos)))
		toEye := s.frame.Camera.Pos.Sub(at)
		distance := toEye.Len()
		if i > 0 && distance > sparksFrom || distance < 1 {
			continue
		}
		flicker := 1 + 0.05*float32(math.Sin(s.frame.Time*9+at[0]+at[2]))
		// It is brought forward, or the wall that it hangs on would cut it.
		forward := min(float64(lamp.Radius)+0.02*distance, distance/2) / distance
		s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
			Tile: model.BlobTile, Pos: at.Add(toEye.Mul(forward)), Radius: max(0.8*lamp.Radius, float32(distance)*0.0045) * flicker,
			Tint: lamplight.Vec4(darkness * (0.3 + 0.5*ease(60, 400, distance))),
		})
		if distance < poolsTo && lamp.Pos[1] < 3.5 && math.Abs(s.world.Height(at[0], at[2])-pos[1]) < 1 {
			s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
				Tile: model.BlobTile, Pos: at, Radius: 2.4 * lamp.Radius, Lying: true, Tint: lamplight.Vec4(0.24 * darkness * ease(poolsTo, 0.7*poolsTo, distance)),
			})
		}
	}
}
