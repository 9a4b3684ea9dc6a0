// Package scene turns the state and events of the rules into a description of a
// frame: camera, poses and particles. It only reads the rules, and has its own dice.
package scene

import (
	"image"
	"math/rand/v2"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/vista"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/game/internal/wildlife"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// tick is the rules' step, in seconds.
const tick = 1.0 / 60

// Scene remembers what the picture needs beyond the state: how things were a
// tick ago, and what is flying about.
type Scene struct {
	// Footfalls are the hooves that landed near the rider in the last tick.
	Footfalls []Footfall
	// RegionSound names what is heard in the rider's region.
	RegionSound string
	regions     []recipe.Region

	world    *world.World
	surfaces sim.Surfaces
	state    *sim.State
	ticks    int

	hoofGround hoofGround
	camera     chase
	mounts     mounts
	ghost      ghost
	hoard      hoard
	particles  particles
	bursts     bursts
	tracks     tracks
	wildlife   wildlife.Wildlife
	built      built
	dice       *rand.Rand
	seed       rand.PCG

	flutter model.FlagBones
	frame   render.Frame
}

// View is how the player has chosen to see the ride.
type View struct {
	Between    float64 // 0 at the tick before the last, 1 at the last
	Yaw, Pitch float64 // radians that the player looks right of and above the horse's way
	DrawnBack  float64 // the share by which the camera is farther from the horse than usual
	Free       *Eye    // a bare camera, in place of the one that follows the horse
	Quality    render.Quality
	Look       render.Look
	Hour       float64
	Weather    weather.State
	Distance   float64 // how far the land is drawn, in metres; 0 leaves it to the quality
	FOV        float64 // degrees across the picture's shorter side; 0 is the default
	LessMotion bool    // no kick, and no widening, dropping or leaning with speed

	Arc   []exact.Vec3 // a throw's path, ending where it lands
	Blast float64      // the radius of the ring drawn there, in metres
	Ghost *sim.Horse   // where it is in this frame, between ticks already

	Riderless bool // leave the player out of the picture
	Finished  bool // wait for all the land, as a photograph must
}

// Eye is a place to look from.
type Eye struct {
	Pos            exact.Vec3
	Heading, Pitch float64 // radians
}

// New returns a scene that is ready to be Reset.
func New() *Scene {
	s := &Scene{built: newBuilt()}
	s.dice = rand.New(&s.seed)
	s.particles.live = make([]particle, 0, maxParticles)
	s.bursts.allocate()
	// There is room for all that leave and all that come in one tick, so pointers to them stay good.
	s.mounts = make(mounts, 0, 2*(1+sim.MaxHerd+sim.MaxRaiders))
	s.Footfalls = make([]Footfall, 0, 64)
	s.frame.Figures, s.frame.Sprites = make([]render.Figure, 0, 768+wildlife.MaxFigures), make([]render.Sprite, 0, 2*maxParticles)
	s.frame.Plants = make([]render.Plant, 0, 400)
	s.frame.Bursts, s.frame.Clearings = make([]render.Burst, 0, maxBursts), make([]render.Clearing, 0, 96)
	s.frame.Partings = make([]render.Parting, 0, 128)
	return s
}

// Reset starts on a new ride.
func (s *Scene) Reset(w *world.World, state *sim.State) {
	s.world, s.surfaces, s.ticks = w, sim.NewSurfaces(w, state), 0
	s.regions = recipe.RegionsOf(w.Source().Recipe)
	s.seed.Seed(1, 1)
	s.built.people, s.built.hasShown = people{}, false
	s.camera, s.ghost, s.mounts, s.tracks, s.hoard = chase{}, ghost{}, s.mounts[:0], tracks{}, hoard{}
	s.particles.live, s.bursts.live = s.particles.live[:0], s.bursts.live[:0]
	vista.Dress(&s.frame, w)
	s.wildlife.Reset(w, state)
	s.Tick(state, nil)
}

// Tick follows one step of the rules.
func (s *Scene) Tick(state *sim.State, events []sim.Event) {
	s.state, s.Footfalls = state, s.Footfalls[:0]
	s.ticks++
	s.particles.advance()
	s.bursts.advance(s)
	// Events come first, while the horses that they burst are still posed.
	for i := range events {
		s.react(&events[i])
	}
	s.followHorses()
	s.trail()
	s.treadGrass()
	s.followClimate()
	s.wildlife.Tick(state, events)
	s.ghost.advance()
	s.moveCamera()
}

// Frame describes a picture of some size in pixels, all but its Land. It is valid until the next call.
func (s *Scene) Frame(v *View, size image.Point) *render.Frame {
	f := &s.frame
	f.Quality, f.Look, f.Hour, f.Weather = v.Quality, v.Look, v.Hour, v.Weather
	f.Lamp, f.Partings = render.Lamp{}, f.Partings[:0]
	f.Time = (float64(s.ticks) + v.Between) * tick
	f.Clearings, f.Plants, f.Figures, f.Sprites, f.Bursts = f.Clearings[:0], f.Plants[:0], f.Figures[:0], f.Sprites[:0], f.Bursts[:0]
	f.Camera = s.aim(v, float64(size.X)/float64(size.Y))

	// Whatever has a velocity is drawn this far behind the last tick, in seconds.
	lag := (1 - v.Between) * tick
	lens := f.Camera.Lens(size.X, size.Y)
	s.showHorses(v, &lens)
	s.showGhost(v.Ghost)
	s.showMissiles(lag)
	s.showTracks()
	s.showRoad()
	s.wildlife.Show(f, &lens, v.Between)
	s.showBuilt(v)
	s.showArc(v)
	s.particles.show(f, lag)
	s.bursts.show(f, lag)
	return f
}

// Calls are the sounds that animals made in the last tick.
func (s *Scene) Calls() []wildlife.Call { return s.wildlife.Calls }

func (s *Scene) between(low, high float32) float32 { return low + (high-low)*s.dice.Float32() }

// scatter is a random vector within a cube of the given half-width.
func (s *Scene) scatter(size float32) mgl32.Vec3 {
	return mgl32.Vec3{s.between(-size, size), s.between(-size, size), s.between(-size, size)}
}

// waterLevel is that of the water at a point, or of the nearest.
func (s *Scene) waterLevel(p mgl64.Vec3) float64 { return s.world.WaterAt(p[0], p[2]).Level }

// fromEye is the distance of a point from the camera of the latest frame.
func (s *Scene) fromEye(p mgl64.Vec3) float64 { return p.Sub(s.frame.Camera.Pos).Len() }

func vec(v exact.Vec3) mgl64.Vec3 { return mgl64.Vec3{v.X, v.Y, v.Z} }

func toExact(v mgl64.Vec3) exact.Vec3 { return exact.Vec3{X: v[0], Y: v[1], Z: v[2]} }

func toFloat32(v mgl64.Vec3) mgl32.Vec3 {
	return mgl32.Vec3{float32(v[0]), float32(v[1]), float32(v[2])}
}

func toFloat64(v mgl32.Vec3) mgl64.Vec3 {
	return mgl64.Vec3{float64(v[0]), float64(v[1]), float64(v[2])}
}

// facing turns a model's -z to a heading.
func facing(heading float64) mgl32.Mat3 { return mgl32.Rotate3DY(float32(-heading)) }

func lerp(a, b mgl64.Vec3, t float64) mgl64.Vec3 { return a.Add(b.Sub(a).Mul(t)) }

func lerpAngle(a, b, t float64) float64 { return a + exact.Wrap(b-a)*t }

// ease goes smoothly from 0 at from to 1 at to; from may be the larger.
func ease(from, to, x float64) float32 {
	t := mgl64.Clamp((x-from)/(to-from), 0, 1)
	return float32(t * t * (3 - 2*t))
}

var opaque = mgl32.Vec4{1, 1, 1, 1}
