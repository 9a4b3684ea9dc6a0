package scene

import (
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// tracks are what horses leave on the ground. The oldest are written over.
type tracks struct {
	prints [240]hoofprint
	// trodden is where the player has been in the last second or two, and the grass has yet to rise.
	trodden                [12]trace
	nextPrint, nextTrodden int
}

type trace struct {
	pos  mgl64.Vec3
	tick int // at which it was made; 0 if it never was
}

type hoofprint struct {
	trace
	heading float64
	ground  *printed
}

// printed is a ground that takes prints.
type printed struct {
	shade   uint32
	opacity float32
}

var inSnow, inSand, inMud = printed{0x6484C8, 0.75}, printed{0x744428, 0.5}, printed{0x2C1C14, 0.65}

// printsOn returns what a hoof would print at a point, or nil.
func (s *Scene) printsOn(ground world.Biome, at mgl64.Vec3) *printed {
	switch w := &s.frame.Weather; {
	case ground == world.Water:
		return nil
	case ground == world.Snow:
		return &inSnow
	case ground == world.Sand && s.world.Ground(at[0], at[2]) != "shingle":
		return &inSand
	case w.Wet > 0.3 && ground != world.Rock && (s.world.RoadAt(at[0], at[2]) > 0.5 || s.world.Ground(at[0], at[2]) == "hardpan"):
		return &inMud
	}
	return nil
}

func (s *Scene) leavePrint(h *sim.Horse, ground world.Biome, at mgl64.Vec3) {
	if t, in := &s.tracks, s.printsOn(ground, at); in != nil && !h.OnStructure {
		t.prints[t.nextPrint], t.nextPrint = hoofprint{trace{at, s.ticks}, h.Heading, in}, (t.nextPrint+1)%len(t.prints)
	}
}

func (s *Scene) treadGrass() {
	t, h := &s.tracks, &s.state.Horse
	if last := t.trodden[(t.nextTrodden+len(t.trodden)-1)%len(t.trodden)]; !h.Airborne && last.pos.Sub(vec(h.Pos)).Len() > 0.7 {
		t.trodden[t.nextTrodden], t.nextTrodden = trace{vec(h.Pos), s.ticks}, (t.nextTrodden+1)%len(t.trodden)
	}
}

func (s *Scene) showTracks() {
	const printsLast, grassRises, printsShowTo = 60, 2, 45 // seconds, seconds and metres
	f, t := &s.frame, &s.tracks
	for i := range t.prints {
		p := &t.prints[i]
		age := float64(s.ticks-p.tick) * tick
		if distance := s.fromEye(p.pos); p.tick > 0 && age < printsLast && distance < printsShowTo {
			f.Sprites = append(f.Sprites, render.Sprite{
				Tile: model.HoofprintTile, Pos: p.pos, Radius: 0.17, Spin: float32(p.heading), Lying: true,
				Tint: model.RGB(p.ground.shade).Vec4(p.ground.opacity * ease(printsLast, printsLast/2, age) * ease(printsShowTo, printsShowTo/2, distance)),
			})
		}
	}
	for age := range t.trodden {
		p := &t.trodden[(t.nextTrodden+2*len(t.trodden)-1-age)%len(t.trodden)]
		if strength := ease(grassRises, 0, float64(s.ticks-p.tick)*tick) * ease(float64(len(t.trodden)), 3, float64(age)); p.tick > 0 && strength > 0 {
			f.Partings = append(f.Partings, render.Parting{Pos: p.pos, Radius: 0.95, Strength: 0.3 * strength})
		}
	}
}
