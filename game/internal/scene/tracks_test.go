package scene

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
)

func TestSnowTakesHoofprintsAndGrassDoesNot(t *testing.T) {
	for kind, want := range map[weather.Kind]bool{weather.Clear: false, weather.Snow: true} {
		s, ride := freeRide(t, "highlands")
		view := &View{Between: 1, Weather: kind.Settled()}
		s.Frame(view, screen)
		for range 120 {
			events := ride.Step(sim.Command{Urge: sim.Full})
			s.Tick(ride.State(), events)
		}
		prints := 0
		for _, sprite := range s.Frame(view, screen).Sprites {
			if sprite.Tile == model.HoofprintTile {
				prints++
			}
		}
		if want && prints < 6 || !want && prints > 0 {
			t.Errorf("%v: there are %d prints", kind, prints)
		}
	}
}

func TestTheLanternBurnsOnlyAtNight(t *testing.T) {
	s, _ := freeRide(t, "classic")
	for hour, want := range map[float64]bool{12: false, 17: false, 20: true, 3: true} {
		if lamp := s.Frame(&View{Between: 1, Hour: hour}, screen).Lamp; lamp.Power > 1 != want {
			t.Errorf("at %v its power is %v", hour, lamp.Power)
		}
	}
}
