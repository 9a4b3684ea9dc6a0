package sim

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	nearDistricts = 5 // the side of the block round the player whose teahouses are in the State
	maxTeahouses  = (nearDistricts + 1) * (nearDistricts + 1)

	// MaxPlacesRadius is the widest that [Sim.Places] looks, in metres.
	MaxPlacesRadius = 12_000
)

// Places returns the teahouses and summits of a free ride within radius of a
// point. It overwrites buf. New land costs a few hundred point queries a square
// kilometre, and mountains a few thousand; after that it is remembered.
func (s *Sim) Places(buf []Place, centre exact.Vec2, radius float64) []Place {
	buf, radius = buf[:0], min(radius, MaxPlacesRadius)
	for z := route.Cell(centre.Z-radius, district); z <= route.Cell(centre.Z+radius, district); z++ {
		for x := route.Cell(centre.X-radius, district); x <= route.Cell(centre.X+radius, district); x++ {
			for _, kind := range [...]PlaceKind{TeahousePlace, SummitPlace} {
				if mark := s.landmarks.in(kind, x, z); mark.there && mark.Pos.Flat().Dist(centre) <= radius {
					buf = append(buf, mark.place())
				}
			}
		}
	}
	return buf
}

// freeMode is the free ride: no road and no end, and places to find.
type freeMode struct{}

func (freeMode) traits() Traits {
	return Traits{Name: "free", Noun: "view", Roaming: true, EndlessTeapots: true}
}

func (freeMode) chooseStart(s *Sim) error {
	if at := s.options.At; at != nil {
		s.start.Pos = s.nearestFooting(*at)
		return nil
	}
	for _, near := range s.finder.Homes() {
		if starts := s.finder.Lookouts(near); len(starts) > 0 {
			s.start = starts[0]
			break
		}
	}
	return nil // Amid nothing but sea or cliffs, the origin will do.
}

// nearestFooting returns the nearest point to p at which a horse can stand or swim, or p if none is near.
func (s *Sim) nearestFooting(p exact.Vec2) exact.Vec2 {
	const farthest, directions = 3000, 180 // metres
	for radius := 0.0; s.switches.startsOnFooting && radius < farthest; radius += 1 + float64(radius/32) {
		for i := range directions {
			q := p.Add(exact.Forward(float64(i) * (2 * math.Pi / directions)).Scale(radius))
			ground := s.surfaces.Topmost(q)
			// Where it must be moved, it is moved clear of the brink.
			if max(math.Abs(q.X), math.Abs(q.Z)) <= Edge && !s.rules.PlayerHorse().isCliff(ground) &&
				(radius == 0 || ground.Slope() < float64(0.75*s.rules.Ride.Climb) && s.props.clearance(q) > girth) {
				return q
			}
		}
	}
	return p
}

func (freeMode) begin(s *Sim) {
	for i := range nearDistricts * nearDistricts {
		s.visitDistrict(i)
	}
}

// step keeps the teahouses round the player, and notices a place that is reached.
func (freeMode) step(s *Sim) {
	s.visitDistrict(s.state.Tick)
	here := s.state.Horse.Pos.Flat()
	keep(&s.state.Teahouses, func(house *Teahouse) bool {
		if !house.Reached && s.at(house) {
			s.emit(s.reach(house))
			s.discover(Place{house.key, house.Name, house.Pos})
		}
		near := house.Pos.Flat().Dist(here) < teahouseSight+district/4
		if !near {
			s.demolish(house.ID)
		}
		return near
	})
	// Finding a district's summit takes a millisecond or so, and is left until it can matter.
	if s.state.Tick%(TickRate/4) != 0 || !route.OnTop(s.world, s.state.Horse.Pos) {
		return
	}
	x, z := around(here, district, 1, 0)
	top := s.landmarks.in(SummitPlace, x, z)
	if top.there && top.Pos.Flat().Dist(here) <= summitReach && !slices.Contains(s.reached, top.key) {
		s.discover(top.place())
	}
}

// teahouseSight is the distance within which a teahouse comes into the State, in metres.
const teahouseSight = nearDistricts / 2 * district

func (s *Sim) discover(place Place) {
	s.reached = append(s.reached, place.Key)
	s.emit(Event{Kind: PlaceReached, Pos: place.Pos, Place: place, Points: s.rules.Score.Place})
}

// visitDistrict brings in the teahouse of one of the districts round the player.
func (s *Sim) visitDistrict(i int) {
	here := s.state.Horse.Pos.Flat()
	x, z := around(here, district, nearDistricts, i)
	mark := s.landmarks.in(TeahousePlace, x, z)
	if !mark.there || mark.Pos.Flat().Dist(here) > teahouseSight ||
		slices.ContainsFunc(s.state.Teahouses, func(t Teahouse) bool { return t.key == mark.key }) {
		return
	}
	s.addTeahouse(Teahouse{
		Name: mark.Name, Pos: mark.Pos, Heading: mark.Heading,
		Reached: slices.Contains(s.reached, mark.key), key: mark.key,
	})
}
