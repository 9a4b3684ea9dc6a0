package sim

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// country is a free ride on the continent with no herds, and the districts round its start.
type country struct {
	*Sim
	districts []*district.District
}

func newCountry(t *testing.T) country {
	t.Helper()
	w, rules := openWorld(t, "continent", "3"), RulesFor(NewestRules, Normal)
	rules.Herd.Chance = 0
	s := start(t, w, Options{Mode: Free, Rules: &rules})
	return country{s, slices.Collect(route.DistrictsNear(w, s.start.Pos, 3500))}
}

// startAt starts the ride again, as a player would with --at and --heading.
func (c country) startAt(at exact.Vec2, heading float64) *Horse {
	c.options.At, c.options.Heading = &at, &heading
	_ = c.chooseStart()
	c.Restart()
	return &c.state.Horse
}

// before starts some metres in front of a piece, facing it.
func (c country) before(p district.Piece, metres float64) *Horse {
	return c.startAt(route.Flat(p.Point).Add(exact.Forward(p.Heading).Scale(metres)), p.Heading+math.Pi)
}

// pieces returns so many of a kind.
func (c country) pieces(t *testing.T, kind district.PieceKind, count int) (found []district.Piece) {
	t.Helper()
	for _, d := range c.districts {
		for _, place := range d.Places {
			if i := slices.IndexFunc(place.Pieces, func(p district.Piece) bool { return p.Kind == kind }); i >= 0 {
				found = append(found, place.Pieces[i])
			}
		}
	}
	if len(found) < count {
		t.Fatalf("only %d pieces of kind %d", len(found), kind)
	}
	return found[:count]
}

func (c country) bridges(t *testing.T) (found []district.Crossing) {
	t.Helper()
	for _, d := range c.districts {
		found = append(found, d.Crossings...)
	}
	if found = slices.DeleteFunc(found, func(b district.Crossing) bool { return b.Type == district.Ford }); len(found) < 8 {
		t.Fatalf("only %d bridges", len(found))
	}
	return found
}

func isInside(p district.Piece, at exact.Vec3) bool {
	away, forward := at.Flat().Sub(route.Flat(p.Point)), exact.Forward(p.Heading)
	return math.Abs(away.Dot(forward)) < p.Depth/2 && math.Abs(away.Dot(forward.Right())) < p.Width/2
}

func TestNoHorseStartsInAHouseOrGetsIntoOne(t *testing.T) {
	c := newCountry(t)
	for _, house := range slices.Concat(c.pieces(t, district.HousePiece, 4), c.pieces(t, district.TeahousePiece, 4)) {
		if h := c.before(house, 0); isInside(house, h.Pos) || h.Pos.Dist(exact.Vec3(house.Point)) > 9 {
			t.Errorf("asked to start in %+v, it starts at %v", house, h.Pos)
		}
		h, nearest := c.before(house, 10), math.Inf(1)
		for tick := range 4 * TickRate {
			command := gallop
			if tick%TickRate == TickRate-1 {
				command.Buttons |= Jump
			}
			c.Step(command)
			if nearest = min(nearest, h.Pos.Flat().Dist(route.Flat(house.Point))); isInside(house, h.Pos) {
				t.Fatalf("the horse is at %v, in %+v", h.Pos, house)
			}
		}
		near(t, "the nearest that it came to the house's middle", nearest, house.Depth/2+girth, 0.6)
	}
}

func TestATeapotBurstsOnAHouse(t *testing.T) {
	c := newCountry(t)
	house := c.pieces(t, district.HousePiece, 1)[0]
	c.before(house, 10)
	c.state.Teapots = append(c.state.Teapots, Teapot{Pos: route.Flat(house.Point).At(house.Y + 12)})
	near(t, "the burst's height", c.hold(stand, 2).one(t, TeapotBurst).Pos.Y, house.Y+house.Height, sweep)
}

func TestALowWallStopsAHorseUnlessItJumps(t *testing.T) {
	const wallZ = -20
	// The earliest jump lands on the wall.
	for takeOff, clears := range map[float64]bool{-99: false, wallZ + 6.3: true, wallZ + 4: true, wallZ + 1.2: true} {
		s := paddock(t, plain)
		s.addPiece(&district.Piece{Kind: district.WallPiece, Point: district.Point{Y: plainHeight, Z: wallZ}, Width: 60, Depth: 0.5, Height: 0.9})
		h := &s.state.Horse
		for h.Pos.Z > takeOff && s.state.Tick < 4*TickRate {
			s.Step(canter)
		}
		if clears {
			s.tap(canter, Jump)
		}
		if s.hold(canter, 2); (h.Pos.Z < wallZ-3) != clears {
			t.Errorf("after a jump from z = %v it is at %v", takeOff, h.Pos)
		}
	}
}

func TestEveryBridgeIsCrossedSmoothlyAtAGallopFromBothEnds(t *testing.T) {
	c := newCountry(t)
	for _, b := range c.bridges(t) {
		for _, way := range []float64{1, -1} {
			middle, forward := route.Flat(b.Point), exact.Forward(b.Heading).Scale(way)
			h := c.startAt(middle.Sub(forward.Scale(b.Length/2+1.5)), forward.Heading())
			h.Speed = c.rules.Ride.Gallop
			for along := -b.Length; along < b.Length/2+1; {
				c.state.Rider.Stamina = 1
				before := h.Pos.Y
				c.Step(gallop)
				along = h.Pos.Flat().Sub(middle).Dot(forward)
				deck := b.Y + b.Grade*way*along
				if math.Abs(h.Pos.Y-before) > 0.15 || h.Speed < 9 || math.Abs(along) < b.Length/2 && math.Abs(h.Pos.Y-deck) > 0.25 {
					t.Fatalf("%.1f m along %+v, the horse went from a height of %v to %+v", along, b, before, *h)
				}
			}
		}
	}
}

func TestAParapetKeepsAHorseOnItsBridge(t *testing.T) {
	c := newCountry(t)
	for i, b := range c.bridges(t) {
		h := c.startAt(route.Flat(b.Point), b.Heading+0.3+float64(i))
		for range TickRate {
			c.Step(canter)
			if aside := h.Pos.Flat().Sub(route.Flat(b.Point)).Dot(exact.Forward(b.Heading).Right()); !h.OnStructure || math.Abs(aside) > b.Width/2-0.4 {
				t.Fatalf("the horse is %.2f m from the middle of %+v: %+v", aside, b, *h)
			}
		}
	}
}

func TestAHorsePassesUnderAnArchButNotThroughAPier(t *testing.T) {
	for z, isOpen := range map[float64]bool{-44: true, -35.8: true, -40.1: false} {
		s := paddock(t, gorge)
		s.addBridge(&district.Crossing{Type: district.Arch, Point: district.Point{Y: 3.2, Z: -40}, Length: 30, Width: 4.6})
		s.putPlayer(exact.Vec3{X: -15, Z: z}, math.Pi/2)
		s.hold(canter, 7)
		if h := &s.state.Horse; h.Pos.X < 10 || !h.Swimming || (math.Abs(h.Pos.Z-z) < 0.01) != isOpen {
			t.Errorf("from z = %v it came to %+v", z, h.Pos)
		}
	}
}

func TestAHorseCannotClimbABankThroughTheDeckAboveIt(t *testing.T) {
	s := paddock(t, func(_, z float64) float64 { return exact.Lerp(1, 6, exact.Ramp(math.Abs(z+40), 4, 16)) })
	s.addBridge(&district.Crossing{Type: district.Planks, Point: district.Point{Y: 6, Z: -40}, Length: 34, Width: 4.6})
	s.putPlayer(exact.Vec3{Y: 1, Z: -40}, 0)
	for h := &s.state.Horse; s.state.Tick < 5*TickRate; s.Step(canter) {
		if math.Abs(h.Pos.X) < 2.3 && math.Abs(h.Pos.Z+40) < 15 && h.Pos.Y+horseHeight > 6-deckThickness+0.01 {
			t.Fatalf("it is at %v", h.Pos)
		}
	}
}

func TestPotsBreakUnderAFastHorseOrInABlast(t *testing.T) {
	pots := district.Piece{Kind: district.PotsPiece, Point: district.Point{Y: plainHeight, Z: -15}, Width: 1.4, Depth: 1.4, Height: 1.3}
	for name, test := range map[string]struct {
		command Command
		teapotX float64
		breaks  int
	}{"gallop": {gallop, 30, 1}, "walk": {Command{Urge: Full / 4}, 30, 0}, "blast": {stand, 3, 1}, "far blast": {stand, 8, 0}} {
		s := paddock(t, plain)
		s.addPiece(&pots)
		s.state.Teapots = append(s.state.Teapots, Teapot{Pos: exact.Vec3{X: test.teapotX, Y: plainHeight + 2, Z: -15}})
		events := s.hold(test.command, 12).of(PotsBroken)
		if len(events) != test.breaks || s.state.Result.Score != test.breaks*15 || s.state.Stacks[0].Broken != (test.breaks == 1) {
			t.Errorf("%s: %+v, and a score of %d", name, events, s.state.Result.Score)
		}
	}
}

func TestPotsStayBrokenUntilTheRiderIsFarAway(t *testing.T) {
	c := newCountry(t)
	pots := c.pieces(t, district.PotsPiece, 1)[0]
	h := c.before(pots, 6)
	c.state.Teapots = append(c.state.Teapots, Teapot{Pos: route.Flat(pots.Point).At(pots.Y + 3)})
	c.until(t, stand, PotsBroken)
	for _, away := range []float64{200, 900} {
		for _, move := range []float64{away, -away} {
			h.Pos.X += move
			c.Step(stand)
		}
		if got := c.state.StackAt(pots.Point).Broken; got != (away == 200) {
			t.Errorf("after going %v m away, broken is %v", away, got)
		}
	}
}

func TestEveryPlaceIsOnTheMapAndIsReachedFromItsRoad(t *testing.T) {
	c := newCountry(t)
	marked, kinds := c.Places(nil, c.start.Pos, 2500), map[PlaceKind]bool{}
	centre := c.start.Pos
	for _, d := range c.districts {
		for _, place := range d.Places {
			main := place.Pieces[0]
			if route.Flat(main.Point).Dist(centre) > 2500 {
				continue
			}
			at := route.Flat(place.Point)
			if main.Kind == district.TeahousePiece {
				stand, _ := route.NearestRoad(c.world, route.Flat(main.Point), 50)
				at = route.Flat(main.Point).Nearest(stand.At(stand.Index), stand.At(stand.Index+1))
			}
			c.startAt(at, 0)
			events := c.hold(stand, 1)
			i := slices.IndexFunc(events.of(PlaceReached), func(e Event) bool { return e.Place.Name == place.Name })
			if i < 0 {
				t.Fatalf("%s is not reached from %v", place.Name, at)
			}
			got := events.of(PlaceReached)[i].Place
			if kinds[got.Key.Kind] = true; !slices.Contains(marked, got) || placeNames[got.Key.Kind] != place.Type.String() {
				t.Errorf("%s, a %v, is reached as %+v, or is not on the map", place.Name, place.Type, got)
			}
			if main.Kind != district.TeahousePiece {
				continue
			}
			if e := events.one(t, TeahouseReached); e.Pos != exact.Vec3(main.Point) || e.Heading != main.Heading {
				t.Errorf("the teahouse %+v is reached as %+v", main, e)
			}
		}
	}
	if len(kinds) < 4 {
		t.Errorf("there were only %v", kinds)
	}
}
