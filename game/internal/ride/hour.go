package ride

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// DefaultHour is the time of day at which a ride starts, unless another is asked for.
const DefaultHour = 16.0

const (
	dayHour, nightHour = 300.0, 50.0 // the seconds that one takes
	dawn, dusk         = 5.5, 18.5
	sundown            = 17.8
	lastLeg            = 0.8 // the share of a run's par at which it is sundown
)

// IsDay reports whether the sun is up at an hour.
func IsDay(hour float64) bool { return hour > dawn && hour < dusk }

// firstHour returns the one that was asked for. A day's condition or a journey's stage may replace the default.
func firstHour(asked float64, state *sim.State) float64 {
	if state.Journey.Plan != nil && asked == DefaultHour {
		return stageSkies[state.Journey.Stage].hour
	}
	if hour, ok := state.Run.Condition.Hour(); ok && asked == DefaultHour {
		return hour
	}
	return asked
}

// nextHour returns the time of day after one more tick.
func nextHour(hour float64, state *sim.State) float64 {
	seconds := sim.Seconds(1)
	switch {
	case state.Run.HasPot && hour >= DefaultHour && hour <= sundown:
		// The sun sinks with the last leg, however long the route is, and waits for a slow rider.
		return min(hour+seconds*(sundown-DefaultHour)/(lastLeg*state.Run.Par), sundown)
	case IsDay(hour):
		return hour + seconds/dayHour
	}
	return math.Mod(hour+seconds/nightHour, 24)
}
