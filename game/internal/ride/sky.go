package ride

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Sky is a ride's weather.
type Sky struct {
	weather.State
	// Asked is what the player or a link has chosen.
	Asked weather.Kind

	goal     weather.State
	seed     exact.Dice
	climates []weather.Climate
}

// SetWeather changes the weather at once.
func (r *Ride) SetWeather(asked weather.Kind) {
	w := r.Sim.World()
	r.Sky = Sky{Asked: asked, seed: exact.Dice(0).WithText("weather").WithText(w.Source().Seed), climates: weather.Climates(w)}
	r.Sky.goal = r.forecast()
	r.Sky.State = r.Sky.goal
}

// forecast returns the weather that is due. A run has one throughout, which is the same for everybody.
func (r *Ride) forecast() weather.State {
	sky, state := &r.Sky, r.State()
	switch {
	case sky.Asked != weather.Auto:
		return sky.Asked.Settled()
	case !r.Traits().Roaming:
		return state.Run.Condition.Weather().Settled()
	}
	at := state.Horse.Pos
	climate := sky.climates[max(r.Sim.World().RegionAt(at.X, at.Z), 0)]
	return weather.Forecast(sky.seed, &weather.Moment{Seconds: sim.Seconds(state.Tick), Hour: r.Hour, Height: at.Y, Climate: climate})
}

func (r *Ride) driftWeather() {
	if r.State().Tick%sim.TickRate == 0 {
		r.Sky.goal = r.forecast()
	}
	r.Sky.Drift(r.Sky.goal, float32(sim.Seconds(1)))
}
