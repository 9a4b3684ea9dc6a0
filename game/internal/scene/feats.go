package scene

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// boredAfter is how long the player's horse stands before it grazes, in seconds.
const boredAfter = 9

// prompt tells a horse what the rules do not: where to look, and when to gather, graze and rear.
func (s *Scene) prompt(m *mount, h *sim.Horse) {
	player := &s.state.Horse
	if m.idle++; math.Abs(h.Speed)+math.Abs(h.TurnRate) > 0.05 {
		m.idle = 0
	}
	if h != player { // It keeps an eye on the player.
		if way := player.Pos.Sub(h.Pos).Flat(); !h.Grazing && way.Len() < 25 {
			m.now.Look = float32(0.7 * math.Sin(way.Heading()-h.Heading))
		}
		return
	}
	// On the move it carries its head toward the camera's side, or the rider would hide it.
	m.now.Look = float32(0.22 * (1 - 2*s.camera.now.left) * exact.Ramp(h.Speed, 0, 1.5))
	if rider := &s.state.Rider; rider.Holding > 0 || rider.SinceThrow < 1 || s.state.Run.Visit.IsUnderWay() {
		m.idle = 0
	}
	if seconds := float64(m.idle) * tick; seconds > boredAfter && math.Mod(seconds, 2*boredAfter) > boredAfter {
		ground := s.world.Biome(h.Pos.X, h.Pos.Z)
		m.now.Grazing = !h.OnStructure && (ground == world.Grass || ground == world.Forest)
	}
	takeOff := h.Pos.Add(h.Vel.Scale(0.55))
	m.now.Gathering = h.Speed > 4 && slices.ContainsFunc(s.state.Hurdles, func(hurdle sim.Hurdle) bool { return hurdle.Pos.Dist(takeOff) < 0.3*h.Speed })
	if m.stride.Skidding() > 0.5 && h.Speed < 0.5 && m.stride.IsBlown() && !s.state.Run.Visit.IsUnderWay() || s.state.Result.Outcome == sim.Won && m.idle == 40 {
		m.stride.Rear()
	}
}

// thud throws a ring of dirt from under a horse that lands.
func (s *Scene) thud(e *sim.Event) {
	const puffs = 12
	under := s.world.Biome(e.Pos.X, e.Pos.Z)
	if under == world.Water || e.Pos.Y > s.world.Height(e.Pos.X, e.Pos.Z)+0.5 { // or on a deck
		return
	}
	s.shake(e.Pos, 0.01)
	for i := range puffs {
		out := exact.Forward(2 * math.Pi * float64(i) / puffs)
		at, vel := vec(e.Pos.Add(out.Scale(0.6).At(0.25))), toFloat32(vec(out.Scale(3.5).Add(e.Vel.Flat().Scale(0.7)).At(0.6)))
		s.emit(&dusts[under], at, vel, 4)
		if under == world.Grass || under == world.Forest {
			s.emit(&clod, at, vel.Add(up(2.5)).Add(s.scatter(1)), 1.5)
		}
	}
}

// showFeats throws up the dirt of a skid, and the drops of a shake.
func (s *Scene) showFeats(m *mount, h *sim.Horse) {
	vel := toFloat32(vec(h.Vel))
	if m.stride.Skidding() > 0.5 && s.ticks%2 == 0 {
		at := m.place(m.stride.Pose.Hooves[s.ticks/2%4].Pos)
		if under := s.world.Biome(at[0], at[2]); under != world.Water {
			s.emit(&dusts[under], at, vel.Mul(0.9).Add(up(1.4)), 2)
			s.spray(&clod, 2, at, vel.Mul(1.2).Add(up(2.5)), 1.2, 1)
		}
	}
	if m.stride.IsShaking() {
		for range 3 {
			out := exact.Forward(h.Heading + math.Copysign(math.Pi/2, float64(s.between(-1, 1))))
			at := m.place(mgl32.Vec3{0, s.between(1.2, 1.7), s.between(-1, 0.7)})
			s.emit(&droplet, at, vel.Add(toFloat32(vec(out.Scale(2.4).At(2)))).Add(s.scatter(1)), 0.6)
		}
	}
}
