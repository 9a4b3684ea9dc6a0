package scene

import (
	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

// maxParticles is enough for thirty explosions; more are not made.
const maxParticles = 1600

// particleKind is how one kind of particle looks and moves.
type particleKind struct {
	tile    model.Tile
	tint    mgl32.Vec4
	life    float32 // seconds
	radius  float32 // metres, at first
	growth  float32 // metres that it gains, most of them early
	haste   float32 // how many times sooner than usual it has them, less one
	onset   float32 // the share of its life in which it comes into sight
	fall    float32 // metres a second squared; negative rises
	drag    float32 // a second
	streak  float32 // the seconds of its flight that it is drawn out along
	lying   bool
	isSolid bool // it dwindles away, where others fade
}

type particle struct {
	*particleKind
	pos        mgl64.Vec3
	vel        mgl32.Vec3
	age        float32 // 0 to 1
	size, spin float32
	water      float64 // the level at which it is lost, if it falls
}

type particles struct{ live []particle }

// emit adds a particle, a little larger or smaller than size times its kind's.
func (s *Scene) emit(kind *particleKind, pos mgl64.Vec3, vel mgl32.Vec3, size float32) {
	if p := &s.particles; len(p.live) < maxParticles {
		spin := s.between(-0.6, 0.6)
		if kind.lying {
			spin *= 5
		}
		p.live = append(p.live, particle{kind, pos, vel, 0, size * s.between(0.75, 1.25), spin, s.waterLevel(pos)})
	}
}

// spray emits count particles that fly apart at up to speed, on top of vel.
func (s *Scene) spray(kind *particleKind, count int, pos mgl64.Vec3, vel mgl32.Vec3, speed, size float32) {
	for range count {
		s.emit(kind, pos, vel.Add(s.scatter(speed)), size)
	}
}

func (p *particles) advance() {
	kept := p.live[:0]
	for i := range p.live {
		q := &p.live[i]
		q.age += tick / q.life
		q.vel = q.vel.Mul(1 - q.drag*tick)
		q.vel[1] -= q.fall * tick
		q.pos = q.pos.Add(toFloat64(q.vel).Mul(tick))
		if q.age < 1 && (q.fall <= 0 || q.pos[1] > q.water-0.1) {
			kept = append(kept, *q)
		}
	}
	p.live = kept
}

func (p *particles) show(f *render.Frame, lag float64) {
	for i := range p.live {
		q := &p.live[i]
		left := max(1-q.age*(1+q.haste), 0)
		tint, size := q.tint, q.size
		if q.isSolid {
			size *= ease(1, 0.6, float64(q.age))
		} else {
			tint[3] *= ease(1, 0.25, float64(q.age))
		}
		if q.age < q.onset {
			tint[3] *= q.age / q.onset
		}
		f.Sprites = append(f.Sprites, render.Sprite{
			Tile: q.tile, Pos: q.pos.Sub(toFloat64(q.vel).Mul(lag)), Spin: q.spin, Tint: tint, Lying: q.lying, Streak: q.vel.Mul(q.streak),
			Radius: size * (q.radius + q.growth*(1-left*left*left)),
		})
	}
}
