package sim

import (
	"time"

	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/internal/seed"
)

// Condition is what sets a day's run apart: a row of conditions.
type Condition uint8

// NoCondition is that of a run whose seed is not a date.
const NoCondition Condition = 0

// conditions has a row for each. The days take them in turn, so their number and order are part of the rules.
var conditions = [...]struct {
	name, effect string
	hour         float64 // at which the run starts; 0 for the usual one
	weather      weather.Kind
	apply        func(*Rules)
}{
	NoCondition: {apply: func(*Rules) {}},
	{name: "A cold wind", effect: "The tea cools fast, except in woods", apply: func(r *Rules) { r.Pot.Breeze, r.Pot.Woods = 1, 0.5 }},
	{name: "Herds in the mist", effect: "Startle them into the raiders", hour: 6.8, weather: weather.Mist, apply: func(r *Rules) { r.Tricks.Herd, r.Herd.Wary = 1, 28 }},
	{name: "A night ride", effect: "Raiders are close before you see them", hour: 19.2, apply: func(r *Rules) { r.Run.Ambush = 65 }},
	{name: "Rain and flood", effect: "Even a ford will carry you off", weather: weather.Rain, apply: func(r *Rules) { r.Mount.Flood, r.Run.WetCooling = 0.9, 4 }},
	{name: "A following wind", effect: "A faster gallop, and a tighter par", apply: func(r *Rules) {
		r.Mount.Gallop, r.Run.Par, r.Run.Gold = 1.12*r.Mount.Gallop, 0.94*r.Run.Par, 0.94*r.Run.Gold
	}},
	{name: "Snow and frost", effect: "All ground is slippery", hour: 7, weather: weather.Snow, apply: func(r *Rules) { r.Mount.Frost = 0.55 }},
	{name: "A thin kiln", effect: "Fewer teapots, with wider blasts", apply: func(r *Rules) { r.Run.Teapots, r.Throw.Blast = 2*r.Run.Teapots/3, 1.3*r.Throw.Blast }},
}

// conditionOf returns that of a seed.
func conditionOf(text string) Condition {
	const day, kinds = 24 * 60 * 60, int64(len(conditions) - 1)
	date, err := time.Parse(time.DateOnly, seed.Plain(text))
	if err != nil {
		return NoCondition
	}
	// Each week starts one further on, so that no weekday always has the same.
	days := date.Unix() / day
	return Condition(1 + ((days+days/kinds)%kinds+kinds)%kinds)
}

func (c Condition) String() string { return conditions[c].name }

// Effect says in a few words what the condition does.
func (c Condition) Effect() string { return conditions[c].effect }

// Hour returns the time of day at which a run under the condition starts, if it has its own.
func (c Condition) Hour() (hour float64, ok bool) { return conditions[c].hour, conditions[c].hour > 0 }

// Weather returns what is seen under the condition. It is [weather.Auto] if the condition has none of its own.
func (c Condition) Weather() weather.Kind { return conditions[c].weather }
