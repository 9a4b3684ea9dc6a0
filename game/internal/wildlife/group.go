package wildlife

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
)

// maxMembers is the most animals in a group.
const maxMembers = 12

// group is animals of one kind that keep together.
type group struct {
	id      fauna.ID
	kind    *fauna.Kind
	habit   *habit
	cell    cell
	corner  exact.Vec2 // the north-west one of that
	born    int        // the tick at which it was placed
	isAwake bool       // it may be in sight
	dice    exact.Dice

	isFlown      bool
	course, veer float64 // of a flock: its heading, and the radians a second by which that turns
	speed        float64 // of a flock, in metres a second
	train        *train

	count   int
	animals [maxMembers]animal
}

// animal is one of a group.
type animal struct {
	before, now stance
	dice        exact.Dice // never rolled; it gives its looks and its rhythm
	size        float32

	speed, climb float64 // metres a second
	course       float64 // the heading that it wants
	detour       float64 // radians by which something in the way turns it from that
	floor        float64 // under a bird: the highest ground here or ahead
	doing        pastime
	left         float64 // seconds until it does something else
}

// stance is an animal at one tick.
type stance struct {
	pos                  exact.Vec3
	heading, pitch, bank float64    // nose up and right side down are positive
	slope                exact.Vec2 // the gradient of the ground that its feet follow
	model.Attitude
}

func (g *group) members() []animal { return g.animals[:g.count] }

// add places one more animal.
func (g *group) add(pos exact.Vec3, heading float64, slope exact.Vec2) *animal {
	a := &g.animals[g.count]
	g.count++
	*a = animal{dice: exact.Dice(g.dice.Bits()), size: float32(g.dice.Between(0.9, 1.08)), course: heading}
	a.now = stance{pos: pos, heading: heading, slope: slope}
	a.now.Clock, a.now.Cycle = float32(g.dice.Between(0, 100)), float32(g.dice.Float())
	a.before = a.now
	return a
}

func (g *group) anyHeading() float64 { return g.dice.Between(-math.Pi, math.Pi) }

// anywhere returns a point of the group's cell.
func (g *group) anywhere() exact.Vec2 {
	return g.corner.Add(exact.Vec2{X: g.dice.Float(), Z: g.dice.Float()}.Scale(g.habit.cell))
}

// gather adds up to count animals, some metres apart, round the first of a few points of the cell that suits them.
// Place returns what one at p would stand on, and whether it would.
func (g *group) gather(count, tries int, apart float64, place func(p exact.Vec2) (sim.Spot, bool)) {
	for range tries {
		home := g.anywhere()
		if _, ok := place(home); ok {
			g.gatherAt(home, count, apart, place)
			return
		}
	}
}

// gatherAt is [group.gather] round a given point.
func (g *group) gatherAt(home exact.Vec2, count int, apart float64, place func(p exact.Vec2) (sim.Spot, bool)) {
	// A sunflower's spiral keeps them apart without looking arranged.
	const goldenAngle = 2.4
	facing := g.anyHeading()
	for i := range count {
		p := home.Add(exact.Forward(facing + goldenAngle*float64(i)).Scale(apart * math.Sqrt(float64(i)) * g.dice.Between(0.85, 1.15)))
		if spot, ok := place(p); ok {
			g.add(p.At(spot.Height), facing+g.dice.Between(-1.3, 1.3), gradient(spot))
		}
	}
}

// turnToward turns a stance toward a heading by at most some radians a second, and returns the rate that it turned at.
func (s *stance) turnToward(heading, fastest float64) float64 {
	rate := exact.Clamp(4*exact.Wrap(heading-s.heading), -fastest, fastest)
	s.heading = exact.Wrap(s.heading + rate*tick)
	return rate
}

// follow closes the gap between a value and its goal at a rate a second.
func follow[T float32 | float64](value *T, goal, rate T) { *value += (goal - *value) * rate * tick }
