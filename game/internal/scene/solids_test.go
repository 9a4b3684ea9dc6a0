package scene

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// rideBefore starts a free ride some metres in front of a piece of the continent, turned from the way that it faces.
func rideBefore(t *testing.T, kind district.PieceKind, metres, turn float64) (*Scene, *sim.Sim, district.Piece) {
	t.Helper()
	w, err := world.Open("continent", "3")
	if err != nil {
		t.Fatal(err)
	}
	for d := range route.DistrictsNear(w, exact.Vec2{}, 4000) {
		for _, place := range d.Places {
			i := slices.IndexFunc(place.Pieces, func(p district.Piece) bool { return p.Kind == kind })
			if i < 0 {
				continue
			}
			piece := place.Pieces[i]
			at := route.Flat(piece.Point).Add(exact.Forward(piece.Heading).Scale(metres))
			ride, err := sim.New(w, sim.Options{Mode: sim.Free, At: &at, Heading: new(piece.Heading + turn)})
			if err != nil {
				t.Fatal(err)
			}
			s := New()
			s.Reset(w, ride.State())
			return s, ride, piece
		}
	}
	t.Fatalf("there is no piece of kind %d", kind)
	return nil, nil, district.Piece{}
}

func TestABrokenStackGivesWayToItsShards(t *testing.T) {
	s, ride, pots := rideBefore(t, district.PotsPiece, 5, math.Pi)
	look := func() (isWhole bool, bursts int) {
		f := s.Frame(&View{Between: 1, Finished: true}, screen)
		return slices.ContainsFunc(f.Figures, func(f render.Figure) bool { return f.Pos == position(pots.Point) }), len(f.Bursts)
	}
	if isWhole, bursts := look(); !isWhole || bursts != 0 {
		t.Fatalf("at first it is whole (%v), with %d bursts", isWhole, bursts)
	}
	for range 80 {
		s.Tick(ride.State(), ride.Step(sim.Command{Urge: sim.Full, Buttons: sim.Gallop}))
	}
	if isWhole, bursts := look(); isWhole || bursts != 1 {
		t.Errorf("once ridden into it is whole (%v), with %d bursts", isWhole, bursts)
	}
}

func TestTheCameraKeepsOutOfAHouse(t *testing.T) {
	s, _, house := rideBefore(t, district.TeahousePiece, 6.5, 0)
	forward := exact.Forward(house.Heading)
	for yaw := -math.Pi; yaw < math.Pi; yaw += 0.05 {
		eye := toExact(s.Frame(&View{Between: 1, Yaw: yaw}, screen).Camera.Pos)
		if away := eye.Flat().Sub(route.Flat(house.Point)); math.Abs(away.Dot(forward)) < house.Depth/2 && math.Abs(away.Dot(forward.Right())) < house.Width/2 {
			t.Fatalf("turned by %.2f, the camera is at %v, in %+v", yaw, eye, house)
		}
	}
}

func TestTheCameraIsInBehindBeforeItReachesABridgesGate(t *testing.T) {
	w, err := world.Open("continent", "3")
	if err != nil {
		t.Fatal(err)
	}
	passed := 0
	for d := range route.DistrictsNear(w, exact.Vec2{}, 2500) {
		for _, c := range d.Crossings {
			if c.Type == district.Ford || passed == 3 {
				continue
			}
			along := exact.Forward(c.Heading)
			at := route.Flat(c.Point).Sub(along.Scale(c.Length/2 + 45))
			ride, err := sim.New(w, sim.Options{Mode: sim.Free, At: &at, Heading: &c.Heading})
			if err != nil {
				t.Fatal(err)
			}
			s, state := New(), *ride.State()
			s.Reset(w, &state)
			// It gallops straight at the deck, and is level with that.
			h := &state.Horse
			h.Speed, h.Heading = 15, c.Heading
			for metres := 0.0; metres < 45+boomLength; metres += h.Speed * tick {
				h.Pos = at.Add(along.Scale(metres)).At(c.Y - c.Grade*c.Length/2)
				s.ticks++
				s.moveCamera()
			}
			if aside := toExact(s.aim(&View{Between: 1}, 16.0/9).Pos).Sub(h.Pos).Flat().Dot(along.Right()); math.Abs(aside) > c.Width/2-0.5 {
				t.Errorf("at the gate of %+v the camera is %.1f m aside", c, aside)
			}
			passed++
		}
	}
	if passed == 0 {
		t.Error("there was no bridge")
	}
}
