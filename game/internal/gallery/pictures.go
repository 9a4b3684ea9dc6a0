package main

import (
	"image"
	"log"
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/glaze"
	"github.com/mountandteapot/mount-and-teapot/world"
)

type picture struct {
	name string
	take func(*studio) image.Image
}

// still is a single frame of a free ride, after setUp has changed it.
func still(name string, setUp func(*studio)) picture {
	return picture{name, func(s *studio) image.Image {
		s.freeRide()
		setUp(s)
		return s.snap()
	}}
}

var canter = sim.Command{Urge: sim.Full}

func pictures() []picture {
	all := []picture{
		still("shore", shore), still("swim", swim), still("forest", forest), still("aerial", aerial),
		still("herd", herd), still("teahouse", teahouse), still("raiders", raiders), still("teapot", teapot), still("keeper", keeper), still("shafts", shafts),
		horseFrom("side", 90), horseFrom("front", 155), horseFrom("back", -35),
		{"glazes", glazes}, {"raider-kinds", raiderKinds},
	}
	for _, w := range world.Builtins() {
		all = append(all, still("world-"+w.Name, func(s *studio) { s.begin(w.Name, "", sim.Options{Mode: sim.Free}) }))
	}
	for _, seed := range []string{"tea", "horse", "road"} {
		all = append(all, still("seed-"+seed, func(s *studio) {
			s.begin("", seed, sim.Options{Mode: sim.Free})
			s.hold(100, canter)
		}))
	}
	// Each hour, and the heading in degrees that shows it best.
	for name, when := range map[string][2]float64{"dawn": {6.2, 75}, "noon": {12, 0}, "dusk": {17.8, 290}, "night": {20, 85}} {
		all = append(all, still("hour-"+name, func(s *studio) {
			s.view.Hour, s.view.Yaw, s.view.Pitch = when[0], exact.Radians(when[1])-s.horse().Heading, 0.12
		}))
	}
	for kind := weather.Mist; kind != weather.Auto; kind = kind.Next() {
		all = append(all, still("weather-"+kind.String(), func(s *studio) {
			shore(s)
			s.view.Weather, s.view.Yaw = kind.Settled(), exact.Radians(60)-s.horse().Heading
		}))
	}
	for look := render.Natural.Next(); look != render.Natural; look = look.Next() {
		all = append(all, still("look-"+look.String(), func(s *studio) { s.view.Look = look }))
	}
	return all
}

func shore(s *studio) {
	s.moveTo(func(at, ahead exact.Vec2) bool {
		return s.all(world.Sand, at, ahead, -1, 1) && s.all(world.Water, at, ahead, 5, 250)
	})
}

func swim(s *studio) {
	shore(s)
	for i := 0; i < 3000 && !s.horse().Swimming; i++ {
		s.hold(1, canter)
	}
	s.hold(150, canter)
	s.view.Yaw, s.view.Pitch = 2.2, -0.15
}

func forest(s *studio) {
	s.moveTo(func(at, ahead exact.Vec2) bool { return s.all(world.Forest, at, ahead, -60, 90) })
}

func aerial(s *studio) {
	h := s.horse()
	s.lookAt(h.Pos.Add(exact.Vec3{Y: 130}), h.Heading, 400, 70)
}

func meadow(s *studio) {
	s.freeRide()
	s.moveTo(func(at, ahead exact.Vec2) bool { return s.all(world.Grass, at, ahead, -10, 110) && ahead.X < -0.9 })
}

func horseFrom(side string, degrees float64) picture {
	return still("horse-"+side, func(s *studio) {
		meadow(s)
		s.view.Hour = 14.5
		s.circle(s.horse(), degrees, 4.2)
	})
}

func herd(s *studio) {
	s.hold(200, sim.Command{})
	s.circle(s.wildHorse(), 100, 6)
}

// glazes shows one wild horse in each glaze after blue-and-white.
func glazes(s *studio) image.Image {
	s.freeRide()
	return s.strip(func(frame int) {
		s.wildHorse().Glaze = glaze.BlueAndWhite + glaze.Glaze(frame+1)
		s.stage.Reset(s.world, s.sim.State())
		s.circle(s.wildHorse(), 100, 4)
	})
}

func (s *studio) wildHorse() *sim.Horse {
	herd, nearest := s.sim.State().Herd, 0
	if len(herd) == 0 {
		log.Fatal("there is no herd near the start")
	}
	for i := range herd {
		if herd[i].Pos.Sub(s.horse().Pos).Len() < herd[nearest].Pos.Sub(s.horse().Pos).Len() {
			nearest = i
		}
	}
	return &herd[nearest]
}

func teahouse(s *studio) {
	s.begin("", "", sim.Options{})
	house := s.sim.State().Teahouses[0]
	s.lookAt(house.Pos.Add(exact.Vec3{Y: 3.5}), house.Heading+math.Pi-0.1, 12, -0.8)
}

func keeper(s *studio) {
	s.begin("", "", sim.Options{})
	house := s.sim.State().Teahouses[0]
	s.view.Hour = 9
	s.lookAt(house.Pos.Add(exact.Vec3{Y: 1.2}), house.Heading+math.Pi-0.2, 8.5, 0.3)
}

// shafts looks through a wood toward the sun.
func shafts(s *studio) {
	forest(s)
	s.view.Hour, s.view.Yaw, s.view.Pitch = 15, exact.Radians(230)-s.horse().Heading, 0.1
}

func raiders(s *studio) {
	s.begin("", "", sim.Options{})
	rider := bot.New(s.sim, bot.Unarmed)
	s.ride(60*120, rider.Command, sim.RaiderStruck)
	s.hold(20, canter)
	if band := s.sim.State().Raiders; len(band) > 0 {
		s.circle(&band[0].Horse, 120, 7)
	}
}

// raiderKinds shows each kind from near by, and under that from 60 m, enlarged to the same size.
func raiderKinds(s *studio) image.Image {
	meadow(s)
	state := *s.sim.State()
	state.Raiders = []sim.Raider{{Horse: state.Horse}}
	raider := &state.Raiders[0]
	raider.ID++
	s.view.Riderless = true
	return s.sheet(5, func(frame int) image.Image {
		raider.Kind = sim.Rammer + sim.RaiderKind(frame%5)
		s.stage.Reset(s.world, &state)
		for range 60 {
			s.stage.Tick(&state, nil)
		}
		cell := image.Pt(s.size.X/4, s.size.Y/2)
		s.lookAt(raider.Pos.Add(exact.Vec3{Y: 2.1}), raider.Heading+2.2, [...]float64{6.5, 60}[frame/5], float64(frame/5*9))
		if frame < 5 {
			return s.snapSized(cell)
		}
		return enlarged(s.snap(), cell, 5)
	})
}

func (s *studio) throw(c sim.Command) {
	c.Buttons |= sim.Throw
	s.hold(2, c)
	c.Buttons &^= sim.Throw
	s.hold(1, c)
}

func teapot(s *studio) {
	meadow(s)
	s.throw(sim.Command{})
	s.hold(4, sim.Command{})
	s.lookAt(s.sim.State().Teapots[0].Pos, s.horse().Heading+math.Pi-0.2, 1.5, 0.2)
}
