package wildlife

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// insectRange is how far one strays from its place along each axis, in metres.
const insectRange = 1.8

// settleInsects puts each one's position on the ground, under the middle of its dance.
func settleInsects(w *Wildlife, g *group, count int) {
	apart := 1.2
	if g.kind.Habit == fauna.Glowing {
		apart = 2.4
	}
	g.gather(count, 1, apart, func(p exact.Vec2) (sim.Spot, bool) { return w.footing(p, g.kind.Steepest) })
	if first := g.animals[0].now.pos; g.count > 0 {
		if biome := w.world.Biome(first.X, first.Z); biome != world.Grass && biome != world.Forest {
			g.count = 0
		}
	}
}

// dance returns where an insect is after some seconds, and its heading.
func (a *animal) dance(clock float64) (exact.Vec3, float64) {
	dice := a.dice
	clock += dice.Between(0, 1000)
	alongX, alongZ := dice.Between(0.5, 0.9), dice.Between(0.5, 0.9)
	sinX, cosX := math.Sincos(clock * alongX)
	sinZ, cosZ := math.Sincos(clock * alongZ)
	off := exact.Vec2{X: sinX, Z: sinZ}.Scale(insectRange)
	height := dice.Between(1.1, 1.9) + 0.35*math.Sin(clock*1.3) + 0.07*math.Sin(clock*9)
	return a.now.pos.Add(off.At(off.Dot(a.now.slope) + height)), math.Atan2(alongX*cosX, -alongZ*cosZ)
}

func showButterflies(p *picture, g *group) {
	for i := 0; i < g.count && p.day > 0; i++ {
		a := &g.animals[i]
		var s stance
		s.pos, s.heading = a.dance(p.time)
		s.Cycle = cycleAt(p.time/float64(a.size), model.AnimalOf(g.id))
		// It is large enough to show beyond the rider, and nearer its true size as it passes the eye.
		size := exact.Lerp(0.26, 0.55, exact.Ramp(s.pos.Dist(p.eye), 2, 18))
		p.showAnimal(g, a, &s, a.size*float32(size), p.day)
	}
}

var fireflyHalo, fireflyHeart = model.RGB(0xC0F040), model.RGB(0xF8FFB0)

func showFireflies(p *picture, g *group) {
	for i := 0; i < g.count && p.day < 1; i++ {
		a := &g.animals[i]
		opacity := (1 - p.day) * p.opacityAt(g, a.now.pos, 2*insectRange)
		if opacity *= float32(exact.Ramp(math.Sin(p.time*1.5/float64(a.size)+float64(a.now.Clock)), -0.9, 0.1)); opacity == 0 {
			continue
		}
		pos, _ := a.dance(p.time * 0.35)
		size := float32(0.05 + 0.0036*pos.Dist(p.eye)) // A light keeps a few pixels at any distance.
		p.showLight(pos, 3.2*size, fireflyHalo.Vec4(0.4*opacity))
		p.showLight(pos, size, fireflyHeart.Vec4(opacity))
	}
}

func (p *picture) showLight(pos exact.Vec3, radius float32, tint mgl32.Vec4) {
	p.frame.Sprites = append(p.frame.Sprites, render.Sprite{Tile: model.BlobTile, Pos: pos.Array(), Radius: radius, Tint: tint})
}
