package scene

import (
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var screen = image.Pt(1280, 720)

func freeRide(t *testing.T, name string) (*Scene, *sim.Sim) {
	t.Helper()
	w, err := world.Open(name, "")
	if err != nil {
		t.Fatal(err)
	}
	ride, err := sim.New(w, sim.Options{Mode: sim.Free})
	if err != nil {
		t.Fatal(err)
	}
	s := New()
	s.Reset(w, ride.State())
	return s, ride
}

func TestTheCameraIsSmoothAndNeverInTheGround(t *testing.T) {
	for _, name := range []string{"highlands", "fractal"} {
		s, ride := freeRide(t, name)
		dice, command, lifted := rand.New(rand.NewPCG(1, 2)), sim.Command{Urge: sim.Full, Buttons: sim.Gallop}, 0
		var last mgl64.Vec3
		for n := range 20_000 {
			if n%90 == 0 {
				command.Turn = sim.AxisOf(dice.NormFloat64() / 2)
			}
			s.Tick(ride.State(), ride.Step(command))
			for _, between := range []float64{0.5, 1} {
				seconds := (float64(n) + between) * tick
				pos := s.Frame(&View{Between: between, Yaw: seconds / 3, Pitch: 0.6 * math.Sin(seconds/2)}, screen).Camera.Pos
				clearance := pos[1] - s.surface(pos)
				if !(clearance > headroom-1e-6) || n > 0 && pos.Sub(last).Len() > 0.4 {
					t.Fatalf("%s, tick %d: the camera is %.2f m up, and moved %.2f m in half a tick", name, n, clearance, pos.Sub(last).Len())
				}
				if last = pos; clearance < headroom+1e-6 {
					lifted++
				}
			}
		}
		if lifted == 0 {
			t.Errorf("%s: the ground never came near the camera", name)
		}
	}
}

func TestShardsLeaveAlongTheirNormalsAndSettleOnTheGround(t *testing.T) {
	s, ride := freeRide(t, "rolling")
	mesh, pos := model.Teapot(model.Rough), vec(ride.State().Horse.Pos).Add(mgl64.Vec3{0, 1, 0})
	s.bursts.shatter(s, &ware{speed: 6}, mesh, nil, pos, mgl32.Ident3(), mgl32.Vec3{})
	shards := s.Frame(&View{Between: 1}, screen).Bursts[0].Shards
	if len(shards) != len(mesh.Triangles) {
		t.Fatalf("%d triangles made %d shards", len(mesh.Triangles), len(shards))
	}
	outward := 0
	for i, shard := range shards {
		a, b := shard.Corners[1].Sub(shard.Corners[0]), shard.Corners[2].Sub(shard.Corners[0])
		way := shard.Vel.Normalize()
		if math.Abs(float64(way.Dot(a.Normalize()))) > 1e-3 || math.Abs(float64(way.Dot(b.Normalize()))) > 1e-3 {
			t.Fatalf("shard %d does not leave square to its face", i)
		}
		if way.Dot(mesh.Vertices[mesh.Triangles[i][0]].Normal) > 0 {
			outward++
		}
	}
	if outward < len(shards)*9/10 {
		t.Errorf("only %d of %d shards leave outward", outward, len(shards))
	}

	for range int(3.2 / tick) {
		s.bursts.advance(s)
	}
	for i, shard := range shards {
		at := pos.Add(toFloat64(shard.Pos))
		if above := at[1] - s.world.Height(at[0], at[2]); shard.Vel != (mgl32.Vec3{}) || math.Abs(above) > 0.06 {
			t.Fatalf("shard %d is %.2f m above the ground, moving at %v", i, above, shard.Vel)
		}
	}
}

func TestBurstsNeverShareShardsAndAllGoInTheEnd(t *testing.T) {
	s, ride := freeRide(t, "classic")
	for n := range 400 {
		at := ride.State().Horse.Pos.Add(exact.Vec3{X: float64(n % 7)})
		s.Tick(ride.State(), []sim.Event{{Kind: sim.TeapotBurst, Pos: at}, {Kind: []sim.EventKind{sim.HorseBurst, sim.HurdleBroken, 0}[n%3], ID: sim.PlayerID, Pos: at}})
		for i := range s.bursts.live {
			for k := range i {
				if a, b := &s.bursts.live[i], &s.bursts.live[k]; a.first < b.last && b.first < a.last {
					t.Fatalf("two bursts have shards %d to %d and %d to %d", a.first, a.last, b.first, b.last)
				}
			}
		}
	}
	for range longLife + 1 {
		s.Tick(ride.State(), nil)
	}
	if len(s.bursts.live) > 0 || len(s.particles.live) > 0 {
		t.Errorf("%d bursts and %d particles are left", len(s.bursts.live), len(s.particles.live))
	}
}

func TestEveryKindOfRaiderHasACostumeOfItsOwn(t *testing.T) {
	worn := map[model.Costume]bool{}
	for kind := range sim.RaiderKindCount {
		worn[model.Raider(kind.String(), false)] = true
	}
	if len(worn) != int(sim.RaiderKindCount) {
		t.Errorf("%d kinds have %d costumes", sim.RaiderKindCount, len(worn))
	}
}

func TestEveryWarningShowsItsTrueReach(t *testing.T) {
	s, free := freeRide(t, "classic")
	ride, err := sim.New(free.World(), sim.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s.Reset(ride.World(), ride.State())
	rider, state, checked := bot.New(ride, bot.Full), ride.State(), map[sim.RaiderKind]bool{}
	check := func(kind sim.RaiderKind, at exact.Vec3) {
		widest := float32(0)
		for _, sprite := range s.Frame(&View{Between: 1}, screen).Sprites {
			if sprite.Tile == model.MarkTile && sprite.Pos == vec(at) {
				widest = max(widest, sprite.Radius*model.RingRadius)
			}
		}
		if checked[kind] = true; math.Abs(float64(widest)-ride.Rules().Raiders[kind].Reach) > 0.01 {
			t.Fatalf("a %v's ring is at %v m", kind, widest)
		}
	}
	for state.Result.Outcome == sim.Playing && len(checked) < 3 {
		s.Tick(state, ride.Step(rider.Command()))
		for _, stone := range state.Stones {
			check(stone.By, stone.Mark)
		}
		for _, r := range state.Raiders {
			if r.Signal > 0 && r.Kind.Attack() != sim.Lob {
				check(r.Kind, r.Pos)
			}
		}
	}
	if len(checked) < 2 {
		t.Errorf("only %v attacked", checked)
	}
}

func TestNoFlagStandsInFrontOfTheCamera(t *testing.T) {
	s, free := freeRide(t, "classic")
	ride, err := sim.New(free.World(), sim.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s.Reset(ride.World(), ride.State())
	rider, passed := bot.New(ride, bot.Full), 0
	for range 3000 {
		s.Tick(ride.State(), ride.Step(rider.Command()))
		for _, f := range s.Frame(&View{Between: 1}, screen).Figures {
			if f.Mesh == model.Waymark() && s.fromEye(f.Pos) < 5 {
				if passed++; f.Tint[3] > 0 {
					t.Fatalf("a flag %.1f m from the eye has the opacity %v", s.fromEye(f.Pos), f.Tint[3])
				}
			}
		}
	}
	if passed == 0 {
		t.Error("no flag came near")
	}
}

func TestTheCameraLooksUpAtAHillsideAhead(t *testing.T) {
	s, ride := freeRide(t, "highlands")
	h, raised, level := ride.State().Horse, 0, 0
	h.Pitch = 0
	for n := range 2000 {
		h.Heading, h.Pos.X = float64(n), float64(37*n)
		h.Pos.Y = s.world.Height(h.Pos.X, h.Pos.Z)
		ahead := h.Pos.Flat().Add(exact.Forward(h.Heading).Scale(40))
		switch rise, pitch := s.world.Height(ahead.X, ahead.Z)-h.Pos.Y, s.pitchToSkyline(&h); {
		case pitch < 0 || pitch > 0.21 || rise > 20 && pitch < 0.15:
			t.Fatalf("with a rise of %.1f m in 40 m the pitch is %.2f", rise, pitch)
		case pitch == 0:
			level++
		default:
			raised++
		}
	}
	if raised == 0 || level < raised {
		t.Errorf("it was raised %d times, and level %d", raised, level)
	}
}

func TestTheCameraCrossesToTheOpenSideOfAHillsideExceptInAFightOrWithLessMotion(t *testing.T) {
	s, ride := freeRide(t, "highlands")
	state := *ride.State()
	h := &state.Horse
	// It rides along a contour, with the hill on its right.
	for n := 0; ; n++ {
		at := exact.Vec2{X: float64(37 * n)}
		ground := s.world.At(at.X, at.Z)
		uphill := exact.Vec2{X: ground.DHDX, Z: ground.DHDZ}.Unit()
		h.Pos, h.Heading = at.At(ground.Height), uphill.Heading()-math.Pi/2
		far := at.Add(exact.Forward(h.Heading).Scale(20))
		if there := s.world.At(far.X, far.Z); ground.Height > 20 && ground.Slope() > 0.6 && uphill.Dot(exact.Vec2{X: there.DHDX, Z: there.DHDZ}) > 0.6 {
			break
		}
	}
	s.Reset(s.world, &state)
	toRight := func(v View) float64 {
		s.aim(&v, 16.0/9)
		for range 3 * sim.TickRate {
			s.ticks++
			s.moveCamera()
		}
		return toExact(s.aim(&v, 16.0/9).Pos).Sub(h.Pos).Flat().Dot(exact.Forward(h.Heading).Right())
	}
	if still, open := toRight(View{LessMotion: true}), toRight(View{}); open > -2 || still < 2 {
		t.Errorf("with the hill on the right, the camera is %.1f m to the right, and %.1f m with less motion", open, still)
	}
	h.Heading += math.Pi
	state.Raiders = make([]sim.Raider, 1)
	inFight := toRight(View{})
	state.Raiders = nil
	if after := toRight(View{}); inFight > -2 || after < 2 {
		t.Errorf("with the hill on the left, the camera is %.1f m to the right in a fight, and %.1f m after it", inFight, after)
	}
}

func TestTheCameraGetsAwayFromAWallBesideTheRiderEvenInAFight(t *testing.T) {
	s, ride := freeRide(t, "mesas")
	state := *ride.State()
	h := &state.Horse
	// It stands with a wall on its right.
	for n := 0.0; ; n++ {
		at := exact.Forward(n).Scale(3 * n)
		if h.Pos, h.Heading = at.At(s.world.Height(at.X, at.Z)), 0; s.world.Height(at.X+3, at.Z+1) > h.Pos.Y+6 {
			break
		}
	}
	s.Reset(s.world, &state)
	s.camera.started, s.camera.isOnLeft, s.camera.now.left = true, false, 0
	state.Raiders = make([]sim.Raider, 1)
	toRight := func(v View) float64 {
		s.aim(&v, 16.0/9)
		for range 5 * sim.TickRate {
			s.ticks++
			s.moveCamera()
		}
		return s.aim(&v, 16.0/9).Pos[0] - h.Pos.X
	}
	if still, open := toRight(View{LessMotion: true}), toRight(View{}); still < 0 || still > 1 || open > -2 {
		t.Errorf("the camera is %.1f m to the right, and %.1f m with less motion", open, still)
	}
}
