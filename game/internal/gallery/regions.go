package main

import (
	"fmt"
	"image"
	"log"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// regionPictures has two frames of each region of the continent. No view is chosen: each is
// wherever a canter from a random place in the region has got to after ten seconds.
func regionPictures(seed string) (all []picture) {
	w, err := world.Open("continent", seed)
	must(err)
	for region, r := range w.Regions() {
		for n := range 2 {
			name := fmt.Sprintf("region-%s-%d", r.Name, n+1)
			all = append(all, picture{name, func(s *studio) image.Image {
				s.canterIn(w, region, exact.Dice(0).WithText(seed).WithText(name))
				return s.snap()
			}})
		}
	}
	return all
}

func (s *studio) canterIn(w *world.World, region int, dice exact.Dice) {
	const inset = 200 // metres from any other region, where it would be part of both
	isInside := func(p exact.Vec2) bool {
		for _, d := range [...]exact.Vec2{{X: inset}, {X: -inset}, {Z: inset}, {Z: -inset}} {
			if w.RegionAt(p.X+d.X, p.Z+d.Z) != region {
				return false
			}
		}
		return w.IsInland(p.X, p.Z)
	}
	for try := range 5000 {
		reach := 8000 + 10*float64(try)
		at := exact.Vec2{X: dice.Between(-reach, reach), Z: dice.Between(-reach, reach)}
		if !isInside(at) {
			continue
		}
		s.begin("continent", w.Source().Seed, sim.Options{Mode: sim.Free, At: &at, Heading: new(dice.Between(-3.14, 3.14))})
		s.hold(10*sim.TickRate, canter)
		if h := s.horse(); h.Speed > 4 && isInside(h.Pos.Flat()) { // It has not run into a cliff.
			return
		}
	}
	log.Fatal("the region was not found")
}
