package weather

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Climate is what a place's weather is drawn from.
type Climate struct {
	Mist, Showers float64 // the share of spells that have them
	SnowsFrom     float64 // the height from which a shower is of snow, in metres
}

// Climates returns that of each of a world's regions, or else one for the whole world.
func Climates(w *world.World) (all []Climate) {
	const underTheSnowLine = 180 // metres
	for _, r := range w.Regions() {
		all = append(all, Climate{r.Mist, r.Showers, r.SnowLine - underTheSnowLine})
	}
	if all == nil {
		all = []Climate{{0.3, 0.15, w.Bands().Forest}}
	}
	return all
}

// Moment is when and where a rider is.
type Moment struct {
	Seconds float64 // since the ride began
	Hour    float64
	Height  float64 // metres
	Climate
}

// spell is how long one weather holds, in seconds.
const spell = 100

// Forecast returns the state that a free ride's weather is heading for. Each spell rolls its dice once, so
// that weather stays as the rider crosses into a region that is as wet, and ends in a drier one.
func Forecast(seed exact.Dice, m *Moment) (goal State) {
	number := int64(m.Seconds / spell)
	dice := seed.With(number)
	shower, mist := dice.Float(), dice.Float()
	// Mist gathers toward dawn, and the sun burns it off.
	early := 1 - exact.Ramp(math.Abs(m.Hour-6), 1.5, 4)
	switch {
	case number > 0 && shower < m.Showers && m.Height > m.SnowsFrom:
		return Snow.Settled()
	case number > 0 && shower < m.Showers: // A ride never starts in one.
		return Rain.Settled()
	case mist < m.Mist*(0.35+2*early):
		goal.Mist = float32(0.5 + 0.4*early)
	}
	return goal
}

// Drift moves the state toward a goal for some seconds. A rainbow follows a shower, while the ground dries.
func (s *State) Drift(goal State, seconds float32) {
	// Each takes these seconds to come, and to go.
	toward := func(value *float32, goal, coming, going float32) {
		*value += min(max(goal-*value, -seconds/going), seconds/coming)
	}
	toward(&s.Mist, goal.Mist, 30, 30)
	toward(&s.Rain, goal.Rain, 20, 14)
	toward(&s.Snow, goal.Snow, 20, 14)
	toward(&s.Wet, max(goal.Wet*s.Rain, goal.Wet*goal.Rainbow), 15, 80)
	toward(&s.White, goal.White*s.Snow, 35, 60)
	if s.Wet > 0.35 && s.Overcast() < 0.5 && goal.Rain == 0 {
		goal.Rainbow = 1
	}
	toward(&s.Rainbow, goal.Rainbow, 8, 15)
}
