package main

import (
	"fmt"
	"image"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// moments are what a run on the continent is judged by. The state shows each when it is worth a picture.
var moments = []struct {
	name  string
	isNow func(*sim.State) bool
}{
	{"fork", func(s *sim.State) bool {
		return len(s.Run.Cuts) > 0 && s.Run.Cuts[0].Way[0].Dist(s.Horse.Pos.Flat()) < 20
	}},
	{"pour", func(s *sim.State) bool { return s.Run.Visit.Progress > 0.6 }},
	{"spring", func(s *sim.State) bool {
		return slices.ContainsFunc(s.Springs, func(spring sim.Spring) bool { return spring.Pos.Dist(s.Horse.Pos) < 55 })
	}},
	{"flight", func(s *sim.State) bool { return s.Horse.Airborne && s.Horse.Speed > 20 && s.Horse.Leap > 0.5 }},
	{"quake", withRaider(func(r *sim.Raider, metres float64) bool { return r.Quake > 0 && metres-r.Quake < 9 })},
	{"drummer", withRaider(func(r *sim.Raider, metres float64) bool { return r.Kind == sim.Drummer && metres < 14 })},
	{"catcher", withRaider(func(r *sim.Raider, metres float64) bool { return r.Kind == sim.Catcher && metres < 10 })},
	{"ledge", withRaider(func(r *sim.Raider, metres float64) bool { return r.Perched && metres < 35 })},
	{"slide", func(s *sim.State) bool { return len(s.Slides) > 0 && s.Slides[0].Age > 0.9 }},
}

func withRaider(suits func(r *sim.Raider, metres float64) bool) func(*sim.State) bool {
	return func(s *sim.State) bool {
		return slices.ContainsFunc(s.Raiders, func(r sim.Raider) bool { return suits(&r, r.Pos.Dist(s.Horse.Pos)) })
	}
}

// runPictures has the first of each moment in an expert's run. If the run has none, the picture is of its end.
func runPictures(seed string) (all []picture) {
	for _, moment := range moments {
		all = append(all, picture{"run-" + moment.name, func(s *studio) image.Image {
			s.begin("continent", seed, sim.Options{})
			for rider, state := bot.New(s.sim, bot.Expert), s.sim.State(); state.Result.Outcome == sim.Playing && !moment.isNow(state); {
				s.ride(1, rider.Command, 0)
			}
			return s.snap()
		}})
	}
	return all
}

// ridePictures has a frame every 25 seconds of one run, wherever the bot has got to. They must be taken in turn.
func ridePictures(seed string) (all []picture) {
	const frames, seconds = 8, 25
	var rider *bot.Bot
	for n := range frames {
		all = append(all, picture{fmt.Sprint("ride-", n+1), func(s *studio) image.Image {
			if rider == nil {
				s.begin("continent", seed, sim.Options{})
				rider = bot.New(s.sim, bot.Full)
			}
			s.ride(seconds*sim.TickRate, rider.Command, 0)
			return s.snap()
		}})
	}
	return all
}

// generalPicture is from the fight that ends an expert's journey. If the expert does not get so far, it is of the journey's end.
func generalPicture(seed string) picture {
	return picture{"general", func(s *studio) image.Image {
		s.begin("continent", seed, sim.Options{Mode: sim.Journey})
		rider, state := bot.New(s.sim, bot.Expert), s.sim.State()
		for state.Result.Outcome == sim.Playing && !state.Journey.Fight.IsOn {
			s.sim.Step(rider.Command())
		}
		s.stage.Reset(s.world, state)
		s.ride(4*sim.TickRate, rider.Command, 0)
		isAhead := withRaider(func(r *sim.Raider, metres float64) bool {
			return r.Kind == sim.General && metres < 30 && r.Pos.Sub(state.Horse.Pos).Flat().Unit().Dot(exact.Forward(state.Horse.Heading)) > 0.9
		})
		for state.Result.Outcome == sim.Playing && !isAhead(state) {
			s.ride(1, rider.Command, 0)
		}
		return s.snap()
	}}
}
