package sim

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	nearDistricts = 5 // the side of the block round the player whose teahouses are in the State
	maxTeahouses  = (nearDistricts + 1) * (nearDistricts + 1)
	summitReach   = 30.0 // metres from a summit at which it can be reached

	// MaxPlacesRadius is the widest that [Sim.Places] looks, in metres.
	MaxPlacesRadius = 12_000
)

// Places returns the teahouses and summits of a free ride within radius of a
// point. It overwrites buf. New land costs a few hundred point queries a square
// kilometre, and mountains a few thousand; after that it is remembered.
func (s *Sim) Places(buf []Place, centre exact.Vec2, radius float64) []Place {
	buf, radius = buf[:0], min(radius, MaxPlacesRadius)
	for z := route.Cell(centre.Z-radius, route.District); z <= route.Cell(centre.Z+radius, route.District); z++ {
		for x := route.Cell(centre.X-radius, route.District); x <= route.Cell(centre.X+radius, route.District); x++ {
			for _, kind := range [...]PlaceKind{TeahousePlace, SummitPlace} {
				if mark := s.landmarks.in(kind, x, z); mark.there && mark.Pos.Flat().Dist(centre) <= radius {
					buf = append(buf, mark.place())
				}
			}
		}
	}
	return buf
}

// explore keeps the teahouses round the player, and notices a place that is reached.
func (s *Sim) explore() {
	s.visitDistrict(s.state.Tick)
	here := s.state.Horse.Pos.Flat()
	keep(&s.state.Teahouses, func(house *Teahouse) bool {
		if !house.Reached && s.at(house) {
			s.emit(s.reach(house))
			s.discover(Place{house.key, house.Name, house.Pos})
		}
		return house.Pos.Flat().Dist(here) < teahouseSight+route.District/4
	})
	// Finding a district's summit takes a millisecond or so, and is left until it can matter.
	if s.state.Tick%(TickRate/4) != 0 || !route.OnTop(s.world, s.state.Horse.Pos) {
		return
	}
	x, z := around(here, route.District, 1, 0)
	top := s.landmarks.in(SummitPlace, x, z)
	if top.there && top.Pos.Flat().Dist(here) <= summitReach && !slices.Contains(s.reached, top.key) {
		s.discover(top.place())
	}
}

// teahouseSight is the distance within which a teahouse comes into the State, in metres.
const teahouseSight = nearDistricts / 2 * route.District

func (s *Sim) discover(place Place) {
	s.reached = append(s.reached, place.Key)
	s.emit(Event{Kind: PlaceReached, Pos: place.Pos, Place: place, Points: s.rules.Score.Place})
}

// visitDistrict brings in the teahouse of one of the districts round the player.
func (s *Sim) visitDistrict(i int) {
	here := s.state.Horse.Pos.Flat()
	x, z := around(here, route.District, nearDistricts, i)
	mark := s.landmarks.in(TeahousePlace, x, z)
	houses := &s.state.Teahouses
	if !mark.there || mark.Pos.Flat().Dist(here) > teahouseSight ||
		slices.ContainsFunc(*houses, func(t Teahouse) bool { return t.key == mark.key }) {
		return
	}
	*houses = append(*houses, Teahouse{
		ID: s.newID(), Name: mark.Name, Pos: mark.Pos, Heading: mark.Heading,
		Reached: slices.Contains(s.reached, mark.key), key: mark.key,
	})
}

// landmarkCache remembers the teahouses and summits of the districts last asked about.
type landmarkCache struct {
	route.Landmarks
	slots [2][landmarkCacheSide][landmarkCacheSide]landmark
}

// landmarkCacheSide is in districts: a power of two, and wider than the widest map.
const landmarkCacheSide = 32

type landmark struct {
	route.Site
	key           PlaceKey
	filled, there bool
}

func newLandmarkCache(w *world.World, limits route.Limits) *landmarkCache {
	return &landmarkCache{Landmarks: route.LandmarksOf(w, limits)}
}

func (c *landmarkCache) in(kind PlaceKind, x, z int64) *landmark {
	key := PlaceKey{kind, int32(x), int32(z)}
	mark := &c.slots[kind][z&(landmarkCacheSide-1)][x&(landmarkCacheSide-1)]
	if mark.filled && mark.key == key {
		return mark
	}
	mark.key, mark.filled = key, true
	if kind == SummitPlace {
		mark.Site, mark.there = c.Summit(x, z)
	} else {
		mark.Site, mark.there = c.Teahouse(x, z)
	}
	return mark
}

func (m *landmark) place() Place { return Place{m.key, m.Name, m.Pos} }
