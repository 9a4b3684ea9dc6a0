package main

import (
	"fmt"
	"image"
	"log"
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// regionPictures has two frames of each region of the continent. No view is chosen: each is
// wherever a ride from a random place in the region has got to after ten seconds. The first goes straight across country, and the second along a road.
func regionPictures(seed string) (all []picture) {
	w, err := world.Open("continent", seed)
	must(err)
	for region, r := range w.Regions() {
		for n := range 2 {
			name := fmt.Sprintf("region-%s-%d", r.Name, n+1)
			all = append(all, picture{name, func(s *studio) image.Image {
				s.canterIn(w, region, n == 1, exact.Dice(0).WithText(seed).WithText(name))
				return s.snap()
			}})
		}
	}
	return all
}

func (s *studio) canterIn(w *world.World, region int, onRoad bool, dice exact.Dice) {
	for try := range 5000 {
		reach := 8000 + 10*float64(try)
		at, heading := exact.Vec2{X: dice.Between(-reach, reach), Z: dice.Between(-reach, reach)}, dice.Between(-math.Pi, math.Pi)
		if !route.IsWellInside(w, at, region) {
			continue
		}
		if roads := w.District(district.Number(at.X), district.Number(at.Z), nil).Roads; onRoad && len(roads) > 0 {
			points := roads[dice.Below(len(roads))].Points
			p := points[dice.Below(len(points))]
			at = exact.Vec2{X: p.X, Z: p.Z}
		}
		s.begin("continent", w.Source().Seed, sim.Options{Mode: sim.Free, At: &at, Heading: &heading})
		if onRoad {
			s.followRoads(bot.NewFollower(s.sim, dice), 10)
		} else {
			s.hold(10*sim.TickRate, canter)
		}
		if h := s.horse(); h.Speed > 4 && route.IsWellInside(w, h.Pos.Flat(), region) { // It has not run into a cliff.
			return
		}
	}
	log.Fatal("the region was not found")
}

func (s *studio) followRoads(f *bot.Follower, seconds int) {
	s.ride(seconds*sim.TickRate, func() sim.Command {
		command, _ := f.Command()
		return command
	}, 0)
}

// roadPictures has a frame every 20 seconds of one free ride along the continent's roads. They must be taken in turn.
func roadPictures(seed string) (all []picture) {
	const frames, seconds = 20, 20
	var follower *bot.Follower
	for n := range frames {
		all = append(all, picture{fmt.Sprintf("road-%02d", n+1), func(s *studio) image.Image {
			if follower == nil {
				s.begin("continent", seed, sim.Options{Mode: sim.Free})
				follower = bot.NewFollower(s.sim, exact.Dice(0).WithText(seed))
			}
			s.followRoads(follower, seconds)
			return s.snap()
		}})
	}
	return all
}
