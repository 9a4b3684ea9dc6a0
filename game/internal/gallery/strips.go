package main

import (
	"image"
	"log"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// An action leads up to something, and returns what moves on to each of its eight frames.
type action func(*studio) (advance func(frame int))

var actions = []struct {
	name string
	action
}{
	{"gait-walk", gait(1.7, 8)}, {"gait-trot", gait(3.6, 6)}, {"gait-canter", gait(7, 4)}, {"gait-gallop", gait(15, 3)},
	{"jump", jump}, {"throw", throw}, {"halt", halt}, {"shake", shake}, {"graze", graze},
}

// strips has eight frames of each action and each burst, from the side and from behind.
func strips() (all []picture) {
	for from, degrees := range map[string]float64{"side": -90, "behind": -24} {
		for _, a := range actions {
			all = append(all, picture{a.name + "-" + from, func(s *studio) image.Image {
				meadow(s)
				advance := a.action(s)
				return s.strip(func(frame int) {
					advance(frame)
					subject, away := *s.horse(), 4.3
					if a.name == "jump" { // The camera stays low, so that the leap shows.
						subject.Pos.Y, away = s.world.Height(subject.Pos.X, subject.Pos.Z)+0.7, 5.4
					}
					s.circle(&subject, degrees, away)
				})
			}})
		}
		all = append(all,
			picture{"explosion-" + from, func(s *studio) image.Image { return explosion(s, degrees) }},
			picture{"shatter-" + from, func(s *studio) image.Image { return shatter(s, degrees) }})
	}
	return all
}

// gait shows one stride at a speed in metres a second, with frames some ticks apart.
func gait(speed float64, ticks int) action {
	return func(s *studio) func(int) {
		keepSpeed := func() sim.Command {
			c := sim.Command{Urge: sim.AxisOf(speed/8 + (speed - s.horse().Speed))}
			if speed > 9 {
				c.Buttons = sim.Gallop
			}
			return c
		}
		s.ride(240, keepSpeed, 0)
		return func(int) { s.ride(ticks, keepSpeed, 0) }
	}
}

func jump(s *studio) func(int) {
	s.hold(200, canter)
	s.hold(1, sim.Command{Urge: sim.Full, Buttons: sim.Jump})
	return func(frame int) { s.hold([...]int{2, 5, 8, 8, 8, 8, 8, 9}[frame], canter) }
}

func throw(s *studio) func(int) {
	s.hold(200, canter)
	return func(frame int) {
		c := canter
		if frame < 3 {
			c.Buttons = sim.Throw
		}
		s.hold([...]int{2, 4, 12, 2, 3, 4, 7, 14}[frame], c)
	}
}

// halt reins in from a gallop: a skid, and a rear.
func halt(s *studio) func(int) {
	gait(15, 0)(s)
	return func(frame int) {
		s.ride([...]int{6, 20, 25, 22, 14, 22, 25, 30}[frame], func() sim.Command {
			return sim.Command{Urge: -sim.AxisOf(10 * max(s.horse().Speed, 0))}
		}, 0)
	}
}

func shake(s *studio) func(int) {
	swim(s)
	for i := 0; i < 3000 && s.horse().Depth > 0.5; i++ {
		s.hold(1, sim.Command{Urge: -sim.Full})
	}
	s.hold(40, sim.Command{})
	return func(int) { s.hold(7, sim.Command{}) }
}

func graze(s *studio) func(int) {
	return func(frame int) { s.hold([...]int{100, 150, 290, 15, 15, 30, 100, 430}[frame], sim.Command{}) }
}

// aftermath shows what follows an event, from some metres away and some degrees round from the rider.
func (s *studio) aftermath(kind sim.EventKind, c sim.Command, away, degrees float64) image.Image {
	s.throw(c)
	e, ok := s.ride(600, func() sim.Command { return c }, kind)
	if !ok {
		log.Fatal("the teapot missed")
	}
	s.lookAt(e.Pos.Add(exact.Vec3{Y: 1.6}), s.horse().Heading+exact.Radians(degrees), away, 1.2)
	return s.strip(func(frame int) { s.hold([...]int{1, 3, 5, 8, 12, 20, 40, 300}[frame], sim.Command{}) })
}

func explosion(s *studio, degrees float64) image.Image {
	meadow(s)
	return s.aftermath(sim.TeapotBurst, sim.Command{}, 7, degrees)
}

func shatter(s *studio, degrees float64) image.Image {
	s.freeRide()
	for i := 0; i < 3000 && s.wildHorse().Pos.Sub(s.horse().Pos).Len() > 26; i++ {
		s.hold(1, sim.Command{Urge: sim.Full / 3, Turn: s.turnToward(s.wildHorse().Pos)})
	}
	return s.aftermath(sim.HorseBurst, sim.Command{Buttons: sim.AimHelp}, 7, degrees)
}
