package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// widestWheel is the radius of the largest circle that a soaring bird flies, in metres.
const widestWheel = 42

// settleSoarers puts each bird's position at the middle of its circle, clear of the land and the trees under it.
func settleSoarers(w *Wildlife, g *group, count int) {
	const samples, roughest, clearance = 24, 80, 23 // the last two in metres
	middle := g.anywhere()
	low, high := math.Inf(1), math.Inf(-1)
	for i := range samples {
		p := middle.Add(exact.Forward(2.4 * float64(i)).Scale(1.2 * widestWheel * math.Sqrt(float64(i)/(samples-1))))
		top := w.surfaces.Land(p).Top()
		low, high = min(low, top), max(high, top)
	}
	if high-low > roughest {
		return
	}
	way := g.dice.Sign()
	for range count {
		g.add(middle.At(high+clearance+g.dice.Between(0, 10)), 0, exact.Vec2{}).speed = way * g.kind.Speed
	}
}

func showSoarers(p *picture, g *group) {
	for i := range g.members() {
		a := &g.animals[i]
		dice, way := a.dice, math.Copysign(1, a.speed)
		radius, clock := widestWheel*dice.Between(0.45, 1), p.time+dice.Between(0, 1000)
		angle := a.speed * clock / radius
		s := stance{pos: a.now.pos.Add(exact.Forward(angle).Scale(radius).At(3 * math.Sin(clock*0.21))), heading: angle + way*math.Pi/2, bank: way * 0.3}
		s.Spread, s.Effort, s.Cycle = 1, float32(exact.Ramp(math.Sin(clock*0.6), 0.5, 0.7)), cycleAt(clock, model.AnimalOf(g.id))
		// Nothing in the sky gives its size away, so its model is huge, to show from afar, and shrinks as it nears.
		size := exact.Lerp(0.35, 1, exact.Ramp(s.pos.Dist(p.eye), 20, 220))
		p.showAnimal(g, a, &s, a.size*float32(size), p.day)
	}
}
