// Package sim is the rules of the game. [Sim.Step] advances a ride by one tick
// under a [Command], and reports what happened as events. All that a player sees
// and hears only reads the [State] and those events.
//
// The package reads no clock or device and owns its random numbers, so a world,
// the options and the commands decide a ride to the last bit, on every CPU.
// Package exact says what that asks of the arithmetic.
//
// Units are metres, seconds and radians. Heading 0 is north (-z), π/2 east (+x).
package sim

// TickRate is the number of steps in a second of play.
const TickRate = 60

// dt is the length of a tick, in seconds.
const dt = 1.0 / TickRate

// Seconds converts a number of ticks.
func Seconds(ticks int) float64 { return float64(ticks) / TickRate }
