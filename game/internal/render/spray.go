package render

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// spray adds the mist that rises from a patch's waterfalls. Each puff follows from the time alone, so none is kept.
func (t *things) spray(p *chunk.Patch) {
	const (
		puffs    = 7   // at a time, at each fall
		lifetime = 2.2 // seconds
		nearer   = 0.86
	)
	eye := t.frame.Camera.Pos
	cornerX, cornerZ := p.Chunk.Corner()
	for _, fall := range p.Chunk.Waterfalls {
		if int(bit(fall.X > p.Width)+2*bit(fall.Z > p.Width)) != p.Quarter {
			continue
		}
		foot := mgl64.Vec3{cornerX + float64(fall.X), float64(fall.Y), cornerZ + float64(fall.Z)}
		size := float64(clamp(0.3*fall.Drop, 1.3, 4.5))
		for puff := range puffs {
			born, age := math.Modf(t.frame.Time/lifetime + float64(puff)/puffs + math.Abs(foot[1])*0.37)
			east, south := math.Sincos(2.4*born + 1.7*float64(puff))
			// It is drawn smaller and nearer, or it would fade into the wall behind it.
			at := foot.Add(mgl64.Vec3{east * age, 0.1 + 0.7*age, south * age}.Mul(size)).Sub(eye).Mul(nearer).Add(eye)
			t.sprite(&Sprite{
				Tile: model.PuffTile, Pos: at,
				Radius: float32(nearer * size * (0.5 + 0.7*age)), Spin: float32(born + 0.4*age), Tint: mgl32.Vec4{1.5, 1.5, 1.5, float32(5 * age * (1 - age) * (1 - age))},
			})
		}
	}
}
