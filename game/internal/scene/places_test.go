package scene

import (
	"math"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// atVillage starts a free ride on the continent, and finds a village.
func atVillage(t *testing.T) (*Scene, *district.Place) {
	t.Helper()
	s, _ := freeRide(t, "continent")
	for n := range int64(100) {
		if places := s.world.District(n%10, n/10, nil).Places; len(places) > 0 && places[0].Type == district.Village {
			s.world.Prepare(places[0].X, places[0].Z, 3500, nil)
			return s, &places[0]
		}
	}
	t.Fatal("there is no village")
	return nil, nil
}

// viewOf looks north at a point from some metres away.
func viewOf(p district.Point, distance, hour float64) *View {
	return &View{Free: &Eye{Pos: exact.Vec3{X: p.X, Y: p.Y + 5, Z: p.Z + distance}}, Quality: render.Medium, Hour: hour, Finished: true}
}

func figuresAt(f *render.Frame, p district.Point) (found []render.Figure) {
	for _, figure := range f.Figures {
		if figure.Pos == position(p) {
			found = append(found, figure)
		}
	}
	return found
}

func TestEveryKindButAFieldIsShown(t *testing.T) {
	for kind, how := range showings {
		if (how.reach > 0) == (district.PieceKind(kind) == district.FieldPiece) {
			t.Errorf("kind %d has the reach %v", kind, how.reach)
		}
	}
}

func TestAVillageAndItsSmokeAreSeenFromAfarAndItsLampsOnlyAtNight(t *testing.T) {
	s, village := atVillage(t)
	teahouse := village.Pieces[0].Point
	count := func(f *render.Frame, tile model.Tile) (n int) {
		for _, sprite := range f.Sprites {
			if sprite.Tile == tile && sprite.Tint[3] > 0.2 && sprite.Pos.Sub(position(teahouse)).Len() < 100 {
				n++
			}
		}
		return n
	}
	f := s.Frame(viewOf(teahouse, 1200, 12), screen)
	if shown := figuresAt(f, teahouse); len(shown) != 1 || shown[0].Tint[3] < 1 || count(f, model.PuffTile) < 10 || count(f, model.BlobTile) > 0 {
		t.Errorf("at noon there are %d teahouses, %d puffs and %d lights", len(shown), count(f, model.PuffTile), count(f, model.BlobTile))
	}
	if lights := count(s.Frame(viewOf(teahouse, 1200, 23), screen), model.BlobTile); lights == 0 {
		t.Error("no light shows at night")
	}
}

func TestATeahouseThatIsAlsoInTheStateIsDrawnOnce(t *testing.T) {
	s, village := atVillage(t)
	shared := village.Pieces[0].Point
	own := district.Point{X: shared.X + 20, Y: shared.Y, Z: shared.Z}
	s.state.Teahouses = []sim.Teahouse{{Pos: toExact(position(shared)), IsInPlace: true}, {Pos: toExact(position(own))}}
	f := s.Frame(viewOf(shared, 30, 12), screen)
	if a, b := len(figuresAt(f, shared)), len(figuresAt(f, own)); a != 1 || b != 1 {
		t.Errorf("the place's is drawn %d times, and the state's own %d", a, b)
	}
}

func TestNoBuildingIsMissingOnARideThroughAVillageAndNothingIsAllocated(t *testing.T) {
	s, village := atVillage(t)
	view := viewOf(village.Point, 1600, 17)
	view.Finished = false
	s.Frame(view, screen)
	missing := 0
	gallop := func() {
		for distance := 1600.0; distance > -100; distance -= 0.5 {
			view.Free.Pos.Z, view.Hour = village.Z+distance, 19-distance/200
			f := s.Frame(view, screen)
			for i := range village.Pieces {
				piece := &village.Pieces[i]
				isShown := slices.ContainsFunc(f.Figures, func(f render.Figure) bool { return f.Pos == position(piece.Point) })
				if piece.Kind <= district.HousePiece && distance < 1200 && !isShown {
					missing++
				}
			}
		}
	}
	if allocations := testing.AllocsPerRun(1, gallop); allocations > 0 || missing > 0 {
		t.Errorf("the ride allocated %v times, and lacked a building %d times", allocations, missing)
	}
}

func TestAWorkerStopsAndFacesARiderWhoComesNear(t *testing.T) {
	s, _ := freeRide(t, "classic")
	rider := vec(s.state.Horse.Pos)
	for variant := range uint32(3) {
		// poses returns the worker's hips, the left arm and the head in the world, some metres west of the rider.
		poses := func(distance float64) (hips mgl64.Vec3, arm, head mgl32.Mat3) {
			piece := district.Piece{Kind: district.WorkerPiece, Point: district.Point{X: rider[0] - distance, Y: rider[1], Z: rider[2]}, Variant: variant}
			s.ticks += 10
			f := s.Frame(&View{Finished: true}, screen)
			s.showPiece(&piece, district.Timber)
			worker := f.Figures[len(f.Figures)-1]
			return worker.Pos, worker.Turn.Mul3(worker.Bones[3].Mat3()), worker.Turn.Mul3(worker.Bones[2].Mat3())
		}
		_, before, _ := poses(60)
		if _, after, _ := poses(60); after == before {
			t.Errorf("worker %d is idle", variant)
		}
		stood, before, _ := poses(10)
		pos, after, head := poses(10)
		gaze := head.Mul3x1(mgl32.Vec3{0, 0, -1})
		if pos != stood || after != before || gaze[0] < 0.8 || gaze[1] <= 0 {
			t.Errorf("worker %d goes on working, or looks along %v", variant, gaze)
		}
	}
}

func TestABridgeRisesAtItsGradeAndAnArmPointsAlongItsRoad(t *testing.T) {
	s, _ := freeRide(t, "classic")
	eye := s.Frame(&View{Finished: true}, screen).Camera.Pos
	here, last := district.Point{X: eye[0], Y: eye[1], Z: eye[2]}, func() render.Figure { return s.frame.Figures[len(s.frame.Figures)-1] }

	s.showCrossing(&district.Crossing{Type: district.Arch, Point: here, Heading: math.Pi / 2, Length: 40, Width: 4.6, Grade: 0.1, Water: here.Y - 5})
	if end := last().Turn.Mul3x1(mgl32.Vec3{0, 0, -20}); end.Sub(mgl32.Vec3{20, 2, 0}).Len() > 1e-3 {
		t.Errorf("the east end of the deck is at %v", end)
	}
	s.showSignpost(&district.Signpost{Point: here, Arms: []district.Arm{{Heading: math.Pi / 2, Name: "East"}}})
	if arm := last(); arm.Pos[0] < here.X+1 || arm.Turn.Mul3x1(mgl32.Vec3{0, 0, -1})[0] < 0.999 {
		t.Errorf("an arm to the east is at %v from its post", arm.Pos.Sub(eye))
	}
}

func TestADooryardGrowsAgainstTheWallsAndLeavesTheDoorClear(t *testing.T) {
	s, village := atVillage(t)
	house, plants := village.Pieces[0], 0
	for house.Variant = range uint32(40) {
		s.frame.Camera.Pos, s.frame.Plants = position(house.Point), nil
		s.showDooryard(&house, district.Timber)
		for _, plant := range s.frame.Plants {
			p := toFloat64(facing(house.Heading).Transpose().Mul3x1(toFloat32(plant.Pos.Sub(position(house.Point)))))
			aside, behind := math.Abs(p[0])-house.Width/2, p[2]-house.Depth/2
			if gap := max(aside, behind); gap < 0.4 || gap > 1 || p[2] < -house.Depth/2-0.5 {
				t.Fatalf("a plant stands at %.1f by a house of %.1f by %.1f m", p, house.Width, house.Depth)
			}
			plants++
		}
	}
	if plants < 4*40 {
		t.Errorf("40 houses have %d plants", plants)
	}
}
