package scene

import (
	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/glaze"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var (
	terracotta = model.RGB(0xB5583A)

	steam    = particleKind{tile: model.PuffTile, tint: mgl32.Vec4{1.5, 1.5, 1.5, 0.62}, life: 1.5, radius: 0.1, growth: 1.5, fall: -3, drag: 3.5}
	dribble  = particleKind{tile: model.DropTile, tint: model.RGB(0xB86A1C).Vec4(0.9), life: 0.5, radius: 0.035, fall: 6, drag: 2, streak: 0.012}
	glint    = particleKind{tile: model.SparkTile, tint: opaque, life: 0.14, radius: 0.08, growth: 0.16}
	gleam    = particleKind{tile: model.SparkTile, tint: model.RGB(0xFFE890).Vec4(1), life: 0.6, radius: 0.08, growth: 0.3}
	tea      = particleKind{tile: model.DropTile, tint: model.RGB(0xC87420).Vec4(0.9), life: 1.1, radius: 0.04, fall: 11, drag: 0.8, streak: 0.012}
	poured   = particleKind{tile: model.DropTile, tint: model.RGB(0xB86A1C).Vec4(0.9), life: 0.5, radius: 0.035, fall: 9}
	clod     = particleKind{tile: model.SplatTile, tint: model.RGB(0x8C8448).Vec4(0.9), life: 0.45, radius: 0.05, fall: 12, drag: 0.4, isSolid: true}
	clayDust = particleKind{tile: model.PuffTile, tint: model.RGB(0xD89A74).Vec4(0.55), life: 1.4, radius: 0.3, growth: 1.1, fall: -0.3, drag: 3}
	roadDust = particleKind{tile: model.PuffTile, tint: model.RGB(0xF0D4A8).Vec4(0.5), life: 0.9, radius: 0.2, growth: 0.45, onset: 0.45, fall: -0.4, drag: 0.8}
	droplet  = particleKind{tile: model.DropTile, tint: model.RGB(0xE8F6FF).Vec4(0.85), life: 1.1, radius: 0.045, fall: 10, drag: 0.5}
	spume    = particleKind{tile: model.PuffTile, tint: mgl32.Vec4{0.62, 0.72, 0.78, 0.6}, life: 0.8, radius: 0.15, growth: 0.45, fall: 7, drag: 1}
	ripple   = particleKind{tile: model.RingTile, tint: mgl32.Vec4{1, 1, 1, 0.42}, life: 2, radius: 0.35, growth: 2, lying: true}
	wash     = particleKind{tile: model.RingTile, tint: mgl32.Vec4{1, 1, 1, 0.16}, life: 2, radius: 0.5, growth: 1.8, lying: true}
	foam     = particleKind{tile: model.FoamTile, tint: mgl32.Vec4{0.85, 0.9, 0.92, 0.5}, life: 1.3, radius: 0.45, growth: 0.5, lying: true}

	// dusts are what a hoof kicks up on each kind of ground.
	dusts = [...]particleKind{
		world.Sand: dust(0xF0DCB0, 0.12), world.Grass: dust(0xD8C898, 0.04), world.Forest: dust(0x9A8660, 0.03),
		world.Rock: dust(0xC8BCAC, 0.07), world.Snow: dust(0xFFFFFF, 0.16),
	}
)

// dust is dense, small and brief: a thin wide puff so near the eye looks like dirt on a lens.
func dust(hex uint32, growth float32) particleKind {
	return particleKind{tile: model.PuffTile, tint: model.RGB(hex).Vec4(0.8), life: 0.24, radius: 0.03, growth: 0.7 * growth, fall: -0.2, drag: 2.5}
}

func up(speed float32) mgl32.Vec3 { return mgl32.Vec3{0, speed, 0} }

// react starts what an event looks like.
func (s *Scene) react(e *sim.Event) {
	pos := vec(e.Pos)
	chest := pos.Add(mgl64.Vec3{0, 1.4, 0})
	switch e.Kind {
	case sim.TeapotBurst:
		s.explode(e)
	case sim.TeapotSplashed:
		s.splash(pos, 1)
	case sim.StoneSplashed, sim.EnteredWater, sim.TeapotSkipped:
		s.splash(pos, 0.55)
	case sim.HorseBurst:
		s.shatterHorse(e, &brokenHorse)
		s.emit(&flash, chest, mgl32.Vec3{}, 1.2)
	case sim.RaiderBurst:
		s.shatterHorse(e, &brokenRaider)
		s.emit(&flare, chest, mgl32.Vec3{}, 1)
		s.spray(&cinder, 30, chest, up(2), 7, 1.5)
		s.spray(&kilnSmoke, 6, chest, up(1), 2.5, 2.4)
	case sim.RaiderCracked, sim.StoneLanded:
		s.spray(&clayDust, 4, pos.Add(mgl64.Vec3{0, 0.5, 0}), up(1.5), 2.5, 0.7)
	case sim.BandAppeared:
		s.spray(&clayDust, 10, chest, up(1), 12, 2.5)
	case sim.HurdleBroken:
		s.bursts.shatter(s, &brokenWood, model.Hurdle(), nil, pos, facing(e.Heading), toFloat32(vec(s.state.Horse.Vel)).Mul(0.5))
	case sim.PotsBroken:
		s.shatterPots(e)
		s.spray(&clayDust, 5, pos.Add(mgl64.Vec3{0, 0.6, 0}), up(1), 3, 0.8)
	case sim.TeapotRolled, sim.TeapotCaught:
		s.spray(&clayDust, 3, pos, up(0.5), 1, 0.5)
	case sim.Landed:
		s.thud(e)
	case sim.SlideStarted:
		s.shake(e.Pos, 0.04)
	case sim.SteleFell:
		s.shatterStele(e)
	case sim.Tamed:
		s.spray(&gleam, 50, chest, up(1.2), 2.2, 1.2)
		s.spray(&steam, 9, chest, up(0.5), 2.5, 0.9)
	case sim.GeneralWoke, sim.GeneralDazed, sim.Glanced, sim.PlateBroken, sim.GeneralBurst:
		s.reactToGeneral(e)
	default:
		s.reactToRider(e)
	}
}

// reactToRider is react for what befalls the player.
func (s *Scene) reactToRider(e *sim.Event) {
	pos, vel := vec(e.Pos), toFloat32(vec(s.state.Horse.Vel))
	switch e.Kind {
	case sim.CupBroken:
		if s.state.Run.HasPot {
			s.spill(1)
		} else {
			s.bursts.shatter(s, &brokenCup, model.Teapot(model.Rough), nil, pos.Add(mgl64.Vec3{0, 1.4, 0}), mgl32.Ident3().Mul(0.5), vel)
		}
		s.shake(e.Pos, 0.04)
	case sim.Sloshed:
		s.spill(float64(e.Count) / 100)
	case sim.Refused, sim.Balked:
		s.mounts.find(sim.PlayerID).stride.Rear()
	case sim.Stumbled, sim.SpillCaught:
		s.shake(e.Pos, 0.02)
	case sim.LandedHard, sim.Crashed:
		s.spray(&clayDust, 6, pos, up(1), 3, 0.7)
		s.shake(e.Pos, 0.035)
	case sim.Surged:
		s.spray(&gleam, 14, pos.Add(mgl64.Vec3{0, 0.4, 0}), vel.Mul(0.8).Add(up(1)), 2.5, 0.7)
	case sim.Reheated:
		s.spray(&steam, 8, vec(s.state.Horse.Pos).Add(mgl64.Vec3{0, 1.5, 0}), vel.Mul(0.5).Add(up(2)), 3, 0.8)
	case sim.TeahouseReached:
		s.spray(&glint, 24, vec(s.state.Horse.Pos).Add(mgl64.Vec3{0, 2, 0}), toFloat32(vec(s.state.Horse.Vel)), 9, 1.5)
	}
}

func (s *Scene) splash(pos mgl64.Vec3, size float32) {
	pos[1] = s.waterLevel(pos)
	s.spray(&droplet, int(36*size), pos, up(4.8*size), 2.2*size, 1.2)
	for i := range 6 {
		s.emit(&spume, pos, s.scatter(0.7).Add(up(size*float32(2+i))), size)
	}
	s.emit(&foam, pos, mgl32.Vec3{}, 1.6*size)
	for _, ring := range [...]float32{0.5, 1.1, 1.9} {
		s.emit(&ripple, pos, mgl32.Vec3{}, ring*size)
	}
}

// Footfall is a hoof coming down.
type Footfall struct {
	Pos      exact.Vec3
	Ground   world.Biome
	Strength float64 // 0 to 1
	OnDeck   bool
}

func (s *Scene) footfall(h *sim.Horse, at mgl64.Vec3) {
	ground, strength := s.world.Biome(at[0], at[2]), min(0.25+max(h.Speed, -h.Speed)/fullGallop, 1)
	if h.OnStructure {
		ground = world.Rock
	} else if s.frame.Weather.White > 0.5 && ground != world.Water {
		ground = world.Snow
	}
	s.Footfalls = append(s.Footfalls, Footfall{toExact(at), ground, strength, h.OnStructure})
	s.leavePrint(h, ground, at)
	carried := toFloat32(vec(h.Vel)).Mul(0.35)
	switch {
	case ground == world.Water && !h.Swimming:
		at[1] = h.Water
		s.spray(&droplet, int(9*strength), at, carried.Add(up(1+2.5*float32(strength))), 1.2, 0.7)
		s.emit(&spume, at, carried.Mul(2).Add(up(2)), float32(0.7*strength))
	case s.frame.Weather.Wet > 0.4 && h.Speed > 4:
		s.spray(&droplet, 3, at, carried.Add(up(1.8)), 1.2, 0.5)
	case h.Speed > 9 && !h.OnStructure && ground != world.Water && ground != world.Snow && s.isDusty(ground, at):
		s.emit(&roadDust, at.Add(mgl64.Vec3{0, 0.2, 0}), carried.Mul(2.4).Add(s.scatter(0.6)).Add(up(0.7)), float32(strength))
	case ground != world.Water && h.Speed > 4:
		s.spray(&dusts[ground], 2, at, carried.Mul(1.7).Add(up(0.8)), 0.6, 0.5+float32(strength))
		if h.Speed > 11 && !h.OnStructure && (ground == world.Grass || ground == world.Forest) {
			s.spray(&clod, 5, at, carried.Mul(1.4).Add(up(2.2)), 1.7, 1)
		}
	}
}

func (s *Scene) isDusty(ground world.Biome, at mgl64.Vec3) bool {
	return ground == world.Sand || s.world.RoadAt(at[0], at[2]) > 0.5 || s.world.Ground(at[0], at[2]) == "hardpan"
}

// trail leaves tea behind teapots, sparks round a gold horse, and a wake behind horses in the water.
func (s *Scene) trail() {
	for i := range s.state.Teapots {
		if t := &s.state.Teapots[i]; !t.Sinking && t.Age > 0.1 {
			s.emit(&dribble, vec(t.Pos).Sub(vec(t.Vel).Mul(tick)), toFloat32(vec(t.Vel)).Mul(0.5).Add(s.scatter(0.7)), 1)
		}
	}
	for i := range s.state.Herd {
		if h := &s.state.Herd[i]; h.Glaze == glaze.Gold && s.ticks%7 == 0 {
			s.emit(&gleam, vec(h.Pos).Add(toFloat64(s.scatter(0.8).Add(up(1.4)))), up(0.4), 1)
		}
	}
	for i := range s.state.Slides {
		s.churn(&s.state.Slides[i])
	}
	s.tendPot()
	s.spendHoard()
	s.wake(&s.state.Horse)
	for i := range s.state.Raiders {
		s.wake(&s.state.Raiders[i].Horse)
	}
}

func (s *Scene) wake(h *sim.Horse) {
	if h.Depth < 0.08 || h.Airborne {
		return
	}
	moving, ahead := h.Speed > 0.5, exact.Forward(h.Heading)
	breast := mgl64.Vec3{h.Pos.X + 0.6*ahead.X, h.Water, h.Pos.Z + 0.6*ahead.Z}
	if s.ticks%50 == 0 || moving && s.ticks%16 == 0 {
		s.emit(&wash, breast, mgl32.Vec3{}, 1)
	}
	if moving && s.ticks%3 == 0 { // The breast or the legs part the water.
		side := float32(s.ticks%2*2 - 1)
		aside := mgl32.Vec3{-float32(ahead.Z) * side, 0, float32(ahead.X) * side}
		carried := toFloat32(vec(h.Vel)).Mul(0.45)
		s.emit(&foam, breast, aside.Mul(0.9).Add(carried.Mul(0.4)), 0.5+0.4*float32(min(h.Depth, 1)))
		if h.Depth > 0.4 {
			s.spray(&droplet, 3, breast.Add(toFloat64(aside.Mul(0.35))), aside.Add(carried).Add(up(2.2)), 0.9, 0.6)
		}
	}
}
