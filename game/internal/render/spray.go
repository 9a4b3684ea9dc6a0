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
		puffs    = 5   // at a time, at each fall
		lifetime = 2.2 // seconds
	)
	cornerX, cornerZ := p.Chunk.Corner()
	for _, fall := range p.Chunk.Waterfalls {
		if int(bit(fall.X > p.Width)+2*bit(fall.Z > p.Width)) != p.Quarter {
			continue
		}
		foot := mgl64.Vec3{cornerX + float64(fall.X), float64(fall.Y), cornerZ + float64(fall.Z)}
		size := float64(clamp(0.25*fall.Drop, 1, 3.5))
		for puff := range puffs {
			born, age := math.Modf(t.frame.Time/lifetime + float64(puff)/puffs + math.Abs(foot[1])*0.37)
			east, south := math.Sincos(2.4*born + 1.7*float64(puff))
			t.sprite(&Sprite{
				Tile: model.PuffTile, Pos: foot.Add(mgl64.Vec3{east * age, 0.35 + 1.1*age, south * age}.Mul(size)),
				Radius: float32(size * (0.6 + age)), Spin: float32(born + 0.4*age), Tint: mgl32.Vec4{1.5, 1.5, 1.5, float32(5 * age * (1 - age) * (1 - age))},
			})
		}
	}
}
