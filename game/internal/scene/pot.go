package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// potSize is that of the pot on the saddle, beside a teapot that is thrown.
const potSize = 0.8

var potSteam = particleKind{tile: model.PuffTile, tint: mgl32.Vec4{1.5, 1.5, 1.5, 0.22}, life: 0.55, radius: 0.035, growth: 0.11, fall: -1.2, drag: 0.15}

// pouring returns how far the rider has the pot out for the keeper, from 0 on the saddle to 1.
func pouring(v *sim.Visit) float32 { return ease(0.2, 0.36, v.Progress) * ease(1, 0.88, v.Progress) }

// potOn returns the place and attitude of the pot, in the space of the player's horse.
func (s *Scene) potOn(m *mount) (mgl32.Vec3, mgl32.Mat3) {
	croup, tilt := m.skeleton.Croup()
	out, side := pouring(&s.state.Run.Visit), float32(s.keeperSide())
	resting, held := croup.Add(tilt.Mul3x1(up(0.15*potSize))), mgl32.Vec3{0.6 * side, 2.05, -0.35}
	turn := tilt.Mul3(mgl32.Rotate3DY(out * (1 - side) * math.Pi / 2)).Mul3(mgl32.Rotate3DZ(-0.75 * out))
	return resting.Add(held.Sub(resting).Mul(out)), turn.Mul(potSize)
}

func (s *Scene) showPot(m *mount, horse *render.Figure) {
	if s.state.Run.HasPot {
		at, turn := s.potOn(m)
		s.showTeapot(horse.Pos.Add(toFloat64(horse.Turn.Mul3x1(at))), horse.Turn.Mul3(turn)).Shadow = nil
	}
}

// spout returns where that of the pot is in the world, and the way that it points.
func (s *Scene) spout() (mgl64.Vec3, mgl32.Vec3) {
	m := s.mounts.find(sim.PlayerID)
	at, turn := s.potOn(m)
	way := turn.Mul3x1(mgl32.Vec3{0.4, 0.12, 0})
	return m.place(at.Add(way)), facing(m.now.Heading).Mul3x1(way.Normalize())
}

// tendPot lets it steam as much as the tea is hot, and run while it is poured.
func (s *Scene) tendPot() {
	run := &s.state.Run
	if !run.HasPot || s.ticks == 1 { // The horse has not been posed yet.
		return
	}
	pos, way := s.spout()
	if pouring(&run.Visit) > 0.9 {
		s.emit(&poured, pos, way.Mul(1.3).Add(s.scatter(0.04)), 1)
	}
	if s.ticks%2 == 0 && s.dice.Float64() < run.Tea {
		s.emit(&potSteam, pos, toFloat32(vec(s.state.Horse.Vel)).Mul(0.93).Add(s.scatter(0.15)).Add(up(0.5)), 1)
	}
}

// spill throws some cups of tea out of the pot.
func (s *Scene) spill(cups float64) {
	pos, _ := s.spout()
	s.spray(&tea, 8+int(36*cups), pos, toFloat32(vec(s.state.Horse.Vel)).Add(up(3)), 1.8, 1)
}
