package sim

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// ErrNoRoute means that the land has no road for a run. A free ride still works.
var ErrNoRoute = errors.New("this land has no route for a run: it is too steep or too wet; try a free ride, or another seed")

// Edge is how far a horse can go from the origin along x or z, in metres.
const Edge = world.MaxCoordinate

// Sim is one ride. It is not safe for concurrent use.
type Sim struct {
	world   *world.World
	options Options
	rules   Rules
	start   route.Lookout
	course  course // empty in a free ride

	// What the land has answered. These only save time.
	props     *propCache
	landmarks *landmarkCache

	state  State
	events []Event
	hidden
}

// hidden is the part of a ride's state that nobody can see.
type hidden struct {
	dice    exact.Dice
	lastID  ID
	player  player
	bands   int // that have appeared on this leg
	herds   []herd
	reached []PlaceKey

	pastures exact.Dice // the seed of every herd; never rolled
}

// New starts a ride. For a run it plans the route, and may return [ErrNoRoute].
func New(w *world.World, options Options) (*Sim, error) {
	s := &Sim{world: w, options: options, rules: RulesFor(options.Difficulty)}
	if options.Rules != nil {
		s.rules = *options.Rules
	}
	s.options.Rules = &s.rules
	if err := s.options.Validate(); err != nil {
		return nil, err
	}
	s.props, s.landmarks = newPropCache(w), newLandmarkCache(w, s.rules.Ride.limits())
	if err := s.chooseStart(); err != nil {
		return nil, err
	}
	s.state = State{
		Herd:      make([]Horse, 0, MaxHerd),
		Raiders:   make([]Raider, 0, MaxRaiders),
		Teapots:   make([]Teapot, 0, MaxTeapots),
		Stones:    make([]Stone, 0, MaxStones),
		Hurdles:   make([]Hurdle, 0, MaxHurdles),
		Teahouses: make([]Teahouse, 0, maxTeahouses),
	}
	s.events = make([]Event, 0, 256)
	s.herds, s.reached = make([]herd, 0, maxHerds), make([]PlaceKey, 0, 256)
	s.Restart()
	return s, nil
}

// Validate checks options that came from outside.
func (o Options) Validate() error {
	switch {
	case int(o.Mode) >= len(modeNames) || int(o.Difficulty) >= len(difficultyNames):
		return fmt.Errorf("there is no mode %v at difficulty %v", o.Mode, o.Difficulty)
	case o.At != nil && !(math.Abs(o.At.X) <= Edge && math.Abs(o.At.Z) <= Edge):
		return fmt.Errorf("the start is at %v,%v; x and z must be from %v to %v", o.At.X, o.At.Z, -Edge, Edge)
	case o.Heading != nil && !(math.Abs(*o.Heading) <= 1e6):
		return fmt.Errorf("the heading is %v radians; it must be from -1e6 to 1e6", *o.Heading)
	case o.Rules != nil:
		return o.Rules.Validate()
	}
	return nil
}

// chooseStart settles where the ride begins and, for a run, its course.
func (s *Sim) chooseStart() error {
	const tries = 4
	var starts []route.Lookout
	switch at := s.options.At; {
	case at == nil:
		starts = route.Lookouts(s.world, exact.Vec2{})
	case s.options.Mode == Free:
		starts = []route.Lookout{{Pos: *at}}
	default:
		starts = route.Lookouts(s.world, insideEdge(*at))
	}
	if s.options.Mode == Free && len(starts) == 0 {
		starts = []route.Lookout{{}} // Nothing but sea or cliffs: any place is as good.
	}
	for _, s.start = range starts[:min(tries, len(starts))] {
		if s.options.Mode == Run && !s.planCourse() {
			continue
		}
		if s.options.Heading != nil {
			s.start.Heading = exact.Wrap(*s.options.Heading)
		}
		return nil
	}
	return ErrNoRoute
}

// insideEdge leaves room between p and the edge for the longest route.
func insideEdge(p exact.Vec2) exact.Vec2 {
	const limit = Edge - 50_000
	return exact.Vec2{X: exact.Clamp(p.X, -limit, limit), Z: exact.Clamp(p.Z, -limit, limit)}
}

// Restart goes back to tick 0 of the same ride. It plans nothing, so it is instant.
func (s *Sim) Restart() {
	old := &s.state
	s.state = State{
		Mode: s.options.Mode, Difficulty: s.options.Difficulty,
		Rider: Rider{Stamina: 1, Teapots: s.rules.Run.Teapots, SinceThrow: longAgo, SinceHit: longAgo},
		Herd:  old.Herd[:0], Raiders: old.Raiders[:0], Teapots: old.Teapots[:0],
		Stones: old.Stones[:0], Hurdles: old.Hurdles[:0], Teahouses: old.Teahouses[:0],
	}
	s.hidden = hidden{
		dice: route.Dice(s.world, "ride"), pastures: route.Dice(s.world, "pasture"),
		herds: s.herds[:0], reached: s.reached[:0],
	}
	s.state.Horse = s.newHorse(s.start.Pos, s.start.Heading)
	if s.options.Mode == Run {
		s.beginRun()
	} else {
		for i := range nearDistricts * nearDistricts {
			s.visitDistrict(i)
		}
	}
	s.welcomeHerd()
	for i := range nearPastures * nearPastures {
		s.visitPasture(i)
	}
	s.aim(Command{})
	s.events = s.events[:0]
}

// Reshape starts a free ride afresh on other land, where the horse now stands.
func (s *Sim) Reshape(w *world.World) {
	here := route.Lookout{Pos: s.state.Horse.Pos.Flat(), Heading: s.state.Horse.Heading}
	s.world, s.start, s.course = w, here, course{}
	s.options.Mode, s.options.At, s.options.Heading = Free, &here.Pos, &here.Heading
	s.props, s.landmarks = newPropCache(w), newLandmarkCache(w, s.rules.Ride.limits())
	s.Restart()
}

// Step advances the ride by one tick, and allocates nothing. The next step reuses
// the slice of events. Once a run is over, commands are ignored and the horse
// pulls up, while the world goes on around it.
func (s *Sim) Step(c Command) []Event {
	s.events = s.events[:0]
	s.state.Tick++
	if s.playing() {
		s.state.Result.Ticks = s.state.Tick
	} else {
		c, s.player.throwWanted, s.player.last = Command{}, false, 0
	}
	s.ridePlayer(c)
	s.handleTeapot(c)
	s.player.last = c.Buttons

	s.flyTeapots()
	s.moveHerds()
	if s.options.Mode == Run {
		s.moveRaiders()
		s.flyStones()
		s.advanceRun()
	} else {
		s.explore()
	}
	return s.events
}

// State returns the ride as it stands. The pointer stays good; do not write through it.
func (s *Sim) State() *State { return &s.state }

// World returns the land that is ridden.
func (s *Sim) World() *world.World { return s.world }

// Rules returns the numbers in force. Do not change them.
func (s *Sim) Rules() *Rules { return &s.rules }

// Options returns what starts this same ride again, rules included.
func (s *Sim) Options() Options { return s.options }

func (s *Sim) playing() bool { return s.state.Result.Outcome == Playing }

func (s *Sim) newID() ID {
	s.lastID++
	return s.lastID
}

// emit reports an event, and adds its points to the score.
func (s *Sim) emit(e Event) {
	if !s.playing() {
		e.Points = 0
	}
	s.state.Result.Score += e.Points
	s.events = append(s.events, e)
}

// event returns an event about a horse.
func (h *Horse) event(kind EventKind) Event {
	return Event{Kind: kind, ID: h.ID, Pos: h.Pos, Vel: h.Vel, Heading: h.Heading}
}

// keep calls step on each item in order, and drops those for which it returns false.
// Step may read the slice, but must not add to it.
func keep[T any](items *[]T, step func(*T) bool) {
	for i := 0; i < len(*items); {
		if step(&(*items)[i]) {
			i++
		} else {
			*items = slices.Delete(*items, i, i+1)
		}
	}
}
