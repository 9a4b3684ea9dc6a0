package wildlife

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/meter"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// outing is a free ride with its animals.
type outing struct {
	Wildlife
	sim   *sim.Sim
	frame render.Frame
}

func startOuting(t testing.TB, w *world.World, at *exact.Vec2) *outing {
	t.Helper()
	ride, err := sim.New(w, sim.Options{Mode: sim.Free, At: at})
	if err != nil {
		t.Fatal(err)
	}
	o := &outing{sim: ride}
	o.Reset(w, ride.State())
	return o
}

func open(t testing.TB, name, seed string) *world.World {
	t.Helper()
	w, err := world.Open(name, seed)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// meadow returns dry, gentle land where only some animals live.
func meadow(t *testing.T, animals string) *world.World {
	t.Helper()
	w, err := world.Parse("meadow.toml", "[sea]\nisland = 9000\n[[region]]\nname = 'meadow'\nwoods = 0\nslope = 0.05\nanimals = {"+animals+"}", "", nil)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// step keeps the land prepared, as the game does in the background.
func (o *outing) step(c sim.Command) {
	if o.ticks%60 == 0 {
		o.world.Prepare(o.rider().X, o.rider().Z, 1200, nil)
	}
	o.Tick(o.sim.State(), o.sim.Step(c))
}

// look describes the picture from behind the rider.
func (o *outing) look(hour float64) *render.Frame {
	h, f := &o.state.Horse, &o.frame
	f.Camera = render.Camera{Pos: h.Pos.Add(exact.Forward(h.Heading).Scale(-6.5).At(3.5)).Array(), Heading: h.Heading, Pitch: -0.1, FOV: 1}
	f.Hour, f.Time, f.Quality, f.Figures, f.Sprites = hour, float64(o.ticks)*tick, render.Medium, f.Figures[:0], f.Sprites[:0]
	f.Partings = f.Partings[:0]
	lens := f.Camera.Lens(1280, 720)
	o.Show(f, &lens, 1)
	return f
}

type groupName struct {
	id   fauna.ID
	cell cell
}

// eachRide has the bot ride for two minutes from each of several places, and calls watch after every tick.
func eachRide(t *testing.T, watch func(ride int, o *outing)) (rides int) {
	w := open(t, "continent", "wildlife")
	for _, at := range []*exact.Vec2{nil, {X: 9000}, {Z: 12_000}, {X: -15_000, Z: 4000}, {X: 5000, Z: -21_000}, {X: 9e8, Z: -9e8}} {
		for at != nil && !w.IsInland(at.X, at.Z) {
			at.X += 3000
		}
		o := startOuting(t, w, at)
		rider := bot.New(o.sim, bot.Full)
		for range 120 * sim.TickRate {
			o.step(rider.Command())
			watch(rides, o)
			if len(o.groups) == maxGroups {
				t.Fatalf("there is no room for another group at %v", o.rider())
			}
		}
		rides++
	}
	return rides
}

func TestEveryAnimalIsWhereItsKindCanBe(t *testing.T) {
	var checked [fauna.HabitCount]int
	eachRide(t, func(_ int, o *outing) {
		for i := o.ticks % 40; i < len(o.groups); i += 40 {
			g := &o.groups[i]
			for _, a := range g.members() {
				p := a.now.pos
				ground, level := o.world.At(p.X, p.Z), o.world.WaterAt(p.X, p.Z).Level
				above, depth := p.Y-ground.Height, level-ground.Height
				ok := above == 0 && depth < 0 && ground.Slope() <= g.kind.Steepest
				switch habit := g.kind.Habit; {
				case g.isFlown:
					ok = above > -0.1
				case habit == fauna.Wading:
					ok = above == 0 && depth > 0 && depth < 0.7
				case habit == fauna.Leaping:
					ok = p.Y == level && depth > 0.4
				case habit == fauna.Soaring:
					ok = above > 20
				case habit == fauna.Trekking:
					ok = above > -0.25 && level-p.Y < 1
				}
				if checked[g.kind.Habit]++; !ok {
					t.Fatalf("a %s at %v is %.2f m above ground of slope %.2f, under %.2f m of water", g.kind.Name, p, above, ground.Slope(), depth)
				}
			}
		}
	})
	for habit, count := range checked {
		if count == 0 {
			t.Errorf("no animal of habit %d was met", habit)
		}
	}
}

func TestNoGroupComesOrGoesInSight(t *testing.T) {
	const boom = 8 // metres from the rider to the eye
	lastRide, came := -1, 0
	var before map[groupName]float64 // how far each was beyond sight
	eachRide(t, func(ride int, o *outing) {
		now := map[groupName]float64{}
		for i := range o.groups {
			if g := &o.groups[i]; g.isAwake {
				beyond := math.Inf(1)
				for k := range g.members() {
					beyond = min(beyond, g.animals[k].now.pos.Flat().Dist(o.rider())-g.habit.sight-boom)
				}
				now[groupName{g.id, g.cell}] = beyond
			}
		}
		for _, pair := range [][2]map[groupName]float64{{now, before}, {before, now}} {
			for name, beyond := range pair[0] {
				if _, stays := pair[1][name]; !stays && ride == lastRide {
					if came++; beyond < 0 {
						t.Fatalf("some %ss came or went %.1f m within sight", fauna.Table[name.id].Name, -beyond)
					}
				}
			}
		}
		before, lastRide = now, ride
	})
	if came < 100 {
		t.Errorf("only %d groups came or went", came)
	}
}

func TestARideOfTwoMinutesMeetsSeveralGroups(t *testing.T) {
	const near = 45 // metres
	met := map[int]map[groupName]bool{}
	rides := eachRide(t, func(ride int, o *outing) {
		if met[ride] == nil {
			met[ride] = map[groupName]bool{}
		}
		for i := 0; i < len(o.groups) && o.ticks%20 == 0; i++ {
			g := &o.groups[i]
			to := g.animals[0].now.pos.Sub(o.state.Horse.Pos)
			if g.habit.move != nil && to.Len() < near && to.Flat().Unit().Dot(exact.Forward(o.state.Horse.Heading)) > 0.7 {
				met[ride][groupName{g.id, g.cell}] = true
			}
		}
	})
	for ride := range rides {
		if len(met[ride]) < 3 {
			t.Errorf("ride %d met %d groups of birds and beasts", ride, len(met[ride]))
		}
	}
}

// approach sets the rider some metres south of the first group, facing it.
func approach(t *testing.T, animals string, metres float64) (*outing, func() *group) {
	t.Helper()
	w := meadow(t, animals)
	first := startOuting(t, w, &exact.Vec2{}).groups[0]
	ride, err := sim.New(w, sim.Options{Mode: sim.Free, At: new(first.animals[0].now.pos.Flat().Add(exact.Vec2{Z: metres})), Heading: new(0.0)})
	if err != nil {
		t.Fatal(err)
	}
	o := &outing{sim: ride}
	o.Reset(w, ride.State())
	return o, func() *group {
		for i := range o.groups {
			if o.groups[i].cell == first.cell {
				return &o.groups[i]
			}
		}
		t.Fatal("the group is gone")
		return nil
	}
}

func TestBirdsSitUntilTheRiderComesAndThenRiseWithASound(t *testing.T) {
	o, flock := approach(t, "dove = 0.2", 40)
	heard := false
	ride := func(seconds int, c sim.Command) (lowest, highest float64) {
		for range seconds * sim.TickRate {
			o.step(c)
			heard = heard || len(o.Calls) > 0
		}
		lowest = math.Inf(1)
		for _, a := range flock().members() {
			above := a.now.pos.Y - o.world.Height(a.now.pos.X, a.now.pos.Z)
			lowest, highest = min(lowest, above), max(highest, above)
		}
		return lowest, highest
	}
	if _, highest := ride(5, sim.Command{}); highest != 0 || heard {
		t.Errorf("with the rider far off, a bird is %.1f m up; heard: %t", highest, heard)
	}
	if lowest, _ := ride(7, sim.Command{Urge: sim.Full}); lowest < 3 || !heard {
		t.Errorf("after the rider came, a bird is %.1f m up; heard: %t", lowest, heard)
	}
}

func TestAHerdGetsOutOfTheWayOfAGallop(t *testing.T) {
	for _, kind := range []string{"yak", "goat", "deer", "panda", "buffalo", "camel", "sheep", "argali"} {
		o, herd := approach(t, kind+" = 0.3", 70)
		for range 8 * sim.TickRate {
			o.step(sim.Command{Urge: sim.Full, Buttons: sim.Gallop})
			for _, a := range herd().members() {
				if distance := a.now.pos.Dist(o.state.Horse.Pos); distance < 1.5 {
					t.Fatalf("the horse came within %.1f m of a %s", distance, kind)
				}
			}
		}
		if herd().animals[0].now.pos.Z < o.rider().Z {
			t.Errorf("the horse never passed the %ss", kind)
		}
	}
}

func TestATeapotStartlesAHerd(t *testing.T) {
	o, herd := approach(t, "yak = 0.3", 90)
	from := herd().animals[0].now.pos
	o.Tick(o.sim.State(), []sim.Event{{Kind: sim.TeapotBurst, Pos: from.Add(exact.Vec3{X: -20})}})
	for range 2 * sim.TickRate {
		o.step(sim.Command{})
	}
	if east := herd().animals[0].now.pos.X - from.X; east < 3 {
		t.Errorf("a yak went %.1f m away from the blast", east)
	}
}

func TestButterfliesFlyByDayAndFirefliesAtNight(t *testing.T) {
	o := startOuting(t, meadow(t, "butterfly = 1, firefly = 1"), &exact.Vec2{})
	if f := o.look(12); len(f.Figures) == 0 || len(f.Sprites) > 0 {
		t.Errorf("noon has %d butterflies and %d lights", len(f.Figures), len(f.Sprites))
	}
	if f := o.look(23); len(f.Figures) > 0 || len(f.Sprites) == 0 {
		t.Errorf("night has %d butterflies and %d lights", len(f.Figures), len(f.Sprites))
	}
}

func TestOnlyTheAnimalsOfTheRecipeLiveInAWorld(t *testing.T) {
	o := startOuting(t, meadow(t, "goat = 1, magpie = 0"), &exact.Vec2{})
	for _, g := range o.groups {
		if g.kind.Name != "goat" {
			t.Errorf("there are %ss", g.kind.Name)
		}
	}
	if len(o.groups) < 10 {
		t.Errorf("there are %d herds", len(o.groups))
	}
	if o.Reset(open(t, "classic", ""), o.state); len(o.groups) > 0 {
		t.Errorf("a world without regions has %d groups", len(o.groups))
	}
}

func TestLandThatIsNotPreparedIsNotAsked(t *testing.T) {
	o := startOuting(t, meadow(t, "goat = 1"), &exact.Vec2{X: -4000})
	state := *o.sim.State()
	state.Horse.Pos.X = 4000
	search := func() int {
		for range 100 {
			o.Tick(&state, nil)
		}
		return len(o.groups)
	}
	if found := search(); found > 0 || o.world.IsPrepared(4000, 0, 0) {
		t.Errorf("%d herds were placed on land that was not ready, or it was made so", found)
	}
	if o.world.Prepare(4000, 0, 1200, nil); search() == 0 {
		t.Error("no herd came once the land was ready")
	}
}

func TestEveryKindFitsItsGroupAndHasAModel(t *testing.T) {
	for id, kind := range fauna.Table {
		if kind.Most > maxMembers || kind.Habit == fauna.Trekking && kind.Most > 1+maxMules {
			t.Errorf("there is no room for %d %ss", kind.Most, kind.Name)
		}
		if model.AnimalOf(fauna.ID(id)) == nil && kind.Habit != fauna.Glowing {
			t.Errorf("the %s needs a row in animalModels", kind.Name)
		}
	}
}

func TestTicksAndFramesAllocateNothing(t *testing.T) {
	o := startOuting(t, open(t, "continent", ""), nil)
	o.frame.Figures, o.frame.Sprites = make([]render.Figure, 0, MaxFigures), make([]render.Sprite, 0, 2000)
	o.frame.Partings = make([]render.Parting, 0, 128)
	o.world.Prepare(o.rider().X, o.rider().Z, 2000, nil)
	model.BuildAll()
	rider, shown := bot.New(o.sim, bot.Full), 0
	stop := meter.CountAllocations()
	for n := range 40 * sim.TickRate {
		o.Tick(o.sim.State(), o.sim.Step(rider.Command()))
		shown += len(o.look(float64(n % 24)).Figures)
	}
	if got := stop().Ours; got != 0 || shown == 0 {
		t.Errorf("showing %d figures allocated %d objects", shown, got)
	}
}

// BenchmarkTickAndShow times the animals alone, along a ride that was made beforehand.
func BenchmarkTickAndShow(b *testing.B) {
	o := startOuting(b, open(b, "continent", ""), nil)
	rider, path := bot.New(o.sim, bot.Full), make([]sim.Horse, 60*sim.TickRate)
	for i := range path {
		o.step(rider.Command())
		path[i] = o.state.Horse
	}
	state := *o.state
	for n := 0; b.Loop(); n++ {
		state.Horse = path[n%len(path)]
		o.Tick(&state, nil)
		o.look(12)
	}
}

func TestARestartHasTheAnimalsOfAFirstStart(t *testing.T) {
	w := open(t, "continent", "3")
	first, again := startOuting(t, w, nil), startOuting(t, w, nil)
	rider := bot.NewFollower(again.sim, 1)
	for range 900 {
		command, _ := rider.Command()
		again.step(command)
	}
	again.sim.Restart()
	again.Reset(w, again.sim.State())
	for range 120 {
		first.step(sim.Command{})
		again.step(sim.Command{})
	}
	if len(first.groups) == 0 || !slices.EqualFunc(first.groups, again.groups, func(a, b group) bool { return a.animals == b.animals }) {
		t.Errorf("the %d groups of a restart differ from the %d of a first start", len(again.groups), len(first.groups))
	}
}
