package wildlife

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// picture is the frame that is being described.
type picture struct {
	frame   *render.Frame
	lens    render.Lens
	eye     exact.Vec3
	between float64 // 0 at the tick before the last, 1 at the last
	ticks   int
	time    float64 // seconds
	day     float32 // 1 by day and 0 by night

	skeletons []model.Skeleton
	posed     int            // of those
	attitude  model.Attitude // of the one being posed; on the stack it would escape
}

// Show adds the animals to a frame that has its camera, time and hour.
func (w *Wildlife) Show(f *render.Frame, lens *render.Lens, between float64) {
	// The sun sets this many hours after noon, and rises as long before.
	const sunset = 6.5
	p, eye := &w.picture, f.Camera.Pos
	p.frame, p.lens, p.eye, p.between = f, *lens, exact.Vec3{X: eye[0], Y: eye[1], Z: eye[2]}, between
	p.ticks, p.time, p.posed = w.ticks, f.Time, 0
	p.day = float32(exact.Ramp(math.Abs(f.Hour-12), sunset+0.3, sunset-0.2))
	for i := range w.groups {
		if g := &w.groups[i]; g.isAwake {
			g.habit.show(p, g)
		}
	}
}

// opacityAt is that of a ball that belongs to a group: 0 outside the picture, and less toward the end of sight.
func (p *picture) opacityAt(g *group, pos exact.Vec3, radius float32) float32 {
	const fadeTicks = 60
	opacity := exact.Ramp(pos.Dist(p.eye), g.habit.sight, 0.75*g.habit.sight)
	if opacity == 0 || !p.lens.Sees(pos.Array(), radius) {
		return 0
	}
	opacity *= exact.Ramp(pos.Dist(p.eye), 0.6*float64(radius)+1.5, 0.6*float64(radius)+1.6) // or the eye would pass through it
	if g.born > 0 {                                                                          // It is placed out of sight, unless its land was late.
		opacity *= exact.Ramp(float64(p.ticks-g.born), 0, fadeTicks)
	}
	return float32(opacity)
}

func showAnimals(p *picture, g *group) {
	for i := range g.members() {
		a := &g.animals[i]
		s := a.stanceAt(p.between)
		p.showAnimal(g, a, &s, a.size, 1)
	}
}

func (a *animal) stanceAt(t float64) stance {
	from, to := &a.before, &a.now
	return stance{
		pos: from.pos.Lerp(to.pos, t), heading: from.heading + t*exact.Wrap(to.heading-from.heading),
		pitch: exact.Lerp(from.pitch, to.pitch, t), bank: exact.Lerp(from.bank, to.bank, t), slope: to.slope,
		Attitude: from.Toward(&to.Attitude, float32(t)),
	}
}

func (p *picture) showAnimal(g *group, a *animal, s *stance, size, opacity float32) {
	of := model.AnimalOf(g.id)
	coat := &of.Coats[uint64(a.dice)%uint64(len(of.Coats))]
	if of.Leader != nil && a == &g.animals[0] {
		coat = of.Leader
	}
	if bones := p.showCoat(g, coat, s, size, opacity); bones != nil {
		p.attitude = s.Attitude
		of.Pose(bones, &p.attitude)
	}
}

// showCoat adds a figure and returns its bones, which are yet to be posed. It returns nil if that is out of sight.
func (p *picture) showCoat(g *group, coat *model.Coat, s *stance, size, opacity float32) *model.Skeleton {
	const shadowRoom = 3 // times its radius
	radius := coat.Near.Radius * max(size, 1)
	if opacity *= p.opacityAt(g, s.pos, shadowRoom*radius); opacity == 0 || p.posed == len(p.skeletons) {
		return nil
	}
	bones := &p.skeletons[p.posed]
	p.posed++
	figure := render.Figure{Mesh: coat.Far, Pos: s.pos.Array(), Turn: s.turn().Mul(size), Bones: bones[:], Tint: mgl32.Vec4{1, 1, 1, opacity}}
	radii := float32(s.pos.Dist(p.eye)) / radius / [...]float32{0.7, 1, 2.5}[p.frame.Quality]
	figure.Outlined = radii < 28 && s.Spread == 0
	if radii < 18 {
		figure.Mesh = coat.Near
		if radii < 8 && coat.Close != nil {
			figure.Mesh = coat.Close
		}
	}
	figure.HasBlot = g.habit.move != nil && s.Spread == 0 // only what stands casts one
	if radii < 32 && figure.HasBlot {
		figure.Shadow = coat.Far
		if f := p.frame; len(f.Partings) < 24 { // or the grass would swallow its legs
			before, strength := s.pos.Add(p.eye.Sub(s.pos).Flat().Unit().Scale(float64(radius)).At(0)), exact.Lerp(0.15, 0.7, exact.Ramp(s.pos.Dist(p.eye), 10, 30))
			f.Partings = append(f.Partings, render.Parting{Pos: before.Array(), Radius: 2.2 * radius, Strength: float32(strength)})
		}
	}
	p.frame.Figures = append(p.frame.Figures, figure)
	return bones
}

// turn takes a model to a stance. It pitches with a slope, but does not lean across it.
func (s *stance) turn() mgl32.Mat3 {
	turn := mgl32.Rotate3DY(float32(-s.heading))
	if s.pitch != 0 || s.bank != 0 {
		return turn.Mul3(mgl32.Rotate3DX(float32(s.pitch))).Mul3(mgl32.Rotate3DZ(float32(-s.bank)))
	}
	ahead := exact.Forward(s.heading)
	across := mgl32.Mat3{1, float32(s.slope.Dot(ahead.Right())), 0, 0, 1, 0, 0, 0, 1}
	return turn.Mul3(mgl32.Rotate3DX(float32(math.Atan(s.slope.Dot(ahead))))).Mul3(across)
}

// cycleAt is how far an animal is through a beat of its wings or its tail, after some seconds.
func cycleAt(seconds float64, of *model.Animal) float32 {
	_, share := math.Modf(seconds * float64(of.Beats))
	return float32(share)
}
