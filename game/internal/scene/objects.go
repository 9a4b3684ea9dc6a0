package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

var (
	warning = model.RGB(0xFF4A28)
	ivory   = model.RGB(0xFFFAEE)
)

func (s *Scene) show(mesh *model.Mesh, pos mgl64.Vec3, turn mgl32.Mat3) *render.Figure {
	s.frame.Figures = append(s.frame.Figures, render.Figure{Mesh: mesh, Shadow: mesh, Pos: pos, Turn: turn, Tint: opaque})
	return &s.frame.Figures[len(s.frame.Figures)-1]
}

// showRing lays a ring of a radius in metres on the ground.
func (s *Scene) showRing(pos mgl64.Vec3, radius float64, tint mgl32.Vec4) {
	s.frame.Sprites = append(s.frame.Sprites, render.Sprite{Tile: model.MarkTile, Pos: pos, Radius: float32(radius / model.RingRadius), Tint: tint, Lying: true})
}

// tumble is a teapot's attitude after some seconds of flight. It cartwheels
// about its line of flight and only wobbles otherwise, so the thrower sees spout and handle.
func tumble(vel exact.Vec3, age float64) mgl32.Mat3 {
	wobble := mgl32.Rotate3DY(float32(0.6 * math.Sin(5*age)))
	return facing(math.Atan2(vel.X, -vel.Z)).Mul3(mgl32.Rotate3DZ(float32(5 * age))).Mul3(wobble)
}

func (s *Scene) showTeapot(pos mgl64.Vec3, turn mgl32.Mat3) *render.Figure {
	f := s.show(model.Teapot(detailAt(s.fromEye(pos)*1.7, s.frame.Quality)), pos, turn)
	f.Shadow, f.Outlined = model.Teapot(model.Rough), true
	return f
}

func (s *Scene) showHeldTeapot(m *mount, horse *render.Figure) {
	if held := s.state.Rider.Holding; held > 0 {
		hand := m.skeleton.Hand().Add(mgl32.Vec3{0.1, 0.16, 0})
		s.showTeapot(horse.Pos.Add(toFloat64(horse.Turn.Mul3x1(hand))), horse.Turn.Mul(0.75+0.25*ease(0, 0.06, held)))
	}
}

// showMissiles shows teapots, and the raiders' stones and signals. A warning is a ring at the
// blow's true reach, with another inside that grows to meet it as the blow falls.
func (s *Scene) showMissiles(lag float64) {
	for i := range s.state.Teapots {
		t := &s.state.Teapots[i]
		turn := tumble(t.Vel, t.Age-lag)
		if t.Rolling { // about the line from handle to spout
			turn = facing(t.Vel.Flat().Heading()).Mul3(mgl32.Rotate3DX(float32(-16 * (t.Age - lag))))
		}
		pos := vec(t.Pos).Sub(vec(t.Vel).Mul(lag))
		if s.showTeapot(pos, turn); !t.Rolling && !t.Sinking { // A stroke of cobalt keeps it in sight against snow and cloud.
			behind := vec(t.Vel).Mul(-min(t.Age/2, 0.09))
			s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
				Tile: model.DropTile, Pos: pos.Add(behind), Radius: 0.08, Streak: toFloat32(behind), Tint: model.RGB(0x88A8F0).Vec4(0.6 * ease(6, 10, s.fromEye(pos))),
			})
		}
	}
	for i := range s.state.Stones {
		stone := &s.state.Stones[i]
		pos := vec(stone.Pos).Sub(vec(stone.Vel).Mul(lag))
		switch stone.By {
		case sim.Catcher:
			s.showTeapot(pos, tumble(stone.Vel, stone.Progress)).Tint = terracotta.Vec4(1)
		case sim.General:
			s.showTeapot(pos, tumble(stone.Vel, stone.Progress).Mul(3)).Tint = fire.Vec4(1)
		default:
			s.frame.Sprites = append(s.frame.Sprites, render.Sprite{Tile: model.DropTile, Pos: pos, Radius: 0.3, Tint: terracotta.Vec4(1)})
		}
		s.showRing(vec(stone.Mark), stone.Reach, warning.Vec4(0.9))
		s.showRing(vec(stone.Mark), 0.1+(stone.Reach-0.1)*stone.Progress, warning.Vec4(0.7))
	}
	for i := range s.state.Raiders {
		if r := &s.state.Raiders[i]; r.Quake > 0 {
			s.showQuake(r)
		} else if r.Attack != sim.Lob && (r.Phase == sim.Signalling || r.Phase == sim.Striking) {
			pos, woundUp := vec(r.Pos).Sub(vec(r.Vel).Mul(lag)), r.Signal
			if r.Phase == sim.Striking {
				woundUp = 1
			}
			s.showRing(pos, r.Reach, warning.Vec4(ease(0, 0.3, woundUp)))
			s.showRing(pos, 0.1+(r.Reach-0.1)*woundUp, warning.Vec4(0.7*ease(0, 0.3, woundUp)))
		}
	}
}

// showArc dots a throw's path, and rings where it lands.
func (s *Scene) showArc(v *View) {
	if len(v.Arc) < 2 {
		return
	}
	const dots = 22
	for dot := 1; dot < dots; dot++ {
		at, share := math.Modf(float64(dot*(len(v.Arc)-1)) / dots)
		pos := lerp(vec(v.Arc[int(at)]), vec(v.Arc[int(at)+1]), share)
		s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
			Tile: model.DotTile, Pos: pos, Radius: float32(0.03 + 0.005*s.fromEye(pos)), Tint: opaque,
		})
	}
	landing := vec(v.Arc[len(v.Arc)-1])
	s.showRing(landing, max(v.Blast, 1), ivory.Vec4(0.95))
	s.showRing(landing, 0.6, ivory.Vec4(0.95))
}
