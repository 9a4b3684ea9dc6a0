package ride

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

func TestADayPasses(t *testing.T) {
	hour, ticks, free := 16.0, 0, &sim.State{Mode: sim.Free}
	for wrapped := false; !wrapped || hour < 16.0; ticks++ {
		next := nextHour(hour, free)
		wrapped, hour = wrapped || next < hour, next
	}
	if minutes := sim.Seconds(ticks) / 60; minutes < 30 || minutes > 90 {
		t.Errorf("a day takes %.0f minutes", minutes)
	}
}

func TestTheSunSinksOnTheLastLegAndWaitsForASlowRider(t *testing.T) {
	run := &sim.State{Run: sim.Progress{HasPot: true, Par: 200 / lastLeg}}
	hour := DefaultHour
	for _, want := range []float64{(DefaultHour + sundown) / 2, sundown, sundown} {
		for range 100 * sim.TickRate {
			hour = nextHour(hour, run)
		}
		if math.Abs(hour-want) > 1e-6 {
			t.Errorf("it is %v; want %v", hour, want)
		}
	}
}
