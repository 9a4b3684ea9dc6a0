package scene

import (
	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// hoofReach is how near the player a horse sets its hooves on the true ground,
// and is heard, in metres. Farther off, the ground's tilt is close enough.
const hoofReach = 35

// mount is a horse as it is shown.
type mount struct {
	id           sim.ID
	costume      model.Costume
	before, now  model.Motion
	poseBefore   model.Pose
	stride       model.Stride
	skeleton     model.Skeleton
	born, latest int // the scene's ticks when it was first and last in the state
	isOnDeck     bool
	size         float64 // beside the player's
	plates       int     // of the General
	idle         int     // ticks for which it has stood still
}

// hoofGround is what a horse at some height sets its hooves on: the land, or a deck.
type hoofGround struct {
	surfaces *sim.Surfaces
	y, size  float64
}

func (g *hoofGround) Height(x, z float64) float64 {
	return g.surfaces.Under(exact.Vec3{X: x * g.size, Y: g.y, Z: z * g.size}).Height / g.size
}

type mounts []mount

func (all mounts) find(id sim.ID) *mount {
	for i := range all {
		if all[i].id == id {
			return &all[i]
		}
	}
	return nil
}

func motionOf(h *sim.Horse) model.Motion {
	return model.Motion{
		Pos: vec(h.Pos), Heading: h.Heading, Pitch: float32(h.Pitch), Roll: float32(h.Roll),
		Speed: float32(h.Speed), TurnRate: float32(h.TurnRate), Leap: float32(h.Leap),
		Airborne: h.Airborne, Swimming: h.Swimming, Grazing: h.Grazing, Wet: h.Depth > 0.6,
	}
}

func (s *Scene) followHorses() {
	state := s.state
	own := model.Courier
	if g, isTamed := state.Steed.Glaze(); isTamed {
		own = model.Saddled(g)
	}
	player := s.follow(&state.Horse, own)
	if pouring(&state.Run.Visit) > 0 {
		actPour(player, s.keeperSide())
	} else {
		actThrow(player, &state.Rider)
	}
	for i := range state.Herd {
		s.follow(&state.Herd[i], model.Glazed(state.Herd[i].Glaze))
	}
	for i := range state.Raiders {
		r := &state.Raiders[i]
		m := s.follow(&r.Horse, model.Raider(r.Kind.String(), r.Cracked))
		actAttack(m, r)
		if s.smoulder(m); r.Kind == sim.General {
			s.stoke(m)
		}
	}
	for i := len(s.mounts) - 1; i >= 0; i-- {
		if last := len(s.mounts) - 1; s.mounts[i].latest != s.ticks {
			s.mounts[i], s.mounts = s.mounts[last], s.mounts[:last]
		}
	}
}

func (s *Scene) follow(h *sim.Horse, costume model.Costume) *mount {
	size := costume.Size()
	m := s.mounts.find(h.ID)
	if m == nil {
		s.mounts = append(s.mounts, mount{id: h.ID, born: s.ticks, size: size, now: motionOf(h)})
		m = &s.mounts[len(s.mounts)-1]
		m.stride.Clock = float32(h.ID%97-1) * 3.37
	}
	m.costume, m.latest = costume, s.ticks
	m.isOnDeck = h.OnStructure
	m.before, m.now, m.poseBefore = m.now, motionOf(h), m.stride.Pose
	s.prompt(m, h)

	var ground model.Ground
	if m.now.Pos.Sub(vec(s.state.Horse.Pos)).Len() < hoofReach {
		s.hoofGround = hoofGround{&s.surfaces, h.Pos.Y, size}
		ground = &s.hoofGround
	}
	// A larger horse is one in a world that is that much smaller.
	scaled := m.now
	scaled.Pos, scaled.Speed = scaled.Pos.Mul(1/size), scaled.Speed/float32(size)
	for leg, landed := range m.stride.Advance(&scaled, ground, tick) {
		if landed && ground != nil {
			s.footfall(h, m.place(m.stride.Pose.Hooves[leg].Pos))
		}
	}
	if ground != nil {
		s.showFeats(m, h)
	}
	if m.born == s.ticks {
		m.poseBefore = m.stride.Pose
	}
	return m
}

func (m *mount) mesh(detail model.Detail) *model.Mesh {
	if m.costume == model.KilnGeneral {
		return model.General(m.plates, detail)
	}
	return model.Horse(m.costume, detail)
}

// place takes a point of the horse into the world, at the last tick.
func (m *mount) place(p mgl32.Vec3) mgl64.Vec3 {
	return m.now.Pos.Add(toFloat64(facing(m.now.Heading).Mul3x1(p)).Mul(m.size))
}

// detailAt is how finely a horse is drawn at a distance in metres.
func detailAt(distance float64, q render.Quality) model.Detail {
	switch scaled := distance / [...]float64{0.7, 1, 3}[q]; {
	case scaled < 12.5:
		return model.Fine
	case scaled < 30:
		return model.Plain
	default:
		return model.Rough
	}
}

func (s *Scene) showHorses(v *View, lens *render.Lens) {
	const shadowRoom = 9                               // metres about a horse that it or its shadow may fill
	farthest := [...]float64{160, 260, 380}[v.Quality] // metres
	for i := range s.mounts {
		m := &s.mounts[i]
		pos := lerp(m.before.Pos, m.now.Pos, v.Between)
		distance := s.fromEye(pos)
		if !lens.Sees(pos, shadowRoom*float32(max(m.size/1.5, 1))) || distance > farthest || m.id == sim.PlayerID && v.Riderless {
			continue
		}
		pose := m.poseBefore.Toward(&m.stride.Pose, float32(v.Between))
		m.skeleton.Take(&pose, m.costume.IsRidden())
		detail := detailAt(distance/max(m.size/1.3, 1), v.Quality)
		figure := render.Figure{
			Mesh: m.mesh(detail), Pos: pos, Bones: m.skeleton[:], Tint: opaque,
			Turn: facing(lerpAngle(m.before.Heading, m.now.Heading, v.Between)).Mul(float32(m.size)),
		}
		figure.IsOnDeck, figure.Outlined = m.isOnDeck, true
		figure.Tint[3] = ease(farthest, farthest*0.85, distance)
		if m.born > 1 {
			figure.Tint[3] *= ease(0, 20, float64(s.ticks-m.born))
		}
		if m.id != sim.PlayerID {
			figure.Tint[3] *= 1 - 0.8*s.hidesRider(pos, m.size)
		}
		if distance < farthest/5 {
			figure.Shadow = m.mesh(min(detail+1, model.Rough))
		}
		figure.HasBlot = true
		s.frame.Figures = append(s.frame.Figures, figure)
		if distance < 25 && !m.now.Airborne {
			s.frame.Partings = append(s.frame.Partings, render.Parting{Pos: pos, Radius: 1.9, Strength: 0.33})
		}
		if m.id == sim.PlayerID {
			s.showHeldTeapot(m, &figure)
			s.showPot(m, &figure)
			s.showLantern(m, &figure)
		} else if m.costume.IsRaider() {
			s.showFire(&figure, distance)
		}
	}
}

// hidesRider is 1 for a horse of some size that stands between the rider and the camera that follows them, and 0 for one that is clear.
func (s *Scene) hidesRider(pos mgl64.Vec3, size float64) float32 {
	const nearerPart = 0.6 // of the way from the eye
	if s.frame.Camera.Focus == 0 {
		return 0
	}
	eye, middle := s.frame.Camera.Pos, pos.Add(mgl64.Vec3{0, 1.5 * size, 0})
	way := vec(s.state.Horse.Pos).Add(mgl64.Vec3{0, 1.5, 0}).Sub(eye)
	nearest := eye.Add(way.Mul(exact.Clamp(middle.Sub(eye).Dot(way)/way.Dot(way), 0, nearerPart)))
	return ease(1.5*size, 1.2*size, middle.Sub(nearest).Len())
}

// ghost is the horse of an earlier run. Only its track is known, so its legs go
// by its speed over level ground of their own.
type ghost struct {
	motion   model.Motion
	stride   model.Stride
	skeleton model.Skeleton
	shown    bool
}

func (g *ghost) advance() {
	if g.shown {
		g.motion.Pos[2] -= float64(g.motion.Speed) * tick
		g.stride.Advance(&g.motion, nil, tick)
	}
}

func (s *Scene) showGhost(h *sim.Horse) {
	g := &s.ghost
	g.shown = h != nil
	if !g.shown {
		return
	}
	treadmill := g.motion.Pos
	g.motion = motionOf(h)
	g.motion.Pos, g.motion.Heading = treadmill, 0
	pos := vec(h.Pos)
	// It fades where it would get in the way of the player's own horse.
	opacity := 0.45 * ease(1, 5, pos.Sub(vec(s.state.Horse.Pos)).Len()) * ease(3, 7, s.fromEye(pos))
	g.skeleton.Take(&g.stride.Pose, true)
	s.frame.Figures = append(s.frame.Figures, render.Figure{
		Mesh: model.Horse(model.Ghost, model.Plain), Pos: pos, Turn: facing(h.Heading), Bones: g.skeleton[:], Tint: mgl32.Vec4{1, 1, 1, opacity},
	})
}
